/* The lines that start with #, and the stack of files being read. */
#ifndef DIRECTIVES_H
#define DIRECTIVES_H

#include "preprocessor/macros.h"

extern int directive_errors; /* how many of all errors have been in # lines */

void reset_directives(void);

/* next_source_word() reads from this input until its end, and then goes back to the one before. */
void push_input(struct input *input);

#endif
