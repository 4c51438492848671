/* Values converted between types. */
#ifndef CONVERSIONS_H
#define CONVERSIONS_H

#include <math.h>

#include "base/host/basics.h"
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
ALWAYS_INLINE uint64_t wrapped(uint64_t bits, enum type_kind kind)
{
    switch (kind) {
    case TYPE_CHAR:
    case TYPE_SCHAR:
        return (uint64_t)(int64_t)(int8_t)bits;
    case TYPE_UCHAR:
        return (uint8_t)bits;
    case TYPE_SHORT:
        return (uint64_t)(int64_t)(int16_t)bits;
    case TYPE_USHORT:
        return (uint16_t)bits;
    case TYPE_INT:
        return (uint64_t)(int64_t)(int32_t)bits;
    case TYPE_UINT:
        return (uint32_t)bits;
    default:
        return bits;
    }
}

/* Whether an integer type has the same number as `value`, an integer. */
bool holds_exactly(const struct type *type, struct value value);

/* literals.c. The values of numbers, character constants and strings as written. */

/* Each returns NULL, or what is wrong with the literal. */
const char *read_number(const char *text, size_t length, struct value *value);
const char *read_character(const char *text, size_t length, struct value *value);

/* char, or the wider type that the prefix of a quoted literal asks for. */
const struct type *literal_element_type(const char *text);

/* Appends a quoted literal's characters as elements of `width` bytes. */
const char *read_quoted(const char *text, size_t length, size_t width, struct text *elements);

bool is_utf8(const char *text, size_t length);

/* Floating arithmetic has the same results on every processor, but for the sign of a NaN. */

/* The bits of the outcome of + - * or / on `a` and `b`, as x86-64 gives them: an operand that is a
 * NaN is passed on, and a new NaN, as from 0.0 / 0.0, is negative. */
ALWAYS_INLINE uint64_t real_bits(double outcome, double a, double b)
{
#ifdef __x86_64__
    (void)a;
    (void)b;
#else
    if (rarely(isnan(outcome)))
        outcome = isnan(a) ? a : isnan(b) ? b : copysign((double)NAN, -1);
#endif
    return double_value(outcome).u;
}

#endif
