/* Notes an expression for walk.h, from what the prescan found as it went down the rungs. */
#include "engine/queries/queries.h"
#include "engine/speed/walk.h"

static way_function *way_of(struct token *origin)
{
    if (origin->level == LEVEL_ASSIGN || is_step(origin))
        return way_of_change(origin);
    if (first_of(origin) == origin)
        return way_of_start(origin);
    return origin->level == LEVEL_POSTFIX ? way_of_postfix(origin) : way_of_operator(origin);
}

/* x = 1, x += 1, x++ or ++x, which is all done at its first token. */
static bool changes_a_variable(const struct token *op)
{
    const struct token *const name = first_part(op);

    return (op->level == LEVEL_ASSIGN || is_step(op)) && name->note.action == ACT_TARGET &&
           !is_bracketed(name);
}

/* `origin` is the token that yields the operand, and `last` the last of the whole expression. In
 * brackets an operand always ends, and then it is the outermost ( that says whether to go on. */
static void note_operand(struct token *origin, const struct token *last)
{
    const bool is_left = origin < user_of(origin) && user_of(origin) <= last;
    struct token *const first = first_of(origin), *const outermost = outer_first(origin);
    struct token *const at = changes_a_variable(origin) ? first : origin;

    if (outermost < first) {
        outermost->note.way = way_of_group(origin);
        outermost->note.ends_operand = !is_left;
    }
    at->note.ends_operand = first > outermost || !is_left;
    at->note.way = changes_a_variable(origin) ? way_of_variable_change(origin) : way_of(origin);
}

/* The last of the tokens that are dealt with at `origin`, and so need no way of their own. */
static struct token *last_taken_by(struct token *origin)
{
    if (origin->note.action == ACT_CAST)
        return partner_of(origin);
    return is_call(origin) || (first_of(origin) == origin && starts_atom(origin)) ? last_of(origin)
                                                                                  : origin;
}

void note_ways(struct token *first)
{
    const struct token *const last = outer_last(operand_from(first));

    for (struct token *each = first; each <= last; each++) {
        if (is_operand(each)) {
            note_operand(each, last);
            each = last_taken_by(each);
        }
    }
}
