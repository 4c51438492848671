/* The ways of the binary operators. Each has the usual case in line. Anything else, such as an
 * overflow or a divisor of zero, goes to operate() as it does from parser.c, and gets its message.
 */
#define QUICK true

#include "engine/queries/queries.h"
#include "engine/run/arithmetic.h"
#include "engine/speed/walk.h"

/* Defines the way `name`, which gives `result` from its operands `a` and `b` if `is_usual`. The
 * part for a right operand of several tokens is a function apart, as lone_after() explains. */
#define FORMULA(name, is_usual, result)                                                            \
    ALWAYS_INLINE struct value name##_of(struct token *op, struct value a, struct value b)         \
    {                                                                                              \
        return usually(is_usual) ? make_value((uint64_t)(result), op->note.value.type)             \
                                 : operate(op, a, b);                                              \
    }                                                                                              \
    OUT_OF_LINE struct value name##_longer(struct token *op, struct value a)                       \
    {                                                                                              \
        return name##_of(op, a, operand_at(op + 1));                                               \
    }                                                                                              \
    static struct value name(struct token *op, struct value a)                                     \
    {                                                                                              \
        const struct value b = lone_after(op);                                                     \
        if (b.type == NULL)                                                                        \
            return name##_longer(op, a);                                                           \
        token = op + 2;                                                                            \
        return name##_of(op, a, b);                                                                \
    }

ALWAYS_INLINE bool are_small(struct value a, struct value b)
{
    return fits_int(a.i) && fits_int(b.i);
}

/* Two pointers into one object, or two sizes of which neither was negative. */
ALWAYS_INLINE bool are_near(struct value a, struct value b)
{
    return number_of(a.u ^ b.u) == 0;
}

ALWAYS_INLINE uint64_t mask_of(const struct token *op)
{
    return op->note.domain == ON_UINT ? UINT32_MAX : UINT64_MAX;
}

/* Ints are worked on in 64 bits, so an overflow is simply a result that does not fit. */
FORMULA(int_sum, fits_int(a.i + b.i), a.i + b.i)
FORMULA(int_difference, fits_int(a.i - b.i), a.i - b.i)
FORMULA(int_product, fits_int(a.i *b.i), a.i *b.i)
FORMULA(int_quotient, b.i > 0, (int32_t)a.i / (int32_t)b.i)
FORMULA(int_remainder, b.i > 0, (int32_t)a.i % (int32_t)b.i)
FORMULA(long_sum, are_small(a, b), a.i + b.i)
FORMULA(long_difference, are_small(a, b), a.i - b.i)
FORMULA(long_product, are_small(a, b), a.i *b.i)
FORMULA(long_quotient, b.i > 0, a.i / b.i)
FORMULA(long_remainder, b.i > 0, a.i % b.i)
FORMULA(unsigned_sum, true, (a.u + b.u) & mask_of(op))
FORMULA(unsigned_difference, true, (a.u - b.u) & mask_of(op))
FORMULA(bits_in_both, true, a.u &b.u)
FORMULA(shifted_right, a.i >= 0 && b.u < 32, a.u >> b.u)
FORMULA(real_sum, true, real_bits(a.f + b.f, a.f, b.f))
FORMULA(real_difference, true, real_bits(a.f - b.f, a.f, b.f))
FORMULA(real_product, true, real_bits(a.f *b.f, a.f, b.f))
FORMULA(real_quotient, true, real_bits(a.f / b.f, a.f, b.f))
FORMULA(is_less, true, a.i < b.i)
FORMULA(is_greater, true, a.i > b.i)
FORMULA(is_at_most, true, a.i <= b.i)
FORMULA(is_at_least, true, a.i >= b.i)
FORMULA(near_is_less, are_near(a, b), a.u < b.u)
FORMULA(near_is_greater, are_near(a, b), a.u > b.u)
FORMULA(near_is_at_most, are_near(a, b), a.u <= b.u)
FORMULA(near_is_at_least, are_near(a, b), a.u >= b.u)
FORMULA(real_is_less, true, a.f < b.f)
FORMULA(real_is_greater, true, a.f > b.f)
FORMULA(is_equal, true, a.i == b.i)
FORMULA(is_unequal, true, a.i != b.i)
FORMULA(named_array_move, true, move_pointer(a.p, b.i, op->note.value.i))
/* Any other array may be a member, and so may what a pointer of an unusual type points into. */
FORMULA(pointer_move, a.type == op->note.value.type, move_pointer(a.p, b.i, op->note.value.i))
FORMULA(any_formula, false, 0) /* it has no usual case */

