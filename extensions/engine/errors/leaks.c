#include "base/host/messages.h"
#include "engine/errors/errors.h"
#include "engine/errors/mistakes.h"
#include "engine/queries/queries.h"
#include "library/streams.h"

struct leak {
    const struct token *made;
    bool is_file;
    uint64_t bytes, blocks;
};

static int by_place(const void *first, const void *second)
{
    const struct leak *const a = first, *const b = second;

    return (a->made > b->made) - (a->made < b->made);
}

/* The end of the program closes its files, so leaving one open is only a matter for advice. */
static void show_leak(const struct leak *leak)
{
    const unsigned long long bytes = leak->bytes, count = leak->blocks;

    if (!leak->is_file) {
        show_warning(extent_of(leak->made), "leaks",
                     say("memory leak: %llu byte%s in %llu block%s allocated here and never freed",
                         bytes, plural((long long)bytes), count, plural((long long)count)));
        return;
    }
    executing = false; /* so that no values or calls are shown */
    advise(leak->made, "unclosed-file",
           say("%llu file%s opened here and never closed; use fclose", count,
               plural((long long)count)));
}

void report_leaks(void)
{
    LIST_OF(struct leak) leaks = {0};

    for (size_t i = 0; i <= object_mask; i++) {
        const struct object *const object = &objects[i];
        const bool is_file = object->kind == OBJECT_FILE && !is_standard_handle(object->start);

        if (object->alive &&
            (object->kind == OBJECT_HEAP || (is_file && warning_mode != WARNINGS_SILENT)))
            APPEND(leaks, ((struct leak){object->made, is_file, object->size, 1}));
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
        } else {
            show_leak(leak);
        }
    }
}
