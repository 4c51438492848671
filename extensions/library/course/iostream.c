#include "library/library.h"

#include <ctype.h>

#include "base/types/conversions.h"
#include "library/console.h"
#include "library/streams.h"

static bool cin_failed;

void exec_cout(struct value stream, struct value item, bool as_character)
{
    struct file_stream *const to =
        standard_stream(stream.i == STREAM_ERROR ? STANDARD_ERROR : STANDARD_OUTPUT);
    const char character = (char)item.i;
    const char *text = NULL;

    if (as_character) {
        write_to(to, &character, 1);
        return;
    }
    if (is_stream(item.type)) /* output is shown before any wait, so endl has no need to flush */
        text = item.i == STREAM_ENDL ? "\n" : "";
    else if (is_address(item.type))
        text = is_character(item.type->base) ? string_at(item.p, NULL)
                                             : say("%#llx", (unsigned long long)item.p);
    else
        text = number_text(item);
    write_to(to, text, strlen(text));
}

struct value cin_value(void)
{
    return make_value(cin_failed ? STREAM_FAILED : STREAM_STANDARD, basic_type(TYPE_ISTREAM));
}

/* Passes over white space. False if there is nothing after it, or cin has failed before. */
static bool finds_input(void)
{
    int c = EOF;

    if (cin_failed) {
        count_futile_read();
        return false;
    }
    do
        c = read_standard();
    while (isspace(c));
    unread_standard(c);
    cin_failed = c == EOF;
    return !cin_failed;
}

void exec_cin_word(struct value array)
{
    size_t length = 0;

    if (!finds_input())
        return;
    int c = read_standard();
    for (; c != EOF && !isspace(c); c = read_standard()) {
        char *const string = string_to_write(array, length + 2);
        string[length++] = (char)c;
        string[length] = '\0';
    }
    unread_standard(c);
}

/* As in C++, a number that is missing reads as 0, and one out of range as the nearest in range. */
static struct value extract_number(const struct type *type)
{
    const struct value number = scan_number(type);

    cin_failed = number.type == NULL;
    if (cin_failed)
        return int_value(0);
    if (is_floating(type) || is_unsigned(type) || change_type(number, type).i == number.i)
        return number;
    cin_failed = true;
    const int64_t largest = INT64_MAX >> (64 - 8 * type->size);
    return long_value(number.i < 0 ? -largest - 1 : largest);
}

struct value exec_cin(const struct type *type)
{
    if (!finds_input())
        return (struct value){0};
    return is_character(type) ? int_value(read_standard()) : extract_number(type);
}

static void reset(void)
{
    cin_failed = false;
}

/* cin, cout and endl are always there; this only says that the program is C++. */
const struct standard_header iostream_header = {
    "iostream", "#include <stddef.h>\nusing namespace std;\n", NULL, reset};
