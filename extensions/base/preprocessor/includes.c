#include <ctype.h>

#include "base/host/limits.h"
#include "base/host/messages.h"
#include "base/preprocessor/directives.h"

/* Asking the host about a file costs as much as handling this many words. */
enum { WORK_PER_INCLUDE = 500, WORK_PER_COMPARISON = 100 };

static struct preprocessor_options options;
static struct input *known_inputs; /* each file is read once, however often it is included */
static size_t known_count;
static const char *main_folder;

void reset_includes(const struct preprocessor_options *new_options)
{
    options = *new_options;
    known_inputs = NULL;
    known_count = 0;
    main_folder = ".";
}

void forget_inclusions(void)
{
    for (struct input *each = known_inputs; each != NULL; each = each->next)
        each->included = false;
}

void set_main_file(const struct source_file *file)
{
    main_folder = folder_of(file->name);
}

static struct input *keep(const struct source_file *file)
{
    struct input *const input = new_input(file);

    input->next = known_inputs;
    known_inputs = input;
    known_count++;
    return input;
}

struct input *built_in_input(const char *name, const char *text)
{
    struct source_file *const file = make_source(name, text, strlen(text)).file;

    if (file == NULL)
        return NULL;
    file->built_in = true;
    return keep(file);
}

/* DOS and Windows find <Stdio.h> and <sys\types.h>, so their programs may be written that way. */
static const char *usual_spelling(const char *name)
{
    char *const copy = copy_text(name, strlen(name));

    for (char *c = copy; *c != '\0'; c++)
        *c = (char)(*c == '\\' ? '/' : tolower((unsigned char)*c));
    return copy;
}

static struct input *known_header(const char *title)
{
    struct input *each = known_inputs;

    while (each != NULL && !(each->file->built_in && strcmp(each->file->name, title) == 0))
        each = each->next;
    return each;
}

bool has_included(const char *title)
{
    const struct input *const header = known_header(title);

    return header != NULL && header->was_read;
}

static struct input *standard_header(const char *name)
{
    const char *const text = options.built_in_header(name);
    const char *const title = say("<%s>", name);

    if (known_header(title) != NULL)
        return known_header(title);
    struct input *const input = text != NULL ? built_in_input(title, text) : NULL;
    if (input != NULL)
        input->once = strcmp(name, "assert.h") != 0;
    return input;
}

static bool is_allowed(const char *path)
{
    bool allowed = !limits.no_files || is_inside(path, main_folder);

    for (size_t i = 0; i < options.include_folder_count; i++)
        allowed |= is_inside(path, options.include_folders[i]);
    return allowed;
}

static struct input *input_read_from(const char *path)
{
    /* The same spelling is the usual case, and spares asking the host. */
    for (struct input *each = known_inputs; each != NULL; each = each->next) {
        if (!each->file->built_in && strcmp(each->file->name, path) == 0)
            return each;
    }
    for (struct input *each = known_inputs; each != NULL; each = each->next) {
        if (!each->file->built_in && same_file(each->file->name, path))
            return each;
    }
    return NULL;
}

/* NULL if there is no such file. `*failed` is set if there is one, but it cannot be used. */
static struct input *read_include(const char *path, const struct pp_token *at, bool *failed)
{
    if (!is_special_file(path) && !file_exists(path))
        return NULL;
    if (limits.may_include != NULL && !limits.may_include(path))
        stop_at_limit(span_of_word(at), "in marking, #include reaches only the program's own "
                                        "headers and those in the -I folders");
    if (limits.may_include == NULL && !is_allowed(path))
        stop_at_limit(span_of_word(at),
                      "--no-files keeps #include within the program's folder and the -I folders");
    struct input *const known = input_read_from(path);
    count_work(WORK_PER_COMPARISON * known_count, at);
    if (known != NULL)
        return known;
    const struct reading reading = is_special_file(path)
                                       ? (struct reading){.reason = "it is not an ordinary file"}
                                       : read_source(path);
    if (reading.file != NULL)
        return keep(reading.file);
    if (reading.problem == READ_TOO_LARGE)
        stop_at_limit(span_of_word(at), say("cannot include '%s': %s", path, reading.reason));
    word_error(at, say("cannot include '%s': %s", path, reading.reason));
    *failed = true;
    return NULL;
}

