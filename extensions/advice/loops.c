/* Advice on loops that do not end when they should. The cursor is on the loop's last token. */
#include "advice/advisers.h"

static bool may_change(const struct variable *variable, const struct token *start)
{
    const struct variable_use *const use = &variable->note.use;
    const struct type *const seen =
        is_address(variable->type) ? variable->type->base : variable->type;

    return is_since(use->changed, start) ||
           ((variable->type->qualifiers | seen->qualifiers) & QUALIFIER_VOLATILE) ||
           ((use->is_addressed || variable->note.is_static) && is_since(latest.blind_store, start));
}

/* Whether the loop, from `start` on, can alter what this token of its condition gives. */
static bool may_vary(const struct token *word, const struct token *start)
{
    if (variable_at(word) != NULL)
        return may_change(word->note.variable, start);
    if (opens_call(word))
        return !calls_one_of(word, " strlen strcmp sqrt abs fabs ") ||
               is_since(latest.store, start);
    if (word->note.action == ACT_FETCH || word->note.action == ACT_ADDRESS)
        return is_since(latest.store, start);
    return word->note.action == ACT_CIN || word->note.action == ACT_VA_ARG;
}

static void advise_on_fixed_test(const struct construct *loop)
{
    const struct token *const start = loop->start->code == DO ? loop->start : loop->test_first;
    bool has_variable = false;

    if (loop->exit.possible || is_since(latest.way_out, start) ||
        loop->test_last - loop->test_first > NEARBY)
        return;
    for (const struct token *word = loop->test_first; word <= loop->test_last; word++) {
        if (may_vary(word, start))
            return;
        has_variable |= variable_at(word) != NULL;
    }
    if (has_variable)
        suggest(loop->test, "loop-analysis",
                say("nothing in this loop changes '%s', so once true it stays true; change one of "
                    "its variables in the loop",
                    text_between(loop->test_first, loop->test_last)));
}

/* The ++ or -- that is the whole third part of a for; otherwise NULL. */
static struct token *step_of(const struct construct *loop)
{
    if (loop->start->code != FOR || loop->test == NULL)
        return NULL;

    struct token *const first = loop->test_last + 2;
    if (loop->test_last[1].note.jump != first + 2)
        return NULL;
    struct token *const op = first->code == NAME ? first + 1 : first;
    return op->code == INC || op->code == DEC ? op : NULL;
}

bool only_counts(const struct construct *loop)
{
    const struct token *const step = step_of(loop);

    if (step == NULL)
        return false;

    const struct words bound = {loop->test + 1, loop->test_last};
    return loop->test->level == LEVEL_RELATION && loop->test - 1 == loop->test_first &&
           variable_at(loop->test_first) != NULL &&
           variable_at(loop->test_first) == variable_at(step->note.target) && is_steady(bound) &&
           !contains_words(bound, (struct words){loop->test_first, loop->test_first});
}

/* The statement is not yet checked, so only its names can tell. */
bool uses_counter(const struct construct *loop, const struct token *statement)
{
    const struct token *const end = semicolon_after(statement);

    for (const struct token *word = statement; end != NULL && word < end; word++) {
        if (word->name == loop->test_first->name)
            return word[1].code != '=' && word[-1].code != '&';
    }
    return false;
}

/* for (i = 1; i > 10; ...). A macro's value may be one that turns the loop off. */
static bool never_starts(const struct construct *loop)
{
    const struct token *const test = loop->test, *const start = test - 3;
    double first = 0, bound = 0;

    return loop->start->code == FOR && is_comparison_operator(test) &&
           test - 1 == loop->test_first && loop->test_last == test + 1 && start->code == NUMERAL &&
           test[1].code == NUMERAL && start[-1].code == '=' && start[-2].name == test[-1].name &&
           start[-3].code != '*' && start[-3].code != '.' && start[-3].code != ARROW &&
           variable_at(test - 1) != NULL && is_number(start, &first) &&
           is_number(test + 1, &bound) && !is_from_macro(start) && !is_from_macro(test + 1) &&
           !comparison_holds(test->code, first, bound);
}

static void advise_on_direction(const struct construct *loop, struct token *step)
{
    const struct token *const test = loop->test;
    const struct variable *const counter = variable_at(step->note.target);

    if (test->level == LEVEL_RELATION && test - 1 == loop->test_first &&
        variable_at(test - 1) == counter && counter->note.use.changed == step &&
        is_integer(counter->type) && !is_unsigned(counter->type) && !loop->exit.possible &&
        !is_since(latest.way_out, test) &&
        (test->code == '<' || test->code == LE) == (step->code == DEC) &&
        (loop->test_last > test + 1 || !may_vary(test + 1, test)))
        suggest(step, "loop-analysis",
                say("'%s' moves '%s' away from the end that '%s' tests for; reverse one of them",
                    spelling(step), counter->name->text, spelling(test)));
}

static void advise_on_shared_counter(const struct construct *loop, const struct token *step)
{
    struct token *const name = loop->start + 2;

    if (variable_at(name) != variable_at(step->note.target) || name[1].code != '=' ||
        name[2].code != NUMERAL)
        return;
    for (const struct construct *each = loop->outer; each != NULL; each = each->outer) {
        const struct token *const outer = step_of(each);

        if (outer != NULL && variable_at(outer->note.target) == variable_at(name))
            suggest(name, "loop-analysis",
                    say("'%s' is also the counter of the loop at line %d; give this loop its own",
                        spelling(name), line_of(each->start)));
    }
}

void advise_on_loop(const struct construct *loop)
{
    struct token *const step = step_of(loop);

    if (loop->test == NULL || is_from_macro(loop->start) ||
        context.function->note.jumps_past_declarations)
        return;
    if (never_starts(loop)) {
        suggest(loop->test, "loop-analysis",
                say("'%s' is false from the start, so the body never runs; a loop goes on while "
                    "its test is true",
                    text_between(loop->test_first, loop->test_last)));
        return;
    }
    advise_on_fixed_test(loop);
    advise_on_totals(loop);
    if (loop->test->code == NE && variable_at(loop->test - 1) != NULL &&
        loop->test[-1].note.variable->note.use.is_rounded)
        suggest(loop->test, "float-equal",
                "each step is rounded, so this loop may pass its end without meeting it; test with "
                "< or >, or count with an integer");
    advise_on_end_of_file(loop);
    if (step != NULL && variable_at(step->note.target) != NULL) {
        advise_on_direction(loop, step);
        advise_on_shared_counter(loop, step);
    }
}
