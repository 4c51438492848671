/* Reading an initialiser: braces, braces left out, designators and strings (C11 6.7.9). */
#include "base/host/messages.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/recovery.h"
#include "engine/prescan/rules.h"
#include "engine/queries/outline.h"
#include "engine/run/initializers.h"

/* A place within an array or a structure: the part that the next value goes to. */
struct part {
    const struct type *whole;
    int64_t offset; /* of the whole */
    int64_t index;
    const struct member *member;
    struct part *outer; /* NULL for the one that the braces belong to */
};

struct walk {
    struct variable *variable;
    struct token *holder; /* the = or, of a compound literal, the { */
    struct initializer *notes;
    bool constant, designated;
    int64_t extent;         /* how many bytes it fills */
    int64_t length;         /* of the outermost array, as far as it is filled */
    int64_t copies, stride; /* while within [first ... last] */
};

static void read_braces(struct walk *walk, const struct type *type, int64_t offset,
                        const struct member *field);

static bool is_aggregate(const struct type *type)
{
    return is_array(type) || is_record(type);
}

static const struct member *without_padding(const struct member *member)
{
    while (member != NULL && member->name == NULL && member->is_bit_field)
        member = member->next;
    return member;
}

static struct part *enter_part(const struct type *whole, int64_t offset, struct part *outer)
{
    struct part *const part = NEW(struct part);

    *part =
        (struct part){.whole = whole,
                      .offset = offset,
                      .outer = outer,
                      .member = is_record(whole) ? without_padding(whole->record->members) : NULL};
    return part;
}

static bool is_full(const struct part *part)
{
    if (is_record(part->whole))
        return part->member == NULL;
    return part->whole->length != UNKNOWN_LENGTH && part->index >= part->whole->length;
}

static const struct type *type_at(const struct part *part)
{
    return part->member != NULL ? part->member->type : part->whole->base;
}

static int64_t offset_at(const struct part *part)
{
    return part->offset +
           (part->member != NULL ? part->member->offset : part->index * size_of(type_at(part)));
}

static const struct member *field_at(const struct part *part)
{
    return part->member != NULL && part->member->is_bit_field ? part->member : NULL;
}

/* Moves on to the next part, leaving each whole that is now full. */
static struct part *advance(struct part *part)
{
    for (;; part = part->outer) {
        if (is_array(part->whole))
            part->index++;
        else if (part->member != NULL)
            part->member =
                part->whole->kind == TYPE_UNION ? NULL : without_padding(part->member->next);
        if (!is_full(part) || part->outer == NULL)
            return part;
    }
}

static void add_item(struct walk *walk, struct initial_item item)
{
    item.type = item.type->plain;
    item.copies = walk->copies;
    item.stride = walk->stride;
    APPEND(*walk->notes, item);

    const int64_t size = item.field != NULL ? bytes_of_field(item.field) : size_of(item.type);
    if (item.offset + size > walk->extent)
        walk->extent = item.offset + size;
}

static bool is_string_for(struct value value, const struct type *type)
{
    return is_array(type) && is_array(value.type) && value.origin->code == QUOTED &&
           is_integer(type->base) && type->base->size == value.type->base->size;
}

static const char *name_of_part(const struct walk *walk, const struct type *part)
{
    const struct name *const name = walk->variable->name;

    return say("%s%s", part == walk->variable->type ? "" : "this part of ",
               name != NULL ? say("'%s'", name->text) : "the literal");
}

