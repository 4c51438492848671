#include <errno.h>

#include "tools/cli/session.h"
#include "tools/marking/marks.h"

/* The program in hand. */
static struct job {
    const struct options *options;
    const struct marks *marks;
    struct mark *mark;
    size_t started;           /* cases, counted in the process that runs them */
    struct account *failures; /* one for each case */
} job;

static bool has_cases_left(size_t done)
{
    return done < job.marks->cases.count;
}

/* Among cases with files, one with none is there to see what a program does without them. */
static bool has_own_folder(const struct test_case *test)
{
    return has_files(test) || (job.marks->cases.has_files && !job.options->allow_files);
}

static bool run_next_case(void *item)
{
    struct findings *const findings = item;

    if (!has_cases_left(job.started) || findings->never_started)
        return false;

    const struct test_case *const test = &job.marks->cases.items[job.started++];
    run_case(job.options, test, has_own_folder(test), findings);
    return true;
}

static void record(void *item)
{
    const struct findings *const findings = item;
    struct mark *const mark = job.mark;

    do {
        if (findings->verdict.outcome == PASSES) {
            mark->passed++;
            mark->points += job.marks->cases.items[mark->marked].weight;
        }
        job.failures[mark->marked] = findings->failure;
        mark->results[mark->marked++] = result_of(&findings->verdict);
        mark->first_failure += mark->passed == mark->marked;
    } while (findings->never_started && has_cases_left(mark->marked));
    mark->warnings = findings->warnings.count;
    mark->leaks = findings->leaks.count;
    if (has_cases_left(mark->marked))
        show_progress(job.marks, mark, mark->marked);
}

static void record_failure(struct verdict verdict, struct findings *findings)
{
    findings->verdict = verdict;
    findings->failure = (struct account){0};
    findings->never_started = verdict.outcome >= DOES_NOT_COMPILE;
    record(findings);
}

/* A process costs far more than a run, so one serves for all of a program's cases unless it dies.
 */
static void run_cases(struct findings *findings)
{
    while (has_cases_left(job.mark->marked) && !interrupted) {
        job.started = job.mark->marked;

        const enum ending ending = run_apart(run_next_case, record, findings, sizeof *findings);
        const char *const reason = ending == ENDED_BY_ALARM
                                       ? time_limit_text()
                                       : "the host ended this run, perhaps for want of memory";
        if (has_cases_left(job.mark->marked))
            record_failure(failure_of(REACHES_LIMIT, reason), findings);
    }
}

/* Returns NULL, or why its feedback could not be written. */
static const char *mark_program(const struct options *given, const struct marks *marks,
                                struct mark *mark)
{
    struct options options = *given;
    struct findings findings = {0};

    reset_arena();
    options.file = mark->program;
    options.arguments = &mark->program;
    options.argument_count = 1;
    options.limits.counts_only_work = options.limits.milliseconds == NO_LIMIT;
    if (options.limits.counts_only_work)
        options.limits.milliseconds = DEFAULT_MARKING_SECONDS * UINT64_C(1000);
    set_bounds(&options.limits, mark);
    limits = options.limits;
    mark->results = resized(NULL, marks->cases.count, sizeof *mark->results);
    job = (struct job){.options = &options, .marks = marks, .mark = mark};
    job.failures = resized(NULL, marks->cases.count, sizeof *job.failures);
    show_progress(marks, mark, 0);

    const struct verdict lack = choose_sources(&options, mark);
    if (lack.outcome != PASSES)
        record_failure(lack, &findings);
    options.files = mark->sources;
    run_cases(&findings);

    const char *const problem =
        mark->feedback != NULL && !interrupted
            ? write_feedback(&marks->cases, mark, job.failures, &findings.advice)
            : NULL;
    free(job.failures);
    return problem;
}

/* A file that cannot be written costs nobody else their marks. */
static int mark_all(const struct options *options, struct marks *marks)
{
    int status = STATUS_OK;

    guard_files(options, marks);
    show_heading(marks);
    for (struct mark *mark = marks->items; mark < marks->items + marks->count; mark++) {
        const char *const problem = mark_program(options, marks, mark);

        if (interrupted)
            return STATUS_ERROR;
        if (problem != NULL)
            post_message(SEVERITY_ERROR, (struct span){0}, problem);
        if (problem != NULL || (status == STATUS_OK && mark->passed < marks->cases.count))
            status = problem != NULL ? STATUS_USAGE : STATUS_ERROR;
        show_row(marks, mark);
    }
    show_summary(marks);

    const char *const problem =
        options->report != NULL ? write_report(options->report, marks) : NULL;
    if (problem != NULL)
        show_error(problem);
    return problem != NULL ? STATUS_USAGE : status;
}

static const char *find_programs(const struct options *options, struct marks *marks)
{
    for (size_t i = 0; i < options->programs.count; i++) {
        const char *const path = options->programs.items[i];
        struct file_facts facts = {0};

        if (!describe_path(path, false, &facts)) {
            const char *const reason = strerror(errno);
            return say("cannot read '%s': %s%s", path, reason, source_meant_by(path));
        }
        add_path_to(&add_mark(marks, path)->entries, path);
    }
    return NULL;
}

/* Ctrl-C then waits for the folder to be removed. A job in the background keeps it ignored. */
static const char *prepare_working_folder(const struct case_list *cases)
{
    if (signal(SIGINT, SIG_IGN) != SIG_IGN)
        catch_interrupts();

    const char *problem = make_scratch_folder();
    for (size_t i = 0; i < cases->count && problem == NULL; i++)
        problem = fill_working_folder(&cases->items[i]);
    return problem;
}

/* A slip in the command is found before the long work, and gives nobody a mark of 0. */
static const char *prepare(const struct options *options, struct marks *marks)
{
    const char *problem = find_cases(options, &marks->cases);

    if (problem == NULL)
        problem = marks->is_class ? find_students(options, marks) : find_programs(options, marks);
    if (problem == NULL && options->report != NULL)
        problem = check_report_path(options->report);
    if (problem == NULL && options->feedback != NULL)
        problem = prepare_feedback(options, marks);
    if (problem == NULL && marks->cases.has_files)
        problem = prepare_working_folder(&marks->cases);
    return problem;
}

int mark_programs(const struct options *options)
{
    struct marks marks = {.is_class = options->class_folder != NULL};
    const char *const problem = prepare(options, &marks);

    if (problem != NULL)
        show_error(problem);

    const int status = problem != NULL ? STATUS_USAGE : mark_all(options, &marks);
    remove_scratch_folder();
    forget_guarded_files();
    free_marks(&marks);
    if (interrupted) {
        signal(SIGINT, SIG_DFL);
        raise(SIGINT);
    }
    return status;
}
