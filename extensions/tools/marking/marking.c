#include <errno.h>

#include "tools/cli/session.h"
#include "tools/marking/marks.h"

/* The program in hand. */
static struct job {
    const struct options *options;
    const struct marks *marks;
    struct mark *mark;
    size_t started, recorded; /* cases; the first is counted in the process that runs them */
    struct places warnings, leaks;
} job;

static void *zeroed(size_t count, size_t size)
{
    void *const items = calloc(count, size);

    if (items == NULL)
        out_of_memory();
    return items;
}

/* Adds the places that no earlier run has met. */
static void merge_places(struct places *all, const struct places *found)
{
    const size_t earlier = all->count;

    for (size_t i = 0; i < found->count && all->count < COUNT_OF(all->items); i++) {
        size_t same = 0;

        while (same < earlier && all->items[same] != found->items[i])
            same++;
        if (same == earlier)
            all->items[all->count++] = found->items[i];
    }
}

/* Returns NULL, or why the program cannot be read. */
static const char *gather_files(struct options *options)
{
    if (is_special_file(options->file))
        return "it is not an ordinary file";
    if (!is_folder(options->file)) {
        add_path_to(&options->files, options->file);
        return NULL;
    }
    const char *const problem = add_program_folder(&options->files, options->file);
    for (size_t i = 0; i < options->files.count; i++) {
        if (!is_inside(options->files.items[i], options->file))
            return say("'%s' is a link to a file outside it",
                       without_folders(options->files.items[i]));
    }
    return problem;
}

static bool has_cases_left(size_t done)
{
    return done < job.marks->cases.count;
}

static bool run_next_case(void *item)
{
    struct findings *const findings = item;

    if (!has_cases_left(job.started) || findings->never_started)
        return false;
    run_case(job.options, &job.marks->cases, job.started++, findings);
    return true;
}

static void record(void *item)
{
    const struct findings *const findings = item;
    struct mark *const mark = job.mark;

    merge_places(&job.warnings, &findings->warnings);
    merge_places(&job.leaks, &findings->leaks);
    do {
        mark->results[job.recorded++] = findings->result;
        mark->passed += findings->result.outcome == PASSES;
        mark->first_failure += mark->passed == job.recorded;
    } while (findings->never_started && has_cases_left(job.recorded));
    if (has_cases_left(job.recorded))
        show_progress(job.marks, mark, job.recorded);
}

static void record_failure(enum outcome outcome, const char *message)
{
    struct findings findings = {.never_started = outcome == DOES_NOT_COMPILE};

    set_failure(&findings.result, outcome, message);
    record(&findings);
}

/* A process costs far more than a run, so one serves for all of a program's cases unless it dies.
 */
static void run_cases(struct options *options, const struct marks *marks, struct mark *mark)
{
    const char *const problem = gather_files(options);

    job = (struct job){.options = options, .marks = marks, .mark = mark};
    limits = options->limits;
    show_progress(marks, mark, 0);
    if (problem != NULL)
        record_failure(DOES_NOT_COMPILE, say("cannot read '%s': %s", options->file, problem));
    while (has_cases_left(job.recorded)) {
        struct findings findings = {0};

        job.started = job.recorded;
        const enum ending ending = run_apart(run_next_case, record, &findings, sizeof findings);
        if (has_cases_left(job.recorded))
            record_failure(REACHES_LIMIT,
                           ending == ENDED_BY_ALARM
                               ? time_limit_text()
                               : "the host ended this run, perhaps for want of memory");
    }
    mark->warnings = job.warnings.count;
    mark->leaks = job.leaks.count;
}

static void mark_program(const struct options *given, const struct marks *marks, struct mark *mark)
{
    struct options options = *given;
    struct paths name = {0};

    add_path_to(&name, mark->program);
    options.file = mark->program;
    options.arguments = (char *[]){name.items[0], NULL};
    options.argument_count = 1;
    if (options.limits.milliseconds == NO_LIMIT)
        options.limits.milliseconds = DEFAULT_MARKING_SECONDS * UINT64_C(1000);
    set_bounds(&options, &marks->cases);
    mark->results = zeroed(marks->cases.count, sizeof *mark->results);
    run_cases(&options, marks, mark);
    free_paths(&options.files);
    free_paths(&name);
}

/* Returns whether every program passed every case. */
static bool mark_all(const struct options *options, struct marks *marks)
{
    size_t perfect = 0;

    marks->count = options->programs.count;
    marks->items = zeroed(marks->count, sizeof *marks->items);
    for (size_t i = 0; i < marks->count; i++)
        marks->items[i].program = options->programs.items[i];
    show_heading(marks);
    for (size_t i = 0; i < marks->count; i++) {
        mark_program(options, marks, &marks->items[i]);
        show_row(marks, &marks->items[i]);
        perfect += marks->items[i].passed == marks->cases.count;
    }
    printf("%zu of %zu program%s passed every case\n", perfect, marks->count,
           plural((long long)marks->count));
    return perfect == marks->count;
}

/* A slip in the command is found before the long work, and gives nobody a mark of 0. */
static const char *check_paths(const struct options *options)
{
    for (size_t i = 0; i < options->programs.count; i++) {
        const char *const path = options->programs.items[i];
        struct file_facts facts = {0};

        if (!describe_path(path, false, &facts)) {
            const char *const reason = strerror(errno);
            return say("cannot read '%s': %s%s", path, reason, source_meant_by(path));
        }
    }
    return options->report != NULL ? check_report_path(options->report) : NULL;
}

int mark_programs(const struct options *options)
{
    struct marks marks = {0};
    const char *problem = find_cases(options, &marks.cases);

    problem = problem != NULL ? problem : check_paths(options);

    const bool all_passed = problem == NULL && mark_all(options, &marks);
    if (problem == NULL && options->report != NULL)
        problem = write_report(options->report, &marks);
    if (problem != NULL)
        show_error(problem);
    for (size_t i = 0; i < marks.count; i++)
        free(marks.items[i].results);
    free(marks.items);
    free_cases(&marks.cases);
    return problem != NULL ? STATUS_USAGE : all_passed ? STATUS_OK : STATUS_ERROR;
}
