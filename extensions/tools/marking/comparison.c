#include "engine/dialects/dialects.h"
#include "tools/cli/session.h"

/* This far beyond what is expected, a program is plainly wrong. */
enum { SPARE_OUTPUT = 1024 * 1024, INDENT = 8 };

enum verdict { PASSED, FAILED, UNREADABLE };

static struct text expected, first_error;
static bool shows_messages;

static bool keep_first_error(const char *text)
{
    if (error_count > 0 && first_error.length == 0 && strstr(text, "error: ") != NULL)
        add_bytes(&first_error, text, strcspn(text, "\n"));
    return !shows_messages;
}

/* A program may end with any status of its own, but not with an error. */
static enum verdict compare(const struct options *options, const char *program,
                            const char *expected_path)
{
    const char *const problem = read_expected(expected_path, options->matching.match, &expected);
    struct text name = {0}, lines = {0};

    if (problem != NULL) {
        show_error(say("cannot read '%s': %s", expected_path, problem));
        return UNREADABLE;
    }
    first_error = (struct text){0};
    shows_messages = options->test == NULL;
    message_tap = keep_first_error;
    start_keeping_output(options->ignore_prompts, 2 * expected.length + SPARE_OUTPUT);
    if (run_files(options) == STATUS_USAGE && error_count > 0 && shows_messages)
        return UNREADABLE;

    const struct difference difference = difference_in_output(&expected, options->matching);
    add_visible_text(&name, program, strlen(program));
    if (error_count > 0)
        printf("FAIL  %s: %s\n", name.bytes,
               shows_messages ? "it stopped with an error" : string_of(&first_error));
    else if (difference.line != 0)
        printf("FAIL  %s: line %zu differs\n", name.bytes, difference.line);
    else
        printf("ok    %s\n", name.bytes);
    if (error_count == 0 && difference.line != 0)
        add_differing_lines(&lines, &difference, INDENT);
    fputs(string_of(&lines), stdout);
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

static bool is_program(const char *path)
{
    return has_ending(path, " .c .C .cpp .cc .cm .c- ");
}

static bool is_calculation(const char *path)
{
    return has_ending(path, " .txt .calc ");
}

static bool has_expected_output(const char *program)
{
    char path[LONGEST_PATH];

    with_ending(path, program, ".out");
    if (file_exists(path))
        return true;
    show_note(say("passed over '%s', which has no '%s'", program, without_folders(path)));
    return false;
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
                      find_dialect(options->dialect)->is_calculator ? is_calculation : is_program);
    size_t count = 0, passed = 0;

    for (size_t i = 0; i < programs.count; i++) {
        if (has_expected_output(programs.items[i])) {
            count++;
            passed += passes(options, programs.items[i]);
        }
    }
    free_paths(&programs);
    if (count == 0) {
        show_error(say("cannot test '%s': %s", options->test,
                       problem != NULL ? problem
                                       : "no program there has a NAME.out; to mark programs on "
                                         "the cases there, name them after it"));
        return STATUS_USAGE;
    }
    printf("%zu passed, %zu failed\n", passed, count - passed);
    return passed == count ? STATUS_OK : STATUS_ERROR;
}
