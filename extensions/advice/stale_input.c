/* Advice, during a run, on a scanf that has failed and left a variable with its old value. The run
 * shows the failure, and the text shows whether the program notices it. */
#include "advice/advisers.h"
#include "engine/errors/inspection.h"
#include "engine/errors/mistakes.h"

enum { FURTHEST = 200 }; /* mentions */

/* The mention that the run comes to next: later in the loop, or else on its next turn. */
static const struct token *next_in_run(const struct token *name, const struct token *call)
{
    const struct token *const loop = loop_round(call), *next = next_mention(name), *first = name;

    while (next != NOTHING && (contains(call, next) || !is_evaluated(next)))
        next = next_mention(next);
    if (loop == NOTHING || encloses(loop, next))
        return next;
    for (int i = 0; i < FURTHEST && previous_mention(first) > loop; i++)
        first = previous_mention(first);
    return contains(call, first) ? next : first;
}

static bool is_filled_again(const struct token *name)
{
    const struct token *const change = change_at(name), *const part = part_named(name);

    if (change == NOTHING)
        return is_address(type_of(part)) && reads_input(user_of(part));
    if (change->code == '=')
        return variable_at(name) == NULL || !mentions(right_of(change), variable_at(name));
    return change->code != UPDATE && !is_step(change);
}

/* n = -1; scanf("%d", &n); if (n == -1) is a way to test it. */
static bool holds_a_marker(const struct token *name, const struct token *next)
{
    const struct token *const change = last_change(name), *const loop = loop_round(name);

    return change->code == '=' && (right_of(change)->note.facts & FACT_CONSTANT) &&
           (loop == NOTHING || encloses(loop, change)) && is_comparison(user_of(next)) &&
           are_same(other_side(next), right_of(change));
}

/* A read at the foot of a loop is for the next turn, and there may be none. */
static bool may_be_one_too_many(const struct token *call, const struct token *next)
{
    const struct token *const test = test_of(loop_round(call));

    return next != NOTHING && next < call && test != NOTHING &&
           !(test->note.facts & FACT_CONSTANT) && !contains(test, next);
}

static bool asks_the_stream(const struct function *function)
{
    const struct token *word = function->note.before_body;

    while (word < function->note.end && !calls_one_of(word, " feof ferror "))
        word++;
    return word < function->note.end;
}

/* What has no value gets a warning of its own when it is read. An empty string is a fair answer. */
static const char *old_value(const struct token *argument, address place)
{
    const struct type *const type = type_of(argument)->base;
    const char letter = conversion_of(argument);
    struct value value = {0};

    if (!is_arithmetic(type) || !peek_scalar((struct spot){.type = type, .place = place}, &value))
        return NULL;
    if (letter == 's' || letter == '[')
        return value.u != 0 ? "text" : NULL;
    return say("value, %s", value_text(value));
}

bool advise_on_kept_value(const struct token *argument, address place, const char *reason)
{
    const struct token *const call = user_of(argument), *const name = holder_of(argument);
    const struct token *const next = next_in_run(name, call);
    const struct variable *const root = variable_at(root_of(argument));

    if (!is_discarded(call) || root == NULL || old_value(argument, place) == NULL ||
        (may_be_one_too_many(call, next) && !has_failed_before(call)))
        return false;

    /* A global, and what a parameter points to, are there for other functions to use. */
    const bool is_used = next == NOTHING || function_round(next) != function_round(call)
                             ? root->note.is_static || root->note.is_parameter
                             : !is_filled_again(next) && !holds_a_marker(name, next);
    if (!is_used || asks_the_stream(function_round(call))) {
        close_matter(call, "stale-input");
        return false;
    }
    advise(call, "stale-input",
           from_site(call, say("this read nothing into '%s', since %s, and the program goes on "
                               "with the old %s; test what the call returns",
                               text_of(argument->note.action == ACT_ADDRESS_OF ? right_of(argument)
                                                                               : argument),
                               reason, old_value(argument, place))));
    return true;
}
