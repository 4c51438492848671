#include "engine/dialects/dialects.h"
#include "engine/errors/errors.h"
#include "engine/errors/mistakes.h"
#include "engine/tokens/extents.h"

/* A whole argument of a library function. Only printf and its kin may merely show one. */
static bool is_library_argument(const struct token *first, const struct token *last)
{
    const struct token *open = first - 1;
    size_t index = 0;

    if ((open->code != '(' && open->code != ',') || (last[1].code != ')' && last[1].code != ','))
        return false;
    for (int depth = 0; open->code != ';' && open->category != BLOCK; open--) {
        depth +=
            (open->code == ')' || open->code == ']') - (open->code == '(' || open->code == '[');
        index += depth == 0 && open->code == ',';
        if (depth < 0)
            break;
    }
    const struct function *const function = opens_call(open) ? open->note.call->function : NULL;
    return function != NULL && function->library != NULL &&
           (index < function->type->signature->count || !function->type->signature->shows_rest);
}

static bool is_followed(const struct token *site)
{
    const struct token *first = NULL, *last = NULL;

    find_ends(site, &first, &last);
    if (last[1].level == LEVEL_POSTFIX)
        return last[1].code != INC && last[1].code != DEC;
    return (first[-1].code == '*' && first[-1].note.action != ACT_NONE) ||
           is_library_argument(first, last);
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

void warn_of_unset(struct token *site, bool named, const char *what)
{
    const char *const text = from_site(
        site,
        say("%s is uninitialised: it is read before it is given a value, and reads as zero", what));

    if (named)
        warn_of(site, "unset-bytes", text);
    else
        warn(site, WARN_UNSET, text);
}

/* An unset pointer in a static is left to be found null, since free() can take that. */
static void unset_read(struct token *site, bool in_static)
{
    if (is_pointer(site->note.value.type) && is_followed(site) && !in_static) {
        sntx_err(MISTAKE, site,
                 say("uninitialised pointer: '%s' is used before it is given a value",
                     designated_text(site)));
    }
    warn_of_unset(site, in_static, say("'%s'", designated_text(site)));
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

    if (is_byte_view(site, object) || (in_static && !should_warn_of(site, "unset-bytes")) ||
        (!should_warn(site, WARN_UNSET) && site->note.access != TYPE_POINTER))
        return;
    note_why_unset(place, 1);
    unset_read(site, in_static);
}

void unset_variable_read(struct token *name)
{
    if (dialect->zeroed_locals ||
        (!should_warn(name, WARN_UNSET) && name->note.access != TYPE_POINTER))
        return;
    attach_note(name->note.variable->note.declared, "it is declared here");
    unset_read(name, false);
}
