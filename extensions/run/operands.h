/* What parser.c hands over: prefix operators, subscripts and members. Each checks its
 * operands in the prescan, and works on them in a run. */
#ifndef OPERANDS_H
#define OPERANDS_H

#include "run/assignment.h"
#include "run/locals.h"
#include "tokens/cursor.h"

ALWAYS_INLINE struct value read_slot(struct token *name)
{
    const struct value value = frame[name->slot];

    return usually(value.type != NULL) ? value : read_empty_slot(name);
}

ALWAYS_INLINE struct value target_atom(void)
{
    get_token();
    return (struct value){0};
}

/* Passes over the operand after `op`, whose end the prescan noted, and returns `value`. */
ALWAYS_INLINE struct value skip_operand(const struct token *op, struct value value)
{
    go_to(op->jump);
    get_token();
    return value;
}

/* These leave the cursor on the last token of the atom, or on the closing bracket. */
struct value rarer_atom(struct token *first);
struct value enclosed_value(struct token *open);

ALWAYS_INLINE bool is_prefix(struct token *op)
{
    return executing ? op->action >= ACT_CAST : settle_prefix(op);
}

/* Moves to the first token of the operand. */
ALWAYS_INLINE void begin_prefix(const struct token *op)
{
    if (op->action == ACT_CAST)
        go_to(op->jump);
    get_token();
}

ALWAYS_INLINE struct value apply_prefix(struct token *op, struct value operand)
{
    if (!executing)
        return check_prefix(op, operand);
    switch (op->action) {
    case ACT_FETCH:
    case ACT_ADDRESS:
        return designate(op, operand.p);
    case ACT_STEP:
        return step_by_one(op, operand, PREFIX);
    case ACT_ADDRESS_OF:
        return make_value(operand.p, op->value.type);
    case ACT_CAST:
        if (rarely(op->domain == ON_ANY_SIZE))
            measure(op->value.type, op);
        return convert(operand, op->value.type);
    default:
        return op->code == '!' ? make_value(!is_true(operand), op->value.type)
                               : operate_unary(op, operand);
    }
}

ALWAYS_INLINE struct value subscript(struct token *op, struct value array, struct value index)
{
    if (!executing)
        return check_subscript(op, array, index);
    return designate(op, element_address(op, array, index));
}

/* A structure's value is its address, so . and -> do the same. */
ALWAYS_INLINE struct value select_member(struct token *op, struct value record)
{
    get_token();
    if (!executing)
        return check_member(op, record);
    return designate(op, record.p + op->value.u);
}

#endif
