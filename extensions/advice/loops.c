/* Advice on loops that do not end when they should. */
#include "advice/advisers.h"

/* The variable whose ++ or -- is the whole third part of a for; otherwise NULL. */
static const struct variable *stepped_by(const struct token *loop)
{
    return is_step(step_of(loop)) ? variable_at(target_of(step_of(loop))) : NULL;
}

const struct token *counter_of(const struct token *loop)
{
    const struct variable *const counter = stepped_by(loop);
    const struct token *const test = test_of(loop);

    return counter != NULL && test->level == LEVEL_RELATION &&
                   variable_at(left_of(test)) == counter && is_steady(right_of(test)) &&
                   !mentions(right_of(test), counter)
               ? target_of(step_of(loop))
               : NOTHING;
}

/* The number that the first part of a for gives the variable at `name`, in its test. */
static bool starts_at(const struct token *loop, const struct token *name, double *number)
{
    return loop->code == FOR && variable_at(name) != NULL && source_of(name) > loop &&
           is_number(source_of(name), number);
}

/* for (i = 1; i > 10; ...) */
static bool never_starts(const struct token *loop, const struct token *test)
{
    double left = 0, right = 0;

    return is_comparison(test) &&
           ((starts_at(loop, left_of(test), &left) && is_number(right_of(test), &right)) ||
            (starts_at(loop, right_of(test), &right) && is_number(left_of(test), &left))) &&
           left >= 0 && right >= 0 && !comparison_holds(test->code, left, right);
}

static void advise_on_fixed_test(const struct token *loop, const struct token *test)
{
    bool has_variable = false;

    for (const struct token *word = first_of(test); word <= last_of(test); word++)
        has_variable |= word->note.action == ACT_VARIABLE && is_evaluated(word);
    if (has_variable && !may_vary(test, loop->code == DO ? loop : first_of(test), end_of(loop)))
        suggest(test, "loop-analysis",
                say("nothing in this loop changes '%s', so once true it stays true; change one of "
                    "its variables in the loop",
                    text_of(test)));
}

static bool body_may_vary(const struct token *loop, const struct token *operand)
{
    return may_vary(operand, body_of(loop), end_of(loop));
}

static void advise_on_direction(const struct token *loop, const struct token *test)
{
    const struct variable *const counter = stepped_by(loop);
    const struct token *const step = step_of(loop), *const bound = right_of(test);

    if (counter != NULL && test->level == LEVEL_RELATION && variable_at(left_of(test)) == counter &&
        is_integer(counter->type) && !is_unsigned(counter->type) &&
        (test->code == '<' || test->code == LE) == (step->code == DEC) &&
        !body_may_vary(loop, left_of(test)) &&
        !(variable_at(bound) != NULL && body_may_vary(loop, bound)))
        suggest(step, "loop-analysis",
                say("'%s' moves '%s' away from the end that '%s' tests for; reverse one of them",
                    spelling(step), counter->name->text, spelling(test)));
}

static void advise_on_shared_counter(const struct token *loop)
{
    const struct token *start = stepped_by(loop) != NULL ? operand_from(loop + 2) : NOTHING;

    while (start->code == ',')
        start = left_of(start);
    if (start->code != '=' || variable_at(left_of(start)) != stepped_by(loop) ||
        !(right_of(start)->note.facts & FACT_CONSTANT))
        return;
    for (const struct token *outer = loop_round(loop); outer != NOTHING;
         outer = loop_round(outer)) {
        if (stepped_by(outer) == stepped_by(loop))
            suggest(left_of(start), "loop-analysis",
                    say("'%s' is also the counter of the loop at line %d; give this loop its own",
                        spelling(left_of(start)), line_of(outer)));
    }
}

/* Whether the loop changes the variable, and only by steps that are rounded. */
static bool moves_by_rounded_steps(const struct token *loop, const struct token *name)
{
    bool moves = false;

    if (variable_at(name) == NULL || !is_floating(type_of(name)))
        return false;
    for (const struct token *word = loop->code == DO ? loop : name; word <= end_of(loop); word++) {
        if (variable_at(word) != variable_at(name) || change_at(word) == NOTHING)
            continue;
        if (!is_rounded_change(change_at(word)))
            return false;
        moves = true;
    }
    return moves;
}

void advise_on_loop(const struct token *loop)
{
    const struct token *const test = test_of(loop);

    if (test == NOTHING || is_from_macro(loop) || surveyed == NULL || has_jumps(surveyed))
        return;
    if (never_starts(loop, test)) {
        suggest(test, "loop-analysis",
                say("'%s' is false from the start, so the body never runs; a loop goes on while "
                    "its test is true",
                    text_of(test)));
        return;
    }
    if (test->code == NE && (moves_by_rounded_steps(loop, left_of(test)) ||
                             moves_by_rounded_steps(loop, right_of(test))))
        suggest(test, "float-equal",
                "each step is rounded, so this loop may pass its end without meeting it; test with "
                "< or >, or count with an integer");
    advise_on_shared_counter(loop);
    if (!has_way_out(loop)) {
        advise_on_fixed_test(loop, test);
        advise_on_direction(loop, test);
        advise_on_totals(loop);
        advise_on_end_of_file(loop);
    }
}
