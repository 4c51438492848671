#include <errno.h>

#include "tools/marking/marks.h"

static void add_with_ending(struct paths *paths, const char *path, const char *ending)
{
    struct text changed = {0};

    add_format(&changed, "%.*s%s", (int)(strrchr(path, '.') - path), path, ending);
    add_path_to(paths, changed.bytes);
    free_text(&changed);
}

static bool is_output(const char *path)
{
    return *without_folders(path) != '.' && has_ending(path, " .out ");
}

static bool is_input(const char *path)
{
    return *without_folders(path) != '.' && has_ending(path, " .in ");
}

/* Where both names have digits, the longer number is the larger. */
static int as_people_count(const void *first, const void *second)
{
    const char *a = *(char *const *)first, *b = *(char *const *)second;

    for (;; a++, b++) {
        const size_t a_digits = strspn(a, "0123456789"), b_digits = strspn(b, "0123456789");

        if (a_digits > 0 && b_digits > 0 && a_digits != b_digits)
            return a_digits < b_digits ? -1 : 1;
        if (*a != *b || *a == '\0')
            return (unsigned char)*a - (unsigned char)*b;
    }
}

static void point_out_lone_inputs(const char *folder)
{
    struct paths inputs = {0}, outputs = {0};

    add_folder_to(&inputs, folder, is_input);
    for (size_t i = 0; i < inputs.count; i++) {
        add_with_ending(&outputs, inputs.items[i], ".out");
        if (!file_exists(outputs.items[i]))
            show_note(say("passed over '%s', which has no '%s'", inputs.items[i],
                          without_folders(outputs.items[i])));
    }
    free_paths(&inputs);
    free_paths(&outputs);
}

static const char *check_output(const char *path, enum match match)
{
    struct text expected = {0}, number = {0};
    const char *const problem = read_expected(path, match, &expected);

    if (problem == NULL && match == MATCH_NUMBERS &&
        next_number(&expected, &(size_t){0}, &number) == NULL)
        show_note(say("'%s' has no number in it, so any output with none will match", path));
    free_text(&expected);
    free_text(&number);
    return problem != NULL ? say("cannot read '%s': %s", path, problem) : NULL;
}

static const char *check_input(const char *path)
{
    if (is_folder(path) || is_special_file(path))
        return say("cannot read '%s': it is not an ordinary file", path);

    FILE *const file = fopen(path, "rb");
    if (file == NULL)
        return errno == ENOENT ? NULL : say("cannot read '%s': %s", path, strerror(errno));
    fclose(file);
    return NULL;
}

const char *find_cases(const struct options *options, struct case_list *cases)
{
    const char *problem = add_folder_to(&cases->outputs, options->test, is_output);

    cases->count = cases->outputs.count;
    if (cases->count == 0)
        return say("cannot find cases in '%s': %s", options->test,
                   problem != NULL ? problem : "there is no NAME.out there");
    point_out_lone_inputs(options->test);
    qsort(cases->outputs.items, cases->count, sizeof *cases->outputs.items, as_people_count);
    for (size_t i = 0; i < cases->count && problem == NULL; i++) {
        const char *const output = cases->outputs.items[i];

        add_with_ending(&cases->names, strrchr(output, '/') + 1, "");
        add_with_ending(&cases->inputs, output, ".in");
        problem = check_output(output, options->match);
        problem = problem != NULL ? problem : check_input(cases->inputs.items[i]);
    }
    return problem;
}

void free_cases(struct case_list *cases)
{
    free_paths(&cases->names);
    free_paths(&cases->inputs);
    free_paths(&cases->outputs);
}
