/* The lines that start with #, and the stack of files being read. */
#ifndef DIRECTIVES_H
#define DIRECTIVES_H

#include "preprocessor/macros.h"

void reset_directives(void);

/* next_source_word() reads from this input until its end, and then goes back to the one before. */
void push_input(struct input *input);

#endif
