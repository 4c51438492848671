#include "base/host/source.h"
#include "base/host/system.h"
#include "tools/prompt/line_editor.h"

struct screen_place {
    size_t row, column;
};

static bool continues_character(const char *text)
{
    return ((unsigned char)*text & 0xC0) == 0x80 || width_at(text) == 0;
}

size_t character_before(const char *line, size_t at)
{
    while (at > 0 && continues_character(line + --at))
        continue;
    return at;
}

size_t character_after(const char *line, size_t at)
{
    while (line[at] != '\0' && continues_character(line + ++at))
        continue;
    return at;
}

/* Where the cursor stands after `length` bytes. A wide character is never split between rows. */
static struct screen_place place_after(const struct line_view *view, const char *line,
                                       size_t length)
{
    const size_t columns = terminal_columns();
    struct screen_place place = {strlen(view->cue) / columns, strlen(view->cue) % columns};

    for (size_t at = 0;; at = character_after(line, at)) {
        if (place.column + width_at(line + at) > columns)
            place = (struct screen_place){place.row + 1, 0};
        if (at >= length)
            return place;
        place.column += width_at(line + at);
    }
}

static void move_cursor(size_t count, char direction)
{
    if (count > 0)
        printf("\033[%zu%c", count, direction);
}

void draw_line(struct line_view *view, const char *line, size_t cursor)
{
    const size_t length = strlen(line), old = view->shown.length;
    const struct screen_place end = place_after(view, line, length);
    const struct screen_place place = place_after(view, line, cursor);
    const bool only_grows = view->cursor == old && strncmp(line, string_of(&view->shown), old) == 0;

    if (!only_grows) {
        move_cursor(view->row, 'A');
        printf("\r\033[J%s", view->cue);
    }
    for (size_t i = only_grows ? old : 0; i < length; i++)
        putchar(line[i] == '\t' ? ' ' : line[i]);
    if (end.column == 0 && (!only_grows || length > old))
        fputs(" \r", stdout); /* a terminal stays on a full row until something more comes */
    if (cursor < length) {
        move_cursor(end.row - place.row, 'A');
        putchar('\r');
        move_cursor(place.column, 'C');
    }
    cut_text(&view->shown, 0);
    add_string(&view->shown, line);
    view->cursor = cursor;
    view->row = place.row;
}

static void forget_line(struct line_view *view)
{
    free_text(&view->shown);
    *view = (struct line_view){.cue = view->cue};
}

void leave_line(struct line_view *view, const char *line)
{
    draw_line(view, line, strlen(line));
    putchar('\n');
    forget_line(view);
}

void clear_screen_above(struct line_view *view)
{
    printf("\033[H\033[2J%s", view->cue);
    forget_line(view);
}
