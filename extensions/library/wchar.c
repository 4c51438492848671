/* Wide strings can be made, measured, copied and compared. printf shows them as UTF-8. */
#include "library/library.h"

enum { WIDE = 4 };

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

static const struct intern_func_type functions[] = {
    {"wcslen", "size_t (const int *)", call_wcslen},
    {"wcscpy", "int *(int *, const int *)", call_wcscpy},
    {"wcscat", "int *(int *, const int *)", call_wcscat},
    {"wcscmp", "int (const int *, const int *)", call_wcscmp},
    {0},
};

const struct standard_header wchar_header = {
    "wchar.h",
    SIZE_AND_NULL "typedef int wchar_t;\ntypedef unsigned wint_t;\n#define WEOF 0xffffffffu\n",
    functions, NULL};
