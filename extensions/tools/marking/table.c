#include "tools/marking/marks.h"

enum { CELL_WIDTH = sizeof "mistake" - 1, SCORE_WIDTH = sizeof "Score" - 1, GAP = 2 };

static size_t program_width, progress_width;

/* A name is the student's, and must not move the cursor. Returns its width in characters. */
static size_t add_plain(struct text *out, const char *text)
{
    const size_t start = out->length;
    size_t width = 0;

    add_visible_text(out, text, strlen(text));
    for (size_t i = start; i < out->length; i++) {
        if (out->bytes[i] == '\t')
            out->bytes[i] = '?';
        width += ((unsigned char)out->bytes[i] & 0xC0) != 0x80;
    }
    return width;
}

static size_t widened(size_t width, const char *text)
{
    struct text plain = {0};
    const size_t own = add_plain(&plain, text);

    free_text(&plain);
    return own > width ? own : width;
}

static void add_cell(struct text *row, const char *text, size_t width)
{
    const size_t used = add_plain(row, text);

    add_repeated(row, ' ', (used < width ? width - used : 0) + GAP);
}

static size_t score_width(const struct marks *marks)
{
    return widened(SCORE_WIDTH, say("%zu/%zu", marks->cases.count, marks->cases.count));
}

static void print_row(struct text *row)
{
    while (row->bytes[row->length - 1] == ' ')
        cut_text(row, row->length - 1);
    if (progress_width > 0)
        fprintf(stderr, "\r%*s\r", (int)progress_width, "");
    progress_width = 0;
    puts(row->bytes);
    fflush(stdout);
    free_text(row);
}

void show_heading(const struct marks *marks)
{
    struct text row = {0};

    program_width = strlen("Program");
    for (size_t i = 0; i < marks->count; i++)
        program_width = widened(program_width, marks->items[i].program);
    add_cell(&row, "Program", program_width);
    for (size_t i = 0; i < marks->cases.count; i++)
        add_cell(&row, marks->cases.names.items[i], CELL_WIDTH);
    add_cell(&row, "Score", score_width(marks));
    add_string(&row, "Warnings  Leaks  First failure");
    print_row(&row);
}

static void add_cause(struct text *row, const struct mark *mark, const char *case_name)
{
    const struct result *const result = &mark->results[mark->first_failure];

    if (result->outcome != DOES_NOT_COMPILE)
        add_plain(row, say("%s: ", case_name));
    add_string(row, outcome_phrase(result->outcome));
    if (result->line != 0)
        add_format(row, " at line %d", result->line);
    if (result->file[0] != '\0' && strcmp(result->file, mark->program) != 0)
        add_plain(row, say(" of %s", without_folders(result->file)));
    add_string(row, ": ");
    add_plain(row, result->message);
}

void show_row(const struct marks *marks, const struct mark *mark)
{
    const struct case_list *const cases = &marks->cases;
    struct text row = {0};

    add_cell(&row, mark->program, program_width);
    for (size_t i = 0; i < cases->count; i++)
        add_cell(&row, outcome_word(mark->results[i].outcome),
                 widened(CELL_WIDTH, cases->names.items[i]));
    add_cell(&row, say("%zu/%zu", mark->passed, cases->count), score_width(marks));
    add_cell(&row, say("%zu", mark->warnings), strlen("Warnings"));
    add_cell(&row, say("%zu", mark->leaks), strlen("Leaks"));
    if (mark->passed < cases->count)
        add_cause(&row, mark, cases->names.items[mark->first_failure]);
    print_row(&row);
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