static struct input *look_in(const char *folder, const char *name, const struct pp_token *at,
                             bool *failed)
{
    struct text path = {0};

    count_work(WORK_PER_INCLUDE, at);
    if (name[0] != '/' && (strcmp(folder, ".") != 0 || strcmp(name, "-") == 0))
        add_format(&path, "%s/", folder);
    add_string(&path, name);
    struct input *const input = read_include(path.bytes, at, failed);
    free_text(&path);
    return input;
}

struct likeness {
    const char *wanted, *found;
};

static void compare_spelling(const char *name, void *context)
{
    struct likeness *const likeness = context;

    if (strlen(name) == strlen(likeness->wanted) &&
        strcmp(usual_spelling(name), likeness->wanted) == 0 &&
        (likeness->found == NULL || strcmp(name, likeness->found) < 0))
        likeness->found = copy_text(name, strlen(name));
}

/* The program's own header as Windows would find it: "Lib\List.h" for lib/list.h. */
static struct input *look_loosely(const char *folder, const char *name, const struct pp_token *at,
                                  bool *failed)
{
    const char *const path = usual_spelling(name);
    const size_t length = strcspn(path, "/");
    struct likeness likeness = {.wanted = copy_text(path, length)};

    count_work(WORK_PER_INCLUDE, at);
    if (!list_folder(folder, compare_spelling, &likeness) || likeness.found == NULL)
        return NULL;
    if (path[length] == '\0')
        return look_in(folder, likeness.found, at, failed);

    const char *const inner = say("%s/%s", folder, likeness.found);
    return look_loosely(copy_text(inner, strlen(inner)), path + length + 1, at, failed);
}

/* Returns the header that was probably meant, so that the rest can be checked; otherwise NULL. */
static struct input *report_missing(const char *name, bool quoted, const struct pp_token *at)
{
    static const char *const usual[] = {
        "stdio",  "stdlib", "string", "math",   "ctype", "time",  "stdbool",  "stdint", "stddef",
        "stdarg", "limits", "float",  "assert", "errno", "conio", "iostream", "cs50",   NULL};
    struct guess guess = no_guess(say("%.*s", (int)strcspn(name, ".,"), name));

    consider_words(&guess, usual);
    if (options.built_in_header(say("%s.h", guess.written)) != NULL) /* only the .h is wrong */
        guess = (struct guess){.text = guess.written};
    if (guess.text == NULL || guess.cost > (quoted ? 1U : 2U)) {
        word_error(
            at, quoted
                    ? say("cannot find the file '%s' to include; -I adds a folder to look in", name)
                    : say("the header <%s> is not supported: it is not built in, and no -I folder "
                          "has it",
                          name));
        return NULL;
    }
    const char *const meant =
        strcmp(guess.text, "iostream") == 0 ? guess.text : say("%s.h", guess.text);
    mended_error(at, say("there is no header '%s'; did you mean <%s>?", name, meant));
    return standard_header(meant);
}

static struct input *look_among_own(const char *name, const struct pp_token *at, bool *failed)
{
    const char *const path = limits.find_own_header != NULL ? limits.find_own_header(name) : NULL;

    return path != NULL ? read_include(path, at, failed) : NULL;
}

struct input *search_for_include(const char *name, bool quoted, const struct pp_token *at,
                                 bool *failed)
{
    struct input *input = NULL;

    if (quoted || name[0] == '/')
        input = look_in(folder_of(at->input->file->name), name, at, failed);
    if (input == NULL && !*failed && quoted)
        input = look_among_own(name, at, failed);
    for (size_t i = 0; i < options.include_folder_count && input == NULL && !*failed; i++)
        input = look_in(options.include_folders[i], name, at, failed);
    if (input == NULL && !*failed)
        input = standard_header(usual_spelling(name));
    if (input == NULL && !*failed)
        input = quoted ? look_loosely(folder_of(at->input->file->name), name, at, failed)
                       : look_among_own(name, at, failed);
    return input;
}

struct input *find_include(const char *name, bool quoted, const struct pp_token *at)
{
    bool failed = false;
    struct input *const input = search_for_include(name, quoted, at, &failed);

    return input != NULL || failed ? input : report_missing(name, quoted, at);
}
