#include "engine/queries/outline.h"

#include "engine/prescan/scopes.h"

struct outline *outlines;
static uint32_t innermost_bracket; /* that is still open */

void open_outlines(size_t token_count)
{
    outlines = new_block(token_count, sizeof *outlines);
    innermost_bracket = 0;
}

/* A } closes whatever a mistake has left open since its {. */
void note_bracket(const struct token *word)
{
    const int code = word->code;
    const int opening = code == ')' ? '(' : code == ']' ? '[' : code == '}' ? '{' : 0;
    uint32_t open = innermost_bracket;

    if (code == '(' || code == '[' || code == '{') {
        outline_of(word)->partner = open;
        innermost_bracket = number_of_token(word);
    } else if (code == FINISHED) {
        innermost_bracket = 0;
    } else if (opening != 0) {
        while (code == '}' && open != 0 && token_records[open].code != '{')
            innermost_bracket = open = outlines[open].partner;
        if (token_records[open].code != opening)
            return;
        innermost_bracket = outlines[open].partner;
        outlines[open].partner = number_of_token(word);
        outline_of(word)->partner = open;
    }
}

void note_grouping(const struct token *open)
{
    outline_of(open)->groups = true;
}

static void note_extent(const struct token *origin, const struct token *first,
                        const struct token *last)
{
    struct outline *const outline = outline_of(origin);

    outline->first = number_of_token(first);
    outline->last = number_of_token(last);
    outline->is_unevaluated = context.unevaluated > 0;
}

static void note_operand(const struct token *origin, const struct token *first,
                         const struct token *last)
{
    note_extent(origin, first, last);
    outline_of(first)->starts = outline_of(last)->ends = number_of_token(origin);
}

static void give_to(const struct token *user, const struct token *operand)
{
    if (operand != NOTHING)
        outline_of(operand)->user = number_of_token(user);
}

void note_atom(const struct token *first)
{
    note_operand(first, first, token);
}

void note_prefix(const struct token *op, const struct token *last)
{
    note_user(op, last);
    note_operand(op, op, last);
}

/* After the operator come its other operands, with one token such as , or : between each two. */
void note_operation(const struct token *op, const struct token *last)
{
    const struct token *const left = operand_to(op - 1);

    give_to(op, left);
    for (const struct token *gap = op; gap < last; gap++) {
        const struct token *const next = operand_from(gap + 1);

        give_to(op, next);
        if (next != NOTHING)
            gap = outer_last(next);
    }
    note_operand(op, left != NOTHING ? outer_first(left) : op, last);
}

void note_initializer(const struct token *name, struct variable *variable,
                      const struct token *equals)
{
    note_extent(name, name, name);
    note_extent(equals, name, token);
    give_to(equals, name);
    outline_of(name)->is_declared = true;
    outline_of(name)->declared = variable;
    outline_of(equals)->is_initializer = true;
}

void note_user(const struct token *user, const struct token *last)
{
    give_to(user, operand_to(last));
}

void note_test(const struct token *keyword, const struct token *last)
{
    note_user(keyword, last);
    outline_of(keyword)->test = number_of_token(operand_to(last));
}

void note_discarded(const struct token *last)
{
    outline_of(operand_to(last))->is_discarded = operand_to(last) != NOTHING;
}

void note_conversion(const struct token *operand, const struct type *type)
{
    outline_of(operand)->wanted = type;
}

/* Only bodies count, since only they are checked in the order of the text. */
void note_mention(const struct token *name, const struct token *declared)
{
    if (declared == NULL || declared == name || context.function == NULL ||
        outline_of(name)->previous != 0)
        return;

    const struct token *const latest = last_mention(declared);
    outline_of(name)->previous = number_of_token(latest);
    outline_of(latest)->next = outline_of(declared)->previous = number_of_token(name);
}

/* It passes over the statements inside, so each token is visited once. */
void note_statement(const struct token *first)
{
    if (token < first)
        return;
    outline_of(first)->statement_end = number_of_token(token);
    for (const struct token *each = first + 1; each <= token; each++) {
        outline_of(each)->statement = number_of_token(first);
        if (is_statement(each))
            each = end_of(each);
    }
}
