#include <ctype.h>

#include "tools/marking/marks.h"

#define DIGITS "0123456789"

/* What the name of one file or folder at the top of an export says. */
struct label {
    const char *path;
    char *student, *number;
    const char *rest; /* what the student called it; "" for a folder that the system made */
    bool is_late;
    bool is_stray; /* a document, which by itself is no sign of a student */
};

/* Notepad adds .txt, and Visual Studio names C files .cpp. */
bool is_source(const char *path)
{
    const char *name = in_small_letters(without_folders(path));

    if (has_ending(name, " .txt "))
        name = say("%.*s", (int)stem_length(name), name);
    return has_ending(name, " .c .cpp .cc .cm .c- ");
}

bool is_archive(const char *path)
{
    return has_ending(in_small_letters(without_folders(path)),
                      " .zip .rar .7z .tar .gz .tgz .bz2 .xz ");
}

/* CMake keeps a program of its own, with a main, in each build folder. */
static bool is_by_a_person(const char *path)
{
    const char *const name = strrchr(path, '/') + 1;

    return is_visible(path) && strcmp(name, "__MACOSX") != 0 && strcmp(name, "CMakeFiles") != 0;
}

/* Gives what follows `word`, if the text starts with it, and otherwise the text. */
static const char *past(const char *text, const char *word)
{
    return strncmp(text, word, strlen(word)) == 0 ? text + strlen(word) : text;
}

static bool set_label(struct label *label, const char *student, size_t length, const char *number,
                      size_t digits)
{
    label->student = lasting_copy(student, length);
    label->number = lasting_copy(number, digits);
    return true;
}

/* "Ann Lee_101_assignsubmission_file_", as a folder or before a file's own name. */
static bool read_moodle_name(const char *name, struct label *label)
{
    const char *const end = strstr(name, "_assignsubmission_");
    const char *number = end;

    if (end == NULL)
        return false;
    while (number > name && isdigit((unsigned char)number[-1]))
        number--;

    const char *const plugin = past(end, "_assignsubmission_");
    label->rest = past(plugin + strcspn(plugin, "_"), "_");
    if (number == name || number[-1] != '_') /* the default group has no number */
        return set_label(label, name, (size_t)(end - name), "", 0);
    return set_label(label, name, (size_t)(number - 1 - name), number, (size_t)(end - number));
}

/* After a student's number comes the file's, which is long enough to tell it from lab_1_2_ann.c. */
static const char *name_after_canvas_number(const char *text)
{
    enum { FEWEST_DIGITS = 3 };
    const size_t digits = strspn(text, DIGITS);

    if (digits >= FEWEST_DIGITS && text[0] != '0' && text[digits] == '_')
        return text + digits + 1;
    return strcmp(text, "text.html") == 0 || strcmp(text, "link.html") == 0 ? text : NULL;
}

/* From the end of the student's name: "LATE_1001_5001_sum.c", or "anon_x7Kq2_5001_sum.c". */
static bool read_canvas_numbers(const char *name, const char *at, struct label *label)
{
    const char *const after_late = past(past(at, "LATE_"), "late_");
    const char *const number = past(after_late, "anon_");
    const bool is_hidden = number != after_late; /* and then there is no name */
    const size_t length = is_hidden ? strcspn(number, "_") : strspn(number, DIGITS);

    if (is_hidden != (at == name) || length == 0 || number[length] != '_' ||
        (label->rest = name_after_canvas_number(number + length + 1)) == NULL)
        return false;
    label->is_late = after_late != at;
    return is_hidden ? set_label(label, "anon", strlen("anon"), number, length)
                     : set_label(label, name, (size_t)(at - 1 - name), number, length);
}

/* "leeann_1001_5001_sum.c". The student's name may have a _ in it, but has no capitals. */
static bool read_canvas_name(const char *name, struct label *label)
{
    const char *const capital = name + strcspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");

    for (const char *at = name; *at != '\0' && at <= capital;
         at = past(at + strcspn(at, "_"), "_")) {
        if (read_canvas_numbers(name, at, label))
            return true;
    }
    return false;
}

/* GitHub Classroom clones into lab1-submissions/lab1-ann. Gives "lab1-" for that, or else "". */
static const char *classroom_prefix(const char *path)
{
    const char *const folder = without_folders(folder_of(path));
    const char *const dash = strrchr(folder, '-');

    return dash != NULL && strcmp(dash, "-submissions") == 0
               ? say("%.*s", (int)(dash + 1 - folder), folder)
               : "";
}

/* Any other folder is a student's, and so are ann.c, ann.h and ann.tar.gz. */
static void read_plain_name(const char *name, struct label *label)
{
    const char *student = past(name, classroom_prefix(label->path));

    label->rest = is_folder(label->path) ? "" : name;
    label->is_stray = *label->rest != '\0' && !is_source(name) && !is_archive(name);
    for (bool has_more = *label->rest != '\0'; has_more;) {
        student = say("%.*s", (int)stem_length(student), student);
        has_more = is_source(student) || is_archive(student);
    }
    set_label(label, student, strlen(student), "", 0);
}

static int by_student(const struct label *a, const struct label *b)
{
    const int order = compare_names(a->student, b->student);

    return order != 0 ? order : compare_names(a->number, b->number);
}

