/* The ways of the binary operators. Each has the usual case in line. Anything else, such as an
 * overflow or a divisor of zero, goes to operate() as it does from parser.c, and gets its message.
 */
#define QUICK true

#include "engine/run/arithmetic.h"
#include "engine/speed/walk.h"

typedef struct value formula(struct token *op, struct value a, struct value b);

/* Defines a way, and the formula that it applies to the operands `a` and `b`. */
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

/* Of the pointer or array to the left of `op`. An array with a name of its own is no member. */
ALWAYS_INLINE bool may_be_in_member(const struct token *op, struct value left)
{
    return left.type != op->note.value.type &&
           !(is_array(left.type) && op[-1].note.action == ACT_VARIABLE);
}

/* Ints are worked on in 64 bits, so an overflow is simply a result that does not fit. */
FORMULA(int_sum, fits_int(a.i + b.i), a.i + b.i)
FORMULA(int_difference, fits_int(a.i - b.i), a.i - b.i)
FORMULA(int_product, fits_int(a.i *b.i), a.i *b.i)
FORMULA(int_quotient, b.i > 0, (int32_t)a.i / (int32_t)b.i)
FORMULA(int_remainder, b.i > 0, (int32_t)a.i % (int32_t)b.i)
FORMULA(real_sum, true, real_bits(a.f + b.f, a.f, b.f))
FORMULA(real_difference, true, real_bits(a.f - b.f, a.f, b.f))
FORMULA(real_product, true, real_bits(a.f *b.f, a.f, b.f))
FORMULA(real_quotient, true, real_bits(a.f / b.f, a.f, b.f))
FORMULA(is_less, true, a.i < b.i)
FORMULA(is_greater, true, a.i > b.i)
FORMULA(is_at_most, true, a.i <= b.i)
FORMULA(is_at_least, true, a.i >= b.i)
FORMULA(is_equal, true, a.i == b.i)
FORMULA(is_unequal, true, a.i != b.i)
FORMULA(pointer_move, !may_be_in_member(op, a), move_pointer(a.p, b.i, op->note.value.i))
FORMULA(any_formula, false, 0)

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

#define IN(domain) (1U << (domain))

static const struct {
    unsigned domains;
    int code;
    way_function *way;
} ways[] = {
    {IN(ON_INT), '+', int_sum},
    {IN(ON_INT), '-', int_difference},
    {IN(ON_INT), '*', int_product},
    {IN(ON_INT), '/', int_quotient},
    {IN(ON_INT), '%', int_remainder},
    {IN(ON_DOUBLE), '+', real_sum},
    {IN(ON_DOUBLE), '-', real_difference},
    {IN(ON_DOUBLE), '*', real_product},
    {IN(ON_DOUBLE), '/', real_quotient},
    {IN(ON_INT) | IN(ON_LONG), '<', is_less},
    {IN(ON_INT) | IN(ON_LONG), '>', is_greater},
    {IN(ON_INT) | IN(ON_LONG), LE, is_at_most},
    {IN(ON_INT) | IN(ON_LONG), GE, is_at_least},
    {IN(ON_INT) | IN(ON_LONG) | IN(ON_ULONG), EQ, is_equal},
    {IN(ON_INT) | IN(ON_LONG) | IN(ON_ULONG), NE, is_unequal},
    {IN(ON_POINTER), '+', pointer_move},
    {IN(ON_POINTER), '-', pointer_move},
    {~0U, AND, by_and},
    {~0U, OR, by_or},
    {~0U, '?', by_choice},
    {~0U, ',', by_comma},
};

way_function *way_of_operator(struct token *op)
{
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        if ((ways[i].domains & IN(op->note.domain)) && ways[i].code == op->code)
            return ways[i].way;
    }
    return any_formula;
}
