#include "language/typed/journal.h"

#include <string.h>

#include "host/arena.h"
#include "language/prescan/scopes.h"

struct change {
    void *place;
    const char *old;
    size_t size;
    struct change *earlier;
};

static struct change *latest;

void remember(void *place, size_t size)
{
    if (context.typed == NULL)
        return;
    struct change *const change = NEW(struct change);
    *change = (struct change){place, copy_text(place, size), size, latest};
    latest = change;
}

void undo_journal(void)
{
    for (; latest != NULL; latest = latest->earlier)
        memcpy(latest->place, latest->old, latest->size);
}

void clear_journal(void)
{
    latest = NULL;
}
