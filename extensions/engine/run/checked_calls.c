#include "engine/run/checked_calls.h"

#include "base/host/limits.h"
#include "base/memory/storage.h"
#include "base/types/bytes.h"
#include "engine/errors/errors.h"
#include "engine/errors/mistakes.h"
#include "engine/run/library_calls.h"
#include "engine/run/observer.h"

/* cin and cout use these services too, and have no call to point at. */
static struct token *site(void)
{
    return library_call.function != NULL ? library_call.site : token;
}

void library_error(const char *text)
{
    sntx_err(MISTAKE, site(), from_site(site(), text));
}

void library_limit(const char *text)
{
    limit_err(MISTAKE, site(), from_site(site(), text));
}

void library_limit_in_loop(const char *text)
{
    note_loops_round(site());
    library_limit(text);
}

void check_time(void)
{
    if (microseconds_left() == 0)
        library_limit_in_loop(time_limit_text());
}

void library_warn(const char *name, const char *text)
{
    warn(site(), name, from_site(site(), text));
}

void library_advise(const char *name, const char *text)
{
    advise(site(), name, from_site(site(), text));
}

static void warn_of_unset_bytes(const struct object *object, size_t offset, size_t length,
                                bool compared)
{
    const size_t unset = first_unset(object, offset, length);

    if (unset < offset + length && should_warn(site(), "uninitialized")) {
        note_why_unset(object->start + offset, length);
        warn_of_unset(site(), compared || object->kind == OBJECT_STATIC,
                      say("byte %zu of %s", unset, describe_object(object)));
    }
}

const unsigned char *bytes_to_copy(address pointer, size_t length)
{
    return reach(site(), pointer, length, USE_READ)->bytes + offset_of(pointer);
}

const unsigned char *bytes_to_read(address pointer, size_t length)
{
    const unsigned char *const bytes = bytes_to_copy(pointer, length);

    warn_of_unset_bytes(entry_for(pointer), (size_t)offset_of(pointer), length, false);
    return bytes;
}

void check_compared(address pointer, size_t length)
{
    const struct object *const object = entry_for(pointer);

    if (length == 0 || !object->tracked || object->type == NULL)
        return;

    const struct type *const element = innermost_element(object->type);
    if (!is_record(element) && element->kind != TYPE_LDOUBLE)
        warn_of_unset_bytes(object, (size_t)offset_of(pointer), length, true);
}

static void note_write(address pointer)
{
    if (is_wanted(EVENT_WRITE))
        announce(&(struct event){.kind = EVENT_WRITE, .at = site(), .place = pointer});
}

unsigned char *bytes_to_write(address pointer, size_t length)
{
    struct object *const object = reach(site(), pointer, length, USE_WRITE);

    mark_set(object, (size_t)offset_of(pointer), length);
    note_write(pointer);
    return object->bytes + offset_of(pointer);
}

/* A last member of length 1 is the old way to write a flexible one. */
static bool overruns(const struct type *type, size_t length)
{
    return is_array(type) && type->length > 1 && type->size > 0 && length > (uint64_t)type->size;
}

static const char *describe_part(const struct type *array, const struct object *whole)
{
    return say("an array of %lld %s inside %s", (long long)array->length, type_name(array->base),
               describe_object(whole));
}

void check_room(struct value destination, size_t length)
{
    const struct object *const object = reach(site(), destination.p, length, USE_WRITE);

    if (overruns(destination.type, length)) {
        note_history(object);
        library_error(say("writing %zu bytes goes past the end of %s", length,
                          describe_part(destination.type, object)));
    }
    if (destination.type->within != NULL)
        check_within_member(site(), destination.type, destination.p, length);
}

char *string_to_write(struct value destination, size_t length)
{
    check_room(destination, length);
    return (char *)bytes_to_write(destination.p, length);
}

size_t room_at(address pointer)
{
    return reach(site(), pointer, 0, USE_READ)->size - (size_t)offset_of(pointer);
}

bool is_lone_character(address pointer)
{
    const struct object *const object = object_at(pointer);

    return object != NULL && object->kind <= OBJECT_LOCAL && object->type != NULL &&
           is_character(object->type);
}

/* A row or a member array that was passed as it is must hold the whole string by itself. */
static void check_own_array(const struct object *object, address string, size_t length)
{
    for (const struct value *each = library_call.args; each->type != NULL; each++) {
        if (each->p == string && overruns(each->type, length)) {
            note_history(object);
            library_error(say("unterminated string: there is no '\\0' before the end of %s",
                              describe_part(each->type, object)));
        }
        if (each->p == string && each->type->within != NULL)
            check_within_member(site(), each->type, string, length);
    }
}

