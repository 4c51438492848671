#include "base/preprocessor/preprocessor.h"
#include "base/types/conversions.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/recovery.h"
#include "engine/prescan/rules.h"
#include "engine/prescan/units.h"
#include "engine/tokens/cursor.h"

#define LARGEST_RECORD_BYTES (INT64_C(1) << 49)

const struct member *find_member(const struct type *record, const struct name *name)
{
    for (const struct member *each = record->record->members; each != NULL; each = each->next) {
        if (each->name == name)
            return each;

        const struct member *const inner =
            each->name == NULL && is_record(each->type) ? find_member(each->type, name) : NULL;
        if (inner != NULL) {
            struct member *const seen_from_here = NEW(struct member);
            *seen_from_here = *inner;
            seen_from_here->offset += each->offset;
            seen_from_here->type = qualified(inner->type, each->type->qualifiers);
            return seen_from_here;
        }
    }
    return NULL;
}

static void read_width(struct member *member)
{
    const struct token *const first = peek();
    struct value width = {0};

    if (!read_constant("the width of a bit-field", &width) || is_bad(member->type))
        member->type = basic_type(TYPE_BAD);
    else if (!is_integer(member->type))
        report(MISTAKE, member->declared, "a bit-field must have an integer type");
    else if (width.u > (uint64_t)(member->type->kind == TYPE_BOOL ? 1 : member->type->size * 8) ||
             (width.u == 0 && member->name != NULL))
        report(MISTAKE, first,
               say("a bit-field of '%s' cannot be %lld bits wide", type_name(member->type),
                   (long long)width.i));
    else
        member->is_bit_field = true;
    member->bit_width = (int)width.i;
}

static bool is_flexible(const struct type *type)
{
    return is_array(type) && !is_complete(type);
}

static struct member *read_member(struct declaration *declaration)
{
    struct member *const member = NEW(struct member);

    read_declarator(declaration);
    if (declaration->name == NULL && peek()->code != ':' && !is_record(declaration->type)) {
        get_token();
        missing(NAME);
    }
    member->declared = declaration->name != NULL ? declaration->name : token;
    member->name = declaration->name != NULL ? declaration->name->name : NULL;
    member->type = declaration->type;
    if (is_variably_modified(member->type) ||
        (!is_complete(member->type) && !is_flexible(member->type))) {
        report(MISTAKE, member->declared,
               say("a member cannot be '%s', whose size is not known%s", type_name(member->type),
                   is_record(member->type) ? "; use a pointer" : ""));
        member->type = basic_type(TYPE_BAD);
    }
    if (accept(':'))
        read_width(member);
    if (peek()->code == '=')
        sntx_err(SYNTAX, peek(),
                 "a member cannot have an initialiser; give it its value in each variable");
    read_attributes(&declaration->attributes);
    member->alignment = declaration->attributes.alignment;
    member->packed = declaration->attributes.packed;
    return member;
}

static void check_names(const struct record *record, const struct record *owner)
{
    for (const struct member *each = record->members; each != NULL; each = each->next) {
        if (each->name == NULL && is_record(each->type))
            check_names(each->type->record, owner);
        else if (each->name != NULL && each->name->seen_by == owner)
            report(MISTAKE, each->declared, say("duplicate member '%s'", each->name->text));
        else if (each->name != NULL)
            each->name->seen_by = owner;
    }
}

static void check_members(struct record *record)
{
    int64_t bytes = 0;

    check_names(record, record);
    for (struct member *each = record->members; each != NULL; each = each->next) {
        const struct type *element = each->type;

        if (is_flexible(each->type) &&
            (each->next != NULL || each == record->members || record->type->kind == TYPE_UNION))
            report(MISTAKE, each->declared,
                   "an array with no length must be the last member of a struct that has others");
        bytes += size_of(each->type);
        if (bytes > LARGEST_RECORD_BYTES) {
            each->type = reject(token, "this structure is too large").type;
            bytes = LARGEST_RECORD_BYTES;
        }
        while (is_array(element))
            element = element->base;
        record->has_const_member |=
            is_const(element) || (is_record(element) && element->record->has_const_member);
        if (record->depth <= each->type->depth + (is_record(element) ? element->record->depth : 0))
            record->depth =
                1 + each->type->depth + (is_record(element) ? element->record->depth : 0);
    }
    check_depth(record->depth - 1, "structures");
}

