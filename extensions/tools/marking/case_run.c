#include "tools/marking/marks.h"

#include "engine/run/observer.h"
#include "tools/cli/session.h"

static struct run_in_hand {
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
static void judge_output(const char *expected_path, enum match match, struct result *result)
{
    struct text expected = {0}, message = {0};
    const char *const problem = read_expected(expected_path, match, &expected);
    const struct difference difference = first_difference(&expected, &run.output, match);

    if (problem != NULL) {
        set_failure(result, WRONG_OUTPUT, say("cannot read '%s': %s", expected_path, problem));
    } else if (difference.line != 0) {
        add_difference(&message, &difference);
        set_failure(result, WRONG_OUTPUT, message.bytes);
        result->line = (int)difference.line;
    }
}

void run_case(const struct options *given, const struct case_list *cases, size_t index,
              struct findings *findings)
{
    struct result *const result = &findings->result;
    struct options options = *given;
    FILE *const input = fopen(cases->inputs.items[index], "rb");

    run = (struct run_in_hand){.findings = findings};
    memset(findings, 0, sizeof *findings);
    options.leaks = false;
    if (options.limits.output == NO_LIMIT)
        options.limits.output = default_output_limit(cases->outputs.items[index]);
    begin_session(&options, (struct console_options){input, options.echo_input, true});
    message_taker = take_message;
    add_listener(EVENT_BIT(EVENT_OUTPUT), keep_output);

    const int status = run_files(&options);
    if (error_count == 0) {
        judge_output(cases->outputs.items[index], options.match, result);
        run.has_ended = true;
        if (!given->leaks) /* only with it does -Werror make a leak a failure */
            warning_mode = WARNINGS_SHOWN;
        list_leaks();
    } else if (status == STATUS_LIMIT && (error_count == 1 || !findings->never_started)) {
        result->outcome = REACHES_LIMIT;
    }
    end_session();
    if (input != NULL)
        fclose(input);
}
