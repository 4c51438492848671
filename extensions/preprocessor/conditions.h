/* The expression of an #if. It is not C's: it has only 64-bit integers, and no text in p_buf. */
#ifndef CONDITIONS_H
#define CONDITIONS_H

#include "preprocessor/pp_tokens.h"

/* False, too, after an error. */
bool condition_holds(const struct pp_tokens *line, const struct pp_token *directive);

#endif
