#include "engine/run/arithmetic.h"

#include "engine/errors/errors.h"
#include "engine/errors/mistakes.h"
#include "engine/queries/queries.h"
#include "engine/run/assignment.h"
#include "engine/run/variables.h"
#include "library/library.h"

/* The comparisons, for operands of any one host type. */
#define COMPARISON_CASES(a, b)                                                                     \
    case '<':                                                                                      \
        return int_value((a) < (b));                                                               \
    case '>':                                                                                      \
        return int_value((a) > (b));                                                               \
    case LE:                                                                                       \
        return int_value((a) <= (b));                                                              \
    case GE:                                                                                       \
        return int_value((a) >= (b));                                                              \
    case EQ:                                                                                       \
        return int_value((a) == (b));                                                              \
    case NE:                                                                                       \
        return int_value((a) != (b))

static struct value result(const struct token *op, uint64_t bits)
{
    return make_value(bits, op->note.value.type);
}

static RARELY_CALLED NEVER_INLINE struct value overflow(struct token *op, int64_t a, int64_t b,
                                                        uint64_t bits)
{
    const struct value wrapped = change_type(long_value((int64_t)bits), op->note.value.type);

    if (should_warn(op, "signed-overflow")) {
        warn(op, "signed-overflow",
             say("signed overflow: %lld %s %lld does not fit in %s, and wraps to %lld",
                 (long long)a, code_spelling(op->operation), (long long)b,
                 type_name(op->note.value.type), (long long)wrapped.i));
    }
    return wrapped;
}

static RARELY_CALLED NEVER_INLINE struct value divide_by_zero(const struct token *op)
{
    sntx_err(DIV_BY_ZERO, op, NULL);
}

/* The count is then taken modulo the width, as x86-64 takes it. */
static RARELY_CALLED NEVER_INLINE struct value shift_too_far(struct token *op, struct value left,
                                                             int64_t count)
{
    const int64_t width = op->note.value.type->size * 8;

    if (should_warn(op, "shift-count-overflow")) {
        warn(op, "shift-count-overflow",
             say("shift out of range: the count is %lld, and for %s it must be 0 to %lld",
                 (long long)count, type_name(op->note.value.type), (long long)width - 1));
    }
    close_matter(op, "signed-overflow"); /* one warning is enough */
    return operate(op, left, long_value(count & (width - 1)));
}

/* As in gcc, moving a one into the sign bit is allowed, and only losing a bit is an overflow. */
static struct value shift_left(struct token *op, int64_t a, int64_t count, int width)
{
    const int64_t lost = a >> (width - 1 - count);
    const uint64_t bits = (uint64_t)a << count;

    if (rarely(lost > 1 || lost < -1))
        return overflow(op, a, count, bits);
    return result(op, width == 32 ? (uint64_t)(int32_t)bits : bits);
}

static struct value int_result(struct token *op, int64_t a, int64_t b, int64_t exact)
{
    return usually(fits_int(exact)) ? result(op, (uint64_t)exact)
                                    : overflow(op, a, b, (uint64_t)exact);
}

static struct value on_ints(struct token *op, int64_t a, int64_t b)
{
    switch (op->operation) {
        COMPARISON_CASES(a, b);
    case '+':
        return int_result(op, a, b, a + b);
    case '-':
        return int_result(op, a, b, a - b);
    case '*':
        return int_result(op, a, b, a * b);
    case '/':
        return b == 0 ? divide_by_zero(op) : int_result(op, a, b, a / b);
    case '%':
        return b == 0 ? divide_by_zero(op) : result(op, (uint64_t)(a % b));
    case '&':
        return result(op, (uint64_t)a & (uint64_t)b);
    case '|':
        return result(op, (uint64_t)a | (uint64_t)b);
    case '^':
        return result(op, (uint64_t)a ^ (uint64_t)b);
    default:
        if ((uint64_t)b >= 32)
            return shift_too_far(op, long_value(a), b);
        return op->operation == RS ? result(op, (uint64_t)(a >> b)) : shift_left(op, a, b, 32);
    }
}

