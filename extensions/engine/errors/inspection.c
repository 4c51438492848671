#include "engine/errors/inspection.h"

#include "base/memory/access.h"
#include "base/types/bytes.h"
#include "engine/queries/queries.h"

enum { MOST_ELEMENTS = 50, MOST_CHARACTERS = 80, MOST_BYTES = 800, DEEPEST_UNION = 6 };

/* The heap blocks that have been named so far, by their objects' numbers, in order of making. */
static struct heap_names {
    uint32_t *items;
    size_t count, capacity;
    uint32_t newest_seen;
} named_blocks;

void reset_heap_names(void)
{
    named_blocks = (struct heap_names){0};
}

/* Numbering them only when someone looks costs malloc() nothing. */
const char *heap_name(address block)
{
    size_t low = 0;

    while (named_blocks.newest_seen != latest_number()) {
        const struct object *const object =
            object_at((address)++named_blocks.newest_seen << OFFSET_BITS);
        if (object != NULL && object->kind == OBJECT_HEAP)
            APPEND(named_blocks, named_blocks.newest_seen);
    }
    for (size_t high = named_blocks.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (named_blocks.items[middle] < number_of(block))
            low = middle + 1;
        else
            high = middle;
    }
    return say("heap#%zu", low + 1);
}

struct spot spot_of_variable(const struct variable *variable, const struct local *slots)
{
    struct spot spot = {.type = variable->type, .slots = slots};

    if (variable->note.is_static)
        spot.place = variable->note.place;
    else if (!variable->in_object)
        spot.slot = &slots[variable->slot].value;
    else if (slots[variable->slot].value.type != NULL)
        spot.place = slots[variable->slot].value.p;
    return spot;
}

int64_t size_at(struct spot spot)
{
    if (spot.type->size_variable == NULL)
        return size_of(spot.type);
    return spot.slots != NULL ? spot.slots[spot.type->size_variable->slot].value.i : 0;
}

struct spot spot_of_element(struct spot array, int64_t index)
{
    array.type = array.type->base;
    if (array.place != 0)
        array.place += (uint64_t)index * (uint64_t)size_at(array);
    return array;
}

struct spot spot_of_member(struct spot record, const struct member *member)
{
    return (struct spot){.type = member->type,
                         .place = record.place != 0 ? record.place + (uint64_t)member->offset : 0,
                         .field = member->is_bit_field ? member : NULL};
}

int64_t length_at(struct spot array)
{
    const int64_t element = size_at(spot_of_element(array, 0));

    return element > 0 ? size_at(array) / element : 0;
}

bool peek_scalar(struct spot spot, struct value *value)
{
    if (spot.slot != NULL) {
        *value = *spot.slot;
        return value->type != NULL;
    }
    const struct object *const object = entry_for(spot.place);
    const unsigned width = spot.field != NULL ? bytes_of_field(spot.field) : width_of(spot.type);
    if (!is_scalar(spot.type) || !reaches(object, spot.place, width) ||
        !is_set(object, spot.place - object->start))
        return false;

    const unsigned char *const bytes = object->bytes + offset_of(spot.place);
    *value = make_value(spot.field != NULL ? read_field(bytes, spot.field)
                                           : from_bytes(bytes, spot.type->kind, width),
                        spot.type->plain);
    return true;
}

bool is_in_scope(const struct variable *variable, const struct token *at)
{
    return variable->name != NULL &&
           (variable->note.is_parameter ||
            (variable->note.declared <= at &&
             (variable->note.block->note.jump == NULL || at <= variable->note.block->note.jump)));
}

const struct token *position_in_call(size_t depth)
{
    return depth + 1 < functos && call_stack[depth + 1].called_at != NULL
               ? call_stack[depth + 1].called_at
               : token;
}

static void add_escaped(struct text *out, unsigned char c, char quote, bool utf8)
{
    static const char controls[] = "\a\b\f\n\r\t\v";
    const char *const control = c != 0 ? strchr(controls, c) : NULL;

    if (control != NULL)
        add_format(out, "\\%c", "abfnrtv"[control - controls]);
    else if (c == '\\' || c == (unsigned char)quote)
        add_format(out, "\\%c", c);
    else if (c < ' ' || c == 0x7F || (c > 0x7F && !utf8))
        add_format(out, "\\%o", c);
    else
        add_char(out, (char)c);
}

