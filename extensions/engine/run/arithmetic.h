/* What the operators do. Each rung of the parser has its commonest cases in line here, and
 * operate() does any binary operator on any operands. */
#ifndef ARITHMETIC_H
#define ARITHMETIC_H

#include "base/memory/objects.h"
#include "base/types/conversions.h"
#include "engine/prescan/rules.h"

struct value operate(struct token *op, struct value left, struct value right);

/* - + ! and ~ */
struct value operate_unary(struct token *op, struct value operand);

ALWAYS_INLINE bool fits_int(int64_t number)
{
    return number == (int32_t)number;
}

/* Of the pointer or array to the left of `op`. An array with a name of its own is no member. */
ALWAYS_INLINE bool may_be_in_member(const struct token *op, struct value left)
{
    return left.type != op->note.value.type &&
           !(is_array(left.type) && op[-1].note.action == ACT_VARIABLE);
}

/* Ints are worked on in 64 bits, so an overflow is simply a result that does not fit. */
ALWAYS_INLINE struct value add_or_subtract(struct token *op, struct value left, struct value right)
{
    if (!executing)
        return check_binary(op, left, right);
    if (usually(op->note.domain == ON_INT)) {
        const int64_t sum = op->operation == '+' ? left.i + right.i : left.i - right.i;
        if (usually(fits_int(sum)))
            return make_value((uint64_t)sum, op->note.value.type);
    } else if (op->note.domain == ON_DOUBLE) {
        return make_value(
            real_bits(op->operation == '+' ? left.f + right.f : left.f - right.f, left.f, right.f),
            op->note.value.type);
    } else if (op->note.domain == ON_POINTER && usually(!may_be_in_member(op, left))) {
        return make_value(move_pointer(left.p, right.i, op->note.value.i), op->note.value.type);
    }
    return operate(op, left, right);
}

ALWAYS_INLINE struct value multiply_or_divide(struct token *op, struct value left,
                                              struct value right)
{
    if (!executing)
        return check_binary(op, left, right);
    if (usually(op->note.domain == ON_INT)) {
        if (op->operation == '*') {
            if (usually(fits_int(left.i * right.i)))
                return make_value((uint64_t)(left.i * right.i), op->note.value.type);
        } else if (usually(right.i > 0)) {
            const int32_t a = (int32_t)left.i, b = (int32_t)right.i;
            return make_value((uint64_t)(op->operation == '/' ? a / b : a % b),
                              op->note.value.type);
        }
    } else if (op->note.domain == ON_DOUBLE) {
        return make_value(
            real_bits(op->operation == '*' ? left.f * right.f : left.f / right.f, left.f, right.f),
            op->note.value.type);
    }
    return operate(op, left, right);
}

/* Comparisons, shifts and bitwise operators. Noting which outcomes make a comparison true spares
 * a jump on the operator. */
ALWAYS_INLINE struct value compare_or_combine(struct token *op, struct value left,
                                              struct value right)
{
    if (!executing)
        return check_binary(op, left, right);
    if (usually(op->note.outcomes != 0)) {
        const unsigned outcome = (unsigned)(left.i >= right.i) + (unsigned)(left.i > right.i);
        return make_value((unsigned)op->note.outcomes >> outcome & 1U, op->note.value.type);
    }
    return operate(op, left, right);
}

#endif
