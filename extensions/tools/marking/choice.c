/* The prescan says which files have a main, which are included by another, and which go together.
 * It reads what a student wrote, so it runs apart and within the limits, as the program will. */
#include "tools/marking/marks.h"

enum role { HELPER, HAS_MAIN, PASSED_OVER };

struct choice {
    enum role roles[MAX_SOURCES_HANDED_IN];
    bool is_made;
};

static struct choosing {
    const struct options *options;
    struct paths paths, names; /* of the student's source files */
    bool is_included[MAX_SOURCES_HANDED_IN];
    size_t on_trial;
} job;

static const char test_words[] = " test tests tester testing unittest teste testes ";

/* By whole words, so test_sum.c, tests/sum.c and SumTest.c are tests, and latest.c is not. */
static bool is_test(size_t index)
{
    for (const char *word = job.names.items[index]; *word != '\0';) {
        size_t length = strspn(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");

        length += strspn(word + length, "abcdefghijklmnopqrstuvwxyz");
        if (is_among(test_words, in_small_letters(say("%.*s", (int)length, word))))
            return true;
        word += length > 0 ? length : 1;
    }
    return false;
}

static size_t count_of(const struct choice *choice, enum role role)
{
    size_t count = 0;

    for (size_t i = 0; i < job.paths.count; i++)
        count += choice->roles[i] == role;
    return count;
}

/* The first at or after `from`; the number of files if there is none. */
static size_t next_main(const struct choice *choice, size_t from)
{
    while (from < job.paths.count && choice->roles[from] != HAS_MAIN)
        from++;
    return from;
}

static void add_chosen(struct paths *files, const struct choice *choice)
{
    for (int role = HAS_MAIN; role >= HELPER; role--) {
        for (size_t i = 0; i < job.paths.count; i++) {
            if (choice->roles[i] == (enum role)role)
                add_path_to(files, job.paths.items[i]);
        }
    }
}

/* A test may include the very program that it tests. */
static bool note_inclusion(const char *path)
{
    for (size_t i = 0; i < job.paths.count && !is_header(path) && !is_test(job.on_trial); i++)
        job.is_included[i] |= i != job.on_trial && same_file(path, job.paths.items[i]);
    return job.options->limits.may_include(path);
}

static bool has_main(size_t index)
{
    struct options options = *job.options;

    job.on_trial = index;
    options.files = (struct paths){&job.paths.items[index], 1};
    options.limits.may_include = note_inclusion;
    return try_files(&options).mains > 0;
}

static bool compiles(const struct choice *choice)
{
    struct options options = *job.options;

    add_chosen(&options.files, choice);

    const bool has_errors = try_files(&options).has_errors;
    free_paths(&options.files);
    return !has_errors;
}

static bool is_copy(size_t a, size_t b)
{
    struct text first = {0}, second = {0};
    const bool is_same = read_bytes(job.paths.items[a], MAX_SOURCE_BYTES, &first) == NULL &&
                         read_bytes(job.paths.items[b], MAX_SOURCE_BYTES, &second) == NULL &&
                         first.length == second.length &&
                         memcmp(string_of(&first), string_of(&second), first.length) == 0;

    free_text(&first);
    free_text(&second);
    return is_same;
}

static void pass_over_spare_mains(struct choice *choice)
{
    size_t first = next_main(choice, 0);

    while (first < job.paths.count && is_test(first))
        first = next_main(choice, first + 1);
    for (size_t i = 0; i < job.paths.count && first < job.paths.count; i++) {
        if (i != first && choice->roles[i] == HAS_MAIN &&
            (is_test(i) || (count_of(choice, HELPER) == 0 && is_copy(first, i))))
            choice->roles[i] = PASSED_OVER;
    }
}

/* If the files do not compile together, some may be strays. The likeliest strays go first. */
static void pass_over_spare_helpers(struct choice *choice)
{
    enum { NOTHING, TESTS, OTHER_FOLDERS, EVERYTHING };
    const char *const main_path = job.paths.items[next_main(choice, 0)];
    struct choice fewer = *choice;

    for (int spare = NOTHING; spare <= EVERYTHING && count_of(&fewer, HELPER) > 0; spare++) {
        const size_t before = count_of(&fewer, HELPER);

        for (size_t i = 0; i < job.paths.count; i++) {
            const bool is_beside = strcmp(folder_of(job.paths.items[i]), folder_of(main_path)) == 0;

            if (fewer.roles[i] == HELPER &&
                ((spare == TESTS && is_test(i)) || spare == EVERYTHING ||
                 (spare == OTHER_FOLDERS && !is_beside)))
                fewer.roles[i] = PASSED_OVER;
        }
        if ((spare == NOTHING || count_of(&fewer, HELPER) < before) && compiles(&fewer)) {
            *choice = fewer;
            return;
        }
    }
}

static bool make_choice(void *item)
{
    struct choice *const choice = item;

    if (choice->is_made)
        return false;
    for (size_t i = 0; i < job.paths.count; i++)
        choice->roles[i] = has_main(i) ? HAS_MAIN : HELPER;
    for (size_t i = 0; i < job.paths.count; i++) {
        if (job.is_included[i] && count_of(choice, PASSED_OVER) + 1 < job.paths.count)
            choice->roles[i] = PASSED_OVER;
    }
    pass_over_spare_mains(choice);
    if (count_of(choice, HAS_MAIN) == 1)
        pass_over_spare_helpers(choice);
    choice->is_made = true;
    return true;
}

static void leave_as_it_is(void *item)
{
    (void)item;
}

static struct verdict choose_among_sources(struct mark *mark)
{
    struct choice choice = {0};

    if (job.paths.count > MAX_SOURCES_HANDED_IN)
        return failure_of(TWO_PROGRAMS, say("no way to choose among over %d source files",
                                            MAX_SOURCES_HANDED_IN));
    if (job.paths.count > 1)
        run_apart(make_choice, leave_as_it_is, &choice, sizeof choice);

    const size_t mains = count_of(&choice, HAS_MAIN), first = next_main(&choice, 0);
    if (mains > 1) {
        const char *const second = job.names.items[next_main(&choice, first + 1)];
        return failure_of(TWO_PROGRAMS,
                          say("no way to choose between '%s' and '%s'%s", job.names.items[first],
                              second, mains > 2 ? say(", and %zu more", mains - 2) : ""));
    }
    add_chosen(&mark->sources, &choice);
    return (struct verdict){0};
}

static struct verdict explain_lack_of_source(const struct mark *mark)
{
    const struct paths *const names = &mark->names;

    for (size_t i = 0; i < names->count; i++) {
        if (is_of_kind(mark->files.items[i], SYMBOLIC_LINK))
            return failure_of(NOTHING_HANDED_IN,
                              say("links are not followed, and '%s' is one", names->items[i]));
        if (is_archive(names->items[i]))
            return failure_of(ONLY_AN_ARCHIVE,
                              say("it cannot be marked until '%s' is unpacked", names->items[i]));
    }
    if (names->count == 0)
        return failure_of(NOTHING_HANDED_IN, "there are no files");
    return failure_of(NOTHING_HANDED_IN,
                      say("there is no .c file, only '%s'%s", names->items[0],
                          names->count > 1 ? say(" and %zu more", names->count - 1) : ""));
}

/* A program that was named needs no choosing. */
static const char *take_named_program(struct mark *mark)
{
    if (is_special_file(mark->program))
        return "it is not an ordinary file";
    if (!is_folder(mark->program)) { /* "-" would be standard input */
        add_path_to(&mark->sources, strcmp(mark->program, "-") == 0 ? "./-" : mark->program);
        return NULL;
    }
    const char *const problem = add_program_folder(&mark->sources, mark->program);
    for (size_t i = 0; i < mark->sources.count; i++) {
        if (!is_inside(mark->sources.items[i], mark->program))
            return say("'%s' is a link to a file outside it",
                       without_folders(mark->sources.items[i]));
    }
    return problem;
}

struct verdict choose_sources(const struct options *options, struct mark *mark)
{
    if (mark->student == NULL) {
        const char *const problem = take_named_program(mark);
        return problem == NULL ? (struct verdict){0}
                               : failure_of(DOES_NOT_COMPILE,
                                            say("cannot read '%s': %s", mark->program, problem));
    }
    job = (struct choosing){.options = options};
    for (size_t i = 0; i < mark->files.count; i++) {
        if (is_source(mark->names.items[i]) && is_of_kind(mark->files.items[i], ORDINARY_FILE)) {
            add_path_to(&job.paths, mark->files.items[i]);
            add_path_to(&job.names, mark->names.items[i]);
        }
    }

    const struct verdict verdict =
        job.paths.count > 0 ? choose_among_sources(mark) : explain_lack_of_source(mark);
    free_paths(&job.paths);
    free_paths(&job.names);
    return verdict;
}
