/* The parts of system.h that Windows, a browser and plain ISO C do without the host's help. */
#include "base/host/system.h"

volatile sig_atomic_t interrupted, alarm_state;

/* ISO C cannot take keys one by one, and Windows' console has editing and history of its own. */
bool begin_line_editing(void)
{
    return false;
}

void end_line_editing(void)
{
}

size_t terminal_columns(void)
{
    return USUAL_COLUMNS;
}

enum ending run_apart(bool (*make)(void *item), void (*take)(void *item), void *item, size_t size)
{
    (void)size;
    while (make(item))
        take(item);
    return ENDED_WELL;
}

static void note_interrupt(int number)
{
    signal(number, note_interrupt);
    interrupted = 1;
}

void catch_interrupts(void)
{
    signal(SIGINT, note_interrupt);
}
