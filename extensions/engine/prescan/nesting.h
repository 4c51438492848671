/* The one guard on the parser's recursion. Only the prescan counts; a run goes no deeper. */
#ifndef NESTING_H
#define NESTING_H

#include "base/host/basics.h"
#include "mccommon.h"

enum nesting {
    NESTING_PARENTHESES,
    NESTING_SUBSCRIPTS,
    NESTING_CALLS,
    NESTING_OPERATORS,
    NESTING_STATEMENTS,
    NESTING_DECLARATORS,
    NESTING_INITIALIZERS,
    NESTING_KINDS
};

struct depths {
    int of[NESTING_KINDS];
};

extern struct depths depths;
extern uintptr_t deepest_stack; /* the lowest that the host's stack has been in the guard */

void go_deeper(enum nesting kind);

/* Stops the run if `depth` is over the limit. `what` is plural: "types". */
void check_depth(int depth, const char *what);

ALWAYS_INLINE void nest(enum nesting kind)
{
    if (!executing)
        go_deeper(kind);
}

ALWAYS_INLINE void unnest(enum nesting kind)
{
    if (!executing)
        depths.of[kind]--;
}

ALWAYS_INLINE struct value unnest_with(enum nesting kind, struct value value)
{
    unnest(kind);
    return value;
}

/* The value of an expression that recurses, worked out one level deeper. */
#define NESTED(kind, expression) (nest(kind), unnest_with(kind, expression))

#endif
