#include <ctype.h>
#include <errno.h>

#include "tools/marking/marks.h"

static const char *const endings[CASE_PARTS] = {
    [INPUT] = ".in",      [OUTPUT] = ".out",        [ARGUMENTS] = ".args",
    [WEIGHT] = ".weight", [GIVEN_FILES] = ".files", [WRITTEN_FILES] = ".writes"};

enum case_part part_named_by(const char *path)
{
    int part = 0;

    while (part < CASE_PARTS && strcmp(path + stem_length(path), endings[part]) != 0)
        part++;
    return (enum case_part)part;
}

const char *name_in_part(const struct test_case *test, enum case_part part, const char *path)
{
    return path + strlen(test->parts[part]) + 1;
}

static bool is_part(const char *path)
{
    const enum case_part part = part_named_by(path);

    return is_visible(path) && part != CASE_PARTS &&
           (part != OUTPUT || !(is_folder(path) || is_special_file(path)));
}

static const char *cannot_read(const char *path, const char *reason)
{
    return reason != NULL ? say("cannot read '%s': %s", path, reason) : NULL;
}

static const char *check_file(const char *path)
{
    if (is_folder(path) || is_special_file(path))
        return "it is not an ordinary file";

    FILE *const file = fopen(path, "rb");
    if (file == NULL)
        return strerror(errno);
    fclose(file);
    return NULL;
}

/* Spaces and line ends part the words, except within quotes. */
static const char *take_arguments(const char *text, struct paths *arguments)
{
    struct text word = {0};
    char quote = 0;

    while (*(text += strspn(text, " \t\n\v\f\r")) != '\0') {
        for (; *text != '\0' && (quote != 0 || !isspace((unsigned char)*text)); text++) {
            if (quote == 0 ? *text == '"' || *text == '\'' : *text == quote)
                quote = (char)(quote == 0 ? *text : 0);
            else
                add_char(&word, *text);
        }
        add_path_to(arguments, string_of(&word));
        free_text(&word);
    }
    return quote != 0 ? say("a %c is never closed", quote) : NULL;
}

static const char *take_weight(const char *text, double *weight)
{
    enum { HEAVIEST = 1000000 };
    struct paths words = {0};
    const bool is_one_word = take_arguments(text, &words) == NULL && words.count == 1;

    *weight = is_one_word ? read_decimal(words.items[0]) : -1;
    free_paths(&words);
    return *weight < 0 || *weight > HEAVIEST ? "it should hold one number, such as 3 or 0.5" : NULL;
}

static const char *read_text_part(struct test_case *test, enum case_part part, enum match match)
{
    struct text text = {0}, number = {0};
    const char *const path = test->parts[part];
    const char *problem = check_file(path);

    if (problem == NULL && part != INPUT)
        problem = read_expected(path, part == OUTPUT ? match : MATCH_LINES, &text);
    if (problem == NULL && part == ARGUMENTS)
        problem = take_arguments(string_of(&text), &test->arguments);
    if (problem == NULL && part == WEIGHT)
        problem = take_weight(string_of(&text), &test->weight);
    if (problem == NULL && part == OUTPUT && match == MATCH_NUMBERS &&
        next_number(&text, &(size_t){0}, &number) == NULL)
        show_note(say("'%s' has no number in it, so any output with none will match", path));
    free_text(&text);
    free_text(&number);
    return cannot_read(path, problem);
}

static const char *read_folder_part(const char *folder, struct paths *files)
{
    const char *problem = cannot_read(folder, add_tree_to(files, folder, is_visible));

    for (size_t i = 0; i < files->count && problem == NULL; i++) {
        if (!is_of_kind(files->items[i], FOLDER))
            problem = cannot_read(files->items[i], check_file(files->items[i]));
    }
    return problem;
}

static const char *read_parts(struct test_case *test, enum match match)
{
    const char *problem = NULL;

    for (int part = 0; part < CASE_PARTS && problem == NULL; part++) {
        if (test->parts[part] != NULL && part < GIVEN_FILES)
            problem = read_text_part(test, (enum case_part)part, match);
        else if (test->parts[part] != NULL)
            problem = read_folder_part(test->parts[part],
                                       part == GIVEN_FILES ? &test->given : &test->written);
    }
    if (problem == NULL && test->parts[OUTPUT] == NULL && test->written.count == 0)
        return say("'%s' is empty, so any program would pass", test->parts[WRITTEN_FILES]);
    return problem;
}

static struct test_case *case_named(struct case_list *cases, const char *name)
{
    for (size_t i = cases->count; i-- > 0;) {
        if (strcmp(cases->items[i].name, name) == 0)
            return &cases->items[i];
    }
    return NULL;
}

static int by_name(const void *a, const void *b)
{
    return compare_names(((const struct test_case *)a)->name, ((const struct test_case *)b)->name);
}

/* Only a part that says what is expected makes a case. */
static void add_part(struct case_list *cases, const char *path, bool makes_case)
{
    const char *const file = strrchr(path, '/') + 1;
    const char *const name = say("%.*s", (int)stem_length(file), file);
    struct test_case *test = case_named(cases, name);

    if (test == NULL && makes_case) {
        cases->items = resized(cases->items, cases->count + 1, sizeof *cases->items);
        test = &cases->items[cases->count++];
        *test = (struct test_case){.name = lasting_copy(name, strlen(name)), .weight = 1};
    }
    if (test != NULL)
        test->parts[part_named_by(path)] = lasting_copy(path, strlen(path));
    else
        show_note(say("passed over '%s', which has no '%s.out'", path, name));
}

static bool is_expectation(const char *path)
{
    return part_named_by(path) == OUTPUT || part_named_by(path) == WRITTEN_FILES;
}

const char *find_cases(const struct options *options, struct case_list *cases)
{
    struct paths parts = {0};
    const char *problem = add_entries_to(&parts, options->test, is_part);

    for (size_t i = 0; i < parts.count; i++) {
        if (is_expectation(parts.items[i]))
            add_part(cases, parts.items[i], true);
    }
    for (size_t i = 0; i < parts.count && cases->count > 0; i++) {
        if (!is_expectation(parts.items[i]))
            add_part(cases, parts.items[i], false);
    }
    free_paths(&parts);
    if (cases->count == 0)
        return say("cannot find cases in '%s': %s", options->test,
                   problem != NULL ? problem : "there is no NAME.out there");
    qsort(cases->items, cases->count, sizeof *cases->items, by_name);
    for (size_t i = 0; i < cases->count && problem == NULL; i++) {
        struct test_case *const test = &cases->items[i];

        problem = read_parts(test, options->matching.match);
        cases->has_files |= has_files(test);
        cases->has_weights |= test->parts[WEIGHT] != NULL;
        cases->total_weight += test->weight;
    }
    if (problem == NULL && cases->has_files && options->limits.no_files)
        return "these cases have files, so no program could pass them with --no-files";
    return problem;
}

void free_cases(struct case_list *cases)
{
    for (size_t i = 0; i < cases->count; i++) {
        struct test_case *const test = &cases->items[i];

        free(test->name);
        for (int part = 0; part < CASE_PARTS; part++)
            free(test->parts[part]);
        free_paths(&test->arguments);
        free_paths(&test->given);
        free_paths(&test->written);
    }
    free(cases->items);
}
