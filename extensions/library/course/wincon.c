/* The console calls of windows.h. Most take a handle first, and return whether they succeeded. */
#include "library/console.h"
#include "library/library.h"

enum { STD_INPUT = -10, STD_ERROR = -12, STANDARD_HANDLES = 3 };
enum { UTF8_CODE_PAGE = 65001, USUAL_MODE = 7, USUAL_CURSOR_SIZE = 25 };

/* One byte for each: input, output and error. */
static address handles(void)
{
    return shared_object("the console's handles", STANDARD_HANDLES);
}

static struct value call_get_std_handle(const struct value *args)
{
    const int32_t number = (int32_t)args[0].u;

    if (number > STD_INPUT || number < STD_ERROR)
        return pointer_value(UINT64_MAX); /* INVALID_HANDLE_VALUE */
    return pointer_value(handles() + (address)(STD_INPUT - number));
}

static bool is_handle(struct value handle)
{
    return handle.p - handles() < STANDARD_HANDLES;
}

static bool is_screen(struct value handle)
{
    return is_handle(handle) && handle.p != handles();
}

static struct value call_set_text_attribute(const struct value *args)
{
    if (is_screen(args[0]))
        set_colours((unsigned)args[1].u);
    return int_value(is_screen(args[0]));
}

static struct value call_set_cursor_position(const struct value *args)
{
    const int64_t column = read_integer_at(args[1].p, TYPE_SHORT, 0);
    const int64_t row = read_integer_at(args[1].p, TYPE_SHORT, 1);

    return int_value(is_screen(args[0]) && move_cursor(column, row));
}

static struct value call_get_cursor_info(const struct value *args)
{
    const int64_t members[] = {USUAL_CURSOR_SIZE, !current_screen().cursor_hidden};

    write_integers(args[1].p, TYPE_INT, members, COUNT_OF(members));
    return int_value(is_screen(args[0]));
}

static struct value call_set_cursor_info(const struct value *args)
{
    if (is_screen(args[0]))
        show_cursor(read_integer_at(args[1].p, TYPE_INT, 1) != 0);
    return int_value(is_screen(args[0]));
}

static struct value call_get_screen_buffer_info(const struct value *args)
{
    const struct screen screen = current_screen();
    /* clang-format off */
    const int64_t members[] = {SCREEN_COLUMNS, SCREEN_ROWS,
                               screen.column, screen.row,
                               screen.colours,
                               0, 0, SCREEN_COLUMNS - 1, SCREEN_ROWS - 1,
                               SCREEN_COLUMNS, SCREEN_ROWS};
    /* clang-format on */

    write_integers(args[1].p, TYPE_SHORT, members, COUNT_OF(members));
    return int_value(is_screen(args[0]));
}

/* Both ways to fill cells report their count, args[2], through args[4]. New colours for cells that
 * are already written are passed over, since a terminal cannot do that. */
static struct value call_fill_attribute(const struct value *args)
{
    if (args[4].p != 0)
        write_scalar(args[4].p, basic_type(TYPE_UINT), args[2]);
    return int_value(is_screen(args[0]));
}

/* Programs clear the screen by filling it with spaces, and the terminal may be of any size. */
static void fill_cells(char c, uint64_t count)
{
    if (c == ' ' && count >= (uint64_t)SCREEN_COLUMNS * SCREEN_ROWS) {
        control_screen("\033[J");
        return;
    }
    for (uint64_t i = 0; i < count && i < (uint64_t)SCREEN_COLUMNS * SCREEN_ROWS; i++)
        control_screen((const char[]){c, '\0'});
}

static struct value call_fill_character(const struct value *args)
{
    const struct screen before = current_screen();

    if (!call_set_cursor_position((const struct value[]){args[0], args[3]}).i)
        return int_value(false);
    fill_cells((char)args[1].i, args[2].u);
    move_cursor(before.column, before.row);
    return call_fill_attribute(args);
}

/* The terminal keeps its own modes, size, title and encoding, so changes are passed over. */
static struct value call_get_mode(const struct value *args)
{
    write_scalar(args[1].p, basic_type(TYPE_UINT), int_value(USUAL_MODE));
    return int_value(is_handle(args[0]));
}

