#include "base/memory/storage.h"

enum { GRAIN = 16, SIZES = 8, SLAB_BYTES = 16 * 1024 };

/* A piece that has been given back holds the address of the next. */
static struct pool {
    unsigned char *spare, *fresh;
    size_t fresh_bytes;
} pools[SIZES];

static bool is_pooled(size_t size)
{
#ifdef ADDRESS_SANITIZER
    (void)size;
    return false; /* it can guard only what malloc gives */
#else
    return size <= (size_t)GRAIN * SIZES;
#endif
}

static unsigned char *take_pooled(size_t grains)
{
    struct pool *const pool = &pools[grains - 1];
    unsigned char *const piece = pool->spare;

    if (piece != NULL) {
        memcpy(&pool->spare, piece, sizeof pool->spare);
        for (size_t i = 0; i < grains; i++)
            memset(piece + i * GRAIN, 0, GRAIN);
        return piece;
    }
    if (pool->fresh_bytes < grains * GRAIN) {
        pool->fresh = new_block(1, SLAB_BYTES);
        pool->fresh_bytes = SLAB_BYTES;
    }
    pool->fresh_bytes -= grains * GRAIN;
    return pool->fresh + pool->fresh_bytes;
}

unsigned char *take_bytes(size_t size)
{
    if (is_pooled(size))
        return take_pooled((size + GRAIN - 1) / GRAIN);

    unsigned char *const bytes = calloc(size < GRAIN ? GRAIN : size, 1);
    if (bytes == NULL)
        out_of_memory();
    return bytes;
}

unsigned char *retake_bytes(unsigned char *bytes, size_t old_size, size_t size)
{
    if (is_pooled(old_size) || is_pooled(size)) {
        unsigned char *const moved =
            memcpy(take_bytes(size), bytes, size < old_size ? size : old_size);
        give_back_bytes(bytes, old_size);
        return moved;
    }
    unsigned char *const moved = realloc(bytes, size);
    if (moved == NULL)
        out_of_memory();
    return moved;
}

void give_back_bytes(unsigned char *bytes, size_t size)
{
    if (is_pooled(size)) {
        struct pool *const pool = &pools[(size - 1) / GRAIN];
        memcpy(bytes, &pool->spare, sizeof pool->spare);
        pool->spare = bytes;
    } else {
        free(bytes);
    }
}

void reset_pools(void)
{
    memset(pools, 0, sizeof pools);
}
