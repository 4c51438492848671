#include "base/memory/storage.h"

enum { ROW_BITS = 10, ROWS = 1 << ROW_BITS };

struct grave {
    const struct token *made, *ended;
    uint8_t kind;
    uint32_t first, last;
    struct grave *next;
};

static struct grave *rows[ROWS];

static RARELY_CALLED NEVER_INLINE void dig(struct grave **row, const struct object *object)
{
    const uint32_t number = number_of(object->start);
    struct grave *const grave = NEW(struct grave);

    *grave = (struct grave){object->made, object->ended, object->kind, number, number, *row};
    *row = grave;
}

void bury(const struct object *object)
{
    const uint32_t number = number_of(object->start);
    const uint64_t key = (uintptr_t)object->made + (uintptr_t)object->ended * 31;
    struct grave **const row = &rows[key * UINT64_C(0x9E3779B97F4A7C15) >> (64 - ROW_BITS)];
    struct grave *grave = *row;

    while (grave != NULL && (grave->made != object->made || grave->ended != object->ended))
        grave = grave->next;
    if (grave == NULL)
        dig(row, object);
    else if (number > grave->last)
        grave->last = number;
    else if (number < grave->first)
        grave->first = number;
}

struct object exhume(address pointer, bool *certain)
{
    const uint32_t number = number_of(pointer);
    const struct grave *best = NULL;

    *certain = true;
    if (number_of(entry_for(pointer)->start) == number)
        return *entry_for(pointer);
    for (size_t row = 0; row < ROWS; row++) {
        for (const struct grave *grave = rows[row]; grave != NULL; grave = grave->next) {
            if (number < grave->first || number > grave->last)
                continue;
            if (best != NULL && (number == best->first || number == best->last))
                continue;
            *certain = best == NULL || number == grave->first || number == grave->last;
            if (*certain || grave->last - grave->first < best->last - best->first)
                best = grave;
        }
    }
    if (best == NULL)
        return (struct object){0};
    return (struct object){.start = pointer - (uint64_t)offset_of(pointer),
                           .kind = best->kind,
                           .made = best->made,
                           .ended = best->ended};
}

void reset_graveyard(void)
{
    memset(rows, 0, sizeof rows);
}
