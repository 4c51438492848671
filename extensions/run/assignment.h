/* = and its compound forms, ++ and --. An operator's `target` note is the token that designates
 * what changes; `place` is what that token yielded: an address, or nothing for a plain variable. */
#ifndef ASSIGNMENT_H
#define ASSIGNMENT_H

#include "run/arithmetic.h"
#include "run/designators.h"
#include "run/observer.h"

ALWAYS_INLINE struct value old_value(struct token *target, struct value place)
{
    return target->action == ACT_TARGET ? find_var(target) : fetch(target, place.p);
}

/* Converts the value, stores it, and returns what the target then holds. */
ALWAYS_INLINE struct value assign_to(struct token *target, struct value place, struct value value)
{
    value = convert(value, target->value.type);
    if (target->action == ACT_TARGET)
        assign_var(target, value);
    else
        value = store(target, place.p, value);
    if (is_wanted(EVENT_ASSIGN))
        announce_assignment(target, target->code == NAME ? target->variable : NULL, place.p, value);
    return value;
}

ALWAYS_INLINE struct value updated(struct token *op, struct value old, struct value operand)
{
    return op->operation == '+' || op->operation == '-' ? add(op, old, operand)
                                                        : operate(op, old, operand);
}

ALWAYS_INLINE struct value assign(struct token *op, struct value place, struct value value)
{
    if (!executing)
        return check_assignment(op, place, value);
    if (op->code == UPDATE)
        value = updated(op, old_value(op->target, place), value);
    return assign_to(op->target, place, value);
}

enum fixity { PREFIX, POSTFIX };

/* Out of line, so that operands with no ++ do not pay for the registers that it needs. */
OUT_OF_LINE struct value step_by_one(struct token *op, struct value place, enum fixity fixity)
{
    if (!executing)
        return check_step(op, place);
    const struct value before = old_value(op->target, place);
    const struct value after = assign_to(op->target, place, add(op, before, int_value(1)));
    return fixity == PREFIX ? after : before;
}

#endif