/* type declarator [ : width ] { , ... } ; `list_end` leads to where the next member goes. */
static void read_member_line(void *list_end)
{
    struct member ***const tail = list_end;
    struct declaration declaration;

    if (accept(';') || accept_static_assert())
        return;
    read_specifiers(&declaration, IN_RECORD);
    /* With a tag and no name, it declares a type and no member. */
    const struct record *const named = declaration.base->record;
    if (named != NULL && (named->tag != NULL || named->is_enum || tok == NAME) && accept(';'))
        return;
    do {
        **tail = read_member(&declaration);
        *tail = &(**tail)->next;
    } while (accept(','));
    if (peek()->code == '}') /* gcc lets this pass */
        warn(token, "missing-semicolon", "the last member needs a semicolon too");
    else
        expect(';');
}

static void read_members(struct record *record)
{
    struct member **tail = &record->members;

    if (context.function == NULL && depths.of[NESTING_DECLARATORS] == 1 && !is_ever_closed(token)) {
        names_may_be_missing = true; /* the rest of the file is passed over */
        sntx_err(UNBAL_BRACES, token, "this { is never closed; the members end with };");
    }
    while (!accept('}')) {
        if (peek()->code == FINISHED)
            expect('}');
        if (!check_part(read_member_line, &tail))
            record->has_errors = true;
    }
    check_members(record);
}

static const struct type *enumerator_type(int64_t value)
{
    if (value >= INT32_MIN && value <= INT32_MAX)
        return basic_type(TYPE_INT);
    return basic_type(value > 0 && value <= UINT32_MAX ? TYPE_UINT : TYPE_LONG);
}

/* Semicolons, as in a struct, are reported and then read as commas. */
static bool accept_enumerator_comma(void)
{
    struct token *const next = token_after(peek());

    if (peek()->code != ';' ||
        (next->code != '}' &&
         (next->code != NAME || find_symbol(next->name) != NULL || token_after(next)->code == '(')))
        return accept(',');
    get_token();
    report(SYNTAX, token, "the names in an enum are separated by commas");
    return true;
}

/* name [ = constant ] { , ... } } Unless the type is fixed, it is gcc's: unsigned if it can be. */
static void read_enumerators(struct type *type, bool is_fixed)
{
    struct attributes ignored = {0};
    struct value value = int_value(0);
    int64_t lowest = 0, highest = 0;

    do {
        expect(NAME);
        const struct token *const name = token;
        read_attributes(&ignored);
        if (accept('='))
            read_constant("the value of an enumerator", &value);
        else if (!is_fixed && value.i == (int64_t)INT32_MAX + 1)
            report(MISTAKE, name, "this enumerator's value overflows int");
        if (is_fixed && !holds_exactly(type, value))
            report(MISTAKE, name,
                   say("this enumerator's value does not fit in '%s'",
                       type_name(basic_type(type->kind))));
        if (!is_duplicate(name)) {
            struct symbol *const symbol = add_symbol(SYMBOL_CONSTANT, name->name, name);
            symbol->constant = value.i;
            symbol->type = is_fixed ? type : enumerator_type(value.i);
            type->record->last_enumerator = symbol;
        }
        lowest = value.i < lowest ? value.i : lowest;
        highest = value.i > highest ? value.i : highest;
        value = make_value(value.u + 1, basic_type(is_unsigned(type) ? TYPE_ULONG : TYPE_LONG));
    } while (accept_enumerator_comma() && peek()->code != '}');
    expect('}');
    if (is_fixed)
        return;

    const bool wide = lowest < INT32_MIN || highest > (lowest < 0 ? INT32_MAX : UINT32_MAX);
    type->kind = wide ? (lowest < 0 ? TYPE_LONG : TYPE_ULONG) : (lowest < 0 ? TYPE_INT : TYPE_UINT);
    type->size = basic_type(type->kind)->size;
}

