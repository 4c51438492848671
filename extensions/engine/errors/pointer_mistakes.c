#include "engine/errors/errors.h"
#include "engine/errors/mistakes.h"
#include "engine/queries/queries.h"

/* &p[n] and a row that nothing subscripts only work out an address. */
static bool is_access(const struct token *site)
{
    const struct token *const part = part_named(site);

    return site->note.action != ACT_ADDRESS || (user_of(part)->note.action != ACT_ADDRESS_OF &&
                                                (part != site || !is_array(type_of(site))));
}

void check_within_member(struct token *site, const struct type *pointer, address place,
                         uint64_t length)
{
    const struct member_array *const array = pointer->within;
    const struct member *const member = array->member;

    if (!leaves_member(array, place, length) || !should_warn(site, "member-bounds") ||
        !is_access(site))
        return;
    attach_note(member->declared, "the member is declared here");
    warn(site, "member-bounds",
         from_site(site, say("this goes %s of the member '%s', %s, into another part of %s",
                             side_of(offset_of(place) - array->start), member->name->text,
                             describe_array(member->type->length, member->type->base),
                             describe_object(object_at(place)))));
}

/* A dead object is left alone: its pointer is subtracted to follow a block that realloc moved. */
void unrelated_pointers(struct token *op, struct value left, struct value right)
{
    const struct object *const a = object_at(left.p), *const b = object_at(right.p);

    if (a == NULL || b == NULL || !is_address(left.type) || !is_address(right.type) ||
        !should_warn(op, "unrelated-pointers"))
        return;

    const bool ordering = op->level == LEVEL_RELATION;
    const char *const remedy =
        !ordering                            ? ""
        : left.type->base->kind == TYPE_CHAR ? "; to order strings, use strcmp"
        : is_arithmetic(left.type->base)     ? "; to compare what they point to, use *"
                                             : "";
    note_history(a);
    note_history(b);
    warn(op, "unrelated-pointers",
         say("these pointers are into different objects, so their %s means nothing%s",
             ordering ? "order" : "difference", remedy));
}
