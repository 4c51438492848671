/* Text typed while a program is loaded: a debugger's expressions, and a prompt's entries. It is
 * added to p_buf, and goes through the same prescan and the same parser as the program. */
#ifndef FRAGMENTS_H
#define FRAGMENTS_H

#include "base/host/source.h"
#include "mccommon.h"

struct fragment {
    struct token *before;
    bool uses_locals;
};

/* Evaluates the expression after the cursor, for showing: an array or a structure must exist. */
struct value eval_to_show(void);

/* Checks an expression as if it stood at `at` in `function`, which may be NULL for file scope. */
bool check_fragment(const char *text, const struct function *function, const struct token *at,
                    struct fragment *fragment);

/* What $1, $2 and so on mean in an expression; $ is the latest. Only scalars are kept. */
void add_to_value_history(size_t number, struct value value);
void reset_value_history(void);

/* Whether every local that it names exists at `at`. */
bool has_its_locals(const struct fragment *fragment, const struct token *at);

/* Evaluates it in the call at index `depth` of call_stack, and passes the value to `use`. False
 * after an error. The paused program is left as it was, apart from what the expression changes. */
bool evaluate_fragment(const struct fragment *fragment, size_t depth,
                       void (*use)(struct value, void *), void *user);

#endif
