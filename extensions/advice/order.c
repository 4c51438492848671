/* Advice on side effects whose order C leaves open. */
#include "advice/advisers.h"
#include "engine/prescan/scopes.h"

/* The innermost operator that has both names in it; NOTHING if they are in different expressions,
 * or if a call round `name` must end before the = that assigns to `other`. */
static const struct token *operator_over(const struct token *name, const struct token *other)
{
    const struct token *op = name;
    bool in_call = false;

    while (is_operand(op) && !is_long(op) && !contains(op, other)) {
        in_call |= is_call(op);
        op = user_of(op);
    }
    return !contains(op, other) || is_initializer(op) || !is_evaluated(other) ||
                   user_of(other)->note.action == ACT_ADDRESS_OF ||
                   (in_call && op->code == '=' && left_of(op) == other)
               ? NOTHING
               : op;
}

static bool leaves_order_open(const struct token *op)
{
    return op != NOTHING && op->code != AND && op->code != OR && op->code != '?' &&
           op->code != ',' && !(cplusplus && op->level == LEVEL_SHIFT);
}

/* Only the nearest use on each side is looked at. An earlier ++ has looked at this one. */
void advise_on_step(const struct token *op)
{
    const struct token *const name = target_of(op);
    const struct token *const earlier = previous_mention(name), *const later = next_mention(name);

    if (variable_at(name) == NULL || is_from_macro(op))
        return;
    if (operator_over(name, later) != NOTHING && is_same_place(later, name))
        suggest(op, "macro-side-effects",
                say("the macro repeats its argument, so this '%s' can be done twice; do it in a "
                    "statement of its own",
                    spelling(op)));
    else if (leaves_order_open(operator_over(name, later)) ||
             (!is_step(user_of(earlier)) && leaves_order_open(operator_over(name, earlier))))
        suggest(op, "sequence-point",
                say("'%s' is changed here and also used elsewhere in the expression, and C does "
                    "not say which comes first; do the '%s' in a statement of its own",
                    spelling(name), spelling(op)));
}

static const struct token *reader_in(const struct token *operand)
{
    for (const struct token *word = first_of(operand);
         word <= last_of(operand) && !is_long(operand); word++) {
        if (takes_input(word) && is_evaluated(word) && !is_from_macro(word))
            return word;
    }
    return NOTHING;
}

/* f(ask(), ask_again()), and ask() - ask() */
void advise_on_readers(const struct token *op)
{
    const struct token *first = NOTHING;

    for (const struct token *part = first_part(op); part != NOTHING; part = next_part(part)) {
        const struct token *const reader = reader_in(part);

        if (first == NOTHING) {
            first = reader;
        } else if (reader != NOTHING) {
            suggest(
                reader, "sequence-point",
                say("this call and the '%s' before it both read input, and C does not say which "
                    "comes first; keep the first result in a variable",
                    text_of(first)));
            return;
        }
    }
}

/* f(pop(), pop()). Calls with other arguments, as in a recursion, seldom share what they change. */
void advise_on_twin_calls(const struct token *one, const struct token *other)
{
    if (function_of(other) != NULL && function_of(other)->note.use.has_stores &&
        !is_from_macro(other) && are_same(one, other))
        suggest(other, "sequence-point",
                say("each call of '%s' changes what the next finds, and C does not say which of "
                    "the two comes first; keep the first result in a variable",
                    function_of(other)->name->text));
}
