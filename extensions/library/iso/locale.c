/* There is only the "C" locale, so that a program prints the same everywhere. */
#include <string.h>

#include "library/library.h"

/* struct lconv has its strings first, and then its chars. */
enum { LCONV_STRINGS = 10, LCONV_CHARS = 14, LCONV_BYTES = 96 };

static address name, conventions;

static struct value call_setlocale(const struct value *args)
{
    const char *const wanted = args[1].p != 0 ? string_at(args[1].p, NULL) : "";

    if (wanted[0] != '\0' && strcmp(wanted, "C") != 0 && strcmp(wanted, "POSIX") != 0)
        return pointer_value(0);
    if (name == 0)
        name = library_string("the locale's name", "C");
    return pointer_value(name);
}

/* The "C" locale gives only the decimal point. "" and CHAR_MAX stand for what it does not give. */
static struct value call_localeconv(const struct value *args)
{
    (void)args;
    if (conventions != 0)
        return pointer_value(conventions);
    conventions = library_object("the library's struct lconv", LCONV_BYTES);
    for (size_t i = 0; i < LCONV_STRINGS; i++) {
        write_scalar(conventions + i * sizeof(address), basic_type(TYPE_ULONG),
                     pointer_value(library_string("a string of struct lconv", i == 0 ? "." : "")));
    }
    memset(bytes_to_write(conventions + LCONV_STRINGS * sizeof(address), LCONV_CHARS), INT8_MAX,
           LCONV_CHARS);
    return pointer_value(conventions);
}

static void reset(void)
{
    name = conventions = 0;
}

static const struct intern_func_type functions[] = {
    {"localeconv", "struct lconv *(void)", call_localeconv},
    {"setlocale", "char *(int, const char *)", call_setlocale},
    {0},
};

const struct standard_header locale_header = {
    "locale.h",
    "#define NULL __null\n#define LC_CTYPE 0\n#define LC_NUMERIC 1\n#define LC_TIME 2\n"
    "#define LC_COLLATE 3\n#define LC_MONETARY 4\n#define LC_ALL 6\n"
    "struct __offered_lconv { char *decimal_point, *thousands_sep, *grouping, *int_curr_symbol,\n"
    "  *currency_symbol, *mon_decimal_point, *mon_thousands_sep, *mon_grouping, *positive_sign,\n"
    "  *negative_sign, int_frac_digits, frac_digits, p_cs_precedes, p_sep_by_space,\n"
    "  n_cs_precedes, n_sep_by_space, p_sign_posn, n_sign_posn, int_p_cs_precedes,\n"
    "  int_p_sep_by_space, int_n_cs_precedes, int_n_sep_by_space, int_p_sign_posn,\n"
    "  int_n_sign_posn; };\n",
    functions, reset};
