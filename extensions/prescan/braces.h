/* Finding where a function's body ends when a brace is missing. */
#ifndef BRACES_H
#define BRACES_H

#include "mccommon.h"

/* Reports that nothing up to `last` closes `open`. Returns the token before the next function. */
struct token *guess_end_of_body(struct token *open, struct token *last);

/* The } that would close a body which lacks its { after `heading_end`; NULL if there is none. */
struct token *find_unopened_end(struct token *heading_end);

/* Whether `name ( ... ) {` starts here. */
bool starts_definition(struct token *name);

bool is_ever_closed(struct token *open);

#endif
