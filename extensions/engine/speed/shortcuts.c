#include "engine/speed/shortcuts.h"

#include "engine/queries/queries.h"

/* A shortcut steps over tokens by their count, so it wants one with no brackets round it. */
static bool is_one_token(const struct token *operand)
{
    return outer_first(operand) == outer_last(operand);
}

/* Whether the name yields just what a local's entry holds: its value, or its array's address. */
static bool is_slot(const struct token *name)
{
    return name->note.action == ACT_VARIABLE && !name->note.variable->note.is_static &&
           (!name->note.variable->in_object || name->note.width == 0);
}

static bool is_global_address(const struct token *name)
{
    return name->note.action == ACT_VARIABLE && name->note.variable->note.is_static &&
           name->note.width == 0;
}

static bool is_counter(const struct token *name)
{
    return name->note.action == ACT_TARGET && !name->note.variable->in_object &&
           name->note.access == TYPE_INT;
}

static enum shortcut shape_of(const struct token *operand)
{
    const struct token *const part = first_part(operand), *const index = right_of(operand);

    if (operand->note.action == ACT_VARIABLE)
        return is_slot(operand) ? LONE_SLOT : LONE_OBJECT;
    if (operand->note.action == ACT_CONSTANT)
        return LONE_CONSTANT;
    if (!is_one_token(part))
        return EVERY_RUNG;
    if (operand->code == '[' && is_one_token(index) && is_slot(index))
        return is_slot(part) || is_global_address(part) ? LONE_ELEMENT : EVERY_RUNG;
    if (is_call(operand) && part->note.action == ACT_FUNCTION)
        return LONE_CALL;
    if (is_step(operand) && is_counter(part))
        return LONE_COUNTER;
    if (is_slot(part) && (is_member(operand) || operand->code == '*'))
        return is_member(operand) ? LONE_MEMBER : LONE_POINTEE;
    return EVERY_RUNG;
}

/* The operand has just been evaluated, so the cursor is on whatever follows it. */
static unsigned wholeness_of(const struct token *operand, unsigned as_item, unsigned as_right)
{
    return (token->level <= LEVEL_COMMA ? as_item : 0) |
           (right_of(user_of(operand)) == operand ? as_right : 0);
}

static bool can_be_paired(const struct token *operand)
{
    return is_one_token(operand) && (operand->note.shortcuts & (LONE_SLOT | LONE_CONSTANT));
}

void note_shortcuts(struct token *first)
{
    const struct token *operand = operand_from(first);

    while (last_of(operand) >= token && left_of(operand) != NOTHING)
        operand = left_of(operand);

    const enum shortcut shape = first_of(operand) == first ? shape_of(operand) : EVERY_RUNG;
    const struct token *const op = user_of(operand);
    struct token *const name = first->code == NAME ? first : right_of(first);

    if (shape & (LONE_SLOT | LONE_MEMBER | LONE_COUNTER | LONE_POINTEE | LONE_ELEMENT))
        first->note.slot = name->note.slot = name->note.variable->slot;
    if (is_global_address(first))
        first->note.value.p = first->note.variable->note.place;
    first->note.shortcuts = (uint16_t)(shape | wholeness_of(operand, WHOLE_ITEM, WHOLE_RIGHT));
    if (is_binary(op) && op->level > LEVEL_AND && op < operand && can_be_paired(operand) &&
        can_be_paired(left_of(op)))
        left_of(op)->note.shortcuts |= (uint16_t)wholeness_of(op, PAIR_ITEM, PAIR_RIGHT);
}
