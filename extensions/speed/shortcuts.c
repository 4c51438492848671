#include "speed/shortcuts.h"

void note_shortcuts(struct token *first)
{
    first->shortcuts = (uint8_t)((token->level <= LEVEL_COMMA ? WHOLE_ITEM : 0) |
                                 (token->level <= first[-1].level ? WHOLE_RIGHT : 0));
}

static bool ends_operand(const struct token *last)
{
    return last[1].level != LEVEL_POSTFIX;
}

static bool is_counter(const struct token *name)
{
    return name->action == ACT_TARGET && name->domain == IN_SLOT && name->access == TYPE_INT;
}

static unsigned shortcut_of(const struct token *first)
{
    const struct token *const second = first + 1;

    if (first->action == ACT_SLOT && ends_operand(first))
        return LONE_SLOT;
    if (first->action == ACT_CONSTANT && ends_operand(first))
        return LONE_CONSTANT;
    if (first->action == ACT_CONSTANT && second->code == '(' && second->jump != NULL &&
        ends_operand(second->jump))
        return LONE_CALL;
    if (first->action == ACT_SLOT && (second->code == '.' || second->code == ARROW) &&
        ends_operand(second + 1))
        return LONE_MEMBER;
    if (((is_counter(first) && (second->code == INC || second->code == DEC)) ||
         (first->action == ACT_STEP && is_counter(second))) &&
        ends_operand(second))
        return LONE_COUNTER;
    if (first->code == '*' && first->action != ACT_NONE && second->action == ACT_SLOT &&
        ends_operand(second))
        return LONE_POINTEE;
    return 0;
}

void settle_shortcut(struct token *first)
{
    first->shortcuts |= (uint8_t)shortcut_of(first);
}
