/* Converting the program's own values, which also tells a heap block what it holds. */
#ifndef CONVERT_H
#define CONVERT_H

#include "types/conversions.h"

struct value convert_unlike(struct value value, const struct type *type);

/* As by assignment. `type` has no qualifiers. */
ALWAYS_INLINE struct value convert(struct value value, const struct type *type)
{
    return usually(value.type == type) ? value : convert_unlike(value, type);
}

ALWAYS_INLINE void convert_in_place(struct value *value, const struct type *type)
{
    if (rarely(value->type != type))
        *value = convert_unlike(*value, type);
}

#endif
