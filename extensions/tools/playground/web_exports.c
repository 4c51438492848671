/* What the worker calls, besides main(). */
#include <emscripten.h>

#include "engine/run/checked_calls.h"
#include "engine/run/steps.h"

EMSCRIPTEN_KEEPALIVE void press_ctrl_c(void), press_stop(void);
EMSCRIPTEN_KEEPALIVE void call_action(void (*action)(void *), void *context);

void press_ctrl_c(void)
{
    interrupted = 1;
}

static void stop_here(void)
{
    end_here("stopped here");
}

/* Unlike Ctrl-C, it is not for the program to handle or ignore. */
void press_stop(void)
{
    deliver_interrupts_to(stop_here);
    interrupted = 1;
}

/* The first call on a fresh stack. */
void call_action(void (*action)(void *), void *context)
{
    action(context);
}
