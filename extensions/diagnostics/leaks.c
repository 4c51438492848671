#include "diagnostics/leaks.h"

#include <stdlib.h>

#include "host/arena.h"
#include "host/messages.h"
#include "memory/objects.h"
#include "tokens/extents.h"

struct leak {
    const struct token *made;
    uint64_t bytes, blocks;
};

static int by_place(const void *first, const void *second)
{
    const struct leak *const a = first, *const b = second;

    return (a->made > b->made) - (a->made < b->made);
}

void report_leaks(void)
{
    struct {
        struct leak *items;
        size_t count, capacity;
    } leaks = {0};

    for (size_t i = 0; i <= object_mask; i++) {
        if (objects[i].alive && objects[i].kind == OBJECT_HEAP)
            APPEND(leaks, ((struct leak){objects[i].made, objects[i].size, 1}));
    }
    if (leaks.count > 0)
        qsort(leaks.items, leaks.count, sizeof *leaks.items, by_place);
    if (warning_mode == WARNINGS_SILENT)
        warning_mode = WARNINGS_SHOWN; /* they were asked for by name */
    for (size_t i = 0; i < leaks.count; i++) {
        const struct leak *const leak = &leaks.items[i];

        if (i + 1 < leaks.count && leak[1].made == leak->made) {
            leaks.items[i + 1].bytes += leak->bytes;
            leaks.items[i + 1].blocks += leak->blocks;
            continue;
        }
        show_message(SEVERITY_WARNING, extent_of(leak->made),
                     say("memory leak: %llu byte%s in %llu block%s allocated here and never freed",
                         (unsigned long long)leak->bytes, plural((long long)leak->bytes),
                         (unsigned long long)leak->blocks, plural((long long)leak->blocks)));
    }
}
