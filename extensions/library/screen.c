#include "library/console.h"

#include "engine/run/checked_calls.h"

enum { TAB_COLUMNS = 8 };

static struct screen screen = {.colours = USUAL_COLOURS};

struct screen current_screen(void)
{
    return screen;
}

static void note_escape_sequence(void)
{
    if (!screen.has_had_sequences) {
        screen.has_had_sequences = true;
        before_end_by_interrupt(NULL);
    }
}

void control_screen(const char *sequence)
{
    if (console_control(sequence)) {
        note_escape_sequence();
        count_output(strlen(sequence));
    }
}

static bool continues_utf8(char byte)
{
    return (byte & 0xC0) == 0x80;
}

void follow_cursor(const char *bytes, size_t length)
{
    if (memchr(bytes, '\033', length) != NULL)
        note_escape_sequence();
    /* All output comes this way, so whole lines are only counted. */
    for (const char *end; length > 0 && (end = memchr(bytes, '\n', length)) != NULL;) {
        length -= (size_t)(end + 1 - bytes);
        bytes = end + 1;
        screen.column = 0;
        screen.row++;
    }
    for (size_t i = 0; i < length; i++) {
        if ((unsigned char)bytes[i] >= ' ')
            screen.column += !continues_utf8(bytes[i]);
        else if (bytes[i] == '\r')
            screen.column = 0;
        else if (bytes[i] == '\t')
            screen.column += TAB_COLUMNS - screen.column % TAB_COLUMNS;
        else if (bytes[i] == '\b' && screen.column > 0)
            screen.column--;
    }
}

bool move_cursor(int64_t column, int64_t row)
{
    if (column < 0 || row < 0)
        return false;
    screen.column = column;
    screen.row = row;
    control_screen(say("\033[%lld;%lldH", (long long)row + 1, (long long)column + 1));
    return true;
}

void show_cursor(bool shown)
{
    screen.cursor_hidden = !shown;
    control_screen(shown ? "\033[?25h" : "\033[?25l");
}

/* A terminal numbers red and blue the other way round, and its bright colours come 60 later. */
static unsigned terminal_colour(unsigned colour)
{
    static const unsigned numbers[] = {0, 4, 2, 6, 1, 5, 3, 7, 60, 64, 62, 66, 61, 65, 63, 67};

    return numbers[colour & TEXT_BITS];
}

void set_colours(unsigned colours)
{
    enum { FIRST_FOR_TEXT = 30, FIRST_FOR_BACKGROUND = 40 };

    screen.colours = colours & 0xFF;
    control_screen(screen.colours == USUAL_COLOURS
                       ? "\033[0m"
                       : say("\033[%u;%um", FIRST_FOR_TEXT + terminal_colour(colours),
                             FIRST_FOR_BACKGROUND + terminal_colour(colours >> BACKGROUND_SHIFT)));
}

void clear_screen(void)
{
    screen.column = screen.row = 0;
    console_control("\033[H\033[2J");
}

void give_terminal_back(void)
{
    if (screen.has_had_sequences)
        console_control("\033[0m\033[?25h");
}

void reset_screen(void)
{
    if (screen.colours != USUAL_COLOURS)
        console_control("\033[0m");
    if (screen.cursor_hidden)
        console_control("\033[?25h");
    screen = (struct screen){.colours = USUAL_COLOURS};
}
