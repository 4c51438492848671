#include "engine/errors/errors.h"
#include "engine/errors/mistakes.h"
#include "engine/queries/queries.h"
#include "engine/run/checked_calls.h"
#include "engine/run/library_calls.h"
#include "engine/run/loading.h"

enum { FAILURES_KEPT = 16, REASON_BYTES = 100 };

static struct failure {
    address target;
    const struct token *call;
    char reason[REASON_BYTES];
} failures[FAILURES_KEPT];
static size_t failure_count;
static char stale_reason[REASON_BYTES]; /* of the last failure that drew advice */

static const struct token *newline_left_by, *line_read_by;
static address last_line;

void reset_input_mistakes(void)
{
    memset(failures, 0, sizeof failures);
    newline_left_by = line_read_by = NULL;
    last_line = 0;
    stale_reason[0] = '\0';
}

void note_unfilled(address target, const char *reason)
{
    struct failure *const failure = &failures[failure_count++ % FAILURES_KEPT];

    failure->target = target;
    failure->call = library_call.site;
    snprintf(failure->reason, sizeof failure->reason, "%s", reason);
}

void blame_failed_scan(address place, uint64_t length)
{
    for (size_t age = 1; age <= FAILURES_KEPT; age++) {
        const struct failure *const failure = &failures[(failure_count - age) % FAILURES_KEPT];

        if (failure->call != NULL && failure->target - place < length) {
            attach_note(name_of_call(failure->call),
                        say("this call should have filled it, but %s; test what it returns",
                            failure->reason));
            return;
        }
    }
}

bool has_failed_before(const struct token *call)
{
    size_t i = 0;

    while (i < FAILURES_KEPT && failures[i].call != call)
        i++;
    return i < FAILURES_KEPT;
}

void note_newline_left(void)
{
    newline_left_by = library_call.site;
}

static bool may_advise(const char *name)
{
    return adviser.before_run != NULL && library_call.function != NULL && functos > 0 &&
           is_call(library_call.site) && should_warn(library_call.site, name);
}

void note_newline_taken(const struct value *target, const char *remedy)
{
    if (may_advise("leftover-newline"))
        adviser.on_leftover_newline(name_of_call(newline_left_by), target, remedy);
}

void note_line_read(address line)
{
    last_line = line;
    line_read_by = library_call.site;
}

void note_difference_of_newline(address line, address other)
{
    if (line == last_line && may_advise("kept-newline"))
        adviser.on_kept_newline(name_of_call(line_read_by), line, other);
}

/* NOTHING if it came by way of a va_list. */
static const struct token *argument_holding(const struct value *value)
{
    const struct token *argument = right_of(library_call.site);

    for (const struct value *each = library_call.args; each != value && argument != NOTHING; each++)
        argument = next_part(argument);
    return argument;
}

/* Input that has stopped one call stops the next too, and that is all one mistake. */
void note_kept_value(const struct value *target, const char *reason)
{
    if (may_advise("stale-input") && strcmp(reason, stale_reason) != 0 &&
        adviser.on_kept_value(argument_holding(target), target->p, reason))
        snprintf(stale_reason, sizeof stale_reason, "%s", reason);
}

void note_negative_hex(const struct value *argument)
{
    if (may_advise("sign-extension"))
        adviser.on_negative_hex(argument_holding(argument));
}
