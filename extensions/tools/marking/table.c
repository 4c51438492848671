/* In a file or a pipe, a row is one line of any length. On a terminal it is made to fit. */
#include "tools/marking/marks.h"

enum { CELL_WIDTH = sizeof "mistake" - 1, GAP = 2 };

enum cells { WORDS, LETTERS, NO_CELLS }; /* for the cases, from the widest down */

static struct layout {
    size_t room, name_width, number_width;
    enum cells cells;
} layout;

static size_t progress_width;

/* A name is the student's, and must not move the cursor. */
static void add_plain(struct text *out, const char *text)
{
    const size_t start = out->length;

    add_bytes(out, "", 0);
    add_visible_text(out, text, strlen(text));
    for (char *tab = out->bytes + start; (tab = strchr(tab, '\t')) != NULL;)
        *tab = '?';
}

static const char *next_character(const char *text)
{
    const size_t length = read_utf8(text, &(uint32_t){0});

    return text + (length > 0 ? length : 1);
}

static size_t width_of(const char *text)
{
    size_t width = 0;

    for (; *text != '\0'; text = next_character(text))
        width += width_at(text);
    return width;
}

static size_t widened(size_t width, const char *text)
{
    return width_of(text) > width ? width_of(text) : width;
}

/* What is too wide loses its start, since paths differ at their ends. */
static void add_cell(struct text *row, const char *text, size_t width)
{
    const char *const dots = width_of(text) > width ? "..." : "";

    while (strlen(dots) + width_of(text) > width && *text != '\0')
        text = next_character(text);
    add_string(row, dots);
    add_plain(row, text);
    add_repeated(row, ' ', width - strlen(dots) - width_of(text) + GAP);
}

/* With no mark, these add the headings. */
static void add_case_cells(struct text *row, const struct case_list *cases, const struct mark *mark)
{
    struct text letters = {0};

    for (size_t i = 0; i < cases->count; i++) {
        const char *const name = cases->items[i].name;
        const char *const word = mark != NULL ? outcome_word(mark->results[i].outcome) : name;

        if (layout.cells == WORDS)
            add_cell(row, word, widened(CELL_WIDTH, name));
        add_char(&letters, (char)(strcmp(word, outcome_word(PASSES)) == 0 ? '.' : *word));
    }
    if (layout.cells == LETTERS)
        add_cell(row, mark != NULL ? string_of(&letters) : "Cases", widened(cases->count, "Cases"));
    free_text(&letters);
}

static const char *name_of(const struct mark *mark)
{
    return mark->student != NULL ? mark->student : mark->program;
}

static void add_cells(struct text *row, const struct marks *marks, const struct mark *mark)
{
    const struct case_list *const cases = &marks->cases;
    const char *const name_heading = marks->is_class ? "Student" : "Program";

    add_cell(row, mark != NULL ? name_of(mark) : name_heading, layout.name_width);
    if (layout.number_width > 0)
        add_cell(row, mark != NULL ? mark->number : "Number", layout.number_width);
    add_case_cells(row, cases, mark);
    add_cell(row, mark != NULL ? say("%zu/%zu", mark->passed, cases->count) : "Score",
             widened(strlen("Score"), say("%zu/%zu", cases->count, cases->count)));
    if (cases->has_weights) {
        const char *const points = mark != NULL ? say("%.10g", mark->points) : "Points";
        add_cell(row, points, widened(strlen("Points"), points));
    }
    add_cell(row, mark != NULL ? say("%zu", mark->warnings) : "Warnings", strlen("Warnings"));
    add_cell(row, mark != NULL ? say("%zu", mark->leaks) : "Leaks", strlen("Leaks"));
}

static void print_line(struct text *line)
{
    while (line->length > 0 && line->bytes[line->length - 1] == ' ')
        cut_text(line, line->length - 1);
    if (width_of(string_of(line)) > layout.room) {
        const char *end = line->bytes;

        for (size_t width = strlen("..."); (width += width_at(end)) <= layout.room;)
            end = next_character(end);
        cut_text(line, (size_t)(end - line->bytes));
        add_string(line, "...");
    }
    if (progress_width > 0)
        fprintf(stderr, "\r%*s\r", (int)progress_width, "");
    progress_width = 0;
    puts(line->bytes);
    fflush(stdout);
    free_text(line);
}

