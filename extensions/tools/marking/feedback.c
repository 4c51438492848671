#include <errno.h>

#include "library/streams.h"
#include "tools/marking/marks.h"

enum { LONGEST_NAME = 200, SHOWN_LINES = 40, SHOWN_BYTES = 4000 };

/* The length of the folders that every program's path starts with. */
static size_t shared_start(const struct marks *marks)
{
    const char *const first = marks->items[0].program;
    size_t shared = strlen(first);

    for (size_t i = 0; i < marks->count; i++) {
        const char *const path = marks->items[i].program;

        while (shared > 0 && (strncmp(path, first, shared) != 0 || path[shared] == '\0' ||
                              strchr("/\\", path[shared - 1]) == NULL))
            shared--;
    }
    return shared;
}

/* Ann Lee_101 for a student, and ann or ann_main for a program. It is a name on every host. */
static const char *file_name_for(const struct mark *mark, size_t shared)
{
    const char *const wanted =
        mark->student == NULL
            ? mark->program + shared
            : say("%s%s%s", mark->student, *mark->number != '\0' ? "_" : "", mark->number);
    size_t length =
        mark->student == NULL && is_source(wanted) ? stem_length(wanted) : strlen(wanted);
    struct text name = {0};

    length -= length > 0 && wanted[length - 1] == '/';
    add_visible_text(&name, wanted, length < LONGEST_NAME ? length : LONGEST_NAME);
    for (size_t i = 0; i < name.length; i++) {
        if (strchr("<>:\"/\\|?*\t", name.bytes[i]) != NULL || (i == 0 && name.bytes[i] == '.'))
            name.bytes[i] = '_';
    }
    return name.length > 0 ? said(&name) : "_";
}

/* Many hosts take Ann.txt for ann.txt, so `taken` is in small letters. On Windows, aux.txt is a
 * device. */
static bool is_taken(const char *path, const struct paths *taken)
{
    const char *const name = in_small_letters(without_folders(path));

    for (size_t i = 0; i < taken->count; i++) {
        if (strcmp(taken->items[i], name) == 0)
            return true;
    }
    return is_special_file(path);
}

static char *unused_path(const char *folder, const char *name, struct paths *taken)
{
    struct text path = {0};

    add_format(&path, "%s/%s.txt", folder, name);
    for (size_t copy = 2, stem = stem_length(path.bytes); is_taken(path.bytes, taken); copy++) {
        cut_text(&path, stem);
        add_format(&path, "-%zu.txt", copy);
    }
    add_path_to(taken, in_small_letters(without_folders(path.bytes)));

    char *const unused = lasting_copy(path.bytes, path.length);
    free_text(&path);
    return unused;
}

static const char *check_replacing(const char *path)
{
    struct text earlier = {0};
    const enum file_state state = state_of_file(path, &earlier);

    free_text(&earlier);
    return state == FILE_IS_FREE
               ? NULL
               : cannot_write_to(path, "it is there already, and is not feedback as littlec left "
                                       "it; move it, or choose another folder");
}

/* The programs are kept out of this folder, and all that is in it may be handed back. */
static bool holds_other_work(const struct options *options, const struct marks *marks)
{
    const char *const folder = options->feedback;
    bool holds = same_file(options->test, folder) || is_inside(options->test, folder);

    for (size_t i = 0; i < marks->count && !holds; i++) {
        const char *const program = marks->items[i].program;
        holds = same_file(program, folder) || is_inside(program, folder);
    }
    return holds;
}

const char *prepare_feedback(const struct options *options, struct marks *marks)
{
    const char *const folder = options->feedback, *problem = NULL;
    const size_t shared = shared_start(marks);
    struct paths taken = {0};

    if (!is_folder(folder) && !make_folder(folder, PLAIN_PERMISSIONS))
        return say("cannot make the folder '%s': %s", folder, strerror(errno));
    if (!may_access(folder, 2))
        return cannot_write_to(folder, strerror(errno));
    if (holds_other_work(options, marks))
        return say("--feedback needs a folder of its own, and '%s' holds the cases or a program",
                   folder);
    for (size_t i = 0; i < marks->count && problem == NULL; i++) {
        marks->items[i].feedback =
            unused_path(folder, file_name_for(&marks->items[i], shared), &taken);
        problem = check_replacing(marks->items[i].feedback);
    }
    free_paths(&taken);
    return problem;
}

