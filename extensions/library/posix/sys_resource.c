/* getrusage, with which courses time a program. Only the processor's time is filled in. */
#include <errno.h>

#include "library/library.h"

enum { MILLION = 1000000, USAGE_MEMBERS = 18 };

/* A program has no children, so theirs is all zero. */
static struct value call_getrusage(const struct value *args)
{
    const int64_t used = args[0].i == 0 ? call_standard("clock", args).i : 0;
    const int64_t members[USAGE_MEMBERS] = {used / MILLION, used % MILLION};

    if (args[0].i != 0 && args[0].i != -1) {
        set_errno(EINVAL);
        return int_value(-1);
    }
    write_integers(args[1].p, TYPE_LONG, members, USAGE_MEMBERS);
    return int_value(0);
}

static const struct intern_func_type functions[] = {
    {"getrusage", "int (int, struct rusage *)", call_getrusage},
    {0},
};

const struct standard_header sys_resource_header = {
    "sys/resource.h",
    "#include <sys/time.h>\n"
    "enum { __offered_RUSAGE_SELF, __offered_RUSAGE_CHILDREN = -1 };\n"
    "struct __offered_rusage { struct timeval ru_utime, ru_stime;\n"
    "  long ru_maxrss, ru_ixrss, ru_idrss, ru_isrss, ru_minflt, ru_majflt, ru_nswap, ru_inblock,\n"
    "    ru_oublock, ru_msgsnd, ru_msgrcv, ru_nsignals, ru_nvcsw, ru_nivcsw; };\n",
    functions, NULL};
