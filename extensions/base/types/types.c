#include "base/types/types.h"

#include "base/host/basics.h"

enum {
    POINTER_BYTES = 8,
    DEEPEST_COMPARED = 8 /* structures within structures; it bounds the recursion */
};

/* Pointers and qualified forms are made once, so equal types are usually one and the same. */
struct derived_types {
    const struct type *pointer;
    const struct type *qualified[QUALIFIER_SETS];
};

struct type basic_types[TYPE_KINDS];

static struct type *new_type(struct type model)
{
    struct type *const type = NEW(struct type);

    *type = model;
    type->derived = NEW(struct derived_types);
    if (type->plain == NULL)
        type->plain = type;
    if (type->base != NULL)
        type->depth = type->base->depth + 1;
    return type;
}

/* Records lately found to agree. A run asks again at each call through a pointer. */
enum { AGREEMENTS = 509 };
static struct agreement {
    const struct record *a, *b;
} agreements[AGREEMENTS];

void reset_types(void)
{
    memset(agreements, 0, sizeof agreements);
    static const int64_t sizes[TYPE_KINDS] = {
        [TYPE_BOOL] = 1,  [TYPE_CHAR] = 1,   [TYPE_SCHAR] = 1,    [TYPE_UCHAR] = 1,
        [TYPE_SHORT] = 2, [TYPE_USHORT] = 2, [TYPE_INT] = 4,      [TYPE_UINT] = 4,
        [TYPE_LONG] = 8,  [TYPE_ULONG] = 8,  [TYPE_LLONG] = 8,    [TYPE_ULLONG] = 8,
        [TYPE_FLOAT] = 4, [TYPE_DOUBLE] = 8, [TYPE_LDOUBLE] = 16, [TYPE_VOID] = 1,
        [TYPE_BAD] = 1};

    for (int kind = 0; kind < TYPE_KINDS; kind++) {
        basic_types[kind] = (struct type){.kind = (enum type_kind)kind,
                                          .plain = &basic_types[kind],
                                          .size = sizes[kind],
                                          .derived = NEW(struct derived_types)};
    }
}

bool is_unsigned(const struct type *type)
{
    switch (type->kind) {
    case TYPE_BOOL:
    case TYPE_UCHAR:
    case TYPE_USHORT:
    case TYPE_UINT:
    case TYPE_ULONG:
    case TYPE_ULLONG:
    case TYPE_POINTER:
        return true;
    default:
        return false;
    }
}

const struct member *member_around(const struct type *record, int64_t offset)
{
    for (const struct member *each = record->record->members; each != NULL; each = each->next) {
        if (offset >= each->offset && offset < each->offset + size_of(each->type))
            return each;
    }
    return NULL;
}

bool is_const(const struct type *type)
{
    return (innermost_element(type)->qualifiers & QUALIFIER_CONST) != 0;
}

bool is_variably_modified(const struct type *type)
{
    while (type != NULL && type->size_variable == NULL)
        type = type->base;
    return type != NULL;
}

int alignment_of(const struct type *type)
{
    while (is_array(type))
        type = type->base;
    const int64_t alignment = is_record(type) ? type->record->alignment : type->size;
    return alignment > 0 ? (int)alignment : 1;
}

const struct type *pointer_to(const struct type *base)
{
    if (is_bad(base))
        return base;
    if (base->derived->pointer == NULL) {
        base->derived->pointer =
            new_type((struct type){.kind = TYPE_POINTER, .base = base, .size = POINTER_BYTES});
    }
    return base->derived->pointer;
}

const struct type *qualified(const struct type *type, unsigned qualifiers)
{
    qualifiers |= type->qualifiers;
    if (qualifiers == type->qualifiers || is_function(type) || is_bad(type))
        return type;

    const struct type **const known = &type->plain->derived->qualified[qualifiers];
    if (*known == NULL) {
        struct type model = *type;
        if (is_array(type)) { /* it is the elements that are qualified */
            model.base = qualified(type->base, qualifiers);
            model.plain = NULL;
        } else {
            model.qualifiers = qualifiers;
        }
        *known = new_type(model);
    }
    return *known;
}

struct type *array_of(const struct type *element, int64_t length)
{
    return new_type((struct type){.kind = TYPE_ARRAY,
                                  .base = element,
                                  .length = length,
                                  .size = length > 0 ? length * size_of(element) : 0});
}

struct type *function_returning(const struct type *result, struct signature *signature)
{
    struct type *const type = new_type(
        (struct type){.kind = TYPE_FUNCTION, .base = result, .signature = signature, .size = 1});

