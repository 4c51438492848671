#include "engine/speed/shortcuts.h"

static bool ends_operand(const struct token *last)
{
    return last[1].level != LEVEL_POSTFIX;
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

static enum shortcut shape_of(const struct token *first)
{
    const struct token *const second = first + 1;
    const enum action action = first->note.action;

    if (is_slot(first) && ends_operand(first))
        return LONE_SLOT;
    if (action == ACT_VARIABLE && ends_operand(first))
        return LONE_OBJECT;
    if ((is_slot(first) || is_global_address(first)) && second->code == '[' && is_slot(first + 2) &&
        first[3].code == ']' && ends_operand(first + 3))
        return LONE_ELEMENT;
    if ((action == ACT_CONSTANT || is_global_address(first)) && ends_operand(first))
        return LONE_CONSTANT;
    if (action == ACT_FUNCTION && second->code == '(' && ends_operand(second->note.jump))
        return LONE_CALL;
    if (is_slot(first) && (second->code == '.' || second->code == ARROW) &&
        ends_operand(second + 1))
        return LONE_MEMBER;
    if (((is_counter(first) && (second->code == INC || second->code == DEC)) ||
         (action == ACT_STEP && is_counter(second))) &&
        ends_operand(second))
        return LONE_COUNTER;
    if (first->code == '*' && is_slot(second) && ends_operand(second))
        return LONE_POINTEE;
    return EVERY_RUNG;
}

/* If the operand at `second` completes a pair, the first of the two is told so. */
static void note_pair(struct token *second)
{
    const enum level level = second[-1].level, after = second[1].level;

    if (level <= LEVEL_AND || level > LEVEL_MULTIPLY || after >= level)
        return;

    struct token *const first = second - 2;
    if ((first->code != NAME && first->category != NUMBER) ||
        !(first->note.shortcuts & (LONE_SLOT | LONE_CONSTANT)))
        return;
    if (after <= LEVEL_COMMA)
        first->note.shortcuts |= PAIR_ITEM;
    if (after <= first[-1].level && level > first[-1].level)
        first->note.shortcuts |= PAIR_RIGHT;
}

void note_shortcuts(struct token *first)
{
    const enum shortcut shape = shape_of(first);
    struct token *const name = first->code == NAME ? first : first + 1;

    if (shape & (LONE_SLOT | LONE_MEMBER | LONE_COUNTER | LONE_POINTEE | LONE_ELEMENT))
        first->note.slot = name->note.slot = name->note.variable->slot;
    if (is_global_address(first))
        first->note.value.p = first->note.variable->note.place;
    first->note.shortcuts = (uint16_t)(shape | (token->level <= LEVEL_COMMA ? WHOLE_ITEM : 0) |
                                       (token->level <= first[-1].level ? WHOLE_RIGHT : 0));
    if (shape & (LONE_SLOT | LONE_CONSTANT))
        note_pair(first);
}
