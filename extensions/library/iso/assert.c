#include "base/host/basics.h"
#include "library/library.h"

static struct value assertion_failed(const struct value *args)
{
    raise_abort();
    library_error(say("assertion failed: %s", string_at(args[0].p, NULL)));
}

static const struct intern_func_type functions[] = {
    {"__assert", "void (const char *)", assertion_failed},
    {0},
};

const struct standard_header assert_header = {
    "assert.h",
    "#undef assert\n#ifdef NDEBUG\n#define assert(...) ((void)0)\n#else\n"
    "#define assert(...) ((__VA_ARGS__) ? (void)0 : __assert(#__VA_ARGS__))\n#endif\n"
    "#define static_assert _Static_assert\n",
    functions, NULL};