static bool product_overflows(int64_t a, int64_t b)
{
    if (usually(fits_int(a) && fits_int(b)) || a == 0)
        return false;
    if (a == -1)
        return b == INT64_MIN;
    return (int64_t)((uint64_t)a * (uint64_t)b) / a != b;
}

static struct value on_longs(struct token *op, int64_t a, int64_t b)
{
    const uint64_t x = (uint64_t)a, y = (uint64_t)b;

    switch (op->operation) {
        COMPARISON_CASES(a, b);
    case '+':
        return (int64_t)((x ^ (x + y)) & (y ^ (x + y))) < 0 ? overflow(op, a, b, x + y)
                                                            : result(op, x + y);
    case '-':
        return (int64_t)((x ^ y) & (x ^ (x - y))) < 0 ? overflow(op, a, b, x - y)
                                                      : result(op, x - y);
    case '*':
        return product_overflows(a, b) ? overflow(op, a, b, x * y) : result(op, x * y);
    case '/':
        if (b == -1 && a == INT64_MIN)
            return overflow(op, a, b, x);
        return b == 0 ? divide_by_zero(op) : result(op, (uint64_t)(a / b));
    case '%':
        return b == 0 ? divide_by_zero(op) : result(op, b == -1 ? 0 : (uint64_t)(a % b));
    case '&':
        return result(op, x & y);
    case '|':
        return result(op, x | y);
    case '^':
        return result(op, x ^ y);
    default:
        if (y >= 64)
            return shift_too_far(op, long_value(a), b);
        return op->operation == RS ? result(op, (uint64_t)(a >> b)) : shift_left(op, a, b, 64);
    }
}

/* `mask` has a one for each bit of the type. */
ALWAYS_INLINE struct value on_unsigned(struct token *op, uint64_t left, uint64_t right,
                                       uint64_t mask)
{
    const uint64_t a = left & mask, b = right & mask;

    switch (op->operation) {
        COMPARISON_CASES(a, b);
    case '+':
        return result(op, (a + b) & mask);
    case '-':
        return result(op, (a - b) & mask);
    case '*':
        return result(op, a * b & mask);
    case '/':
        return b == 0 ? divide_by_zero(op) : result(op, a / b);
    case '%':
        return b == 0 ? divide_by_zero(op) : result(op, a % b);
    case '&':
        return result(op, a & b);
    case '|':
        return result(op, a | b);
    case '^':
        return result(op, a ^ b);
    default:
        if (right >= (mask == UINT64_MAX ? 64 : 32))
            return shift_too_far(op, size_value(a), (int64_t)right);
        return result(op, (op->operation == RS ? a >> b : a << b) & mask);
    }
}

ALWAYS_INLINE struct value on_doubles(const struct token *op, double a, double b)
{
    switch (op->operation) {
        COMPARISON_CASES(a, b);
    case '+':
        return result(op, real_bits(a + b, a, b));
    case '-':
        return result(op, real_bits(a - b, a, b));
    case '*':
        return result(op, real_bits(a * b, a, b));
    default:
        return result(op, real_bits(a / b, a, b));
    }
}

ALWAYS_INLINE double as_common(struct value value, const struct type *common)
{
    if (is_floating(value.type))
        return value.f;
    if (value.type->kind == TYPE_INT)
        return common->kind == TYPE_FLOAT ? (float)value.i : (double)value.i;
    return change_type(value, common).f;
}

/* Working in double and rounding once gives exactly float's result for + - * and /. */
static NEVER_INLINE struct value on_mixed(const struct token *op, struct value left,
                                          struct value right)
{
    const struct type *const common = basic_type(op->note.access);
    struct value outcome = on_doubles(op, as_common(left, common), as_common(right, common));

    if (outcome.type->kind == TYPE_FLOAT)
        outcome.f = (float)outcome.f;
    return outcome;
}

