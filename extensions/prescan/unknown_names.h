/* Names that mean nothing where they stand: what the user may have meant. */
#ifndef UNKNOWN_NAMES_H
#define UNKNOWN_NAMES_H

#include "mccommon.h"

/* Each reports the name, once in a function, and returns an operand that causes no more errors. */
struct value unknown_name(struct token *word);
struct value unknown_member(struct token *word, const struct type *record);
void unknown_type(struct token *word);

#endif
