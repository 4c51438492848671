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

static NEVER_INLINE unsigned char *take_fresh(struct pool *pool, size_t grains)
{
    if (pool->fresh_bytes < grains * GRAIN) {
        pool->fresh = new_block(1, SLAB_BYTES);
        pool->fresh_bytes = SLAB_BYTES;
    }
    pool->fresh_bytes -= grains * GRAIN;
    return pool->fresh + pool->fresh_bytes;
}

static NEVER_INLINE unsigned char *take_from_host(size_t size)
{
    unsigned char *const bytes = calloc(size < GRAIN ? GRAIN : size, 1);

    if (bytes == NULL)
        out_of_memory();
    return bytes;
}

unsigned char *take_bytes(size_t size)
{
    if (!is_pooled(size))
        return take_from_host(size);

    const size_t grains = (size + GRAIN - 1) / GRAIN;
    struct pool *const pool = &pools[grains - 1];
    unsigned char *const piece = pool->spare;
    if (piece == NULL)
        return take_fresh(pool, grains);
    memcpy(&pool->spare, piece, sizeof pool->spare);
    for (size_t i = 0; i < grains; i++)
        memset(piece + i * GRAIN, 0, GRAIN);
    return piece;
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
