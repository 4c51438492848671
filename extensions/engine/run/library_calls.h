/* Calling a library function. checked_calls.h is the other side: what that function may ask for. */
#ifndef LIBRARY_CALLS_H
#define LIBRARY_CALLS_H

#include "mccommon.h"

struct library_call {
    const struct function *function; /* NULL while the program's own code runs */
    struct token *site;
    const struct value *args;
    address working_memory;
    const struct library_call *outer;
};

extern struct library_call library_call;

/* The arguments are on local_var_stack from `base`. */
struct value call_library(const struct function *function, struct token *open, size_t base);

/* The function that the prescan declared for this name, run by the row that a search has found. */
struct function *from_library(const struct token *name, const struct intern_func_type *row);

/* The function type that a library prototype describes. */
const struct type *read_prototype(const char *prototype);

/* va_arg */
struct value next_argument(struct token *op, struct value list);

/* For a longjmp: ends each library call that has started since `kept` was the one in hand. */
void abandon_library_calls(const struct library_call *kept);

#endif
