/* = and its compound forms, ++ and --. An operator's `target` note is the token that designates
 * what changes; `place` is what that token yielded: an address, or nothing for a plain variable. */
#ifndef ASSIGNMENT_H
#define ASSIGNMENT_H

#include "engine/run/arithmetic.h"
#include "engine/run/designators.h"

ALWAYS_INLINE struct value old_value(struct token *target, struct value place)
{
    return target->note.action == ACT_TARGET ? find_var(target) : fetch(target, place.p);
}

/* Converts the value, stores it, and returns what the target then holds. */
ALWAYS_INLINE struct value assign_to(struct token *target, struct value place, struct value value)
{
    if (target->note.action == ACT_TARGET)
        return assign_var(target, value);
    value = store(target, place.p, convert(value, target->note.value.type));
    notify_assignment(target, target->code == NAME ? target->note.variable : NULL, place.p, value);
    return value;
}

ALWAYS_INLINE struct value assign(struct token *op, struct value place, struct value value)
{
    if (!executing)
        return check_assignment(op, place, value);
    if (op->code == UPDATE)
        value = operate(op, old_value(op->note.target, place), value);
    return assign_to(op->note.target, place, value);
}

enum fixity { PREFIX, POSTFIX };

/* Out of line, so that operands with no ++ do not pay for the registers that it needs. */
OUT_OF_LINE struct value step_by_one(struct token *op, struct value place, enum fixity fixity)
{
    if (!executing)
        return check_step(op, place);
    const struct value before = old_value(op->note.target, place);
    const struct value after = assign_to(op->note.target, place, operate(op, before, int_value(1)));
    return fixity == PREFIX ? after : before;
}

#endif
