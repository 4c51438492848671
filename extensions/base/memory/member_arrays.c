#include "base/memory/access.h"

/* Copies last for the run, so after this many, pointers into further arrays go unchecked. */
enum { MOST_COPIES = 16 * 1024, BUCKETS = 1021 };

static struct copy {
    struct type type;
    struct member_array array;
    struct copy *next;
} * copies[BUCKETS];
static size_t copy_count;

void reset_member_arrays(void)
{
    memset((void *)copies, 0, sizeof copies);
    copy_count = 0;
}

static const struct type *copy_for(const struct type *pointer, struct member_array array)
{
    struct copy **const bucket = &copies[(uint64_t)array.start % BUCKETS];

    for (const struct copy *each = *bucket; each != NULL; each = each->next) {
        if (each->type.plain == pointer && each->array.member == array.member &&
            each->array.start == array.start)
            return &each->type;
    }
    if (copy_count == MOST_COPIES)
        return pointer;

    struct copy *const copy = NEW(struct copy);
    *copy = (struct copy){*pointer, array, *bucket};
    copy->type.within = &copy->array;
    *bucket = copy;
    copy_count++;
    return &copy->type;
}

static bool is_alike(const struct type *a, const struct type *b)
{
    return a->kind == b->kind && size_of(a) == size_of(b);
}

/* A row counts as its whole array, which one pointer may walk from end to end. */
static bool is_or_has_row(const struct type *whole, const struct type *array)
{
    for (; is_array(whole); whole = whole->base) {
        if (is_alike(whole, array) && is_alike(whole->base, array->base))
            return true;
    }
    return false;
}

/* Looks for `array` at `offset` in the structures of `type`. Unions are meant to overlap, and a
 * last member of length 1 is the old way to write a flexible one. */
static struct member_array find_array(const struct type *type, int64_t offset,
                                      const struct type *array)
{
    for (int64_t inner = offset;;) {
        type = innermost_element(type);
        if (type->kind != TYPE_STRUCT || size_of(type) == 0)
            break;
        inner %= size_of(type);

        const struct member *const member = member_around(type, inner);
        if (member == NULL)
            break;
        inner -= member->offset;
        type = member->type;
        if (is_or_has_row(type, array) && (type->length > 1 || member->next != NULL))
            return (struct member_array){member, offset - inner};
    }
    return (struct member_array){0};
}

const struct type *derived_pointer_type(struct value source, const struct type *pointer)
{
    struct member_array array = {0};

    if (source.type->plain == pointer)
        return source.type;
    if (source.type->within != NULL) {
        array = *source.type->within;
    } else if (is_array(source.type)) {
        const struct object *const object = entry_for(source.p);
        if (object->kind <= OBJECT_HEAP && object->type != NULL && reaches(object, source.p, 1))
            array = find_array(object->type, offset_of(source.p), source.type);
    }
    return array.member != NULL && is_alike(source.type->base, pointer->base)
               ? copy_for(pointer->plain, array)
               : pointer;
}

bool leaves_member(const struct member_array *array, address place, uint64_t length)
{
    const int64_t offset = offset_of(place) - array->start;

    return reaches(entry_for(place), place, length) &&
           (offset < 0 || offset + (int64_t)length > size_of(array->member->type));
}
