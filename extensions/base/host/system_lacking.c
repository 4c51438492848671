/* The parts of system.h that neither plain ISO C nor a browser can do: an alarm, and an editor. */
#include "base/host/system.h"

bool set_alarm(uint64_t milliseconds, enum host_clock which)
{
    (void)milliseconds;
    (void)which;
    return false;
}

void cancel_alarm(void)
{
}

bool run_editor(const char *editor, const char *path)
{
    (void)editor;
    (void)path;
    return false;
}
