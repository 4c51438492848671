/* The expression of an #if. It is not C's: it has only 64-bit integers, and no text in p_buf. */
#ifndef CONDITIONS_H
#define CONDITIONS_H

#include "language/preprocessor/words.h"

/* False, too, after an error. */
bool condition_holds(const struct word_list *line, const struct word *directive);

#endif
