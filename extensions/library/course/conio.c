/* The console functions of the book's era, as Turbo C has them. getche and putch are in lclib.c. */
#include "library/console.h"
#include "library/library.h"
#include "library/streams.h"

enum { BACKGROUND_BITS = 0x70 }; /* the bit above them is BLINK, which is passed over */

static int64_t window_left, window_top; /* how many columns and rows lie before the window */
static bool ended_input_is_a_key;

static struct value call_getch(const struct value *args)
{
    (void)args;
    return int_value(console_read_key(false));
}

static struct value call_ungetch(const struct value *args)
{
    console_unread((int)args[0].i);
    return args[0];
}

/* Once the input has ended the answer is yes and no in turn. That ends both the loop that waits for
 * a key and the loop that throws keys away. */
static struct value call_kbhit(const struct value *args)
{
    (void)args;
    if (console_awaits_key())
        return int_value(0);

    const int key = console_take_key(false);
    console_unread(key);
    if (key == EOF)
        ended_input_is_a_key = !ended_input_is_a_key;
    return int_value(key != EOF || ended_input_is_a_key);
}

static struct value call_cputs(const struct value *args)
{
    print_standard(string_at(args[0].p, NULL));
    return int_value(0);
}

static struct value call_clrscr(const struct value *args)
{
    (void)args;
    clear_screen();
    if (window_left > 0 || window_top > 0)
        move_cursor(window_left, window_top);
    return no_value();
}

static struct value call_clreol(const struct value *args)
{
    (void)args;
    control_screen("\033[K");
    return no_value();
}

static struct value call_delline(const struct value *args)
{
    (void)args;
    control_screen("\033[M");
    return no_value();
}

static struct value call_insline(const struct value *args)
{
    (void)args;
    control_screen("\033[L");
    return no_value();
}

/* Columns and rows count from 1. As in Turbo C, a place before the first is ignored. */
static struct value call_gotoxy(const struct value *args)
{
    if (args[0].i > 0 && args[1].i > 0)
        move_cursor(window_left + args[0].i - 1, window_top + args[1].i - 1);
    return no_value();
}

static struct value call_wherex(const struct value *args)
{
    (void)args;
    return long_value(current_screen().column - window_left + 1);
}

static struct value call_wherey(const struct value *args)
{
    (void)args;
    return long_value(current_screen().row - window_top + 1);
}

/* It moves the corner that places count from. Text is not kept inside the window. */
static struct value call_window(const struct value *args)
{
    if (move_cursor(args[0].i - 1, args[1].i - 1)) {
        window_left = args[0].i - 1;
        window_top = args[1].i - 1;
    }
    return no_value();
}

static struct value change_colours(unsigned which, uint64_t bits)
{
    set_colours((current_screen().colours & ~which) | ((unsigned)bits & which));
    return no_value();
}

static struct value call_textcolor(const struct value *args)
{
    return change_colours(TEXT_BITS, args[0].u);
}

static struct value call_textbackground(const struct value *args)
{
    return change_colours(BACKGROUND_BITS, args[0].u << BACKGROUND_SHIFT);
}

static struct value call_textattr(const struct value *args)
{
    return change_colours(TEXT_BITS | BACKGROUND_BITS, args[0].u);
}

static struct value call_highvideo(const struct value *args)
{
    (void)args;
    return change_colours(BRIGHT_BIT, BRIGHT_BIT);
}

static struct value call_lowvideo(const struct value *args)
{
    (void)args;
    return change_colours(BRIGHT_BIT, 0);
}

static struct value call_normvideo(const struct value *args)
{
    (void)args;
    set_colours(USUAL_COLOURS);
    return no_value();
}

/* A terminal has one mode. What is left of a change of mode is the fresh screen. */
static struct value call_textmode(const struct value *args)
{
    window_left = window_top = 0;
    call_normvideo(args);
    return call_clrscr(args);
}

static struct value call_setcursortype(const struct value *args)
{
    show_cursor(args[0].i != 0);
    return no_value();
}

static void reset(void)
{
    window_left = window_top = 0;
    ended_input_is_a_key = false;
    reset_screen();
}

static const struct intern_func_type functions[] = {
    {"_setcursortype", "void (int)", call_setcursortype},
    {"clreol", "void (void)", call_clreol},
    {"clrscr", "void (void)", call_clrscr},
    {"cputs", "int (const char *)", call_cputs},
    {"delline", "void (void)", call_delline},
    {"getch", "int (void)", call_getch},
    {"gotoxy", "void (int, int)", call_gotoxy},
    {"highvideo", "void (void)", call_highvideo},
    {"insline", "void (void)", call_insline},
    {"kbhit", "int (void)", call_kbhit},
    {"lowvideo", "void (void)", call_lowvideo},
    {"normvideo", "void (void)", call_normvideo},
    {"textattr", "void (int)", call_textattr},
    {"textbackground", "void (int)", call_textbackground},
    {"textcolor", "void (int)", call_textcolor},
    {"textmode", "void (int)", call_textmode},
    {"ungetch", "int (int)", call_ungetch},
    {"wherex", "int (void)", call_wherex},
    {"wherey", "int (void)", call_wherey},
    {"window", "void (int, int, int, int)", call_window},
    {0},
};

const struct standard_header conio_header = {
    "conio.h",
    "#define _getch getch\n#define _getche getche\n#define _putch putch\n"
    "enum { __offered_BLACK, __offered_BLUE, __offered_GREEN, __offered_CYAN, __offered_RED,\n"
    "  __offered_MAGENTA, __offered_BROWN, __offered_LIGHTGRAY, __offered_DARKGRAY,\n"
    "  __offered_LIGHTBLUE, __offered_LIGHTGREEN, __offered_LIGHTCYAN, __offered_LIGHTRED,\n"
    "  __offered_LIGHTMAGENTA, __offered_YELLOW, __offered_WHITE, __offered_BLINK = 128 };\n"
    "enum { __offered__NOCURSOR, __offered__SOLIDCURSOR, __offered__NORMALCURSOR };\n"
    "enum { __offered_LASTMODE = -1, __offered_BW40, __offered_C40, __offered_BW80,\n"
    "  __offered_C80, __offered_MONO = 7, __offered_C4350 = 64 };\n",
    functions, reset};
