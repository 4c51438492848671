/* C23's checked arithmetic. Each function stores its result, wrapped if need be, and returns
 * whether that differs from the true one. The three integers may be of three types. */
#include "base/host/basics.h"
#include "library/library.h"

/* A sign and a magnitude can hold any integer of either kind, signed or unsigned. */
struct exact {
    bool is_negative;
    uint64_t magnitude;
    bool is_huge; /* the magnitude has wrapped, so no type can hold it */
};

static struct exact exact_of(struct value value)
{
    if (!is_integer(value.type))
        library_error(say("it works on integers, and this is '%s'", type_name(value.type)));

    const bool is_negative = value.i < 0 && !is_unsigned(value.type);
    return (struct exact){is_negative, is_negative ? 0 - value.u : value.u, false};
}

static struct exact sum_of(struct exact a, struct exact b)
{
    if (a.is_negative == b.is_negative)
        return (struct exact){a.is_negative, a.magnitude + b.magnitude,
                              a.magnitude > UINT64_MAX - b.magnitude};
    return a.magnitude >= b.magnitude
               ? (struct exact){a.is_negative, a.magnitude - b.magnitude, false}
               : (struct exact){b.is_negative, b.magnitude - a.magnitude, false};
}

static struct value store(struct value target, struct exact result)
{
    const struct type *const type = is_address(target.type) ? target.type->base : NULL;

    if (type == NULL || !is_integer(type) || is_const(type))
        library_error(say("the first argument must point to an integer for the result, and this is "
                          "'%s'%s",
                          type_name(decayed(target.type)), type == NULL ? "; is & missing?" : ""));

    write_scalar(target.p, type,
                 size_value(result.is_negative ? 0 - result.magnitude : result.magnitude));

    const struct exact kept = exact_of(read_scalar(target.p, type));
    return int_value(result.is_huge || kept.magnitude != result.magnitude ||
                     (kept.is_negative != result.is_negative && result.magnitude != 0));
}

static struct value call_ckd_add(const struct value *args)
{
    const struct exact a = exact_of(args[1]), b = exact_of(args[2]);

    return store(args[0], sum_of(a, b));
}

static struct value call_ckd_sub(const struct value *args)
{
    const struct exact a = exact_of(args[1]), b = exact_of(args[2]);

    return store(args[0], sum_of(a, (struct exact){!b.is_negative, b.magnitude, false}));
}

static struct value call_ckd_mul(const struct value *args)
{
    const struct exact a = exact_of(args[1]), b = exact_of(args[2]);

    return store(args[0],
                 (struct exact){a.is_negative != b.is_negative, a.magnitude * b.magnitude,
                                b.magnitude != 0 && a.magnitude > UINT64_MAX / b.magnitude});
}

static const struct intern_func_type functions[] = {
    {"ckd_add", "bool (any, any, any)", call_ckd_add},
    {"ckd_mul", "bool (any, any, any)", call_ckd_mul},
    {"ckd_sub", "bool (any, any, any)", call_ckd_sub},
    {0},
};

const struct standard_header stdckdint_header = {
    "stdckdint.h", "#define __STDC_VERSION_STDCKDINT_H__ 202311L\n", functions, NULL};
