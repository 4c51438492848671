#include "tools/marking/marks.h"

#include "library/streams.h"
#include "tools/cli/session.h"

enum { INDENT = 4 };

static struct run_in_hand {
    const struct options *options;
    const struct test_case *test;
    struct findings *findings;
    size_t earlier_warnings, earlier_leaks; /* how many places other runs have met */
    struct account *account;                /* for the latest message and its notes; or NULL */
    bool has_ended;                         /* what is reported from then on is a leak */
} run;

static void add_to_account(struct account *account, const char *text)
{
    const size_t length = strlen(account->text);

    account->is_cut |= length + strlen(text) >= sizeof account->text;
    if (!account->is_cut)
        memcpy(account->text + length, text, strlen(text) + 1);
}

/* False if an earlier run has met that place. */
static bool add_place(struct places *places, size_t earlier, struct span span)
{
    const char *const name = span.file != NULL ? span.file->name : "";
    const uint64_t hash = checksum_of(name, strlen(name)) + span.offset;

    for (size_t i = 0; i < earlier; i++) {
        if (places->items[i] == hash)
            return false;
    }
    if (places->count < COUNT_OF(places->items))
        places->items[places->count++] = hash;
    return true;
}

static void take_message(enum severity severity, struct span span, const char *text)
{
    struct findings *const findings = run.findings;
    struct verdict *const verdict = &findings->verdict;
    const bool is_new = run.has_ended
                            ? add_place(&findings->leaks, run.earlier_leaks, span)
                            : severity == SEVERITY_WARNING &&
                                  add_place(&findings->warnings, run.earlier_warnings, span);

    run.account = severity == SEVERITY_ERROR ? &findings->failure
                  : is_new                   ? &findings->advice
                                             : NULL;
    if (severity != SEVERITY_ERROR || verdict->outcome != PASSES)
        return;
    findings->never_started = !executing && !run.has_ended;
    *verdict = failure_of(findings->never_started ? DOES_NOT_COMPILE : MAKES_MISTAKE, text);
    if (span.file != NULL) {
        const struct position position = position_of(span);

        snprintf(verdict->file, sizeof verdict->file, "%s", position.name);
        verdict->line = position.line;
    }
}

static bool take_full_message(const char *text)
{
    if (run.account != NULL)
        add_to_account(run.account, text);
    return true;
}

static uint64_t bytes_in_file(const char *path)
{
    struct file_facts facts = {0};

    return path != NULL && describe_path(path, true, &facts) ? (uint64_t)facts.size : 0;
}

static uint64_t default_output_limit(const struct test_case *test)
{
    uint64_t expected = bytes_in_file(test->parts[OUTPUT]), limit = DEFAULT_MARKING_OUTPUT;

    for (size_t i = 0; i < test->written.count; i++)
        expected += bytes_in_file(test->written.items[i]);
    while (limit / 2 < expected)
        limit *= 2;
    return limit;
}

/* The first failure of a run is its result. `file` is "" for standard output. */
static void note_wrong_output(const char *file, size_t line, const char *message)
{
    struct verdict *const verdict = &run.findings->verdict;

    if (verdict->outcome == PASSES) {
        *verdict = failure_of(WRONG_OUTPUT, message);
        snprintf(verdict->file, sizeof verdict->file, "%s", file);
        verdict->line = (int)line;
    }
}

static void note_lack(const char *file, const char *message)
{
    note_wrong_output(file, 0, message);
    add_to_account(&run.findings->failure, say("%s\n", message));
}

static void note_difference(const char *file, struct difference difference)
{
    struct text message = {0}, lines = {0};

    if (difference.line == 0)
        return;
    add_difference(&message, &difference);
    note_wrong_output(file, difference.line, message.bytes);
    add_format(&lines, "The first difference is in line %zu of %s:\n", difference.line,
               *file != '\0' ? file : "the output");
    add_differing_lines(&lines, &difference, INDENT);
    add_to_account(&run.findings->failure, lines.bytes);
}