/* Notes an expression that has been read, for an object that it is meant to fill whole. */
static void add_expression(struct walk *walk, struct value value, struct initial_item item)
{
    note_user(walk->holder, token);
    if (is_string_for(value, item.type)) {
        if (item.type->length == UNKNOWN_LENGTH)
            item.type = array_of(item.type->base, value.type->length);
        if (value.type->length - 1 > item.type->length)
            report(MISTAKE, value.origin,
                   say("this string is too long for '%s'", type_name(item.type)));
        if (item.type->base == walk->variable->type->base && is_array(walk->variable->type))
            walk->length = item.type->length;
    } else if (is_array(item.type)) {
        if (!is_bad(value.type))
            report(MISTAKE, item.before + 1, "an array is initialised with a list in braces");
        walk->constant = false;
        return;
    } else if (!converts_plainly(value, item.type->plain) &&
               !check_conversion(item.before + 1, value, item.type->plain,
                                 name_of_part(walk, item.type))) {
        walk->constant = false;
        return;
    } else if (!(facts_of(value) & FACT_STATIC)) {
        if (walk->variable->note.is_static && (context.typed == NULL || context.function != NULL) &&
            context.parameter_lists == 0)
            report(MISTAKE, item.before + 1,
                   say("%s exists before the program starts, so its initialiser must be a constant",
                       name_of_part(walk, walk->variable->type)));
        walk->constant = false;
    }
    add_item(walk, item);
}

static int64_t read_index(const struct part *part)
{
    const struct token *const first = peek();
    struct value index = {0};

    if (!read_constant("an index in an initialiser", &index))
        abandon();
    if (index.u >=
            (uint64_t)(part->whole->length != UNKNOWN_LENGTH ? part->whole->length : INT32_MAX) ||
        (index.i > 0 && size_of(part->whole->base) > INT64_MAX / 4 / index.i))
        sntx_err(MISTAKE, first,
                 say("index %lld is outside '%s'", (long long)index.i, type_name(part->whole)));
    return index.i;
}

/* [ index ] or [ first ... last ] */
static void designate_element(struct walk *walk, struct part *part)
{
    if (!is_array(part->whole))
        sntx_err(MISTAKE, token, say("'%s' is not an array", type_name(part->whole)));
    part->index = read_index(part);
    if (accept(ELLIPSIS)) {
        const int64_t last = read_index(part);
        if (last < part->index || walk->copies > 1)
            sntx_err(MISTAKE, token,
                     "a range must run upwards, and one within another is not supported");
        walk->copies = last - part->index + 1;
        /* It is filled backwards, so that the walk goes on from its last element. */
        walk->stride = -size_of(part->whole->base);
        part->index = last;
    }
    expect(']');
}

/* . name, which may lie inside anonymous members */
static struct part *designate_member(struct part *part)
{
    expect(NAME);
    if (!is_record(part->whole))
        sntx_err(MISTAKE, token, say("'%s' has no members", type_name(part->whole)));
    if (find_member(part->whole, token->name) == NULL) {
        unknown_member(token, part->whole);
        abandon();
    }
    for (part->member = part->whole->record->members; part->member->name != token->name;) {
        const struct member *const member = part->member;
        if (member->name == NULL && is_record(member->type) &&
            find_member(member->type, token->name))
            part = enter_part(member->type, offset_at(part), part);
        else
            part->member = member->next;
    }
    return part;
}

static struct part *read_designators(struct walk *walk, struct part *part)
{
    while (part->outer != NULL)
        part = part->outer;
    walk->designated = true;
    for (;; part = enter_part(type_at(part), offset_at(part), part)) {
        if (accept('['))
            designate_element(walk, part);
        else if (accept('.'))
            part = designate_member(part);
        if (peek()->code != '[' && peek()->code != '.')
            break;
    }
    expect('=');
    return part;
}

/* An expression goes to the first part, at any depth, that can take it. */
static struct part *read_value(struct walk *walk, struct part *part)
{
    struct token *const before = token;

    if (accept('{')) {
        if (walk->designated && is_aggregate(type_at(part)))
            add_item(walk, (struct initial_item){.type = type_at(part), .offset = offset_at(part)});
        read_braces(walk, type_at(part), offset_at(part), field_at(part));
        return part;
    }
    const struct value value = eval_item();
    while (is_aggregate(type_at(part)) && !is_string_for(value, type_at(part)) &&
           !(is_record(value.type) && value.type->record == type_at(part)->record)) {
        part = enter_part(type_at(part), offset_at(part), part);
        if (is_full(part))
            sntx_err(MISTAKE, before + 1,
                     say("'%s' has no room for a value", type_name(part->whole)));
    }
    add_expression(walk, value,
                   (struct initial_item){.before = before,
                                         .type = type_at(part),
                                         .field = field_at(part),
                                         .offset = offset_at(part)});
    return part;
}