    for (size_t i = 0; i < signature->count; i++) {
        if (type->depth <= signature->parameters[i].type->depth)
            type->depth = signature->parameters[i].type->depth + 1;
    }
    return type;
}

struct type *new_record(enum type_kind kind, struct name *tag)
{
    struct record *const record = NEW(struct record);

    record->tag = tag;
    record->is_enum = kind != TYPE_STRUCT && kind != TYPE_UNION;
    record->type =
        new_type((struct type){.kind = kind, .record = record, .size = basic_type(kind)->size});
    return record->type;
}

const struct type *decayed(const struct type *type)
{
    if (is_array(type))
        return pointer_to(type->base);
    return is_function(type) ? pointer_to(type) : type->plain;
}

const struct type *promoted(const struct type *type)
{
    if (!is_arithmetic(type))
        return type;
    return basic_type(type->kind < TYPE_INT ? TYPE_INT : type->kind);
}

const struct type *common_type(const struct type *a, const struct type *b)
{
    const struct type *const higher = promoted(a->kind > b->kind ? a : b);
    const struct type *const lower = promoted(a->kind > b->kind ? b : a);

    /* The only signed type that outranks an unsigned one without being wider. */
    if (higher->kind == TYPE_LLONG && lower->kind == TYPE_ULONG)
        return basic_type(TYPE_ULLONG);
    return higher;
}

/* A call with no prototype passes no char, short or float. */
static bool suits_unprototyped_calls(const struct signature *signature)
{
    for (size_t i = 0; i < signature->count && signature->prototyped; i++) {
        const enum type_kind kind = signature->parameters[i].type->kind;
        if (kind < TYPE_INT || kind == TYPE_FLOAT)
            return false;
    }
    return !signature->variadic;
}

static bool compatible_parameters(const struct signature *a, const struct signature *b)
{
    if (!a->listed || !b->listed)
        return suits_unprototyped_calls(a) && suits_unprototyped_calls(b);
    if (a->variadic && b->variadic && (a->count == 0 || b->count == 0))
        return true; /* a library function such as get_int(), whose prompt may be left out */
    if (a->count != b->count || a->variadic != b->variadic)
        return false;
    for (size_t i = 0; i < a->count; i++) {
        const struct type *const first = a->parameters[i].type->plain;
        const struct type *const second = b->parameters[i].type->plain;
        const bool old_style = !a->prototyped || !b->prototyped;

        if (old_style && is_arithmetic(first) && is_arithmetic(second))
            continue;
        if (!compatible(first, second))
            return false;
    }
    return true;
}

static bool members_agree(const struct member *a, const struct member *b)
{
    for (; a != NULL && b != NULL; a = a->next, b = b->next) {
        if (a->name != b->name || a->offset != b->offset || a->bit_width != b->bit_width ||
            !compatible(a->type, b->type))
            return false;
    }
    return a == b;
}

/* Two files declare one type by declaring it alike (C11 6.2.7). While the members are compared it
 * is taken to be so, since they may point back to it. */
static bool records_agree(struct record *a, const struct record *b)
{
    static int depth;
    struct agreement *const known = &agreements[((uintptr_t)a * 31 + (uintptr_t)b) % AGREEMENTS];

    if (a->unit == b->unit || a->tag != b->tag)
        return false;
    if ((known->a == a && known->b == b) || a->agrees_with == b || a->completed == NULL ||
        b->completed == NULL || depth == DEEPEST_COMPARED)
        return true;
    a->agrees_with = b;
    depth++;
    const bool agree = a->size == b->size && members_agree(a->members, b->members);
    depth--;
    if (!agree)
        a->agrees_with = NULL;
    else if (depth == 0)
        *known = (struct agreement){a, b};
    return agree;
}

bool compatible(const struct type *a, const struct type *b)
{
    if (a == b || is_bad(a) || is_bad(b))
        return true;
    if (a->kind != b->kind || a->qualifiers != b->qualifiers)
        return false;
    switch (a->kind) {
    case TYPE_POINTER:
        return compatible(a->base, b->base);
    case TYPE_ARRAY:
        return (a->length < 0 || b->length < 0 || a->length == b->length) &&
               compatible(a->base, b->base);
    case TYPE_FUNCTION:
        return compatible(a->base, b->base) && compatible_parameters(a->signature, b->signature);
    default: /* an enum goes with its integer type, but not with another enum */
        return a->record == b->record || a->record == NULL || b->record == NULL ||
               records_agree(a->record, b->record);
    }
}

bool is_same_record(const struct type *a, const struct type *b)
{
    return is_record(a) && is_record(b) && compatible(a->plain, b->plain);
}