const char *string_prefix_at(address pointer, size_t most, size_t *length)
{
    const struct object *const object = reach(site(), pointer, most > 0, USE_READ);
    const size_t offset = (size_t)offset_of(pointer);
    const size_t room = object->size - offset;
    const char *const string = (const char *)object->bytes + offset;
    const char *const end = memchr(string, '\0', most < room ? most : room);

    if (end == NULL && most > room) {
        note_history(object);
        explain_heap_size(object, (int64_t)object->size + 1);
        library_error(say("unterminated string: there is no '\\0' before the end of %s",
                          describe_object(object)));
    }
    const size_t found = end != NULL ? (size_t)(end - string) : most;
    if (library_call.function != NULL)
        check_own_array(object, pointer, found + (end != NULL));
    if (object->tracked && end != NULL && found > 0 &&
        first_unset(object, offset, found + 1) == offset + found)
        warn_of_open_string(site(), pointer, found);
    else if (object->tracked)
        warn_of_unset_bytes(object, offset, found + (end != NULL), false);
    if (length != NULL)
        *length = found;
    return string;
}

const char *string_at(address pointer, size_t *length)
{
    return string_prefix_at(pointer, SIZE_MAX, length);
}

void copy_bytes(address to, address from, size_t length)
{
    copy_memory(site(), to, from, length);
    note_write(to);
}

struct value read_scalar(address pointer, const struct type *type)
{
    const unsigned width = width_of(type);

    return make_value(from_bytes(bytes_to_read(pointer, width), type->kind, width), type);
}

void write_scalar(address pointer, const struct type *type, struct value value)
{
    to_bytes(bytes_to_write(pointer, width_of(type)), type->kind, width_of(type),
             convert(value, type));
}

address heap_allocate(uint64_t size, bool zeroed)
{
    if (size > MAX_OBJECT_BYTES)
        return 0;
    return new_object(OBJECT_HEAP, size, zeroed ? FILL_ZERO : FILL_UNSET, site())->start;
}

address heap_allocate_string(uint64_t size)
{
    const address block = heap_allocate(size, false);

    if (block != 0)
        entry_for(block)->type = basic_type(TYPE_CHAR);
    return block;
}

static struct object *block_at(address block)
{
    struct object *const object = object_at(block);
    bool certain = true;

    if (object == NULL) {
        const struct object dead = exhume(block, &certain);
        if (dead.start != 0 && dead.kind == OBJECT_HEAP) {
            note_history(&dead);
            library_error("double free: this block has been freed already");
        }
        if (dead.start != 0)
            require_living(site(), block);
        library_error("invalid free: this pointer did not come from malloc");
    }
    if (object->kind == OBJECT_HEAP && offset_of(block) == 0)
        return object;
    note_history(object);
    if (object->kind != OBJECT_HEAP)
        library_error(say("invalid free: this points to %s, which did not come from malloc",
                          describe_object(object)));
    library_error(say("invalid free: this points %lld bytes from the start of %s",
                      (long long)offset_of(block), describe_object(object)));
}

address heap_resize(address block, uint64_t size)
{
    block_at(block);
    return size > MAX_OBJECT_BYTES ? 0 : move_object(block, size, site())->start;
}

void heap_release(address block)
{
    end_object(block_at(block), site());
}

address library_object(const char *name, size_t size)
{
    struct object *const object = new_object(OBJECT_LIBRARY, size, FILL_ZERO, NULL);

    object->name = name;
    return object->start;
}

address shared_object(const char *name, size_t size)
{
    struct name *const key = intern_string(name);

    if (key->shared_object == 0)
        key->shared_object = library_object(name, size);
    return key->shared_object;
}

address working_memory(const char *name, size_t size)
{
    library_call.working_memory = library_object(name, size);
    return library_call.working_memory;
}

void end_library_object(address object)
{
    end_object(object_at(object), site());
}

address library_string(const char *name, const char *contents)
{
    const address string = library_object(name, strlen(contents) + 1);

    memcpy(entry_for(string)->bytes, contents, strlen(contents));
    return string;
}

address open_file_handle(void *stream)
{
    return new_handle(OBJECT_FILE, stream, site());
}

void *file_at(address handle)
{
    const struct object *const object = entry_for(handle);

    if (object->start == handle && object->alive && object->kind == OBJECT_FILE)
        return object->handle;
    if (handle == 0)
        library_error("null pointer: the FILE * is NULL; check whether fopen failed");
    require_living(site(), handle);
    library_error(say("this points to %s, not to an open file", describe_object(object)));
}

void close_file_handle(address handle)
{
    end_object(object_at(handle), site());
}

static void note_transfer(enum event_kind kind, const char *bytes, size_t length)
{
    if (is_wanted(kind))
        announce(&(struct event){.kind = kind, .at = token, .text = bytes, .length = length});
}

void note_output(const char *bytes, size_t length)
{
    note_transfer(EVENT_OUTPUT, bytes, length);
}

void note_input(const char *bytes, size_t length)
{
    note_transfer(EVENT_INPUT, bytes, length);
}