/* Adds the string at `place`, if a terminated one lies within `room` bytes. */
static bool add_string_at(struct text *out, address place, int64_t room)
{
    struct spot spot = {.type = basic_type(TYPE_UCHAR), .place = place};
    struct value c = {0};
    char string[MOST_CHARACTERS + 1] = {0};
    size_t length = 0;

    for (; length < MOST_CHARACTERS; length++, spot.place++) {
        if ((int64_t)length >= room || !peek_scalar(spot, &c))
            return false;
        if (c.u == 0)
            break;
        string[length] = (char)c.u;
    }
    add_char(out, '"');
    for (size_t i = 0; i < length; i++)
        add_escaped(out, (unsigned char)string[i], '"', is_utf8(string, length));
    add_string(out, length == MOST_CHARACTERS ? "\"..." : "\"");
    return true;
}

/* What a path should end at: something of this type, which the program wrote as this operand. */
struct goal {
    const struct type *type;
    const struct token *written; /* NOTHING if it is known only by a pointer */
};

static bool is_goal(const struct type *type, int64_t offset, struct goal goal)
{
    return offset == 0 && (is_void(goal.type) || compatible(type->plain, goal.type->plain));
}

static bool is_written(const struct member *member, struct goal goal)
{
    for (const struct token *each = goal.written; each != NOTHING; each = first_part(each)) {
        if (is_member(each) && each->note.member->name == member->name)
            return true;
    }
    return false;
}

/* The members of a union overlap. The best is one that the program named, and after that one that
 * leads to the right type; `merit` says how good it is. */
static const struct member *best_member(const struct type *record, int64_t offset, struct goal goal,
                                        int depth, int *merit)
{
    const struct member *best = NULL;

    *merit = 0;
    for (const struct member *each = record->record->members; each != NULL; each = each->next) {
        const struct type *type = each->type;
        int64_t within = offset - each->offset;
        int found = 0;

        if (within < 0 || within >= size_of(type))
            continue;
        for (; is_array(type) && !is_goal(type, within, goal); type = type->base)
            within %= size_of(type->base);
        if (is_goal(type, within, goal))
            found = 1;
        else if (is_record(type) && depth < DEEPEST_UNION)
            best_member(type, within, goal, depth + 1, &found);
        found += 2 * is_written(each, goal);
        if (best == NULL || found > *merit) {
            best = each;
            *merit = found;
        }
    }
    return best;
}

static bool add_inner_path(struct text *out, const struct type *type, int64_t offset,
                           struct goal goal)
{
    while (type != NULL && !is_goal(type, offset, goal)) {
        int merit = 0;
        const struct member *const member =
            is_record(type) ? best_member(type, offset, goal, 0, &merit) : NULL;

        if (is_array(type) && size_of(type->base) > 0 && offset >= 0) {
            type = type->base;
            add_format(out, "[%lld]", (long long)(offset / size_of(type)));
            offset %= size_of(type);
        } else if (member != NULL) {
            add_format(out, "%s%s", member->name ? "." : "",
                       member->name ? member->name->text : "");
            type = member->type;
            offset -= member->offset;
        } else {
            break;
        }
    }
    if (offset != 0)
        add_format(out, "%+lld", (long long)offset);
    return type != NULL && is_goal(type, offset, goal);
}

bool add_path(struct text *out, address pointer, const struct type *type, const struct token *at)
{
    const struct object *const object = object_at(pointer);
    int64_t offset = offset_of(pointer);
    const struct goal goal = {type, at != NULL ? at : NOTHING};

    if (object->kind == OBJECT_STRING && is_character(type) &&
        add_string_at(out, object->start, object->size)) {
        add_format(out, "[%lld]", (long long)offset);
        return true;
    }
    if (object->kind == OBJECT_LIBRARY) {
        add_string(out, object->name);
        return false;
    }
    if (object->kind == OBJECT_HEAP) {
        const int64_t size = object->type != NULL ? size_of(object->type) : 0;
        add_string(out, heap_name(pointer));
        if (size > 0 && offset >= 0 && (object->size >= 2 * size || offset >= size)) {
            add_format(out, "[%lld]", (long long)(offset / size));
            offset %= size;
        }
    } else {
        add_string(out, object->made != NULL && object->made->code == NAME
                            ? object->made->name->text
                            : "unnamed");
    }
    return add_inner_path(out, object->type, offset, goal);
}

