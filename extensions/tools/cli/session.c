#include "tools/cli/session.h"

#include "advice/advice.h"
#include "engine/dialects/dialects.h"
#include "engine/errors/mistakes.h"
#include "engine/prescan/declarations.h"
#include "engine/run/observer.h"
#include "engine/tokens/tokens.h"
#include "library/library.h"

struct job {
    const struct options *options;
    const struct source_file *file;   /* NULL if it is still to be read */
    const struct source_file *faulty; /* where repairs are to be looked for */
};

enum { LONGEST_REPAIRED = 200 * 1000 }; /* characters; each repair is a check of all of them */

static struct job job_in_hand;
static bool takes_turns; /* with a person, at a prompt or in the debugger */

/* The debugger can still look at a program that has run out of time. */
static void stop_clock_at_error(const struct event *event)
{
    (void)event;
    if (is_out_of_time())
        stop_clock();
}

static void start_dialect(const struct options *options, const char *dialect_name)
{
    const struct language_options language = {
        .dialect = find_dialect(dialect_name),
        .preprocessor = {options->include_folders.items, options->include_folders.count,
                         options->definitions.items, options->definitions.count, built_in_header,
                         options->c23},
        .literal = options->literal,
        .tool_takes_interrupts = options->debug || options->interactive,
        .typed_room = options->debug || options->interactive ? options->typed_room : 0};

    takes_turns = language.tool_takes_interrupts;
    default_verdict = DEFAULT_UNKNOWN;
    start_language(&language);
}

void begin_session(const struct options *options, struct console_options console)
{
    limits = options->limits;
    warning_mode = options->warning_mode;
    named_warnings =
        (struct named_warnings){options->silenced.items, options->silenced.count,
                                options->fatal.items, options->fatal.count, options->all_warnings};
    every_local_has_an_address = options->debug;
    enter_key = options->enter;
    start_advice();
    reset_messages();
    reset_library();
    reset_console(console);
    start_dialect(options, options->dialect);
    if (options->debug)
        add_listener(EVENT_BIT(EVENT_ERROR), stop_clock_at_error);
    if (options->trace != 0)
        start_trace(options);
    if (options->stats)
        start_stats();
}

void end_session(void)
{
    show_stats();
    reset_library();
    end_language();
    reset_messages();
    reset_sources();
    reset_arena();
}

const char *source_meant_by(const char *path)
{
    const size_t length = strlen(path);
    const bool is_exe =
        length > strlen(".exe") && strcmp(path + length - strlen(".exe"), ".exe") == 0;
    const char *const source = say("%.*s.c", (int)(length - (is_exe ? strlen(".exe") : 0)), path);

    return file_exists(source) ? say("; did you mean '%s'?", source) : "";
}

static struct source_file *read_file(const char *path)
{
    const struct reading reading = read_source(path);

    if (reading.file != NULL)
        return reading.file;
    if (is_out_of_time())
        stop_at_limit((struct span){0}, time_limit_text());
    show_error(say("cannot read '%s': %s%s", path, reading.reason, source_meant_by(path)));
    stop(reading.problem == READ_TOO_LARGE  ? STATUS_LIMIT
         : reading.problem == READ_NOT_TEXT ? STATUS_ERROR
                                            : STATUS_USAGE);
}

const struct source_file *read_program(const struct options *options)
{
    const struct source_file *first = NULL, **link = &first;

    for (size_t i = 0; i < options->files.count; i++) {
        struct source_file *const file = read_file(options->files.items[i]);
        *link = file;
        link = &file->next;
    }
    return first;
}

static void wind_up(void *unused)
{
    (void)unused;
    release_messages();
    console_flush();
}

int run_to_end(void (*action)(void *), void *argument)
{
    start_clock(!takes_turns);

    const int status = attempt(action, argument) ? checked_status() : exit_status;

    stop_observing();
    executing = false;

    const bool wound_up = attempt(wind_up, NULL);
    stop_clock();
    return wound_up ? status : exit_status;
}

/* Checks the program in silence as plain C, and leaves all ready to load it again. */
static void ask_default_dialect(const struct options *options, const struct source_file *file)
{
    bool (*const tap)(const char *) = message_tap;

    reset_messages();
    message_tap = swallow_message;
    start_dialect(options, "c");
    const bool accepts = interpret(&(struct run){.file = file, .check_only = true}) == STATUS_OK;
    reset_messages();
    message_tap = tap;
    start_dialect(options, options->dialect);
    default_verdict = accepts ? DEFAULT_ACCEPTS : DEFAULT_UNKNOWN;
}

static void load_and_prescan(void *file)
{
    load_program(*(const struct source_file **)file);
    prescan();
}

static void check_afresh(const struct source_file *file)
{
    start_dialect(job_in_hand.options, "c");
    attempt(load_and_prescan, &file);
    release_messages();
}

/* Ends the run with its errors unshown, if it is worth looking for repairs. */
static void await_repairs(void)
{
    for (const struct source_file *each = job_in_hand.file; each != NULL; each = each->next) {
        if (each == first_held_error().file && buffer_length() < LONGEST_REPAIRED) {
            job_in_hand.faulty = each;
            drop_messages();
            stop(STATUS_ERROR);
        }
    }
}

static void run_job(void *argument)
{
    const struct job *const job = argument;
    const struct options *const options = job->options;
    struct run run = {job->file != NULL ? job->file : read_program(options),
                      options->check || options->prescan, options->argument_count,
                      options->arguments};

    default_verdict = DEFAULT_CAN_BE_ASKED;
    job_in_hand = (struct job){options, run.file, NULL};
    before_errors = is_a_text() || options->is_trial ? NULL : await_repairs;

    const int status = interpret(&run);
    if (job_in_hand.faulty != NULL) {
        seek_repairs(run.file, job_in_hand.faulty, check_afresh);
        start_dialect(options, "c");
    } else if (default_verdict == DEFAULT_IS_AWAITED) {
        ask_default_dialect(options, run.file);
    } else {
        stop(status);
    }
    stop(interpret(&run));
}

static void report_all_leaks(void *unused)
{
    (void)unused;
    report_leaks();
}

int list_leaks(void)
{
    return run_to_end(report_all_leaks, NULL);
}

int run_source(const struct options *options, const struct source_file *file)
{
    struct job job = {options, file, NULL};
    const int status = run_to_end(run_job, &job);

    if (options->leaks && error_count == 0 && list_leaks() != STATUS_OK)
        return STATUS_ERROR;
    return status;
}

int run_files(const struct options *options)
{
    return run_source(options, NULL);
}
