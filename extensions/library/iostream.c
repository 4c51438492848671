#include "library/iostream.h"

#include <ctype.h>

#include "language/run/assignment.h"
#include "library/console.h"
#include "library/formats.h"
#include "library/library.h"

static bool cin_failed;

static const char *number_text(struct value item)
{
    if (is_floating(item.type))
        return say("%g", item.f);
    if (is_address(item.type))
        return say("%#llx", (unsigned long long)item.p);
    return is_unsigned(item.type) ? say("%llu", (unsigned long long)item.u)
                                  : say("%lld", (long long)item.i);
}

struct value exec_cout(const struct token *op, struct value stream, struct value item)
{
    struct file_stream *const to =
        standard_stream(stream.i == STREAM_ERROR ? STANDARD_ERROR : STANDARD_OUTPUT);
    const char character = (char)item.i;
    const char *text = NULL;

    if (op->access == TYPE_CHAR) {
        write_to(to, &character, 1);
        return stream;
    }
    if (is_stream(item.type)) /* output is shown before any wait, so endl has no need to flush */
        text = item.i == STREAM_ENDL ? "\n" : "";
    else
        text = is_address(item.type) && is_character(item.type->base) ? string_at(item.p, NULL)
                                                                      : number_text(item);
    write_to(to, text, strlen(text));
    return stream;
}

struct value cin_value(void)
{
    return make_value(cin_failed ? STREAM_FAILED : STREAM_STANDARD, basic_type(TYPE_ISTREAM));
}

static void read_word(struct value array)
{
    size_t length = 0;
    int c = read_standard();

    for (; c != EOF && !isspace(c); c = read_standard()) {
        char *const string = string_to_write(array, length + 2);
        string[length++] = (char)c;
        string[length] = '\0';
    }
    unread_standard(c);
}

/* As in C++, a number that is missing reads as 0, and one out of range as the nearest in range. */
static struct value read_number(const struct type *type)
{
    const struct value number = scan_number(type);

    cin_failed = number.type == NULL;
    if (cin_failed)
        return int_value(0);
    if (is_floating(type) || is_unsigned(type) || convert(number, type).i == number.i)
        return number;
    cin_failed = true;
    const int64_t largest = INT64_MAX >> (64 - 8 * type->size);
    return long_value(number.i < 0 ? -largest - 1 : largest);
}

struct value exec_cin(const struct token *op, struct value place)
{
    int c = EOF;

    if (cin_failed) {
        count_futile_read();
        return cin_value();
    }
    do
        c = read_standard();
    while (isspace(c));
    unread_standard(c);
    if (c == EOF)
        cin_failed = true;
    else if (op->target == NULL)
        read_word(place);
    else if (is_character(op->target->value.type))
        assign_to(op->target, place, int_value(read_standard()));
    else
        assign_to(op->target, place, read_number(op->target->value.type));
    return cin_value();
}

static void reset(void)
{
    cin_failed = false;
}

/* cin, cout and endl are always there; this only says that the program is C++. */
const struct standard_header iostream_header = {
    "iostream", "#include <stddef.h>\nusing namespace std;\n", NULL, reset};
