/* Reaching into objects, and what can go wrong with that. */
#ifndef ACCESS_H
#define ACCESS_H

#include "base/memory/objects.h"
#include "base/types/conversions.h"

/* What memory does with an access that it refuses: it calls one of these. Only a warning returns,
 * which is for a write to a const local and for a number out of range. */

enum use { USE_READ, USE_WRITE };

struct fault_handlers {
    void (*bad_access)(struct token *site, address pointer, uint64_t length, enum use use);
    void (*write_to_constant)(struct token *site, const struct object *object);
    void (*too_much_memory)(const struct token *site, enum object_kind kind);
    void (*too_large_an_object)(const struct token *site, uint64_t size);
    void (*number_out_of_range)(struct value number, struct value result);
};

/* Set before the first object is made. */
extern struct fault_handlers on_fault;

/* access.c. Checked access to objects. `site` is the place in the text that a fault is reported at.
 */

/* The object that holds these bytes. If there is none, it is a fault. */
struct object *reach(struct token *site, address pointer, uint64_t length, enum use use);

/* Copies bytes, and with them the record of which were given a value. */
void copy_memory(struct token *site, address to, address from, uint64_t length);

/* Gives an object, even a const one, its first value, which is converted and of any type. */
void place_value(struct token *site, address pointer, struct value value);

/* convert.c. Converting the program's own values, which also tells a heap block what it holds. */
struct value convert_unlike(struct value value, const struct type *type);

/* As by assignment. `type` has no qualifiers. */
ALWAYS_INLINE struct value convert(struct value value, const struct type *type)
{
    return usually(value.type == type) ? value : convert_unlike(value, type);
}

/* The same for a cast, which may change an integer as it likes. */
ALWAYS_INLINE struct value cast(struct value value, const struct type *type)
{
    if (is_integer(type) && type->kind != TYPE_BOOL && !is_floating(value.type))
        return make_value(wrapped(value.u, type->kind), type);
    return convert(value, type);
}

ALWAYS_INLINE void convert_in_place(struct value *value, const struct type *type)
{
    if (rarely(value->type != type))
        *value = convert_unlike(*value, type);
}

/* If set, hears of each value that convert() changes on its way into a smaller signed integer. */
extern void (*on_narrowing)(struct value before, struct value after);

/* member_arrays.c. Pointers that came from a member array, such as s.marks, and should stay inside
 * it.
 *
 * A pointer's 64 bits have no room to say so, and its type says it instead: the value gets a copy
 * of the pointer type whose `within` is set. That follows it through arithmetic, arguments, results
 * and plain locals, and is lost when it is stored in memory or cast to point to something else. */

struct member_array {
    const struct member *member;
    int64_t start; /* its offset in the whole object */
};

/* The type for a pointer made from `source`, an array or a pointer: `pointer` or a copy of it. */
const struct type *derived_pointer_type(struct value source, const struct type *pointer);

/* Whether these bytes lie in their object, but not all in that array. */
bool leaves_member(const struct member_array *array, address place, uint64_t length);

void reset_member_arrays(void);

/* unset_bytes.c. Which bytes of an object have been given a value: one bit each, stored after the
 * bytes. */

/* Two spare bytes let any eight bits be handled as one 16-bit word. */
ALWAYS_INLINE uint64_t marks_size(uint64_t size)
{
    return size / 8 + 2;
}

ALWAYS_INLINE bool is_set(const struct object *object, uint64_t offset)
{
    return !object->tracked || (object->bytes[object->size + offset / 8] >> offset % 8 & 1) != 0;
}

/* For one scalar: `length` is at most 8, and the object is tracked. */
ALWAYS_INLINE void mark_scalar_set(struct object *object, uint64_t offset, unsigned length)
{
    unsigned char *const bits = object->bytes + object->size + offset / 8;
    const unsigned mask = ((1U << length) - 1) << offset % 8;

    bits[0] |= (unsigned char)mask;
    if (rarely(mask > 0xFF))
        bits[1] |= (unsigned char)(mask >> 8);
}

void mark_set(struct object *object, size_t offset, size_t length);
void mark_all_unset(struct object *object);
void copy_marks(struct object *to, size_t to_offset, const struct object *from, size_t from_offset,
                size_t length);

/* The offset of the first byte never given a value, or offset + length. */
size_t first_unset(const struct object *object, size_t offset, size_t length);

#endif
