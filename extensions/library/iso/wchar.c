/* Wide strings can be made, measured, copied and compared. printf shows them as UTF-8. */
#include <errno.h>

#include "library/library.h"

enum { WIDE = 4, ASCII = 0x80 };

static int64_t wide_at(address string, uint64_t index)
{
    return read_scalar(string + index * WIDE, basic_type(TYPE_INT)).i;
}

static uint64_t wide_length(address string)
{
    uint64_t length = 0;

    while (wide_at(string, length) != 0)
        length++;
    return length;
}

static struct value call_wcslen(const struct value *args)
{
    return size_value(wide_length(args[0].p));
}

static struct value call_wcscpy(const struct value *args)
{
    copy_bytes(args[0].p, args[1].p, (size_t)(wide_length(args[1].p) + 1) * WIDE);
    return pointer_value(args[0].p);
}

static struct value call_wcscat(const struct value *args)
{
    copy_bytes(args[0].p + wide_length(args[0].p) * WIDE, args[1].p,
               (size_t)(wide_length(args[1].p) + 1) * WIDE);
    return pointer_value(args[0].p);
}

static struct value call_wcscmp(const struct value *args)
{
    for (uint64_t i = 0;; i++) {
        const int64_t a = wide_at(args[0].p, i), b = wide_at(args[1].p, i);
        if (a != b || a == 0)
            return int_value((a > b) - (a < b));
    }
}

/* stdlib.h's conversions. In the "C" locale a character is one byte of ASCII. */
static struct value not_a_character(void)
{
    set_errno(EILSEQ);
    return long_value(-1);
}

static struct value call_mbtowc(const struct value *args)
{
    if (args[1].p == 0)
        return int_value(0);

    const int c = args[2].u > 0 ? *bytes_to_read(args[1].p, 1) : ASCII;
    if (c >= ASCII)
        return not_a_character();
    if (args[0].p != 0)
        write_scalar(args[0].p, basic_type(TYPE_INT), int_value(c));
    return int_value(c != 0);
}

static struct value call_mblen(const struct value *args)
{
    return call_mbtowc((const struct value[]){pointer_value(0), args[0], args[1]});
}

static struct value call_wctomb(const struct value *args)
{
    if (args[0].p != 0 && args[1].u >= ASCII)
        return not_a_character();
    if (args[0].p != 0)
        write_scalar(args[0].p, basic_type(TYPE_CHAR), args[1]);
    return int_value(args[0].p != 0);
}

static struct value convert_string(const struct value *args, const struct type *to,
                                   const struct type *from)
{
    uint64_t count = 0;

    for (; args[0].p == 0 || count < args[2].u; count++) {
        const struct value c = read_scalar(args[1].p + count * (uint64_t)from->size, from);
        if (c.u >= ASCII)
            return not_a_character();
        if (args[0].p != 0)
            write_scalar(args[0].p + count * (uint64_t)to->size, to, c);
        if (c.u == 0)
            break;
    }
    return size_value(count);
}

static struct value call_mbstowcs(const struct value *args)
{
    return convert_string(args, basic_type(TYPE_INT), basic_type(TYPE_CHAR));
}

static struct value call_wcstombs(const struct value *args)
{
    return convert_string(args, basic_type(TYPE_CHAR), basic_type(TYPE_INT));
}

static const struct intern_func_type functions[] = {
    {"wcslen", "size_t (const int *)", call_wcslen},
    {"wcscpy", "int *(int *, const int *)", call_wcscpy},
    {"wcscat", "int *(int *, const int *)", call_wcscat},
    {"wcscmp", "int (const int *, const int *)", call_wcscmp},
    {"mblen", "int (const char *, size_t)", call_mblen},
    {"mbtowc", "int (int *, const char *, size_t)", call_mbtowc},
    {"wctomb", "int (char *, int)", call_wctomb},
    {"mbstowcs", "size_t (int *, const char *, size_t)", call_mbstowcs},
    {"wcstombs", "size_t (char *, const int *, size_t)", call_wcstombs},
    {0},
};

const struct standard_header wchar_header = {
    "wchar.h",
    SIZE_AND_NULL "typedef int wchar_t;\ntypedef unsigned wint_t;\n#define WEOF 0xffffffffu\n",
    functions, NULL};
