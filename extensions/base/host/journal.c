#include "base/host/basics.h"

struct change {
    void *place;
    const char *old;
    size_t size;
    struct change *earlier;
};

static struct change *latest;
static bool is_open;

void remember(void *place, size_t size)
{
    if (!is_open)
        return;
    struct change *const change = NEW(struct change);
    *change = (struct change){place, copy_text(place, size), size, latest};
    latest = change;
}

void start_journal(void)
{
    latest = NULL;
    is_open = true;
}

void undo_journal(void)
{
    for (; latest != NULL; latest = latest->earlier)
        memcpy(latest->place, latest->old, latest->size);
    is_open = false;
}
