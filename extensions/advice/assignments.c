/* Advice on assignments that change nothing, or not what they were meant to. */
#include "advice/advisers.h"
#include "engine/prescan/scopes.h"

/* x =+ 1, and s=+i, where the + would do nothing. */
static void advise_on_reversed_update(const struct token *op)
{
    const struct token *const sign = op + 1;

    if ((sign->code == '+' || sign->code == '-') && sign->text == op->end && !is_from_macro(sign) &&
        ((*sign->end == ' ' && (op - 1)->end < op->text) ||
         (sign->code == '+' && root_of(right_of(sign)) != NOTHING)))
        suggest(
            op, "reversed-assignment",
            say("'=%c' assigns a number with a sign; did you mean '%c='?", sign->code, sign->code));
}

static bool share_a_variable(const struct token *whole, const struct token *part)
{
    return variable_at(part) != NULL && mentions(whole, variable_at(part));
}

/* a = b; b = a; with nothing between that touches either. */
static void advise_on_swap(const struct token *op, const struct token *left,
                           const struct token *right)
{
    enum { FURTHEST = 4 }; /* statements */
    const struct token *earlier = statement_round(op);

    if (!is_discarded(op) || operand_from(earlier) != op ||
        type_of(left)->plain != type_of(right)->plain || !is_steady(left) || !is_steady(right) ||
        share_a_variable(left, right) || share_a_variable(right, left))
        return;
    for (int i = 0; i < FURTHEST; i++) {
        earlier = statement_before(earlier);

        const struct token *const first = operand_from(earlier);
        if (first->code == '=' && are_same(left_of(first), right) &&
            are_same(right_of(first), left))
            suggest(op, "lost-swap",
                    say("'%s' has just been overwritten, so this changes nothing; to swap the two, "
                        "keep its old value in a third variable first",
                        text_of(right)));
        if (end_of(earlier)->code == ':' || earlier == NOTHING ||
            may_vary(op, earlier, end_of(earlier)))
            return;
    }
}

/* for (n = n; ...) and else n = n; are a beginner's way to do nothing. */
static bool fills_a_gap(const struct token *op)
{
    const struct token *const statement = statement_round(op), *const outer = outer_of(statement);

    return statement->code == FOR || ((outer->code == '{' ? outer : statement) - 1)->code == ELSE;
}

void advise_on_assignment(const struct token *op)
{
    const struct token *const left = left_of(op), *const right = right_of(op);

    if (is_initializer(op))
        return;
    advise_on_reversed_update(op);
    if (variable_at(left) != NULL && variable_at(left) == variable_at(right) &&
        !is_from_macro(op) && !fills_a_gap(op))
        suggest(
            op, "self-assign",
            say("'%s' is assigned to itself, which changes nothing; one side needs another name",
                spelling(left)));
    else if ((is_designator(right) || variable_at(right) != NULL) && !is_from_macro(op))
        advise_on_swap(op, left, right);
}

/* release(p); p = NULL; is a habit, and does no harm. */
static bool clears_released_pointer(const struct token *op)
{
    return op->code == '=' && (right_of(op)->note.facts & FACT_ZERO) && is_pointer(type_of(op)) &&
           is_call(user_of(previous_mention(left_of(op))));
}

/* In a loop, or after a goto, the text above the last change may yet read it. */
static void advise_on_parameter(const struct variable *parameter)
{
    const struct token *const op = expression_round(last_mention(parameter->note.declared));

    if (is_discarded(op) && variable_at(whole_of(target_of(op))) == parameter && op->code != RS &&
        (op->code == '=' || !is_pointer(parameter->type)) && loop_round(op) == NOTHING &&
        !is_loop(statement_round(op)) && !parameter->note.is_addressed && !has_jumps(surveyed) &&
        !clears_released_pointer(op) && !is_from_macro(op))
        suggest(op, "unused-but-set-parameter",
                say("'%s' is a copy of the caller's value, and this change to it is never "
                    "read; return the new value, or pass a pointer to the original",
                    parameter->name->text));
}

/* if (n > best) { int best = n; } */
static void advise_on_hiding(const struct symbol *symbol)
{
    const struct token *const name = symbol->declared;

    if (symbol->hidden != NULL && symbol->hidden->kind == SYMBOL_VARIABLE &&
        symbol->hidden->declared < name && is_initializer(user_of(name)) &&
        is_scalar(type_of(name)) && next_mention(name) == NOTHING && !is_from_macro(name))
        suggest(name, "shadow",
                say("this makes a new '%s', which is never used, and leaves the one of line %d as "
                    "it was; to assign to that one, leave out the type",
                    symbol->name->text, line_of(symbol->hidden->declared)));
}

void advise_on_variables(const struct function *function)
{
    for (const struct symbol *each = function->note.symbols; each != NULL; each = each->next) {
        if (each->kind != SYMBOL_VARIABLE)
            continue;
        if (each->variable->note.is_parameter) {
            advise_on_parameter(each->variable);
        } else {
            advise_on_start(each->variable);
            advise_on_product(each->variable);
            advise_on_hiding(each);
        }
    }
}
