/* Advice on tests that are joined by && or ||. The cursor is just after the right operand. */
#include "advice/advisers.h"

/* x != 1 || x != 2. In a longer run, only the first operator that settles it is named. */
static void advise_on_overlap(struct token *op, const struct token *left)
{
    const struct words test = {first_of_left_operand(op), token - 1};
    const struct words subject = test.first != NULL && is_steady(test) && !is_from_macro(op)
                                     ? subject_that_settles(test, op->code == OR)
                                     : (struct words){0};

    if (subject.first == NULL ||
        (subject.first == subject.last && variable_at(subject.first) == NULL))
        return;
    if (left != latest.settled)
        suggest(op, "tautological-compare",
                say("this is %s for every value of '%s'; did you mean %s?",
                    op->code == OR ? "true" : "false", text_between(subject.first, subject.last),
                    op->code == OR ? "&&" : "||"));
    latest.settled = op;
}

/* c == 'y' || c == 'Y' && ready. The two tests of c belong together, and && parts them. */
static void advise_on_parted_pair(struct token *op, const struct token *left,
                                  const struct token *right)
{
    const struct token *const joiner = left->code == AND ? left : right;

    if (op->code == OR && joiner->code == AND && left->code != right->code &&
        are_bare(joiner, op) && op[-2].code == EQ && op[2].code == EQ &&
        variable_at(op + 1) != NULL && variable_at(op + 1) == variable_at(op - 3) &&
        left->code != OR && !is_from_macro(op))
        suggest(op, "parentheses",
                say("'&&' is done before '||', so it applies to only one of the tests of '%s'; put "
                    "parentheses round the part that is to come first",
                    spelling(op + 1)));
}

/* A macro that is 0 or 1 is a switch, such as DEBUG. */
static bool is_stray_constant(const struct token *op, struct value value)
{
    double number = 0;

    if (value.origin->code == QUOTED)
        return op->code == OR; /* assert(n > 0 && "why") is an idiom */
    return is_number(value.origin, &number) && !is_from_macro(op) &&
           ((number != 0 && number != 1) ||
            (value.origin->code != NAME && op->code == OR && !is_from_macro(value.origin)));
}

static void advise_on_constants(struct token *op, struct value left, struct value right)
{
    const bool both = is_stray_constant(op, left) && !(facts_of(left) & FACT_ZERO);

    if (!is_stray_constant(op, right))
        return;
    if (both && op[-2].code == CASE)
        suggest(op, "constant-logical-operand",
                say("'%s' makes these one value, 1; give each its own label, as in case 1: case 2:",
                    spelling(op)));
    else if (is_comparison_operator(left.origin) || (both && op[-3].level == LEVEL_EQUALITY))
        suggest(op, "constant-logical-operand",
                say("the constant after '%s' is tested on its own, and compared with nothing; "
                    "write each comparison in full, as in %s",
                    spelling(op),
                    left.origin->code == NE ? "x != 1 && x != 2" : "x == 1 || x == 2"));
}

void advise_on_logical(struct token *op, struct value left, struct value right)
{
    if (!is_advising() || context.unevaluated > 0)
        return;
    advise_on_macro_operand(op, left.origin);
    advise_on_macro_operand(op, right.origin);
    advise_on_test(left);
    advise_on_test(right);
    advise_on_overlap(op, left.origin);
    advise_on_parted_pair(op, left.origin, right.origin);
    advise_on_constants(op, left, right);
}