/* A student's documents come last, so that their row is there by then. */
static int by_label(const void *first, const void *second)
{
    const struct label *const a = first, *const b = second;

    return by_student(a, b) != 0        ? by_student(a, b)
           : a->is_stray != b->is_stray ? a->is_stray - b->is_stray
                                        : strcmp(a->path, b->path);
}

/* A link could lead to another student's work, so it is listed but never followed. */
static const char *add_entry(struct mark *mark, const struct label *label)
{
    struct paths found = {0};
    const char *problem = NULL;

    mark->is_late |= label->is_late;
    if (!is_of_kind(label->path, SYMBOLIC_LINK))
        add_path_to(&mark->entries, label->path);
    if (is_of_kind(label->path, FOLDER))
        problem = add_tree_to(&found, label->path, is_by_a_person);
    else
        add_path_to(&found, label->path);
    for (size_t i = 0; i < found.count; i++) {
        const char *const name = say("%s%s", label->rest, found.items[i] + strlen(label->path));

        if (!is_of_kind(found.items[i], FOLDER)) {
            add_path_to(&mark->files, found.items[i]);
            add_path_to(&mark->names, *name != '\0' ? past(name, "/") : label->student);
        }
    }
    free_paths(&found);
    return problem;
}

static void add_students(struct marks *marks, const struct label *labels, size_t count)
{
    struct mark *mark = NULL;

    for (const struct label *label = labels; label < labels + count; label++) {
        if (label > labels && by_student(label - 1, label) != 0)
            mark = NULL;
        if (mark == NULL && !label->is_stray) {
            mark = add_mark(marks, label->path);
            mark->student = lasting_copy(label->student, strlen(label->student));
            mark->number = lasting_copy(label->number, strlen(label->number));
        }

        const char *const problem = mark != NULL ? add_entry(mark, label) : NULL;
        if (problem != NULL)
            show_note(say("cannot read all of '%s': %s", label->path, problem));
        if (mark == NULL && !is_header(label->path))
            show_note(say("passed over '%s', which is not a program", label->path));
    }
}

static bool is_teachers(const char *path, const struct options *options)
{
    bool is_named = same_file(path, options->test) ||
                    (options->report != NULL && same_file(path, options->report)) ||
                    (options->feedback != NULL && same_file(path, options->feedback));

    for (size_t i = 0; i < options->include_folders.count; i++)
        is_named |= same_file(path, options->include_folders.items[i]);
    return is_named;
}

const char *find_students(const struct options *options, struct marks *marks)
{
    struct paths entries = {0};
    const char *problem = add_entries_to(&entries, options->class_folder, is_by_a_person);
    struct label *const labels = resized(NULL, entries.count + 1, sizeof *labels);
    size_t count = 0;

    for (size_t i = 0; i < entries.count; i++) {
        const char *const name = strrchr(entries.items[i], '/') + 1;
        struct label *const label = &labels[count];

        if (is_teachers(entries.items[i], options))
            continue;
        *label = (struct label){.path = entries.items[i]};
        if (!read_moodle_name(name, label) && !read_canvas_name(name, label))
            read_plain_name(name, label);
        count++;
    }
    qsort(labels, count, sizeof *labels, by_label);
    add_students(marks, labels, count);
    for (size_t i = 0; i < count; i++) {
        free(labels[i].student);
        free(labels[i].number);
    }
    free(labels);
    free_paths(&entries);
    if (marks->count > 0)
        return NULL;
    if (is_archive(options->class_folder) && is_of_kind(options->class_folder, ORDINARY_FILE))
        problem = "unpack it first, and name the folder";
    return say("cannot find a class in '%s': %s", options->class_folder,
               problem != NULL ? problem : "there is no program or folder there");
}

/* Canvas calls a file that is handed in again add-1.h, and after many times uses a long code. */
static bool is_later_version(const char *name, const char *wanted)
{
    enum { CODE_LENGTH = 36 };
    const size_t stem = stem_length(wanted);

    if (strncmp(name, wanted, stem) != 0 || name[stem] != '-')
        return false;

    const char *const rest = name + stem + 1;
    const bool is_code = strspn(rest, DIGITS "abcdef-") == CODE_LENGTH;
    return strcmp(rest + (is_code ? CODE_LENGTH : strspn(rest, DIGITS)), wanted + stem) == 0;
}

enum likeness { UNLIKE, RENAMED, SAME_NAME, SAME_PATH };

/* Both start with a '/', and are in small letters. */
static enum likeness likeness_of(const char *path, const char *wanted)
{
    const char *const name = without_folders(path), *const wanted_name = without_folders(wanted);

    if (strlen(path) >= strlen(wanted) && strcmp(path + strlen(path) - strlen(wanted), wanted) == 0)
        return SAME_PATH;
    if (strcmp(name, wanted_name) == 0)
        return SAME_NAME;
    return is_later_version(name, wanted_name) || strcmp(name, say("%s.txt", wanted_name)) == 0
               ? RENAMED
               : UNLIKE;
}

const char *file_handed_in_as(const struct mark *mark, const char *name)
{
    enum likeness best = UNLIKE;
    const char *found = NULL;

    for (size_t i = 0; i < mark->files.count; i++) {
        const enum likeness likeness = likeness_of(
            in_small_letters(say("/%s", mark->names.items[i])), in_small_letters(say("/%s", name)));
        if (likeness > best) {
            best = likeness;
            found = mark->files.items[i];
        }
    }
    return found;
}
