#include "base/memory/objects.h"

#include "base/host/limits.h"
#include "base/memory/access.h"
#include "base/memory/storage.h"

enum {
    FIRST_ENTRIES = 256,
    HOST_OVERHEAD = 16, /* what malloc itself takes for a block */

    FAR_AFTER = MAX_OBJECT_BYTES + 0x1000
};

struct fault_handlers on_fault;

static struct object no_objects;
struct object *objects = &no_objects;
uint32_t object_mask;

static uint32_t last_number, living;
static uint64_t memory_used;

static uint64_t host_size(uint64_t size, bool tracked)
{
    return size + (tracked ? marks_size(size) : 1);
}

/* A static has room for marks from the start, since its bytes must never move. */
static size_t room_taken(enum object_kind kind, uint64_t size, bool tracked)
{
    return (size_t)host_size(size, tracked || kind == OBJECT_STATIC);
}

void charge_memory(uint64_t bytes, enum object_kind kind, const struct token *at)
{
    if (bytes > limits.memory || memory_used > limits.memory - bytes)
        on_fault.too_much_memory(at, kind);
    memory_used += bytes;
}

static void check_size(uint64_t size, const struct token *at)
{
    if (size > MAX_OBJECT_BYTES)
        on_fault.too_large_an_object(at, size);
}

/* Numbers that differ in their low bits still do with one bit more, so nothing collides. */
static RARELY_CALLED void double_table(enum object_kind kind, const struct token *at)
{
    const size_t old_count = objects == &no_objects ? 0 : (size_t)object_mask + 1;
    const size_t count = old_count == 0 ? FIRST_ENTRIES : old_count * 2;

    charge_memory((count - old_count) * sizeof *objects, kind, at);
    struct object *const table = realloc(old_count > 0 ? objects : NULL, count * sizeof *objects);
    if (table == NULL)
        out_of_memory();
    memset(table + old_count, 0, (count - old_count) * sizeof *objects);
    for (size_t i = 0; i < old_count; i++) {
        if (number_of(table[i].start) & old_count) {
            table[i + old_count] = table[i];
            table[i] = (struct object){0};
        }
    }
    objects = table;
    object_mask = (uint32_t)(count - 1);
}

/* Takes the next number whose entry is free, and leaves the entry dead until it is filled in. */
ALWAYS_INLINE struct object *next_entry(enum object_kind kind, const struct token *made)
{
    struct object *entry = NULL;

    if (living >= object_mask - object_mask / 4)
        double_table(kind, made);
    do
        entry = &objects[++last_number & object_mask];
    while (entry->alive || last_number == 0 || last_number == UINT32_MAX);
    if (entry->start != 0)
        bury(entry);
    *entry = (struct object){.start = (address)last_number << OFFSET_BITS | bias_of(last_number),
                             .kind = (uint8_t)kind,
                             .made = made};
    return entry;
}

struct object *new_object(enum object_kind kind, uint64_t size, enum filling filling,
                          const struct token *made)
{
    check_size(size, made);
    const size_t needed = (size_t)host_size(size, filling == FILL_UNSET);
    struct object *const object = next_entry(kind, made);

    charge_memory(needed + HOST_OVERHEAD, kind, made);
    object->bytes = take_bytes(room_taken(kind, size, filling == FILL_UNSET));
    object->size = (uint32_t)size;
    object->tracked = filling == FILL_UNSET;
    object->alive = true;
    living++;
    return object;
}

/* Moves the bits that follow the bytes, and clears what is new. There is room for both sizes. */
static void rearrange(unsigned char *bytes, size_t old_size, size_t size)
{
    const size_t kept = size < old_size ? size : old_size;

    memmove(bytes + size, bytes + old_size, (size_t)marks_size(kept));
    memset(bytes + size + kept / 8 + 1, 0, (size_t)marks_size(size) - kept / 8 - 1);
    bytes[size + kept / 8] &= (unsigned char)((1U << kept % 8) - 1);
    memset(bytes + kept, 0, size - kept);
}

void give_bytes(struct object *object, uint64_t size)
{
    check_size(size, object->made);
    charge_memory(size, OBJECT_STATIC, object->made);
    unsigned char *const bytes = take_bytes(room_taken(OBJECT_STATIC, size, false));
    give_back_bytes(object->bytes, room_taken(OBJECT_STATIC, object->size, false));
    object->bytes = bytes;
    object->size = (uint32_t)size;
}

static void resize_object(struct object *object, uint64_t size, const struct token *at)
{
    check_size(size, at);
    const size_t old_needed = (size_t)host_size(object->size, object->tracked);
    const size_t needed = (size_t)host_size(size, true);
    const size_t both = (size_t)host_size(size > object->size ? size : object->size, true);

    if (needed > old_needed)
        charge_memory(needed - old_needed, OBJECT_HEAP, at);
    else
        memory_used -= old_needed - needed;
    unsigned char *const bytes = retake_bytes(object->bytes, old_needed, both);
    if (!object->tracked)
        memset(bytes + object->size, 0xFF, (size_t)marks_size(object->size));
    rearrange(bytes, object->size, (size_t)size);
    object->bytes = needed < both ? retake_bytes(bytes, both, needed) : bytes;
    object->size = (uint32_t)size;
    object->tracked = true;
}

struct object *move_object(address start, uint64_t size, const struct token *at)
{
    resize_object(entry_for(start), size, at);

    struct object *const moved = next_entry(OBJECT_HEAP, at);
    struct object *const old = entry_for(start);
    const address new_start = moved->start;
    *moved = *old;
    moved->start = new_start;
    moved->made = at;
    old->alive = false;
    old->size = 0;
    old->ended = at;
    return moved;
}

address new_handle(enum object_kind kind, void *handle, const struct token *made)
{
    struct object *const object = next_entry(kind, made);

    object->handle = handle;
    object->alive = true;
    living++;
    return object->start;
}

void end_object(struct object *object, const struct token *at)
{
    const size_t size = room_taken(object->kind, object->size, object->tracked);
    unsigned char *const bytes = object->bytes;

    object->alive = false;
    object->size = 0;
    object->ended = at;
    living--;
    if (object->kind <= OBJECT_LIBRARY) {
        memory_used -= size + HOST_OVERHEAD; /* a static ends only with the run */
        give_back_bytes(bytes, size);
    } else if (object->kind == OBJECT_ARGUMENTS) {
        free(bytes);
    }
}

uint32_t latest_number(void)
{
    return last_number;
}

struct object *object_at(address pointer)
{
    struct object *const object = entry_for(pointer);

    return object->alive && number_of(object->start) == number_of(pointer) ? object : NULL;
}

address move_far(address pointer, int64_t count, int64_t size)
{
    const address start = pointer - (uint64_t)offset_of(pointer);

    if (number_of(pointer) == 0 || number_of(pointer) == UINT32_MAX || size == 0)
        return pointer + (uint64_t)count * (uint64_t)size; /* only a number dressed as a pointer */
    return (count < 0) != (size < 0) ? start - FAR_BEFORE : start + FAR_AFTER;
}

void reset_memory(void)
{
    for (size_t i = 0; i <= object_mask; i++) {
        if (objects[i].alive)
            end_object(&objects[i], NULL);
    }
    if (objects != &no_objects)
        free(objects);
    objects = &no_objects;
    object_mask = last_number = living = 0;
    memory_used = 0;
    reset_graveyard();
    reset_member_arrays();
    reset_pools();
}
