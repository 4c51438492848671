/* The library of Harvard's CS50. Each function shows its prompt and reads a line, again and again
 * until the line is what it asks for. At the end of input it returns its type's largest value. */
#include <ctype.h>
#include <errno.h>
#include <float.h>

#include "base/host/limits.h"
#include "library/library.h"
#include "library/streams.h"

static struct text line;

/* The library's first versions took no prompt, and asked again with "Retry: ". A null prompt
 * shows nothing. */
static void show_prompt(const struct value *args, bool again)
{
    const bool is_old = args->type == NULL;

    /* The course's own cs50.h passes get_string a null pointer before the prompt. */
    while (args->type != NULL && !is_floating(args->type) && args->p == 0)
        args++;
    if (args->type == NULL) {
        print_standard(again && is_old ? "Retry: " : "");
        return;
    }
    if (!is_address(args->type) || !is_character(args->type->base))
        library_error(say("the prompt must be a string, and this is '%s'", type_name(args->type)));

    const struct text *const prompt = format_text(args->p, args + 1);
    write_standard(prompt->bytes, prompt->length);
}

/* Reads into `line`, without the line end. False at the end of input. */
static bool ask(const struct value *args, bool again)
{
    int c = 0;

    show_prompt(args, again);
    cut_text(&line, 0);
    add_string(&line, "");
    while ((c = read_standard()) != '\n' && c != '\r' && c != EOF) {
        if (line.length >= limits.memory || line.length + 1 >= MAX_OBJECT_BYTES)
            library_limit("this line is over the memory limit; --max-memory raises it");
        add_char(&line, (char)c);
    }
    if (c == '\r' && (c = read_standard()) != '\n')
        unread_standard(c);
    return c != EOF || line.length > 0;
}

/* The string belongs to the library, so the program need not free it, and must not. */
static struct value call_get_string(const struct value *args)
{
    return pointer_value(ask(args, false) ? library_string("get_string's result", line.bytes) : 0);
}

static struct value call_get_char(const struct value *args)
{
    for (bool again = false; ask(args, again); again = true) {
        if (line.length == 1)
            return int_value((unsigned char)line.bytes[0]);
    }
    return int_value(INT8_MAX);
}

/* Whether the line held a number and nothing else, not even a space. */
static bool is_whole_line(const char *end)
{
    return errno == 0 && end > line.bytes && *end == '\0' && !isspace((unsigned char)line.bytes[0]);
}

static struct value ask_for_integer(const struct value *args)
{
    const int64_t largest = result_type()->kind == TYPE_INT ? INT32_MAX : INT64_MAX;

    for (bool again = false; ask(args, again); again = true) {
        char *end = NULL;

        errno = 0;
        const int64_t number = strtoll(line.bytes, &end, 10);
        if (is_whole_line(end) && number >= -largest - 1 && number < largest)
            return long_value(number);
    }
    return long_value(largest);
}

/* Only plain decimals count: no exponent, hexadecimal or infinity. */
static struct value ask_for_real(const struct value *args)
{
    const bool single = result_type()->kind == TYPE_FLOAT;
    const double largest = single ? FLT_MAX : DBL_MAX;

    for (bool again = false; ask(args, again); again = true) {
        char *end = NULL;

        errno = 0;
        const double number = single ? strtof(line.bytes, &end) : strtod(line.bytes, &end);
        if (is_whole_line(end) && strspn(line.bytes, "+-.0123456789") == line.length &&
            number < largest)
            return double_value(number);
    }
    return double_value(largest);
}

static void reset(void)
{
    line = (struct text){0};
}

static const struct intern_func_type functions[] = {
    {"get_char", "char (... shown)", call_get_char},
    {"get_double", "double (... shown)", ask_for_real},
    {"get_float", "float (... shown)", ask_for_real},
    {"get_int", "int (... shown)", ask_for_integer},
    {"get_long", "long (... shown)", ask_for_integer},
    {"get_long_long", "long long (... shown)", ask_for_integer},
    {"get_string", "char *(... shown)", call_get_string},
    {0},
};

const struct standard_header cs50_header = {
    "cs50.h",
    "#include <float.h>\n#include <limits.h>\n#include <stdarg.h>\n#include <stdbool.h>\n"
    "#include <stddef.h>\ntypedef char *__offered_string;\n",
    functions, reset};
