/* The notes that let the quick copy of the parser pass over rungs. */
#include "language/expression_rules.h"
#include "language/scanner.h"
#include "mccommon.h"

enum { LONGEST_FOLDED = 10 /* tokens */ };

/* NULL and EOF stand for one number, though each is several tokens. Casts and signs cannot fail. */
static bool is_named_number(const struct token *open, struct value operand)
{
    int numbers = 0;

    if (open->code != '(' || open->action != ACT_NONE || token - open > LONGEST_FOLDED ||
        !is_scalar(operand.type) || !(facts_of(operand) & FACT_CONSTANT) ||
        span_of(open).offset != span_of(token - 1).offset)
        return false;
    for (const struct token *each = open; each < token; each++) {
        if (each->code == NAME || (each->code >= SIZEOF && each->code <= VA_ARG) || each->code == '[')
            return false;
        numbers += each->category == NUMBER;
    }
    return numbers == 1 && token[-1].code == ')';
}

void note_shortcuts(struct token *first, struct value operand)
{
    first->shortcuts = (uint8_t)((token->level <= LEVEL_COMMA ? WHOLE_ITEM : 0) |
                                 (token->level <= first[-1].level ? WHOLE_RIGHT : 0));
    if (is_named_number(first, operand)) {
        first->value = evaluate_now(first);
        first->jump = token - 1;
        first->action = ACT_FOLDED;
    }
}

void settle_shortcut(struct token *atom)
{
    if (atom[1].level == LEVEL_POSTFIX)
        return;
    if (atom->action == ACT_SLOT)
        atom->shortcuts |= LONE_SLOT;
    if (atom->action == ACT_CONSTANT)
        atom->shortcuts |= LONE_CONSTANT;
}