/* Adds `text`, with the student's own name for each file in place of its path in the export. */
static void add_renamed(struct text *out, const struct mark *mark, const char *text)
{
    const struct paths *const files = &mark->files;
    const size_t folder_length = (size_t)(without_folders(mark->program) - mark->program);

    while (*text != '\0') {
        size_t i = strncmp(text, mark->program, folder_length) == 0 ? 0 : files->count;

        while (i < files->count && strncmp(text, files->items[i], strlen(files->items[i])) != 0)
            i++;
        if (i < files->count)
            add_string(out, mark->names.items[i]);
        else
            add_char(out, *text);
        text += i < files->count ? strlen(files->items[i]) : 1;
    }
}

static void add_visible_lines(struct text *out, const char *text)
{
    for (const char *end = NULL; (end = strchr(text, '\n')) != NULL; text = end + 1) {
        add_visible_text(out, text, (size_t)(end - text));
        add_char(out, '\n');
    }
}

static void add_account(struct text *out, const struct account *account)
{
    add_format(out, "%s%s", account->text, account->is_cut ? "(and more)\n" : "");
}

static void add_file(struct text *out, const char *heading, const char *path)
{
    struct text bytes = {0}, decoded = {0};

    read_bytes(path, SHOWN_BYTES, &bytes);

    const bool is_text = decode_text(string_of(&bytes), bytes.length, &decoded) == NULL &&
                         strlen(string_of(&decoded)) == decoded.length;
    const char *line = is_text ? string_of(&decoded) : "(not text)";
    add_format(out, "%s:%s\n", heading, *line == '\0' ? " empty" : "");
    for (size_t count = 0, room = SHOWN_BYTES; *line != '\0' && count < SHOWN_LINES && room > 0;
         count++) {
        const size_t length = strcspn(line, "\n") < room ? strcspn(line, "\n") : room;

        add_format(out, "    %.*s\n", (int)length, line);
        line += length + (line[length] == '\n');
        room -= length;
    }
    add_string(out, *line != '\0' ? "    (and more)\n" : "");
    free_text(&bytes);
    free_text(&decoded);
}

static void add_what_was_given(struct text *out, const struct test_case *test)
{
    if (test->parts[ARGUMENTS] != NULL)
        add_file(out, "Arguments", test->parts[ARGUMENTS]);
    if (test->parts[INPUT] != NULL)
        add_file(out, "Input", test->parts[INPUT]);
    for (size_t i = 0; i < test->given.count; i++) {
        const char *const path = test->given.items[i];

        if (!is_folder(path))
            add_file(out, say("The file %s", name_in_part(test, GIVEN_FILES, path)), path);
    }
}

static void add_failure(struct text *out, const struct test_case *test, const struct result *result,
                        const struct account *account)
{
    if (result->outcome >= DOES_NOT_COMPILE) {
        add_format(out, "\n== Every case: %s\n", outcome_phrase(result->outcome));
    } else {
        add_format(out, "\n== Case %s: %s\n", test->name, outcome_phrase(result->outcome));
        add_what_was_given(out, test);
    }
    if (account->text[0] == '\0')
        add_format(out, "%s\n", result->message);
    add_account(out, account);
}

static void add_heading(struct text *out, const struct case_list *cases, const struct mark *mark)
{
    const bool has_number = mark->student != NULL && *mark->number != '\0';

    add_format(out, "Feedback for %s%s\n", mark->student != NULL ? mark->student : mark->program,
               has_number ? say(" (%s)", mark->number) : "");
    for (size_t i = 0; mark->student != NULL && i < mark->sources.count; i++)
        add_format(out, "%s%s%s", i == 0 ? "Marked: " : "", mark->sources.items[i],
                   i + 1 < mark->sources.count ? ", " : "\n");
    add_format(out, "Score: %zu of %zu case%s", mark->passed, cases->count,
               plural((long long)cases->count));
    if (cases->has_weights)
        add_format(out, ", %.10g of %.10g points", mark->points, cases->total_weight);
    add_char(out, '\n');
}

const char *write_feedback(const struct case_list *cases, const struct mark *mark,
                           const struct account *failures, const struct account *advice)
{
    struct text draft = {0}, renamed = {0}, feedback = {0};

    add_heading(&draft, cases, mark);
    for (size_t i = 0; i < cases->count; i++) {
        const enum outcome outcome = mark->results[i].outcome;

        if (outcome != PASSES && (i == mark->first_failure || outcome < DOES_NOT_COMPILE))
            add_failure(&draft, &cases->items[i], &mark->results[i], &failures[i]);
    }
    add_string(&draft, advice->text[0] != '\0' ? "\n== Advice\n" : "");
    add_account(&draft, advice);
    add_renamed(&renamed, mark, draft.bytes);
    add_visible_lines(&feedback, string_of(&renamed));

    const char *problem = check_replacing(mark->feedback);
    problem = problem != NULL ? problem : write_with_checksum(mark->feedback, &feedback);
    free_text(&draft);
    free_text(&renamed);
    free_text(&feedback);
    return problem;
}
