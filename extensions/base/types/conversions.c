#include "base/types/conversions.h"

#define TWO_TO_THE_63 9223372036854775808.0

/* C leaves a number out of range undefined. These are the results of x86-64. */
static uint64_t truncated(double number, enum type_kind kind)
{
    const bool wide = kind >= TYPE_UINT;

    if ((kind == TYPE_ULONG || kind == TYPE_ULLONG) && number >= TWO_TO_THE_63)
        return number < 2 * TWO_TO_THE_63 ? (uint64_t)number : 0;
    if (wide && number >= -TWO_TO_THE_63 && number < TWO_TO_THE_63)
        return (uint64_t)(int64_t)number;
    if (!wide && number > INT32_MIN - 1.0 && number < INT32_MAX + 1.0)
        return (uint64_t)(int64_t)number;
    return (uint64_t)(wide ? INT64_MIN : INT32_MIN);
}

static double as_double(struct value value)
{
    if (is_floating(value.type))
        return value.f;
    return value.i < 0 && is_unsigned(value.type) ? (double)value.u : (double)value.i;
}

/* An integer goes straight to float, since rounding twice can differ from rounding once. */
static double as_float(struct value value)
{
    if (is_floating(value.type))
        return (float)value.f;
    return value.i < 0 && is_unsigned(value.type) ? (float)value.u : (float)value.i;
}

struct value change_type(struct value value, const struct type *type)
{
    if (type->kind == TYPE_BOOL) {
        value.u = is_true(value);
    } else if (is_integer(type)) {
        value.u =
            wrapped(is_floating(value.type) ? truncated(value.f, type->kind) : value.u, type->kind);
    } else if (is_floating(type)) {
        value.f = type->kind == TYPE_FLOAT ? as_float(value) : as_double(value);
    }
    value.type = type;
    return value;
}

struct value promote(struct value value)
{
    value.type = value.type->kind == TYPE_FLOAT ? basic_type(TYPE_DOUBLE) : promoted(value.type);
    return value;
}

bool holds_exactly(const struct type *type, struct value value)
{
    if (type->kind == TYPE_BOOL)
        return value.u <= 1;
    return wrapped(value.u, type->kind) == value.u &&
           (value.i >= 0 || is_unsigned(type) == is_unsigned(value.type));
}