static void read_list(struct walk *walk, const struct type *type, int64_t offset)
{
    struct part *const top = enter_part(type, offset, NULL);
    const int64_t copies = walk->copies;

    for (struct part *part = top; peek()->code != '}'; part = advance(part)) {
        if (peek()->code == '[' || peek()->code == '.')
            part = read_designators(walk, part);
        if (is_full(part))
            sntx_err(MISTAKE, peek(), say("too many initialisers for '%s'", type_name(type)));
        part = read_value(walk, part);
        walk->copies = copies;
        if (type == walk->variable->type && top->index >= walk->length)
            walk->length = top->index + 1;
        if (!accept(','))
            break;
    }
}

/* After a {. Braces may also stand round a single value, or round a string. */
static void read_braces(struct walk *walk, const struct type *type, int64_t offset,
                        const struct member *field)
{
    struct token *const before = token;

    nest(NESTING_INITIALIZERS);
    if (is_bad(type) || (is_record(type) && type->record->has_errors && error_count > 0))
        abandon();
    if (is_aggregate(type) && !(is_array(type) && is_integer(type->base) &&
                                peek()->code == QUOTED && token_after(peek())->code != '[')) {
        read_list(walk, type, offset);
    } else if (accept('{')) {
        read_braces(walk, type, offset, field);
        accept(',');
    } else if (peek()->code != '}') {
        add_expression(walk, eval_item(),
                       (struct initial_item){
                           .before = before, .type = type, .field = field, .offset = offset});
        if (accept(',') && peek()->code != '}')
            sntx_err(MISTAKE, peek(), say("too many initialisers for '%s'", type_name(type)));
    }
    unnest(NESTING_INITIALIZERS);
    expect('}');
}

static void settle_static(const struct walk *walk)
{
    struct token *const holder = walk->holder;
    struct variable *const variable = walk->variable;

    give_storage(variable, walk->extent);
    variable->note.initialized = true;
    walk->notes->repeats = context.typed != NULL || context.parameter_lists > 0;
    if (error_count > 0 || variable->note.bytes == NULL)
        return;
    if (context.typed != NULL && context.function == NULL && variable->name != NULL) {
        postpone_initializer(holder, variable);
    } else if (walk->constant) {
        executing = true;
        run_initializer(holder, variable->note.place);
        executing = false;
        holder->note.initializer = NULL;
    }
}

struct value read_initializer(struct variable *variable, struct token *holder)
{
    struct walk walk = {.variable = variable,
                        .holder = holder,
                        .notes = NEW(struct initializer),
                        .constant = true,
                        .copies = 1};
    const struct type *const type = variable->type;
    const bool open_length = is_array(type) && !is_complete(type);
    struct token *const before = token;
    struct value lone = {0};

    if (is_array(type) && (type->size_variable != NULL || type->base->size_variable != NULL) &&
        (open_length || peek()->code != '{' || token_after(peek())->code != '}'))
        sntx_err(MISTAKE, holder,
                 "a variable-length array cannot have an initialiser; for zeros, write = {}");
    if (!is_complete(type) && !open_length) {
        unknown_size(holder, type);
        abandon();
    }
    if (accept('{')) {
        read_braces(&walk, type, 0, NULL);
    } else {
        lone = eval_item();
        if (variable->note.is_inferred)
            infer_type(variable, lone);
        add_expression(&walk, lone,
                       (struct initial_item){.before = before, .type = variable->type});
    }
    if (open_length)
        variable->type = array_of(type->base, walk.length);
    if (!variable->note.is_static && walk.extent > size_of(variable->type))
        report(MISTAKE, holder, "only a static structure can have its flexible array initialised");
    holder->note.jump = token;
    if (variable->note.is_static || lone.type == NULL || is_array(type)) {
        holder->note.initializer = walk.notes;
        variable->in_object = true;
    } else {
        free_block(walk.notes->items);
    }
    if (variable->note.is_static)
        settle_static(&walk);
    return lone;
}
