#include "classroom/comparison.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "classroom/difference.h"
#include "classroom/session.h"
#include "dialects/dialects.h"
#include "host/arena.h"
#include "host/encodings.h"
#include "host/system.h"
#include "run/observer.h"

enum {
    LARGEST_EXPECTED = 256 * 1024 * 1024,
    SPARE_OUTPUT = 1024 * 1024, /* this far beyond what is expected, a program is plainly wrong */
    LONGEST_PATH = 4096
};

enum verdict { PASSED, FAILED, UNREADABLE };

/* These outlive each program's session, so they do not come from the arena. */
struct programs {
    const struct options *options;
    char **paths;
    size_t count;
};

static struct text expected, actual, first_error;
static bool shows_messages;

static void keep_output(const struct event *event)
{
    add_bytes(&actual, event->text, event->length);
    if (actual.length > 2 * expected.length + SPARE_OUTPUT)
        stop(STATUS_LIMIT);
}

static bool keep_first_error(const char *text)
{
    if (error_count > 0 && first_error.length == 0 && strstr(text, "error: ") != NULL)
        add_bytes(&first_error, text, strcspn(text, "\n"));
    return !shows_messages;
}

static const char *read_expected(const char *path, bool exact)
{
    struct text bytes = {0};
    const char *const problem = read_bytes(path, LARGEST_EXPECTED, &bytes);

    expected = bytes;
    if (problem != NULL || exact)
        return problem;
    expected = (struct text){0};
    return decode_text(string_of(&bytes), bytes.length, &expected);
}

/* A program may end with any status of its own, but not with an error. */
static enum verdict compare(const struct options *options, const char *program,
                            const char *expected_path)
{
    const char *const problem = read_expected(expected_path, options->exact);
    struct text name = {0};

    if (problem != NULL) {
        show_message(SEVERITY_ERROR, (struct span){0},
                     say("cannot read '%s': %s", expected_path, problem));
        return UNREADABLE;
    }
    actual = first_error = (struct text){0};
    shows_messages = options->test == NULL;
    message_tap = keep_first_error;
    add_listener(EVENT_BIT(EVENT_OUTPUT), keep_output);
    if (run_file(options, program) == STATUS_USAGE && error_count > 0 && shows_messages)
        return UNREADABLE;

    const struct difference difference = first_difference(&expected, &actual, options->exact);
    add_visible_text(&name, program, strlen(program));
    if (error_count > 0)
        printf("FAIL  %s: %s\n", name.bytes,
               shows_messages ? "it stopped with an error" : string_of(&first_error));
    else if (difference.line != 0)
        printf("FAIL  %s: line %zu differs\n", name.bytes, difference.line);
    else
        printf("ok    %s\n", name.bytes);
    if (error_count == 0 && difference.line != 0)
        show_difference(&difference);
    fflush(stdout);
    return error_count == 0 && difference.line == 0 ? PASSED : FAILED;
}

int compare_with_file(const struct options *options)
{
    const enum verdict verdict = compare(options, options->file, options->expect);

    return verdict == PASSED ? STATUS_OK : verdict == FAILED ? STATUS_ERROR : STATUS_USAGE;
}

static void with_ending(char *path, const char *program, const char *ending)
{
    snprintf(path, LONGEST_PATH, "%.*s%s", (int)(strrchr(program, '.') - program), program, ending);
}

static bool is_program(const char *name, const struct options *options)
{
    const char *const dot = strrchr(name, '.');
    const char *const endings =
        find_dialect(options->dialect)->is_calculator ? " .txt .calc " : " .c .C .cpp .cc .cm .c- ";

    return dot != NULL && dot != name && strchr(dot, ' ') == NULL &&
           strstr(endings, say(" %s ", dot)) != NULL;
}

static void consider(const char *name, void *context)
{
    struct programs *const programs = context;
    const char *const folder = programs->options->test;
    char path[LONGEST_PATH], expected_path[LONGEST_PATH];

    if (!is_program(name, programs->options))
        return;
    snprintf(path, sizeof path, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/",
             name);
    with_ending(expected_path, path, ".out");
    if (is_folder(path) || is_special_file(path) || !file_exists(expected_path))
        return;

    char **const paths = realloc(programs->paths, (programs->count + 1) * sizeof *paths);
    if (paths == NULL || (paths[programs->count] = malloc(strlen(path) + 1)) == NULL)
        out_of_memory();
    memcpy(paths[programs->count++], path, strlen(path) + 1);
    programs->paths = paths;
}

static int by_name(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static bool passes(const struct options *given, char *program)
{
    struct options options = *given;
    char *arguments[] = {program, NULL};
    char path[LONGEST_PATH];

    options.arguments = arguments;
    options.argument_count = 1;
    if (options.limits.steps == NO_LIMIT)
        options.limits.steps = DEFAULT_TEST_STEPS;
    with_ending(path, program, ".in");
    FILE *const input = fopen(path, "rb");
    with_ending(path, program, ".out");
    begin_session(&options, (struct console_options){input, options.echo_input, true});
    const enum verdict verdict = compare(&options, program, path);
    end_session();
    if (input != NULL)
        fclose(input);
    return verdict == PASSED;
}

int compare_folder(const struct options *options)
{
    struct programs programs = {.options = options};
    const bool listed = list_folder(options->test, consider, &programs);
    size_t passed = 0;

    if (programs.count == 0) {
        const char *const reason = listed       ? "no program there has a NAME.out"
                                   : errno != 0 ? strerror(errno)
                                                : "this build cannot list folders";
        show_message(SEVERITY_ERROR, (struct span){0},
                     say("cannot test '%s': %s", options->test, reason));
        return STATUS_USAGE;
    }
    qsort(programs.paths, programs.count, sizeof *programs.paths, by_name);
    for (size_t i = 0; i < programs.count; i++) {
        passed += passes(options, programs.paths[i]);
        free(programs.paths[i]);
    }
    free(programs.paths);
    printf("%zu passed, %zu failed\n", passed, programs.count - passed);
    return passed == programs.count ? STATUS_OK : STATUS_ERROR;
}
