/* The program's memory: objects, and pointers into them.
 *
 * A pointer's upper 32 bits are an object's number and its lower 32 an offset, stored with a bias
 * so that a pointer just before an object still names it. Numbers count up and are not used again,
 * so a pointer to a dead object can never reach a new one. */
#ifndef OBJECTS_H
#define OBJECTS_H

#include "base/host/basics.h"
#include "base/types/value.h"

struct token; /* here only a place in the text, to be handed back in a report */

enum object_kind {
    OBJECT_STATIC,
    OBJECT_LOCAL,
    OBJECT_HEAP,
    OBJECT_STRING,
    OBJECT_LIBRARY,
    /* Handles: the program cannot look inside these. */
    OBJECT_FUNCTION,
    OBJECT_FILE,
    OBJECT_ARGUMENTS
};

enum { OFFSET_BITS = 32 };
enum { FAR_BEFORE = 0x20000000 }; /* as far as a pointer can go before its object */

struct object {
    address start;
    union {
        unsigned char *bytes;
        void *handle;
        const struct token *ended; /* once it is dead */
    };
    uint32_t size; /* 0 for a handle or a dead object, so that every access fails */
    uint8_t kind;  /* enum object_kind */
    bool alive, read_only;
    bool tracked; /* after the bytes comes a bit for each: has it been given a value? */
    union {
        const struct type *type; /* as declared; on the heap, what it was first used to hold */
        const char *name;        /* OBJECT_LIBRARY */
    };
    const struct token *made;
};

/* Object n is at objects[n & object_mask], if it is anywhere. */
extern struct object *objects;
extern uint32_t object_mask;

ALWAYS_INLINE uint32_t number_of(address pointer)
{
    return (uint32_t)(pointer >> OFFSET_BITS);
}

/* It varies, so that two addresses still differ when a program prints them with %u. */
ALWAYS_INLINE uint32_t bias_of(uint32_t number)
{
    return 0x40000000 | (number << 16 & 0x3FFFFFFF);
}

ALWAYS_INLINE int64_t offset_of(address pointer)
{
    return (int64_t)(uint32_t)pointer - bias_of(number_of(pointer));
}

/* The only entry that can describe the pointer's object. It may be describing another. */
ALWAYS_INLINE struct object *entry_for(address pointer)
{
    return &objects[number_of(pointer) & object_mask];
}

/* One test covers wrong objects, dead objects and offsets out of range. A length of 0 fails. */
ALWAYS_INLINE bool reaches(const struct object *object, address pointer, uint64_t length)
{
    const uint64_t offset = pointer - object->start;

    return offset + length > offset && offset + length <= object->size;
}

/* The living object that the pointer names, or NULL. Good until the next object is made. */
struct object *object_at(address pointer);

/* The number of the newest object. */
uint32_t latest_number(void);

enum filling { FILL_ZERO, FILL_UNSET };

/* These stop the run at --max-memory. A new object's bytes are zero either way. */
struct object *new_object(enum object_kind kind, uint64_t size, enum filling filling,
                          const struct token *made);
/* For a global that was made empty, since its address can be needed before its size is known. */
void give_bytes(struct object *object, uint64_t size);
/* Gives a heap block a new size and a new number, ending the old one. */
struct object *move_object(address start, uint64_t size, const struct token *at);
address new_handle(enum object_kind kind, void *handle, const struct token *made);
void end_object(struct object *object, const struct token *at);

/* Counts the interpreter's own stacks against --max-memory. */
void charge_memory(uint64_t bytes, enum object_kind kind, const struct token *at);

address move_far(address pointer, int64_t count, int64_t size);

/* pointer + count, in elements of `size` bytes. It never strays into another object. */
ALWAYS_INLINE address move_pointer(address pointer, int64_t count, int64_t size)
{
    const address moved = pointer + (uint64_t)count * (uint64_t)size;

    if (usually(count == (int32_t)count && number_of(moved ^ pointer) == 0))
        return moved;
    return move_far(pointer, count, size);
}

/* Frees every object. */
void reset_memory(void);

#endif
