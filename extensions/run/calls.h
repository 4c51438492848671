/* The parts of a call that the book's Little C has no need of. */
#ifndef CALLS_H
#define CALLS_H

#include "mccommon.h"
#include "memory/convert.h"

/* The function that a pointer names. */
const struct function *function_at(struct token *open, address pointer);

/* Checks at run time what the prescan could not: that the arguments on the stack from `base`, and
 * the result, suit the function. `seen` is its type as the caller has it, which converts the
 * arguments first; it is NULL for a callback. */
void match_call(struct token *open, const struct function *function, const struct type *seen,
                size_t base);

ALWAYS_INLINE const struct function *function_called(struct token *open, struct value callee,
                                                     size_t base)
{
    const struct call_site *const site = open->call;
    const struct function *const function =
        usually(site->function != NULL) ? site->function : function_at(open, callee.p);

    if (rarely(function->type != site->type || site->function == NULL))
        match_call(open, function, site->type, base);
    return function;
}

/* Makes a list of the arguments that `...` receives. */
address collect_arguments(const struct function *function, size_t base);

/* Gives parameters their objects, measures their arrays, and keeps the list if there is one. */
void receive_unusual_parameters(const struct function *function, address arguments);

/* Copies a structure to where the caller will look for it. */
struct value return_record(struct token *at, struct value record);

RARELY_CALLED struct value missing_result(struct token *open, const struct function *function);

ALWAYS_INLINE struct value result_of(struct token *open, const struct function *function,
                                     struct value value)
{
    if (usually(value.type == open->value.type))
        return value;
    return value.type == NULL ? missing_result(open, function)
                              : convert_unlike(value, open->value.type);
}

#endif
