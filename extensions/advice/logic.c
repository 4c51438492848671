/* Advice on what is tested for truth, and on tests that are joined by && or ||. */
#include "advice/advisers.h"

/* while (*to++ = *from++), while (n = n - 1) and if (p = malloc(n)) are old idioms. */
static bool is_idiom(const struct token *source, const struct token *keyword)
{
    return !(source->note.facts & FACT_CONSTANT) &&
           (is_call(source) || source->note.action == ACT_CAST ||
            (is_loop(keyword) &&
             (is_designator(source) || (is_binary(source) && !is_truth_value(source)))));
}

void advise_on_test(const struct token *test)
{
    const struct type *const type = type_of(test);
    const struct token *const source = right_of(test);

    if (test->code == NAME && (is_array(type) || is_function(type)) &&
        !is_from_macro(user_of(test)))
        suggest(test, "address",
                say("this tests the address of '%s', which is never null; %s", spelling(test),
                    is_function(type) ? "to call it, add ( )"
                                      : say("test an element, such as %s[0]", spelling(test))));
    else if (test->code == '=' && !is_bracketed(test) && !is_from_macro(test) &&
             !is_idiom(source, user_of(test)))
        suggest(
            test, "parentheses",
            is_comparison(source)
                ? say("'%s' is done before '=', so 0 or 1 is assigned; put parentheses round the "
                      "assignment",
                      spelling(source))
                : "'=' assigns, and the value assigned is then tested; to compare, write '=='");
}

static const struct token *settled_subject(const struct token *op)
{
    return is_logical(op) ? subject_that_settles(op, op->code == OR) : NOTHING;
}

/* x != 1 || x != 2. In a longer run, only the first operator that settles it is named. */
static void advise_on_overlap(const struct token *op)
{
    const struct token *const subject = settled_subject(op), *const last = right_of(op);

    if (subject != NOTHING && !(subject->note.facts & FACT_CONSTANT) && !is_from_macro(op) &&
        settled_subject(left_of(op)) == NOTHING &&
        !mistakes_a_digit(left_of(last), last->code, right_of(last)))
        suggest(op, "tautological-compare",
                say("this is %s for every value of '%s'; did you mean %s?",
                    op->code == OR ? "true" : "false", text_of(subject),
                    op->code == OR ? "&&" : "||"));
}

/* The c of c == 'y', whichever side it is on. */
static const struct variable *variable_tested_by(const struct token *op)
{
    if (op->code != EQ)
        return NULL;
    return variable_at(left_of(op)->note.facts & FACT_CONSTANT ? right_of(op) : left_of(op));
}

/* c == 'y' || c == 'Y' && ready. The two tests of c belong together, and && parts them. */
static void advise_on_parted_pair(const struct token *op)
{
    const struct token *left = left_of(op), *right = right_of(op);

    if (left->code == AND && !is_bracketed(left))
        left = right_of(left);
    else if (right->code != AND || is_bracketed(right))
        return;
    while (left == left_of(op) && right->code == AND)
        right = left_of(right);
    if (variable_tested_by(left) != NULL && variable_tested_by(left) == variable_tested_by(right))
        suggest(op, "parentheses",
                say("'&&' is done before '||', so it applies to only one of the tests of '%s'; put "
                    "parentheses round the part that is to come first",
                    variable_tested_by(left)->name->text));
}

/* A 0 or 1 that has a name is a switch, such as DEBUG. */
static bool is_stray_constant(const struct token *op, const struct token *operand)
{
    double number = 0;

    if (operand->code == QUOTED)
        return op->code == OR; /* assert(n > 0 && "why") is an idiom */
    return is_written_number(operand, &number) &&
           ((number != 0 && number != 1) ||
            (operand->code != NAME && op->code == OR && !is_from_macro(operand)));
}

static void advise_on_constants(const struct token *op)
{
    const struct token *const left = left_of(op);
    double number = 0;
    const bool both = left->code == QUOTED || (is_written_number(left, &number) && number != 0);

    if (!is_stray_constant(op, right_of(op)))
        return;
    if (both && user_of(expression_round(op))->code == CASE)
        suggest(op, "constant-logical-operand",
                say("'%s' makes these one value, 1; give each its own label, as in case 1: case 2:",
                    spelling(op)));
    else if (is_comparison(left) || (both && user_of(op)->level == LEVEL_EQUALITY) ||
             (both && user_of(op)->code == op->code &&
              user_of(user_of(op))->level == LEVEL_EQUALITY))
        suggest(op, "constant-logical-operand",
                say("the constant after '%s' is tested on its own, and compared with nothing; "
                    "write each comparison in full, as in %s",
                    spelling(op), left->code == NE ? "x != 1 && x != 2" : "x == 1 || x == 2"));
}

void advise_on_logical(const struct token *op)
{
    if (is_from_macro(op))
        return;
    advise_on_overlap(op);
    if (op->code == OR)
        advise_on_parted_pair(op);
    advise_on_constants(op);
}
