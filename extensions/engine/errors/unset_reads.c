#include <ctype.h>

#include "engine/dialects/dialects.h"
#include "engine/errors/errors.h"
#include "engine/errors/mistakes.h"
#include "engine/queries/queries.h"

/* Of the library's functions, only printf and its kin may merely show a pointer. */
static bool is_followed(const struct token *site)
{
    const struct token *const user = user_of(site);
    const struct function *const function = function_of(user);

    if (function == NULL)
        return is_designator(user) || (is_call(user) && site < user);
    return function->library != NULL &&
           (!function->type->signature->shows_rest ||
            index_of_argument(site) < function->type->signature->count);
}

void note_why_unset(address place, uint64_t length)
{
    const struct object *const object = object_at(place);

    if (object->kind == OBJECT_STATIC)
        attach_note(object->made, "it started as zeros, but bytes with no value were copied in");
    else
        note_history(object);
    blame_failed_scan(place, length);
}

void warn_of_unset(struct token *site, bool is_copied, const char *what)
{
    warn(site, is_copied ? "unset-bytes" : "uninitialized",
         from_site(
             site,
             say("%s is uninitialised: it is read before it is given a value, and reads as zero",
                 what)));
}

void warn_of_open_string(struct token *site, address string, size_t length)
{
    const struct object *const object = object_at(string);
    const char *const name = object->kind == OBJECT_STATIC ? "unset-bytes" : "uninitialized";

    if (!should_warn(site, name))
        return;
    note_why_unset(string, length + 1);
    warn(site, name,
         from_site(site, say("the string has no '\\0' after its %zu character%s: byte %zu of %s is "
                             "uninitialised, and only happens to read as zero; store a '\\0' there",
                             length, plural((long long)length), (size_t)offset_of(string) + length,
                             describe_object(object))));
}

/* For s[i] != '\0' on an unset byte: how many characters lead up to it. Otherwise 0. */
static size_t length_sought(const struct token *site, const struct object *object, size_t offset)
{
    size_t length = 0;

    if (!is_character(site->note.value.type) ||
        !(is_tested(site) ||
          (user_of(site)->level == LEVEL_EQUALITY && is_constant_of(other_side(site), 0))))
        return 0;
    while (length < offset && isprint(object->bytes[offset - length - 1]))
        length++;
    return length;
}

/* An unset pointer in a static is left to be found null, since free() can take that. */
static void unset_read(struct token *site, bool in_static)
{
    if (is_pointer(site->note.value.type) && is_followed(site) && !in_static) {
        sntx_err(
            MISTAKE, site,
            say("uninitialised pointer: '%s' is used before it is given a value", text_of(site)));
    }
    warn_of_unset(site, in_static, say("'%s'", text_of(site)));
}

/* A char pointer may walk over any object, padding and unfilled members included. */
static bool is_byte_view(const struct token *site, const struct object *object)
{
    return is_character(site->note.value.type) && object->type != NULL &&
           !is_character(innermost_element(object->type)) &&
           (site->code == '*' || site->note.domain == ON_POINTER);
}

void unset_memory_read(struct token *site, address place)
{
    const struct object *const object = object_at(place);
    const bool in_static = object->kind == OBJECT_STATIC;

    if (is_byte_view(site, object) || (in_static && !should_warn(site, "unset-bytes")) ||
        (!should_warn(site, "uninitialized") && site->note.access != TYPE_POINTER))
        return;

    const size_t length = length_sought(site, object, (size_t)offset_of(place));
    if (length > 0) {
        warn_of_open_string(site, place - length, length);
    } else {
        note_why_unset(place, 1);
        unset_read(site, in_static);
    }
}

void unset_variable_read(struct token *name)
{
    if (dialect->zeroed_locals ||
        (!should_warn(name, "uninitialized") && name->note.access != TYPE_POINTER))
        return;
    attach_note(name->note.variable->note.declared, "it is declared here");
    unset_read(name, false);
}
