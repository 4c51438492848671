/* Which tokens make up an expression such as a[i].next, found from its last operator. */
#ifndef EXTENTS_H
#define EXTENTS_H

#include "base/host/source.h"
#include "mccommon.h"

/* Whether the prescan has read this token as the ( of a call. */
bool opens_call(const struct token *word);

/* Whether it has read this one as that integer or character constant. */
bool is_constant_of(const struct token *word, int value);

/* The first token of the postfix expression that ends at `last`. */
const struct token *start_of_operand(const struct token *last);

/* The first and last tokens of the variable, element or member that `at` designates. */
void find_ends(const struct token *at, const struct token **first, const struct token **last);

/* What a message about `at` should underline: all of a[i] for its [, the name for a call's (. */
struct span extent_of(const struct token *at);

/* The text from `first` to `last` on one line, as say() gives it, cut short if long. */
const char *text_between(const struct token *first, const struct token *last);

/* The text of the variable, element or member that `at` designates. */
const char *designated_text(const struct token *at);

#endif
