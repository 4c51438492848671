/* The parts of a call that the book's Little C has no need of. */
#ifndef CALLS_H
#define CALLS_H

#include "base/memory/access.h"
#include "engine/speed/recall.h"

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
    const struct call_site *const site = open->note.call;
    const struct function *const function =
        usually(site->function != NULL && recalls()) ? site->function : function_at(open, callee.p);

    if (rarely(function->type != site->checked_type || site->function == NULL))
        match_call(open, function, site->type, base);
    return function;
}

address collect_arguments(const struct function *function, size_t first);

/* Drops any arguments beyond the parameters. If a `...` receives them, it returns their list. */
ALWAYS_INLINE address pop_extra_arguments(const struct function *function)
{
    const size_t first = call_stack[functos - 1].base + function->parameter_count;
    const address list =
        rarely(function->note.arguments != NULL) ? collect_arguments(function, first) : 0;

    lvartos = first;
    return list;
}

void complete_frame(const struct function *function, address arguments);

/* Gives parameters their objects, measures their arrays, and keeps the list if there is one.
 * Where a jump can pass a declaration by, it also names every local at once. */
ALWAYS_INLINE void complete_unusual_frame(const struct function *function, address arguments)
{
    if (rarely(function->note.has_unusual_frame))
        complete_frame(function, arguments);
}

/* Copies a structure to where the caller will look for it. */
struct value return_record(struct token *at, struct value record);

RARELY_CALLED struct value missing_result(struct token *open, const struct function *function);

ALWAYS_INLINE struct value result_of(struct token *open, const struct function *function,
                                     struct value value)
{
    if (usually(value.type == open->note.value.type))
        return value;
    if (is_void(open->note.value.type))
        return no_value();
    return value.type == NULL ? missing_result(open, function)
                              : convert_unlike(value, open->note.value.type);
}

#endif
