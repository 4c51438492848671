/* The console functions of the book's era. getche and putch are in lclib.c. */
#include "library/console.h"
#include "library/library.h"

static struct value call_getch(const struct value *args)
{
    (void)args;
    return int_value(console_read_key(false));
}

static struct value call_clrscr(const struct value *args)
{
    (void)args;
    console_clear();
    return no_value();
}

static const struct intern_func_type functions[] = {
    {"getch", "int (void)", call_getch},
    {"clrscr", "void (void)", call_clrscr},
    {0},
};

const struct standard_header conio_header = {
    "conio.h", "#define _getch getch\n#define _getche getche\n#define _putch putch\n", functions,
    NULL};