/* What is expected is read only now, so that it is never in memory while the program runs. */
static void judge_output(const char *path)
{
    struct text expected = {0};
    const char *const problem = read_expected(path, run.options->matching.match, &expected);

    if (problem != NULL)
        note_lack("", say("cannot read '%s': %s", path, problem));
    else
        note_difference("", difference_in_output(&expected, run.options->matching));
}

/* Zero bytes, with no byte-order mark to explain them, mean records and not text. */
static bool is_binary(const struct text *file)
{
    return strlen(string_of(file)) < file->length && strncmp(file->bytes, "\xFF\xFE", 2) != 0;
}

static void judge_written_file(const char *path, const char *name)
{
    struct matching matching = run.options->matching;
    struct text expected = {0}, actual = {0};
    const char *const written = say("%s/%s", path_of_working_folder(), name);

    if (read_expected(path, MATCH_BYTES, &expected) == NULL && is_binary(&expected))
        matching = (struct matching){MATCH_BYTES, NO_TOLERANCE};

    /* With fseek(), a program can make a file far longer than all that it may write. */
    if (read_expected(path, matching.match, &expected) != NULL ||
        read_bytes(written, (size_t)default_output_limit(run.test), &actual) != NULL)
        note_lack(name, say("the program did not write '%s'", name));
    else
        note_difference(name, first_difference(&expected, &actual, matching));
}

/* What a program leaves in its buffers reaches its files when it ends. */
static void flush_files(void *unused)
{
    (void)unused;
    flush_all_streams();
}

static void judge_ended_run(const struct test_case *test, bool leaks_can_fail)
{
    if (test->written.count > 0)
        run_to_end(flush_files, NULL);
    for (size_t i = 0; i < test->written.count; i++) {
        const char *const path = test->written.items[i];

        if (!is_folder(path))
            judge_written_file(path, name_in_part(test, WRITTEN_FILES, path));
    }
    run.has_ended = true;
    if (!leaks_can_fail) /* only with --leaks does -Werror make a leak a failure */
        warning_mode = WARNINGS_SHOWN;
    list_leaks();
}

static void run_and_judge(const struct test_case *test, bool leaks_can_fail)
{
    struct findings *const findings = run.findings;

    message_taker = take_message;
    message_tap = run.options->feedback != NULL ? take_full_message : NULL;
    start_keeping_output(run.options->ignore_prompts, NO_LIMIT);

    const int status = run_files(run.options);
    if (test->parts[OUTPUT] != NULL && !findings->never_started)
        judge_output(test->parts[OUTPUT]);
    if (error_count == 0)
        judge_ended_run(test, leaks_can_fail);
    else if (status == STATUS_LIMIT && (error_count == 1 || !findings->never_started))
        findings->verdict.outcome = REACHES_LIMIT;
}

void run_case(const struct options *given, const struct test_case *test, bool in_own_folder,
              struct findings *findings)
{
    const char *const problem = in_own_folder ? fill_working_folder(test) : NULL;
    struct options options = *given;

    findings->verdict = problem != NULL ? failure_of(REACHES_LIMIT, problem) : (struct verdict){0};
    findings->failure = (struct account){0};
    if (problem != NULL)
        return;
    run = (struct run_in_hand){.options = &options, .test = test, .findings = findings};
    run.earlier_warnings = findings->warnings.count;
    run.earlier_leaks = findings->leaks.count;
    options.leaks = false;
    options.argument_count = (int)test->arguments.count + 1;
    options.arguments = resized(NULL, test->arguments.count + 1, sizeof *options.arguments);
    for (int i = 0; i < options.argument_count; i++)
        options.arguments[i] = i == 0 ? given->arguments[0] : test->arguments.items[i - 1];
    if (options.limits.output == NO_LIMIT)
        options.limits.output = default_output_limit(test);
    options.limits.no_files &= !in_own_folder;
    options.limits.working_folder = in_own_folder ? path_of_working_folder() : NULL;

    FILE *const input = test->parts[INPUT] != NULL ? fopen(test->parts[INPUT], "rb") : NULL;
    begin_session(&options, (struct console_options){input, options.echo_input, true});
    run_and_judge(test, given->leaks);
    end_session();
    if (input != NULL)
        fclose(input);
    free(options.arguments);
}
