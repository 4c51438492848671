#include "library/library.h"

/* One macro for each conversion, for one size. printf needs no length for the small ones. */
#define FORMAT(letter, size, print, scan)                                                          \
    "#define PRI" letter size " \"" print letter "\"\n#define SCN" letter size " \"" scan letter   \
    "\"\n"
#define FORMATS(size, print, scan)                                                                 \
    FORMAT("d", size, print, scan)                                                                 \
    FORMAT("i", size, print, scan)                                                                 \
    FORMAT("o", size, print, scan)                                                                 \
    FORMAT("u", size, print, scan) FORMAT("x", size, print, scan) FORMAT("X", size, print, scan)

static const struct intern_func_type functions[] = {
    {"imaxabs", "pure long (long)", call_labs},
    {"imaxdiv", "struct __imaxdiv (long, long)", call_div},
    {"strtoimax", "long (const char *, char **, int)", call_strtol},
    {"strtoumax", "unsigned long (const char *, char **, int)", call_strtol},
    {0},
};

/* clang-format off */
const struct standard_header inttypes_header = {
    "inttypes.h",
    "#include <stdint.h>\ntypedef struct __imaxdiv { long quot, rem; } imaxdiv_t;\n"
    FORMATS("8", "", "hh") FORMATS("16", "", "h") FORMATS("32", "", "") FORMATS("64", "l", "l")
    FORMATS("LEAST8", "", "hh") FORMATS("LEAST16", "", "h") FORMATS("LEAST32", "", "")
    FORMATS("LEAST64", "l", "l") FORMATS("FAST8", "", "hh") FORMATS("FAST16", "l", "l")
    FORMATS("FAST32", "l", "l") FORMATS("FAST64", "l", "l") FORMATS("MAX", "l", "l")
    FORMATS("PTR", "l", "l"),
    functions, NULL};
/* clang-format on */
