/* What the operators do. operate() does any binary operator on any operands. */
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

ALWAYS_INLINE struct value add_or_subtract(struct token *op, struct value left, struct value right)
{
    return executing ? operate(op, left, right) : check_binary(op, left, right);
}

ALWAYS_INLINE struct value multiply_or_divide(struct token *op, struct value left,
                                              struct value right)
{
    return executing ? operate(op, left, right) : check_binary(op, left, right);
}

ALWAYS_INLINE struct value compare_or_combine(struct token *op, struct value left,
                                              struct value right)
{
    return executing ? operate(op, left, right) : check_binary(op, left, right);
}

#endif