static struct value call_set_mode_or_size(const struct value *args)
{
    return int_value(is_handle(args[0]));
}

static struct value call_set_title(const struct value *args)
{
    string_at(args[0].p, NULL);
    return int_value(true);
}

static struct value call_get_code_page(const struct value *args)
{
    (void)args;
    return int_value(UTF8_CODE_PAGE);
}

static struct value call_set_code_page(const struct value *args)
{
    (void)args;
    return int_value(true);
}

static const struct intern_func_type functions[] = {
    {"FillConsoleOutputAttribute", "int (void *, unsigned, unsigned, struct _COORD, unsigned *)",
     call_fill_attribute},
    {"FillConsoleOutputCharacter", "int (void *, char, unsigned, struct _COORD, unsigned *)",
     call_fill_character},
    {"GetConsoleCP", "unsigned (void)", call_get_code_page},
    {"GetConsoleCursorInfo", "int (void *, struct _CONSOLE_CURSOR_INFO *)", call_get_cursor_info},
    {"GetConsoleMode", "int (void *, unsigned *)", call_get_mode},
    {"GetConsoleOutputCP", "unsigned (void)", call_get_code_page},
    {"GetConsoleScreenBufferInfo", "int (void *, struct _CONSOLE_SCREEN_BUFFER_INFO *)",
     call_get_screen_buffer_info},
    {"GetStdHandle", "void *(unsigned)", call_get_std_handle},
    {"SetConsoleCP", "int (unsigned)", call_set_code_page},
    {"SetConsoleCursorInfo", "int (void *, const struct _CONSOLE_CURSOR_INFO *)",
     call_set_cursor_info},
    {"SetConsoleCursorPosition", "int (void *, struct _COORD)", call_set_cursor_position},
    {"SetConsoleMode", "int (void *, unsigned)", call_set_mode_or_size},
    {"SetConsoleOutputCP", "int (unsigned)", call_set_code_page},
    {"SetConsoleScreenBufferSize", "int (void *, struct _COORD)", call_set_mode_or_size},
    {"SetConsoleTextAttribute", "int (void *, unsigned)", call_set_text_attribute},
    {"SetConsoleTitle", "int (const char *)", call_set_title},
    {"SetConsoleWindowInfo", "int (void *, int, const struct _SMALL_RECT *)",
     call_set_mode_or_size},
    {0},
};

/* clang-format off */
const struct standard_header wincon_header = {
    "wincon.h",
    OFFER(STD_INPUT_HANDLE, -10) OFFER(STD_OUTPUT_HANDLE, -11) OFFER(STD_ERROR_HANDLE, -12)
    OFFER(CP_ACP, 0) OFFER(CP_UTF8, 65001)
    OFFER(FOREGROUND_BLUE, 1) OFFER(FOREGROUND_GREEN, 2) OFFER(FOREGROUND_RED, 4)
    OFFER(FOREGROUND_INTENSITY, 8)
    OFFER(BACKGROUND_BLUE, 16) OFFER(BACKGROUND_GREEN, 32) OFFER(BACKGROUND_RED, 64)
    OFFER(BACKGROUND_INTENSITY, 128)
    OFFER(ENABLE_PROCESSED_OUTPUT, 1) OFFER(ENABLE_VIRTUAL_TERMINAL_PROCESSING, 4)
    "typedef struct _COORD { short X, Y; } __offered_COORD;\n"
    "typedef struct _SMALL_RECT { short Left, Top, Right, Bottom; } __offered_SMALL_RECT;\n"
    "typedef struct _CONSOLE_CURSOR_INFO { unsigned dwSize; int bVisible; }\n"
    "  __offered_CONSOLE_CURSOR_INFO;\n"
    "typedef struct _CONSOLE_SCREEN_BUFFER_INFO { struct _COORD dwSize, dwCursorPosition;"
    " unsigned short wAttributes; struct _SMALL_RECT srWindow;"
    " struct _COORD dwMaximumWindowSize; } __offered_CONSOLE_SCREEN_BUFFER_INFO;\n",
    functions, NULL};
/* clang-format on */
