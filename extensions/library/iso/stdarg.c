#include "library/library.h"

static struct value call_va_start(const struct value *args)
{
    (void)args;
    return pointer_value(start_arguments());
}

static const struct intern_func_type functions[] = {
    {"__va_start", "va_list (void)", call_va_start},
    {0},
};

const struct standard_header stdarg_header = {
    "stdarg.h",
    "typedef char *__va_list;\ntypedef __va_list va_list;\n"
    "#define va_start(list, ...) ((void)((list) = __va_start()))\n"
    "#define va_arg(list, type) __builtin_va_arg((list)++, type)\n"
    "#define va_copy(to, from) ((void)((to) = (from)))\n"
    "#define va_end(list) ((void)((list) = 0))\n",
    functions, NULL};
