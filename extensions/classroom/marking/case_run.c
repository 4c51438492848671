#include "classroom/marking/case_run.h"

#include <string.h>

#include "classroom/session.h"
#include "host/deadline.h"
#include "run/observer.h"

static struct run_in_hand {
    const struct options *options;
    const char *input_path, *expected_path;
    struct findings *findings;
    struct text output;
    bool has_ended; /* what is reported from then on is a leak */
} run;

void set_failure(struct result *result, enum outcome outcome, const char *message)
{
    *result = (struct result){.outcome = outcome};
    snprintf(result->message, sizeof result->message, "%s", message);
}

static void add_place(struct places *places, struct span span)
{
    uint32_t hash = (uint32_t)span.offset;

    for (const char *c = span.file != NULL ? span.file->name : ""; *c != '\0'; c++)
        hash = (hash ^ (unsigned char)*c) * 16777619U; /* as in FNV-1a */
    if (places->count < COUNT_OF(places->items))
        places->items[places->count++] = hash;
}

static void take_message(enum severity severity, struct span span, const char *text)
{
    struct findings *const findings = run.findings;
    struct result *const result = &findings->result;

    if (run.has_ended || severity == SEVERITY_WARNING)
        add_place(run.has_ended ? &findings->leaks : &findings->warnings, span);
    if (severity != SEVERITY_ERROR || result->outcome != PASSES)
        return;
    findings->never_started = !executing && !run.has_ended;
    set_failure(result, findings->never_started ? DOES_NOT_COMPILE : MAKES_MISTAKE, text);
    if (span.file != NULL) {
        const struct position position = position_of(span);

        snprintf(result->file, sizeof result->file, "%s", position.name);
        result->line = position.line;
    }
}

static void keep_output(const struct event *event)
{
    add_bytes(&run.output, event->text, event->length);
}

static uint64_t default_output_limit(const char *expected_path)
{
    struct file_facts expected = {0};
    uint64_t limit = DEFAULT_MARKING_OUTPUT;

    describe_path(expected_path, true, &expected);
    while (limit / 2 < (uint64_t)expected.size)
        limit *= 2;
    return limit;
}

/* The expected output is read only now, so that it is never in memory while the program runs. */
static void judge_output(struct result *result)
{
    struct text expected = {0}, message = {0};
    const char *const problem = read_expected(run.expected_path, run.options->match, &expected);
    const struct difference difference =
        first_difference(&expected, &run.output, run.options->match);

    if (problem != NULL) {
        set_failure(result, WRONG_OUTPUT, say("cannot read '%s': %s", run.expected_path, problem));
    } else if (difference.line != 0) {
        add_difference(&message, &difference);
        set_failure(result, WRONG_OUTPUT, message.bytes);
        result->line = (int)difference.line;
    }
}

static void run_and_judge(void *findings)
{
    struct result *const result = &((struct findings *)findings)->result;
    struct options options = *run.options;
    FILE *const input = fopen(run.input_path, "rb");

    options.leaks = false;
    if (options.limits.output == NO_LIMIT)
        options.limits.output = default_output_limit(run.expected_path);
    begin_session(&options, (struct console_options){input, options.echo_input, true});
    message_taker = take_message;
    add_listener(EVENT_BIT(EVENT_OUTPUT), keep_output);

    const int status = run_files(&options);
    if (error_count == 0) {
        judge_output(result);
        run.has_ended = true;
        if (!run.options->leaks) /* only with it does -Werror make a leak a failure */
            warning_mode = WARNINGS_SHOWN;
        list_leaks();
    } else if (status == STATUS_LIMIT && (error_count == 1 || !run.findings->never_started)) {
        result->outcome = REACHES_LIMIT;
    }
    end_session();
    if (input != NULL)
        fclose(input);
}

void run_case(const struct options *options, const struct cases *cases, size_t index,
              struct findings *findings)
{
    run = (struct run_in_hand){.options = options,
                               .input_path = cases->inputs.items[index],
                               .expected_path = cases->outputs.items[index],
                               .findings = findings};
    memset(findings, 0, sizeof *findings);
    limits = options->limits;

    const enum ending ending = run_apart(run_and_judge, findings, sizeof *findings);
    if (ending == ENDED_BY_ALARM)
        set_failure(&findings->result, REACHES_LIMIT, time_limit_text());
    else if (ending == ENDED_BADLY)
        set_failure(&findings->result, REACHES_LIMIT,
                    "the host ended this run, perhaps for want of memory");
}
