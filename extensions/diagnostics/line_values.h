/* The values on the line of a mistake. They are looked up and never evaluated: a call, ++ or = is
 * passed over, and whatever depends on it is left out. */
#ifndef LINE_VALUES_H
#define LINE_VALUES_H

#include "mccommon.h"

/* Adds a line such as "  with k = 1, a[k] = 0" under the last message, if there is any to show. */
void show_line_values(const struct token *at);

/* The last pointer that was followed to reach the [, *, . or -> at `site`. False if unknown. */
bool peek_followed_pointer(const struct token *site, address *pointer);

#endif
