#include "classroom/session.h"

#include "classroom/stats.h"
#include "classroom/trace.h"
#include "diagnostics/errors.h"
#include "diagnostics/leaks.h"
#include "dialects/dialects.h"
#include "host/arena.h"
#include "library/library.h"
#include "prescan/definitions.h"
#include "run/observer.h"

struct job {
    const struct options *options;
    const struct source_file *file; /* NULL if it is still to be read */
};

static void start_dialect(const struct options *options, const char *dialect_name)
{
    const struct language_options language = {
        .dialect = find_dialect(dialect_name),
        .preprocessor = {options->include_folders.items, options->include_folders.count,
                         options->definitions.items, options->definitions.count, built_in_header},
        .literal = options->literal,
        .tool_takes_interrupts = options->debug || options->interactive,
        .typed_room = options->debug || options->interactive ? options->typed_room : 0};

    default_verdict = DEFAULT_UNKNOWN;
    start_language(&language);
}

void begin_session(const struct options *options, struct console_options console)
{
    limits = options->limits;
    warning_mode = options->warning_mode;
    named_warnings = (struct named_warnings){options->silenced.items, options->silenced.count,
                                             options->all_warnings};
    every_local_has_an_address = options->debug;
    reset_messages();
    reset_library();
    reset_console(console);
    start_dialect(options, options->dialect);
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
    reset_arena();
}

static struct source_file *read_file(const char *path)
{
    const struct reading reading = read_source(path);

    if (reading.file != NULL)
        return reading.file;
    show_message(SEVERITY_ERROR, (struct span){0},
                 say("cannot read '%s': %s", path, reading.reason));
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
    const int status = attempt(action, argument) ? checked_status() : exit_status;

    stop_observing();
    executing = false;
    return attempt(wind_up, NULL) ? status : exit_status;
}

static bool swallow(const char *message)
{
    (void)message;
    return true;
}

/* Checks the program in silence as plain C, and leaves all ready to load it again. */
static void ask_default_dialect(const struct options *options, const struct source_file *file)
{
    bool (*const tap)(const char *) = message_tap;

    reset_messages();
    message_tap = swallow;
    start_dialect(options, "c");
    const bool accepts = interpret(&(struct run){.file = file, .check_only = true}) == STATUS_OK;
    reset_messages();
    message_tap = tap;
    start_dialect(options, options->dialect);
    default_verdict = accepts ? DEFAULT_ACCEPTS : DEFAULT_UNKNOWN;
}

static void run_job(void *argument)
{
    const struct job *const job = argument;
    const struct options *const options = job->options;
    struct run run = {job->file != NULL ? job->file : read_program(options),
                      options->check || options->prescan, options->argument_count,
                      options->arguments};

    default_verdict = DEFAULT_CAN_BE_ASKED;
    const int status = interpret(&run);
    if (default_verdict != DEFAULT_IS_AWAITED)
        stop(status);
    ask_default_dialect(options, run.file);
    stop(interpret(&run));
}

static void list_leaks(void *unused)
{
    (void)unused;
    report_leaks();
}

int run_source(const struct options *options, const struct source_file *file)
{
    struct job job = {options, file};
    const int status = run_to_end(run_job, &job);

    if (options->leaks && error_count == 0 && run_to_end(list_leaks, NULL) != STATUS_OK)
        return STATUS_ERROR;
    return status;
}

int run_files(const struct options *options)
{
    return run_source(options, NULL);
}
