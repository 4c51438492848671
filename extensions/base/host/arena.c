#include "base/host/basics.h"

#include "base/host/jumps.h"

enum { CHUNK_BYTES = 32 * 1024, ALIGNMENT = 8, FIRST_CAPACITY = 8 };

/* Stands before each block and keeps it in the ring of all blocks. */
struct header {
    struct header *previous, *next;
};

static struct header ring = {&ring, &ring};
static char *chunk;
static size_t chunk_left;

void out_of_memory(void)
{
    fflush(stdout);
    fputs("littlec: error: out of memory: this machine has no more to give\n", stderr);
    stop(STATUS_LIMIT);
}

static struct header *header_or_stop(struct header *header)
{
    if (header == NULL)
        out_of_memory();
    return header;
}

static void *link_block(struct header *header)
{
    header->previous = &ring;
    header->next = ring.next;
    ring.next->previous = header;
    ring.next = header;
    return header + 1;
}

static struct header *unlink_block(void *block)
{
    struct header *const header = (struct header *)block - 1;

    header->previous->next = header->next;
    header->next->previous = header->previous;
    return header;
}

void *new_block(size_t count, size_t size)
{
    if (size != 0 && count > SIZE_MAX / 2 / size)
        out_of_memory();
    return link_block(header_or_stop(calloc(1, sizeof(struct header) + count * size)));
}

void *resize_block(void *block, size_t size)
{
    if (size > SIZE_MAX / 2)
        out_of_memory();
    if (block == NULL)
        return link_block(header_or_stop(malloc(sizeof(struct header) + size)));

    /* It keeps its place in the ring, which free_since() goes by. */
    struct header *const header =
        header_or_stop(realloc((struct header *)block - 1, sizeof *header + size));
    header->previous->next = header->next->previous = header;
    return header + 1;
}

void free_block(void *block)
{
    if (block != NULL)
        free(unlink_block(block));
}

void *grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (needed <= *capacity)
        return items;
    if (needed > SIZE_MAX / 4 / item_size)
        out_of_memory();
    size_t larger = *capacity < FIRST_CAPACITY ? FIRST_CAPACITY : *capacity * 2;
    if (larger < needed)
        larger = needed;
    items = resize_block(items, larger * item_size);
    *capacity = larger;
    return items;
}

void *allocate(size_t size)
{
    if (size > CHUNK_BYTES / 4)
        return new_block(1, size);
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (chunk == NULL || size > chunk_left) {
        chunk = new_block(1, CHUNK_BYTES);
        chunk_left = CHUNK_BYTES;
    }
    chunk_left -= size;
    chunk += size;
    return chunk - size;
}

char *copy_text(const char *text, size_t length)
{
    char *const copy = allocate(length + 1);

    if (length > 0)
        memcpy(copy, text, length);
    return copy;
}

void *mark_arena(void)
{
    chunk = NULL;
    return new_block(1, 1);
}

void free_since(void *mark)
{
    struct header *const older = ((struct header *)mark - 1)->next;

    for (struct header *header = ring.next, *next; header != older; header = next) {
        next = header->next;
        free(header);
    }
    ring.next = older;
    older->previous = &ring;
    chunk = NULL;
}

void reset_arena(void)
{
    for (struct header *header = ring.next, *next; header != &ring; header = next) {
        next = header->next;
        free(header);
    }
    ring = (struct header){&ring, &ring};
    chunk = NULL;
}
