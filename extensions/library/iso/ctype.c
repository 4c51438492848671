/* In the "C" locale. A test that holds gives the number that glibc gives, as programs print it. */
#include <ctype.h>

#include "base/host/basics.h"
#include "library/library.h"

static bool is_ascii(const struct value *args)
{
    return args[0].u < 0x80;
}

/* The same, for the functions that C defines only on an unsigned char or EOF. */
static bool is_checked_ascii(const struct value *args)
{
    if (args[0].i < -1 || args[0].i > UINT8_MAX) {
        library_warn("ctype-range", say("%lld is neither a character from 0 to 255 nor EOF%s",
                                        (long long)args[0].i,
                                        args[0].i < 0 && args[0].i >= INT8_MIN
                                            ? "; cast a char to unsigned char first"
                                            : ""));
    }
    return is_ascii(args);
}

#define CLASS(name, number)                                                                        \
    static struct value call_##name(const struct value *args)                                      \
    {                                                                                              \
        return int_value(is_checked_ascii(args) && name((int)args[0].i) ? (number) : 0);           \
    }

CLASS(isblank, 1)
CLASS(iscntrl, 2)
CLASS(ispunct, 4)
CLASS(isalnum, 8)
CLASS(isupper, 256)
CLASS(islower, 512)
CLASS(isalpha, 1024)
CLASS(isdigit, 2048)
CLASS(isxdigit, 4096)
CLASS(isspace, 8192)
CLASS(isprint, 16384)
CLASS(isgraph, 32768)

static struct value call_isascii(const struct value *args)
{
    return int_value(is_ascii(args));
}

static struct value call_toascii(const struct value *args)
{
    return int_value((int)(args[0].u & INT8_MAX));
}

/* As in glibc, a negative char comes back as the unsigned char that it stands for. */
static struct value unchanged(struct value c)
{
    return c.i >= INT8_MIN && c.i < -1 ? int_value((unsigned char)c.i) : c;
}

static struct value call_tolower(const struct value *args)
{
    return is_checked_ascii(args) ? int_value(tolower((int)args[0].i)) : unchanged(args[0]);
}

static struct value call_toupper(const struct value *args)
{
    return is_checked_ascii(args) ? int_value(toupper((int)args[0].i)) : unchanged(args[0]);
}

static const struct intern_func_type functions[] = {
    {"isalnum", "int (int)", call_isalnum},
    {"isalpha", "int (int)", call_isalpha},
    {"isblank", "int (int)", call_isblank},
    {"iscntrl", "int (int)", call_iscntrl},
    {"isdigit", "int (int)", call_isdigit},
    {"isgraph", "int (int)", call_isgraph},
    {"islower", "int (int)", call_islower},
    {"isprint", "int (int)", call_isprint},
    {"ispunct", "int (int)", call_ispunct},
    {"isspace", "int (int)", call_isspace},
    {"isupper", "int (int)", call_isupper},
    {"isxdigit", "int (int)", call_isxdigit},
    {"tolower", "int (int)", call_tolower},
    {"toupper", "int (int)", call_toupper},
    {"isascii", "int (int)", call_isascii},
    {"toascii", "int (int)", call_toascii},
    {0},
};

const struct standard_header ctype_header = {"ctype.h", "", functions, NULL};
