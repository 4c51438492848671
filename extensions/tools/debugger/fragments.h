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

/* places.c. What a user means by LINE, FUNCTION, FILE:LINE or FILE:FUNCTION. It may be several
 * places, since each file has its own static functions, and its own copy of those in a header. */

struct place {
    const struct function *function; /* NULL in the calculator */
    const struct token *statement;
    struct position position;
    struct fragment condition; /* of a breakpoint there */
};

struct places {
    struct place *items;
    size_t count, capacity;
    bool are_functions;
};

/* Whether the debugger pauses before this statement. As in gdb, `int n;` has nothing to run. */
bool is_stopping_place(const struct token *first);

/* Where breakpoints would pause; "" is the line of `here`. If nowhere, it says so. */
struct places find_places(const char *text, const struct token *here);

/* One of them, in the file of `here` if possible; NULL if there is none. */
const struct token *statement_at(const char *text, const struct token *here);

/* Takes any FILE: off the front of `*text`, and gives that name or NULL. */
const char *take_file_name(const char **text);

/* The file of the program that a user calls `name`, or NULL. */
const struct source_file *file_named(const char *name);

/* Where a function or a global is declared: first, in the file of `here`. `file` may be NULL. */
const struct token *find_declaration(const char *name, const char *file, const struct token *here);

#endif