static struct record *new_tagged(int keyword, const struct token *tag)
{
    const enum type_kind kind = keyword == STRUCT  ? TYPE_STRUCT
                                : keyword == UNION ? TYPE_UNION
                                                   : TYPE_UINT;
    struct symbol *const symbol = tag != NULL ? add_symbol(SYMBOL_TAG, tag->name, tag) : NULL;
    const struct type *const type = new_record(kind, symbol != NULL ? symbol->name : NULL);

    type->record->unit = unit_in_hand;
    if (symbol != NULL)
        symbol->type = type;
    return type->record;
}

/* The record that a tag names here. With `{` or `;` after it, only the present scope counts. */
static struct record *record_tagged(int keyword, const struct token *tag)
{
    const struct symbol *const symbol = find_tag(tag->name);
    const bool defines = peek()->code == '{';

    if (symbol == NULL || ((defines || peek()->code == ';') && symbol->depth != context.depth))
        return new_tagged(keyword, tag);

    struct record *const record = symbol->type->record;
    const int known_as = record->is_enum ? ENUM : record->type->kind == TYPE_UNION ? UNION : STRUCT;
    if (known_as == keyword && !(defines && record->definition != NULL))
        return record;
    if (!defines || !is_from_earlier_entry(record->definition)) {
        attach_note(symbol->declared, "it was first declared here");
        report(MISTAKE, tag,
               known_as == keyword
                   ? say("'%s' is defined twice", type_name(record->type))
                   : say("'%s' is the tag of '%s'", spelling(tag), type_name(record->type)));
        return defines ? new_tagged(keyword, NULL) : record;
    }
    return new_tagged(keyword, tag);
}

/* The : type of C23's enum. Any other colon starts the width of a bit-field. NULL if none. */
static const struct type *read_fixed_type(void)
{
    struct declaration declaration;

    if (peek()->code != ':' || !starts_type(token_after(peek())))
        return NULL;
    get_token();
    nest(NESTING_DECLARATORS);
    read_specifiers(&declaration, IN_TYPE_NAME);
    unnest(NESTING_DECLARATORS);
    if (is_integer(declaration.base) && declaration.base->record == NULL)
        return declaration.base;
    if (!is_bad(declaration.base))
        report(MISTAKE, declaration.first, "an enum's type must be an integer type");
    return basic_type(TYPE_LONG);
}

static void fix_type(struct record *record, const struct type *fixed)
{
    if (record->completed == NULL) {
        record->type->kind = fixed->kind;
        record->type->size = fixed->size;
        record->completed = token; /* its size is known before its names are */
    } else if (record->type->kind != fixed->kind) {
        report(MISTAKE, token,
               say("'%s' was declared with another type before", type_name(record->type)));
    }
}

const struct type *read_tagged_type(void)
{
    const int keyword = tok;
    struct attributes attributes = {0};

    read_attributes(&attributes);
    if (peek()->code != '{' && (keyword != ENUM || peek()->code != ':'))
        expect(NAME);
    const struct token *const tag = tok == NAME ? token : NULL;
    const struct type *const fixed = keyword == ENUM ? read_fixed_type() : NULL;
    struct record *const record =
        tag != NULL ? record_tagged(keyword, tag) : new_tagged(keyword, NULL);
    if (fixed != NULL && record->is_enum)
        fix_type(record, fixed);
    if (!accept('{'))
        return record->type;

    record->definition = token;
    nest(NESTING_DECLARATORS);
    if (keyword == ENUM)
        read_enumerators(record->type, record->completed != NULL);
    else
        read_members(record);
    unnest(NESTING_DECLARATORS);
    struct token *const close = token;
    read_attributes(&attributes);
    if (record->completed == NULL)
        record->completed = close;
    lay_out(record, attributes, packing_at(offset_in_buffer(record->definition)));
    return record->type;
}
