/* The library of Little C, and of its relatives Mini C++ and C-Minus.
 * To add a function, write it like these and put it in intern_func.
 *
 * Where the book's functions read their own arguments from the text, call() has already evaluated
 * them here, and the prescan has checked them against the prototype in the table. */
#include "mccommon.h"

#include <ctype.h>

#include "engine/run/checked_calls.h"
#include "library/console.h"
#include "library/library.h"
#include "library/streams.h"

static uint32_t random_state;

/* Takes a key without waiting for Enter, and shows it. */
static struct value call_getche(const struct value *args)
{
    (void)args;
    return int_value(console_read_key(true));
}

static struct value call_getchar(const struct value *args)
{
    (void)args;
    return int_value(read_standard());
}

/* Shows one character. It is putchar() too. */
static struct value call_putch(const struct value *args)
{
    const char c = (char)args[0].i;

    write_standard(&c, 1);
    return int_value((unsigned char)c);
}

/* Shows a string and a line end. */
static struct value call_puts(const struct value *args)
{
    size_t length = 0;
    const char *const string = string_at(args[0].p, &length);

    write_standard(string, length);
    write_standard("\n", 1);
    return int_value((int32_t)length + 1);
}

/* Shows a string or a number, and then a space. */
static struct value print(const struct value *args)
{
    const struct type *const type = args[0].type;

    if (is_address(type) && is_character(type->base))
        print_standard(string_at(args[0].p, NULL));
    else if (is_arithmetic(type))
        print_standard(number_text(args[0]));
    else
        library_error(say("not a string or a number: this is '%s'", type_name(type)));
    write_standard(" ", 1);
    return int_value(0);
}

/* Reads [+-]digits, starting with `*c`, and leaves the next character there. False if no digits. */
static bool read_integer(int *c, int64_t *number)
{
    const bool negative = *c == '-';

    if (*c == '-' || *c == '+')
        *c = read_standard();
    const bool found = isdigit(*c) != 0;
    for (*number = 0; isdigit(*c); *c = read_standard())
        *number = *number > UINT32_MAX ? *number : *number * 10 + (*c - '0');
    *number = negative ? -*number : *number;
    return found;
}

/* The number at the start of the next line; 0 if there is none, or no line. */
int read_number_line(void)
{
    int64_t number = 0;
    int c = read_standard();

    while (c != '\n' && isspace(c))
        c = read_standard();
    read_integer(&c, &number);
    while (c != '\n' && c != EOF)
        c = read_standard();
    return (int32_t)number;
}

static struct value getnum(const struct value *args)
{
    (void)args;
    return int_value(read_number_line());
}

/* C-Minus: the next integer, wherever on the line it is. */
static struct value input(const struct value *args)
{
    int64_t number = 0;
    int c = read_standard();

    (void)args;
    while (isspace(c))
        c = read_standard();
    if (!read_integer(&c, &number)) {
        library_error(c == EOF ? "there is no number to read: the input has ended"
                               : say("there is no number to read: the input has '%c' next", c));
    }
    if (number != (int32_t)number)
        library_error("the number in the input is too large for an int");
    unread_standard(c);
    return int_value((int32_t)number);
}

/* C-Minus: an integer on a line of its own. */
static struct value output(const struct value *args)
{
    print_standard(say("%lld\n", (long long)args[0].i));
    return no_value();
}

static struct value call_abs(const struct value *args)
{
    if (args[0].i == INT32_MIN)
        library_warn("signed-overflow",
                     "signed overflow: 2147483648 does not fit in int, and wraps");
    return long_value(args[0].i < 0 ? -args[0].i : args[0].i);
}

/* The generator behind the run that the Mini C++ text prints, so every host gives its numbers. */
static int next_random(void)
{
    random_state = random_state * 0x015A4E35U + 1;
    return (int)(random_state >> 16 & 0x7FFF);
}

void seed_random(unsigned seed)
{
    random_state = seed;
    next_random();
}

static struct value call_rand(const struct value *args)
{
    (void)args;
    return int_value(next_random());
}

static const struct intern_func_type intern_func[] = {
    /* Little C */
    {"getche", "int (void)", call_getche},
    {"putch", "int (int)", call_putch},
    {"puts", "int (const char *)", call_puts},
    {"print", "int (any)", print},
    {"getnum", "int (void)", getnum},
    /* Mini C++ */
    {"getchar", "int (void)", call_getchar},
    {"putchar", "int (int)", call_putch},
    {"abs", "pure int (int)", call_abs},
    {"rand", "int (void)", call_rand},
    /* C-Minus */
    {"input", "int (void)", input},
    {"output", "void (int)", output},
};

/* Searches intern_func, and then the standard headers' tables. NULL if none has the name. */
const struct intern_func_type *internal_func(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(intern_func); i++) {
        if (is_same_name(intern_func[i].name, name, "intern_func"))
            return &intern_func[i];
    }
    return standard_function(name);
}

/* Each name in turn, for suggesting what a misspelt one meant. NULL after the last. */
const char *internal_func_name(size_t index)
{
    return index < COUNT_OF(intern_func) ? intern_func[index].name
                                         : standard_function_name(index - COUNT_OF(intern_func));
}
