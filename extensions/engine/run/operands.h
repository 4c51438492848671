/* What parser.c hands over: prefix operators, subscripts and members. Each checks its
 * operands in the prescan, and works on them in a run. */
#ifndef OPERANDS_H
#define OPERANDS_H

#include "engine/run/assignment.h"
#include "engine/run/variables.h"
#include "engine/tokens/cursor.h"

ALWAYS_INLINE bool is_assigned_variable(const struct token *name)
{
    return executing && name->note.action == ACT_TARGET && name[1].level == LEVEL_ASSIGN;
}

/* The value of the operand after a comma, if there was one. */
ALWAYS_INLINE struct value after_comma(struct token *comma, struct value value)
{
    return !executing && comma != NULL ? check_comma(comma, value) : value;
}

/* && or ||, when the left operand has not settled it. */
ALWAYS_INLINE struct value logical(struct token *op, struct value left, struct value right)
{
    return executing ? int_value(is_true(right)) : check_logical(op, left, right);
}

ALWAYS_INLINE struct value choose(struct token *op, struct value condition, struct value yes,
                                  struct token *colon, struct value no)
{
    if (!executing)
        return check_choice(op, condition, yes, colon, no);
    return convert(is_true(condition) ? yes : no, op->note.value.type);
}

/* Passes over the operand after `op`, whose end the prescan noted, and returns `value`. */
ALWAYS_INLINE struct value skip_operand(const struct token *op, struct value value)
{
    go_to(op->note.jump);
    get_token();
    return value;
}

/* These leave the cursor on the last token of the atom, or on the closing bracket. */
struct value special_form(struct token *first);
struct value rarer_parenthesis(struct token *open);

/* As opposed to the ( of a compound literal or of ({ }). */
ALWAYS_INLINE bool is_plain_parenthesis(const struct token *open)
{
    return open->note.action == ACT_NONE;
}

ALWAYS_INLINE bool is_prefix(struct token *op)
{
    return executing ? op->note.action >= ACT_CAST : settle_prefix(op);
}

/* Moves from a prefix, which for a cast is several tokens, to the first token of its operand. */
ALWAYS_INLINE void pass_prefix(void)
{
    if (token->note.action == ACT_CAST)
        go_to(token->note.jump);
    get_token();
}

ALWAYS_INLINE struct value apply_prefix(struct token *op, struct value operand)
{
    if (!executing)
        return check_prefix(op, operand);
    switch (op->note.action) {
    case ACT_FETCH:
    case ACT_ADDRESS:
        return designate_from(op, operand, 0);
    case ACT_STEP:
        return step_by_one(op, operand, PREFIX);
    case ACT_ADDRESS_OF:
        if (rarely(op->note.target != NULL)) /* &s.marks[0] is just s.marks */
            return convert(make_value(operand.p, op->note.target->note.value.type),
                           op->note.value.type);
        return make_value(operand.p, op->note.value.type);
    case ACT_CAST:
        if (rarely(op->note.domain == ON_ANY_SIZE))
            measure(op->note.value.type, op);
        return cast(operand, op->note.value.type);
    default:
        return op->code == '!' ? make_value(!is_true(operand), op->note.value.type)
                               : operate_unary(op, operand);
    }
}

ALWAYS_INLINE struct value subscript(struct token *op, struct value array, struct value index)
{
    if (!executing)
        return check_subscript(op, array, index);
    notify_value(EVENT_SUBSCRIPT, op, array);
    return designate(op, element_address(op, array, index));
}

/* A structure's value is its address, so . and -> do the same. */
ALWAYS_INLINE struct value select_member(struct token *op, struct value record)
{
    get_token();
    if (!executing)
        return check_member(op, record);
    return designate_from(op, record, op->note.value.u);
}

#endif