static void add_pointer(struct text *out, struct value pointer)
{
    const struct object *const object = object_at(pointer.p);
    const struct type *const base = is_function(pointer.type) ? pointer.type : pointer.type->base;

    if (pointer.p == 0) {
        add_string(out, "NULL");
    } else if (object == NULL) {
        add_format(out, "0x%llx (%s)", (unsigned long long)pointer.p,
                   number_of(pointer.p) != 0 ? "dangling" : "invalid");
    } else if (object->kind == OBJECT_FUNCTION) {
        add_string(out, ((const struct function *)object->handle)->name->text);
    } else if (object->kind > OBJECT_FUNCTION) {
        add_string(out, object->kind == OBJECT_FILE ? "<file>" : "<arguments>");
    } else if (object->kind == OBJECT_LIBRARY && is_pointer(base)) { /* argv's list has no name */
        add_format(out, "0x%llx", (unsigned long long)pointer.p);
    } else if (base->kind != TYPE_CHAR || !add_string_at(out, pointer.p, INT64_MAX)) {
        add_char(out, '&');
        add_path(out, pointer.p, base, NULL);
    }
}

/* The fewest digits that read back as the same number. */
static void add_floating(struct text *out, struct value value)
{
    const bool single = value.type->kind == TYPE_FLOAT;
    const char *text = NULL;

    for (int digits = single ? 6 : 15; digits <= 17; digits++) {
        text = say("%.*g", digits, value.f);
        if ((single ? strtof(text, NULL) : strtod(text, NULL)) == value.f)
            break;
    }
    add_string(out, text);
}

void add_row(struct text *out, struct spot first, int64_t count, const struct style *style)
{
    add_char(out, '{');
    for (int64_t i = 0; i < count;
         i++, first.place += first.place != 0 ? (uint64_t)size_at(first) : 0) {
        add_string(out, i > 0 ? ", " : "");
        if (i == style->most_elements || out->length > style->most_bytes) {
            add_string(out, "...");
            break;
        }
        add_in_style(out, first, style);
    }
    add_char(out, '}');
}

static void add_members(struct text *out, struct spot record, const struct style *style)
{
    const char *separator = "";

    add_char(out, '{');
    for (const struct member *each = record.type->record->members; each; each = each->next) {
        if (each->name == NULL && each->is_bit_field)
            continue;
        add_string(out, separator);
        separator = ", ";
        if (out->length > style->most_bytes) {
            add_string(out, "...");
            break;
        }
        if (each->name != NULL)
            add_format(out, "%s = ", each->name->text);
        add_in_style(out, spot_of_member(record, each), style);
    }
    add_char(out, '}');
}

void add_in_style(struct text *out, struct spot spot, const struct style *style)
{
    struct value value = {0};

    if (is_record(spot.type))
        add_members(out, spot, style);
    else if (!is_array(spot.type) && peek_scalar(spot, &value))
        style->add_scalar(out, value);
    else if (!is_array(spot.type))
        add_char(out, '?');
    else if (spot.type->base->kind != TYPE_CHAR || !style->has_strings ||
             !add_string_at(out, spot.place, length_at(spot)))
        add_row(out, spot_of_element(spot, 0), length_at(spot), style);
}

void add_spot(struct text *out, struct spot spot)
{
    add_in_style(out, spot,
                 &(struct style){add_value, MOST_ELEMENTS, out->length + MOST_BYTES, true});
}

void add_value(struct text *out, struct value value)
{
    const struct type *const type = value.type;

    if (is_array(type) || is_record(type)) {
        add_spot(out, (struct spot){.type = type, .place = value.p, .slots = frame});
    } else if (is_address(type)) {
        add_pointer(out, value);
    } else if (is_floating(type)) {
        add_floating(out, value);
    } else if (!is_integer(type)) {
        add_string(out, type_name(type));
    } else if (is_unsigned(type)) {
        add_format(out, "%llu", (unsigned long long)value.u);
    } else {
        add_decimal(out, value.i);
    }
    if (type->kind == TYPE_CHAR) {
        add_string(out, " '");
        add_escaped(out, (unsigned char)value.u, '\'', false);
        add_char(out, '\'');
    }
}

const char *value_text(struct value value)
{
    struct text text = {0};

    add_value(&text, value);
    return said(&text);
}
