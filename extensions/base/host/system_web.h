/* What a browser needs of the interpreter, beyond system.h. On other hosts these do nothing. */
#ifndef SYSTEM_WEB_H
#define SYSTEM_WEB_H

#include "base/host/system.h"

#ifdef __EMSCRIPTEN__

enum { IN_A_BROWSER = true };

/* No signal can break in on a run, so it must pause now and then to hear of Stop or Ctrl-C. */
void pause_if_due(void);

/* A browser's stack holds only some hundreds of calls. So those in progress are set aside, and
 * `action` starts at the bottom of it again. No longjmp may leave `action`. */
bool has_fresh_stack(void);
void run_on_fresh_stack(void (*action)(void *), void *argument);

#else

enum { IN_A_BROWSER = false };

static inline void pause_if_due(void)
{
}

static inline bool has_fresh_stack(void)
{
    return false;
}

static inline void run_on_fresh_stack(void (*action)(void *), void *argument)
{
    action(argument);
}

#endif

#endif
