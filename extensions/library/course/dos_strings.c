/* The string functions that Turbo C and Visual Studio add to string.h and stdlib.h. */
#include <ctype.h>

#include "base/host/basics.h"
#include "library/course/course.h"
#include "library/library.h"

static const char figures[] = "0123456789abcdefghijklmnopqrstuvwxyz";

static char *string_to_change(struct value string, size_t most, size_t *length)
{
    string_prefix_at(string.p, most, length);
    return string_to_write(string, *length);
}

static struct value change_case(struct value string, int (*change)(int))
{
    size_t length = 0;
    char *const bytes = string_to_change(string, SIZE_MAX, &length);

    for (size_t i = 0; i < length; i++)
        bytes[i] = (char)change((unsigned char)bytes[i]);
    return pointer_value(string.p);
}

static struct value call_strlwr(const struct value *args)
{
    return change_case(args[0], tolower);
}

static struct value call_strupr(const struct value *args)
{
    return change_case(args[0], toupper);
}

static struct value call_strrev(const struct value *args)
{
    size_t length = 0;
    char *const bytes = string_to_change(args[0], SIZE_MAX, &length);

    for (size_t i = 0; i < length / 2; i++) {
        const char first = bytes[i];
        bytes[i] = bytes[length - 1 - i];
        bytes[length - 1 - i] = first;
    }
    return pointer_value(args[0].p);
}

static struct value fill_string(const struct value *args, uint64_t most)
{
    size_t length = 0;
    char *const bytes =
        string_to_change(args[0], most < SIZE_MAX ? (size_t)most : SIZE_MAX, &length);

    memset(bytes, (int)args[1].i, length);
    return pointer_value(args[0].p);
}

static struct value call_strset(const struct value *args)
{
    return fill_string(args, UINT64_MAX);
}

static struct value call_strnset(const struct value *args)
{
    return fill_string(args, args[2].u);
}

/* Only base 10 has a minus sign. Any other shows the bits of the number's own type. */
static const char *in_base(struct value number, int64_t base)
{
    const bool negative = base == 10 && !is_unsigned(number.type) && number.i < 0;
    uint64_t rest = negative                               ? 0 - number.u
                    : number.type->size == sizeof(int32_t) ? (uint32_t)number.u
                                                           : number.u;
    char digits[64 + 1] = "";
    char *first = digits + sizeof digits - 1;

    if (base < 2 || base > (int64_t)strlen(figures))
        library_error(say("the base must be from 2 to 36, and this is %lld", (long long)base));
    do
        *--first = figures[rest % (uint64_t)base];
    while ((rest /= (uint64_t)base) > 0);
    return say("%s%s", negative ? "-" : "", first);
}

static struct value store_string(struct value buffer, const char *string)
{
    memcpy(string_to_write(buffer, strlen(string) + 1), string, strlen(string) + 1);
    return pointer_value(buffer.p);
}

static struct value call_itoa(const struct value *args)
{
    return store_string(args[1], in_base(args[0], args[2].i));
}

static struct value call_itoa_s(const struct value *args)
{
    check_stated_size(args[1], args[2].u); /* first, since a warning would reuse say()'s space */

    const char *const digits = in_base(args[0], args[3].i);
    return store_within(args[1], args[2].u, digits, strlen(digits));
}

static struct value call_gcvt(const struct value *args)
{
    enum { MOST_DIGITS = 17 }; /* as many as a double has */
    const int digits = args[1].i < MOST_DIGITS ? (int)args[1].i : MOST_DIGITS;

    return store_string(args[2], say("%.*g", digits, args[0].f));
}

static const struct intern_func_type functions[] = {
    {"_itoa_s", "int (int, char *, size_t, int)", call_itoa_s},
    {"_ltoa_s", "int (long, char *, size_t, int)", call_itoa_s},
    {"_ultoa_s", "int (unsigned long, char *, size_t, int)", call_itoa_s},
    {"gcvt", "char *(double, int, char *)", call_gcvt},
    {"itoa", "char *(int, char *, int)", call_itoa},
    {"ltoa", "char *(long, char *, int)", call_itoa},
    {"strlwr", "char *(char *)", call_strlwr},
    {"strnset", "char *(char *, int, size_t)", call_strnset},
    {"strrev", "char *(char *)", call_strrev},
    {"strset", "char *(char *, int)", call_strset},
    {"strupr", "char *(char *)", call_strupr},
    {"ultoa", "char *(unsigned long, char *, int)", call_itoa},
    {0},
};

/* mem.h is Turbo C's other name for string.h. */
const struct standard_header dos_strings_header = {"mem.h", "#include <string.h>\n", functions,
                                                   NULL};