static struct value skip_to(struct token *last, struct value value)
{
    token = last + 1;
    return value;
}

static struct value by_and(struct token *op, struct value left)
{
    return is_true(left) ? int_value(is_true(operand_at(op + 1)))
                         : skip_to(op->note.jump, int_value(0));
}

static struct value by_or(struct token *op, struct value left)
{
    return is_true(left) ? skip_to(op->note.jump, int_value(1))
                         : int_value(is_true(operand_at(op + 1)));
}

static struct value by_choice(struct token *op, struct value condition)
{
    struct token *const colon = op->note.jump + 1;

    if (!is_true(condition))
        return convert(operand_at(colon + 1), op->note.value.type);

    const struct value yes = op + 1 == colon ? condition /* gcc's a ?: b */ : operand_at(op + 1);
    return convert(skip_to(colon->note.jump, yes), op->note.value.type);
}

static struct value by_comma(struct token *op, struct value dropped)
{
    (void)dropped;
    return operand_at(op + 1);
}

/* Sets of domains. */
enum {
    INTS = 1 << ON_INT,
    LONGS = 1 << ON_LONG,
    SIZES = 1 << ON_ULONG, /* and pointers that are compared */
    UNSIGNEDS = 1 << ON_UINT | SIZES,
    REALS = 1 << ON_DOUBLE,
    POINTERS = 1 << ON_POINTER,
    ANY = -1
};

static const struct {
    int code, domains;
    way_function *way;
} ways[] = {
    /* clang-format off */
    {'+', INTS, int_sum},        {'+', LONGS, long_sum},        {'+', UNSIGNEDS, unsigned_sum},
    {'+', REALS, real_sum},      {'+', POINTERS, pointer_move},
    {'-', INTS, int_difference}, {'-', LONGS, long_difference}, {'-', UNSIGNEDS, unsigned_difference},
    {'-', REALS, real_difference}, {'-', POINTERS, pointer_move},
    {'*', INTS, int_product},    {'*', LONGS, long_product},    {'*', REALS, real_product},
    {'/', INTS, int_quotient},   {'/', LONGS, long_quotient},   {'/', REALS, real_quotient},
    {'%', INTS, int_remainder},  {'%', LONGS, long_remainder},
    {'<', INTS | LONGS, is_less},    {'<', SIZES, near_is_less},    {'<', REALS, real_is_less},
    {'>', INTS | LONGS, is_greater}, {'>', SIZES, near_is_greater}, {'>', REALS, real_is_greater},
    {LE, INTS | LONGS, is_at_most},  {LE, SIZES, near_is_at_most},
    {GE, INTS | LONGS, is_at_least}, {GE, SIZES, near_is_at_least},
    {EQ, INTS | LONGS | SIZES, is_equal}, {NE, INTS | LONGS | SIZES, is_unequal},
    {'&', INTS | LONGS | UNSIGNEDS, bits_in_both}, {RS, INTS | LONGS | UNSIGNEDS, shifted_right},
    {AND, ANY, by_and}, {OR, ANY, by_or}, {'?', ANY, by_choice}, {',', ANY, by_comma},
    /* clang-format on */
};

way_function *way_of_operator(struct token *op)
{
    if (op->note.domain == ON_POINTER && variable_at(left_of(op)) != NULL &&
        is_array(type_of(left_of(op))))
        return named_array_move;
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        if (ways[i].code == op->code && (ways[i].domains & 1 << op->note.domain))
            return ways[i].way;
    }
    return any_formula;
}
