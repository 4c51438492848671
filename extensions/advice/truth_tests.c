/* Advice on what is tested for truth. */
#include "advice/advisers.h"

void advise_on_test(struct value value)
{
    struct token *const name = value.origin;

    if (!is_address(value.type) || is_pointer(value.type) || name->code != NAME || !is_advising() ||
        is_from_macro(name - 1))
        return;
    suggest(name, "address",
            is_function(value.type)
                ? say("this tests the address of '%s', which is never null; to call it, add ( )",
                      spelling(name))
                : say("this tests the address of '%s', which is never null; test an element, such "
                      "as %s[0]",
                      spelling(name), spelling(name)));
}

/* while (*to++ = *from++), while (n = n - 1) and if (p = malloc(n)) are old idioms. */
static bool is_idiom(const struct token *source)
{
    return opens_call(source) || source->note.action == ACT_CAST ||
           (context.header->code != IF &&
            (source->note.action == ACT_FETCH || (is_binary(source) && !is_truth_value(source))));
}

static void advise_on_assigning_test(struct token *op)
{
    const struct value source = latest.assigned;

    if (!are_bare(op, token + 1) || is_from_macro(op) ||
        (is_idiom(source.origin) && !(facts_of(source) & FACT_ZERO)))
        return;
    suggest(op, "parentheses",
            is_comparison_operator(source.origin)
                ? say("'%s' is done before '=', so 0 or 1 is assigned; put parentheses round the "
                      "assignment",
                      spelling(source.origin))
                : "'=' assigns, and the value assigned is then tested; to compare, write '=='");
}

/* if (strcmp(a, b)) puts("equal"); Only what is printed can show that this is the wrong way round.
 */
static void advise_on_claimed_match(struct token *test)
{
    static const char *const denials[] = {"no", "n't", "neq", "be ", "expect", "differ", "fail"};

    if (!calls_one_of(test, " strcmp ") || test->note.jump != token)
        return;

    const struct token *const print = token + 2 + (token[2].code == '{');
    if (!(is_named(print, "puts") || is_named(print, "printf")) || print[2].code != QUOTED)
        return;
    for (size_t i = 0; i < COUNT_OF(denials); i++) {
        if (is_written_between(print + 2, print + 3, denials[i]))
            return;
    }
    if (is_written_between(print + 2, print + 3, "equal") ||
        is_written_between(print + 2, print + 3, "same"))
        suggest(test, "string-compare",
                "strcmp() gives 0, which is false, for equal strings; write strcmp(a, b) == 0");
}

void advise_on_condition(struct value condition)
{
    struct construct *const construct = latest.construct;

    if (!is_advising())
        return;
    construct->test = condition.origin;
    construct->test_last = token;
    construct->test_first = context.header + 2;
    if (construct->start->code == IF)
        construct->keyword = context.header;
    if (construct->start->code == FOR) {
        while (construct->test_first[-1].code != ';')
            construct->test_first++;
    }
    advise_on_test(condition);
    if (condition.origin == latest.assignment)
        advise_on_assigning_test(condition.origin);
    if (construct->start->code == IF) {
        advise_on_chain(construct);
        advise_on_claimed_match(condition.origin);
    }
}
