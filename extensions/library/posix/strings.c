/* The older BSD functions on strings and bytes, and gcc's on bits. */
#include <string.h>

#include "library/library.h"

static struct value call_bzero(const struct value *args)
{
    const struct value as_memset[] = {args[0], int_value(0), args[1], {.type = NULL}};

    return call_standard("memset", as_memset);
}

static struct value call_bcopy(const struct value *args)
{
    const struct value as_memmove[] = {args[1], args[0], args[2], {.type = NULL}};

    return call_standard("memmove", as_memmove);
}

static struct value call_strsep(const struct value *args)
{
    const struct type *const string = pointer_to(basic_type(TYPE_CHAR));
    const struct value field = read_scalar(args[0].p, string);

    if (field.p == 0)
        return field;

    const char *const text = string_at(field.p, NULL);
    const size_t length = strcspn(text, string_at(args[1].p, NULL));
    const bool is_last = text[length] == '\0';
    if (!is_last)
        *bytes_to_write(field.p + length, 1) = '\0';
    write_scalar(args[0].p, string, pointer_value(is_last ? 0 : field.p + length + 1));
    return field;
}

static struct value call_popcount(const struct value *args)
{
    int count = 0;

    for (uint64_t bits = args[0].u; bits != 0; bits >>= 1)
        count += (int)(bits & 1);
    return int_value(count);
}

static const struct intern_func_type functions[] = {
    {"__builtin_popcount", "pure int (unsigned)", call_popcount},
    {"__builtin_popcountl", "pure int (unsigned long)", call_popcount},
    {"__builtin_popcountll", "pure int (unsigned long long)", call_popcount},
    {"bcopy", "void (const void *, void *, size_t)", call_bcopy},
    {"bzero", "void (void *, size_t)", call_bzero},
    {"strsep", "char *(char **, const char *)", call_strsep},
    {0},
};

const struct standard_header strings_header = {"strings.h", "#include <string.h>\n", functions,
                                               NULL};
