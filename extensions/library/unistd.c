/* Only the two ways to wait. They pause for someone watching a terminal, and otherwise not at all.
 */
#include "host/system.h"
#include "library/console.h"
#include "library/library.h"

static struct value call_usleep(const struct value *args)
{
    if (is_terminal(stdout)) {
        console_flush();
        wait_for((unsigned long)args[0].u);
    }
    return int_value(0);
}

static struct value call_sleep(const struct value *args)
{
    const struct value microseconds = size_value(args[0].u * 1000000);

    return call_usleep(&microseconds);
}

static const struct intern_func_type functions[] = {
    {"sleep", "unsigned (unsigned)", call_sleep},
    {"usleep", "int (unsigned)", call_usleep},
    {0},
};

const struct standard_header unistd_header = {"unistd.h", SIZE_AND_NULL "typedef long ssize_t;\n",
                                              functions, NULL};
