/* The interpreter's own memory. One owner holds all of it, so a longjmp leaks nothing.
 * Nothing here returns NULL: when the host has no more, the run stops with a message. */
#ifndef ARENA_H
#define ARENA_H

#include <stddef.h>

/* Zeroed memory that lasts until reset_arena(). */
void *allocate(size_t size);
#define NEW(type) ((type *)allocate(sizeof(type)))

/* A copy with a terminating zero, lasting until reset_arena(). */
char *copy_text(const char *text, size_t length);

/* Blocks can also be resized and given back early. new_block() zeroes; resize_block() does not. */
void *new_block(size_t count, size_t size);
void *resize_block(void *block, size_t size);
void free_block(void *block);

/* Returns the block `items` (or NULL, at first), grown if need be to hold `needed` items. */
void *grow(void *items, size_t *capacity, size_t needed, size_t item_size);

/* Appends to a list, which is any structure with the members items, count and capacity. */
#define APPEND(list, item)                                                                         \
    ((list).items = grow((list).items, &(list).capacity, (list).count + 1, sizeof *(list).items),  \
     (list).items[(list).count++] = (item))

_Noreturn void out_of_memory(void);
void reset_arena(void);

#endif
