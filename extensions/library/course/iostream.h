/* Mini C++'s cout << and cin >>. */
#ifndef IOSTREAM_H
#define IOSTREAM_H

#include "base/types/value.h"

void exec_cout(struct value stream, struct value item, bool as_character);

/* Reads a character or a number. The result has no type if nothing is to be stored. */
struct value exec_cin(const struct type *type);

/* Reads a word into an array of char. */
void exec_cin_word(struct value array);

/* True until a read fails. */
struct value cin_value(void);

#endif
