#include "engine/prescan/nesting.h"

#include "base/host/limits.h"
#include "engine/errors/errors.h"

struct depths depths;
uintptr_t deepest_stack;

void check_depth(int depth, const char *what)
{
    if (depth > MAX_NESTING) {
        limit_err(
            MISTAKE, token,
            say("%s are nested too deeply: the nesting limit is %d levels", what, MAX_NESTING));
    }
}

void go_deeper(enum nesting kind)
{
    static const char *const names[NESTING_KINDS] = {
        "parentheses", "subscripts", "calls", "operators", "blocks", "declarators", "initialisers"};

    check_depth(++depths.of[kind], names[kind]);
    if (is_out_of_time())
        limit_err(MISTAKE, token, time_limit_text());
    if (stack_position() < deepest_stack)
        deepest_stack = stack_position();
    if (deepest_stack < stack_floor)
        limit_err(MISTAKE, token,
                  say("%s are nested too deeply for the host's stack", names[kind]));
}