static void measure_names(const struct marks *marks)
{
    layout.name_width = strlen("Program");
    for (const struct mark *mark = marks->items; mark < marks->items + marks->count; mark++) {
        layout.name_width = widened(layout.name_width, name_of(mark));
        if (marks->is_class && *mark->number != '\0')
            layout.number_width = widened(widened(layout.number_width, "Number"), mark->number);
    }
    if (layout.name_width > layout.room * 2 / 5 + strlen("Program"))
        layout.name_width = layout.room * 2 / 5 + strlen("Program");
}

void show_heading(const struct marks *marks)
{
    struct text row = {0};

    layout = (struct layout){.room = is_terminal(stdout) ? terminal_columns() : SIZE_MAX / 2};
    measure_names(marks);
    add_cells(&row, marks, NULL);
    while (width_of(string_of(&row)) > layout.room + GAP && layout.cells != NO_CELLS) {
        layout.cells = layout.cells == WORDS ? LETTERS : NO_CELLS;
        cut_text(&row, 0);
        add_cells(&row, marks, NULL);
    }
    if (width_of(string_of(&row)) + strlen("First failure") <= layout.room)
        add_string(&row, "First failure");
    print_line(&row);
}

static void add_cause(struct text *row, const struct mark *mark, const char *case_name)
{
    const struct result *const result = &mark->results[mark->first_failure];
    const bool is_only_file = mark->sources.count == 1 && mark->student != NULL &&
                              strcmp(result->file, mark->sources.items[0]) == 0;

    if (result->outcome < DOES_NOT_COMPILE)
        add_plain(row, say("%s: ", case_name));
    add_string(row, outcome_phrase(result->outcome));
    if (result->line != 0)
        add_format(row, " at line %d", result->line);
    if (result->line != 0 && result->file[0] != '\0' && !is_only_file &&
        strcmp(result->file, mark->program) != 0)
        add_plain(row, say(" of %s", without_folders(result->file)));
    add_string(row, ": ");
    add_plain(row, result->message);
}

/* A cause that does not fit beside the marks has a line of its own. */
void show_row(const struct marks *marks, const struct mark *mark)
{
    struct text row = {0}, cause = {0};

    add_cells(&row, marks, mark);
    if (mark->passed < marks->cases.count)
        add_cause(&cause, mark, marks->cases.items[mark->first_failure].name);
    if (cause.length > 0 && width_of(string_of(&row)) + width_of(string_of(&cause)) > layout.room) {
        print_line(&row);
        add_repeated(&row, ' ', GAP);
    }
    add_string(&row, string_of(&cause));
    print_line(&row);
    free_text(&cause);
}

/* Then the fault is more likely to be in the case, or in the limit, than in every program. */
static bool is_limit_for_all(const struct marks *marks, size_t case_index)
{
    size_t started = 0, stopped = 0;

    for (size_t i = 0; i < marks->count; i++) {
        started += marks->items[i].results[case_index].outcome < DOES_NOT_COMPILE;
        stopped += marks->items[i].results[case_index].outcome == REACHES_LIMIT;
    }
    return stopped > 1 && stopped == started;
}

void show_summary(const struct marks *marks)
{
    struct text names = {0};
    size_t perfect = 0, limited = 0;

    for (size_t i = 0; i < marks->count; i++)
        perfect += marks->items[i].passed == marks->cases.count;
    if (layout.cells == LETTERS)
        puts("Cases: . ok, w wrong, m mistake, l limit, e error; n, a, u: no program to run");
    printf("%zu of %zu %s%s passed every case\n", perfect, marks->count,
           marks->is_class ? "student" : "program", plural((long long)marks->count));
    for (size_t i = 0; i < marks->cases.count; i++) {
        if (is_limit_for_all(marks, i))
            add_format(&names, "%s%s", limited++ > 0 ? ", " : "", marks->cases.items[i].name);
    }
    if (limited > 0)
        show_note(say("every program that ran met a limit on case%s %s; check the case%s and the "
                      "limits before you use these marks",
                      plural((long long)limited), names.bytes, plural((long long)limited)));
    free_text(&names);
}

/* Within one program the line only grows, so each covers the last. */
void show_progress(const struct marks *marks, const struct mark *mark, size_t case_index)
{
    /* Rows that come through a pipe may reach the screen at any moment. */
    if (!is_terminal(stderr) || (!is_terminal(stdout) && seek_file(stdout, 0, SEEK_CUR) < 0))
        return;

    const char *const progress =
        say("Marking program %zu of %zu, case %zu of %zu", (size_t)(mark - marks->items) + 1,
            marks->count, case_index + 1, marks->cases.count);
    progress_width = strlen(progress);
    fprintf(stderr, "\r%s", progress);
    fflush(stderr);
}
