/* Finding where a function's body ends, even when a brace is missing. */
#ifndef BRACES_H
#define BRACES_H

#include "tokens/tokens.h"

/* The brace that closes `open`. If there is none it reports so, sets `*unbalanced`, and returns the
 * last token before the next function or the end of the file. */
struct token *find_end_of_body(struct token *open, bool *unbalanced);

/* The } that would close a body which lacks its { after `heading_end`; NULL if there is none. */
struct token *find_unopened_end(struct token *heading_end);

/* Whether `name ( ... ) {` starts here. */
bool starts_definition(struct token *name);

#endif
