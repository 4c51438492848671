#include "classroom/comparison.h"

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
    if (run_files(options) == STATUS_USAGE && error_count > 0 && shows_messages)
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

static bool has_expected_output(const char *path, const char *endings)
{
    const char *const name = strrchr(path, '/') + 1, *const dot = strrchr(name, '.');
    char expected_path[LONGEST_PATH];

    if (dot == NULL || dot == name || strchr(dot, ' ') != NULL ||
        strstr(endings, say(" %s ", dot)) == NULL)
        return false;
    with_ending(expected_path, path, ".out");
    return file_exists(expected_path);
}

static bool is_program_to_test(const char *path)
{
    return has_expected_output(path, " .c .C .cpp .cc .cm .c- ");
}

static bool is_calculation_to_test(const char *path)
{
    return has_expected_output(path, " .txt .calc ");
}

static bool passes(const struct options *given, char *program)
{
    struct options options = *given;
    char *arguments[] = {program, NULL};
    char path[LONGEST_PATH];

    options.files = (struct paths){arguments, 1};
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
    struct paths programs = {0};
    const char *const problem =
        add_folder_to(&programs, options->test,
                      find_dialect(options->dialect)->is_calculator ? is_calculation_to_test
                                                                    : is_program_to_test);
    const size_t count = programs.count;
    size_t passed = 0;

    if (count == 0) {
        show_message(SEVERITY_ERROR, (struct span){0},
                     say("cannot test '%s': %s", options->test,
                         problem != NULL ? problem : "no program there has a NAME.out"));
        return STATUS_USAGE;
    }
    for (size_t i = 0; i < count; i++)
        passed += passes(options, programs.items[i]);
    free_paths(&programs);
    printf("%zu passed, %zu failed\n", passed, count - passed);
    return passed == count ? STATUS_OK : STATUS_ERROR;
}