/* `size` is negative for a subtraction. */
static NEVER_INLINE struct value on_pointer(const struct token *op, struct value pointer,
                                            int64_t count, int64_t size)
{
    return make_value(move_pointer(pointer.p, count, size),
                      derived_pointer_type(pointer, op->note.value.type));
}

static bool is_negative_integer(struct value value)
{
    return is_integer(value.type) && !is_unsigned(value.type) && value.i < 0;
}

/* An unsigned < or its kin, on operands that are far apart. The u of c - '0' < 10u shows intent. */
static NEVER_INLINE struct value order_distant(struct token *op, struct value left,
                                               struct value right)
{
    const struct value outcome =
        on_unsigned(op, left.u, right.u, op->note.domain == ON_UINT ? UINT32_MAX : UINT64_MAX);

    if (!is_negative_integer(left) && !is_negative_integer(right))
        unrelated_pointers(op, left, right);
    else if (functos > 0 && right_of(op)->code != NUMERAL && should_warn(op, "sign-compare"))
        advise(op, "sign-compare",
               say("%lld is converted to the unsigned type of the other side, and becomes huge, so "
                   "this is %s; cast the unsigned side to a signed type",
                   (long long)(is_negative_integer(left) ? left.i : right.i),
                   outcome.i != 0 ? "true" : "false"));
    return outcome;
}

/* cout << item and cin >> place. Each gives back its stream, so that they chain. */
static struct value on_stream(const struct token *op, struct value stream, struct value operand)
{
    if (op->operation == LS) {
        exec_cout(stream, operand, op->note.access == TYPE_CHAR);
        return stream;
    }
    if (op->note.target == NULL) {
        exec_cin_word(operand);
    } else {
        const struct value read = exec_cin(op->note.target->note.value.type);
        if (read.type != NULL)
            assign_to(op->note.target, operand, read);
    }
    return cin_value();
}

static NEVER_INLINE struct value on_others(struct token *op, struct value left, struct value right)
{
    if (op->note.domain == ON_STREAM)
        return on_stream(op, left, right);

    const int64_t size = size_now(op->note.domain == ON_POINTERS ? op->note.operand_type
                                                                 : op->note.value.type->base);
    if (op->note.domain == ON_POINTERS) {
        if (rarely(number_of(left.p ^ right.p) != 0))
            unrelated_pointers(op, left, right);
        return result(op, size > 0 ? (uint64_t)((int64_t)(left.p - right.p) / size) : 0);
    }
    return is_integer(left.type)
               ? on_pointer(op, right, left.i, size)
               : on_pointer(op, left, right.i, op->operation == '+' ? size : -size);
}

struct value operate(struct token *op, struct value left, struct value right)
{
    switch (op->note.domain) {
    case ON_INT:
        return on_ints(op, left.i, right.i);
    case ON_UINT:
        if (op->level == LEVEL_RELATION && rarely((left.i | right.i) < 0))
            return order_distant(op, left, right);
        return on_unsigned(op, left.u, right.u, UINT32_MAX);
    case ON_LONG:
        return on_longs(op, left.i, right.i);
    case ON_ULONG:
        if (op->level == LEVEL_RELATION && rarely(number_of(left.u ^ right.u) != 0))
            return order_distant(op, left, right);
        return on_unsigned(op, left.u, right.u, UINT64_MAX);
    case ON_DOUBLE:
        return on_doubles(op, left.f, right.f);
    case ON_MIXED:
        return on_mixed(op, left, right);
    case ON_POINTER:
        return on_pointer(op, left, right.i, op->note.value.i);
    default:
        return on_others(op, left, right);
    }
}

struct value operate_unary(struct token *op, struct value operand)
{
    switch (op->code) {
    case '!':
        return int_value(!is_true(operand));
    case '~':
        return result(op, op->note.domain == ON_UINT ? (uint32_t)~operand.u : ~operand.u);
    case '-':
        if (op->note.domain == ON_DOUBLE)
            return result(op, double_value(-operand.f).u);
        return operate(op, int_value(0), operand);
    default:
        return result(op, operand.u);
    }
}
