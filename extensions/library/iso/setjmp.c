#include "library/library.h"

static struct value call_setjmp(const struct value *args)
{
    save_return_point(args[0].p);
    return int_value(0);
}

static struct value call_longjmp(const struct value *args)
{
    return_to(args[0].p, (int)args[1].i);
}

static struct value call_longjmp_value(const struct value *args)
{
    (void)args;
    return int_value(take_longjmp_value());
}

static const struct intern_func_type functions[] = {
    {"__longjmp_value", "int (void)", call_longjmp_value},
    {"__setjmp", "int (long *) returns twice", call_setjmp},
    {"_longjmp", "void (long *, int)", call_longjmp},
    {"longjmp", "void (long *, int)", call_longjmp},
    {"siglongjmp", "void (long *, int)", call_longjmp},
    {0},
};

/* The second time through, setjmp's argument is not evaluated again. */
const struct standard_header setjmp_header = {
    "setjmp.h",
    "typedef long __jmp_buf[25];\ntypedef __jmp_buf jmp_buf;\ntypedef jmp_buf "
    "__offered_sigjmp_buf;\n"
    "#define setjmp(buffer) (__longjmp_value() ?: __setjmp(buffer))\n"
    "#define _setjmp(buffer) setjmp(buffer)\n#define sigsetjmp(buffer, mask) setjmp(buffer)\n",
    functions, NULL};
