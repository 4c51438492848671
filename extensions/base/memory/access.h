/* Checked access to objects. `site` is the place in the text that a fault is reported at. */
#ifndef ACCESS_H
#define ACCESS_H

#include "base/memory/faults.h"
#include "base/types/conversions.h"

/* The object that holds these bytes. If there is none, it is a fault. */
struct object *reach(struct token *site, address pointer, uint64_t length, enum use use);

/* Copies bytes, and with them the record of which were given a value. */
void copy_memory(struct token *site, address to, address from, uint64_t length);

/* Gives an object, even a const one, its first value, which is converted and of any type. */
void place_value(struct token *site, address pointer, struct value value);

/* convert.c. Converting the program's own values, which also tells a heap block what it holds. */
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
