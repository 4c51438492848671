#include "library/library.h"

/* A function here, and not a macro, so that it gives way to the program's own. */
static struct value call_unreachable(const struct value *args)
{
    (void)args;
    library_error("the program has come to a place that it says it can never reach");
}

static const struct intern_func_type functions[] = {
    {"unreachable", "void (void)", call_unreachable},
    {0},
};

const struct standard_header stddef_header = {
    "stddef.h",
    SIZE_AND_NULL
    "typedef long ptrdiff_t;\ntypedef int wchar_t;\ntypedef long double max_align_t;\n"
    "typedef void *__offered_nullptr_t;\n"
    "#define offsetof(type, member) __builtin_offsetof(type, member)\n",
    functions, NULL};
