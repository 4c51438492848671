/* Values converted between types. */
#ifndef CONVERSIONS_H
#define CONVERSIONS_H

#include "base/host/compiler.h"
#include "base/types/value.h"

/* As by assignment. `type` has no qualifiers. */
struct value change_type(struct value value, const struct type *type);

/* As for an argument that has no parameter: small integers become int, and float double. */
struct value promote(struct value value);

/* Only the sign bit set is either a large integer or minus zero. */
ALWAYS_INLINE bool is_true(struct value value)
{
    return value.u << 1 != 0 || (value.u != 0 && !is_floating(value.type));
}

/* The low bits, extended as that integer type asks. */
uint64_t wrapped(uint64_t bits, enum type_kind kind);

#endif
