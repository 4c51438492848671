/* There is only the "C" locale, so that a program prints the same everywhere. */
#include <string.h>

#include "library/library.h"

static address name;

static struct value call_setlocale(const struct value *args)
{
    const char *const wanted = args[1].p != 0 ? string_at(args[1].p, NULL) : "";

    if (wanted[0] != '\0' && strcmp(wanted, "C") != 0 && strcmp(wanted, "POSIX") != 0)
        return pointer_value(0);
    if (name == 0)
        name = library_string("the locale's name", "C");
    return pointer_value(name);
}

static void reset(void)
{
    name = 0;
}

static const struct intern_func_type functions[] = {
    {"setlocale", "char *(int, const char *)", call_setlocale},
    {0},
};

const struct standard_header locale_header = {
    "locale.h",
    "#define NULL __null\n#define LC_CTYPE 0\n#define LC_NUMERIC 1\n#define LC_TIME 2\n"
    "#define LC_COLLATE 3\n#define LC_MONETARY 4\n#define LC_ALL 6\n",
    functions, reset};
