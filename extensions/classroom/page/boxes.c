#include "classroom/page/boxes.h"

#include <string.h>

#include "classroom/page/json.h"
#include "diagnostics/inspection.h"
#include "host/arena.h"
#include "lexicon/names.h"
#include "memory/objects.h"

enum {
    MOST_CELLS = 120,     /* in a box: more would not fit on a screen */
    MOST_VARIABLES = 200, /* likewise */
    MOST_CHANGES = 16,    /* objects noted between two steps; past this, all are looked at */
    IN_GLOBALS = -1,
    IN_HEAP = -2
};

struct cell {
    struct spot spot;
    bool given;
    uint64_t bits;
};

struct box {
    unsigned id;
    const struct variable *variable; /* NULL for a heap block */
    const struct type *type;         /* of a heap block, when it was drawn */
    address place;
    struct {
        struct cell *items;
        size_t count, capacity;
    } cells;
};

struct group {
    struct box *items;
    size_t count, capacity;
};

static struct picture {
    struct group globals, heap;
    struct {
        struct group *items;
        size_t count, capacity;
    } frames;
    uint32_t changed[MOST_CHANGES];
    size_t change_count;
    size_t lasting_frames; /* how many of those drawn are still the same calls */
    uint32_t newest_seen;
    unsigned next_id;
    bool has_globals;
} picture;

void reset_boxes(void)
{
    picture = (struct picture){0};
}

void note_change(address place)
{
    const size_t count = picture.change_count;

    if (count > 0 && count <= MOST_CHANGES && picture.changed[count - 1] == number_of(place))
        return;
    if (count < MOST_CHANGES)
        picture.changed[count] = number_of(place);
    picture.change_count++;
}

void note_calls_ended(size_t remaining)
{
    if (picture.lasting_frames > remaining)
        picture.lasting_frames = remaining;
}

static bool has_changed(const struct box *box)
{
    for (size_t i = 0; i < picture.change_count && i < MOST_CHANGES; i++) {
        if (picture.changed[i] == number_of(box->place))
            return true;
    }
    return picture.change_count > MOST_CHANGES;
}

static void add_shape(struct text *out, struct box *box, struct spot spot, int depth);

static void add_elements(struct text *out, struct box *box, struct spot array, int depth)
{
    const int64_t length = length_at(array);
    int64_t i = 0;

    add_string(out, "{\"items\":[");
    for (; i < length && i < MOST_CELLS && box->cells.count < MOST_CELLS; i++) {
        add_separator(out);
        add_shape(out, box, spot_of_element(array, i), depth + 1);
    }
    add_format(out, "],\"more\":%lld}", (long long)(length - i));
}

static void add_members(struct text *out, struct box *box, struct spot record, int depth)
{
    const struct member *each = record.type->record->members;

    add_string(out, "{\"members\":[");
    for (; each != NULL && box->cells.count < MOST_CELLS; each = each->next) {
        if (size_of(each->type) == 0 || (each->name == NULL && each->is_bit_field))
            continue;
        add_separator(out);
        add_char(out, '[');
        add_json_string(out, each->name != NULL ? each->name->text : "");
        add_char(out, ',');
        add_shape(out, box, spot_of_member(record, each), depth + 1);
        add_char(out, ']');
    }
    add_format(out, "],\"more\":%d}", each != NULL);
}

/* A cell is written as its offset in the object, which is how a pointer finds it. */
static void add_shape(struct text *out, struct box *box, struct spot spot, int depth)
{
    enum { DEEPEST = 8 };

    if (is_array(spot.type) && depth < DEEPEST) {
        add_elements(out, box, spot, depth);
    } else if (is_record(spot.type) && depth < DEEPEST) {
        add_members(out, box, spot, depth);
    } else {
        APPEND(box->cells, ((struct cell){.spot = spot}));
        add_format(out, "%lld", spot.place != 0 ? (long long)offset_of(spot.place) : 0);
    }
}

static void add_box(struct text *out, struct group *group, long home, struct box box,
                    struct spot spot, const char *name)
{
    box.id = picture.next_id++;
    box.place = spot.place;
    add_separator(out);
    add_format(out, "[\"+\",%u,%ld,%u,", box.id, home, (unsigned)number_of(spot.place));
    add_json_string(out, name);
    add_char(out, ',');
    add_json_string(out, box.variable != NULL ? type_name(spot.type)
                         : box.type != NULL   ? type_name(box.type)
                                              : say("%lld bytes", (long long)spot.type->size));
    add_char(out, ',');
    add_shape(out, &box, spot, 0);
    add_char(out, ']');
    APPEND(*group, box);
    note_change(spot.place);
}

static void remove_box(struct text *out, struct group *group, size_t index)
{
    add_separator(out);
    add_format(out, "[\"-\",%u]", group->items[index].id);
    free_block(group->items[index].cells.items);
    group->items[index] = group->items[--group->count];
}

/* A pointer into something drawn is an object and an offset, for an arrow. */
static void add_cell_value(struct text *out, struct value value)
{
    const struct object *const target = is_pointer(value.type) ? object_at(value.p) : NULL;
    const bool drawn =
        target != NULL &&
        (target->kind == OBJECT_HEAP ||
         (target->kind <= OBJECT_LOCAL && target->made != NULL && target->made->code == NAME));
    const char *const text = value_text(value);

    if (drawn)
        add_format(out, "[%u,%lld]", (unsigned)number_of(value.p), (long long)offset_of(value.p));
    else
        add_json_string(out, value.type->kind == TYPE_CHAR ? strchr(text, '\'') : text);
}

/* `slots` is the box's frame, which may have moved since it was drawn. */
static void refresh(struct text *out, struct box *box, const struct local *slots)
{
    bool in_run = false;

    for (size_t i = 0; i < box->cells.count; i++) {
        struct cell *const cell = &box->cells.items[i];
        struct value value = {0};
        const bool given = peek_scalar(
            box->place == 0 ? spot_of_variable(box->variable, slots) : cell->spot, &value);
        const bool same = given == cell->given && (!given || value.u == cell->bits);

        if (!same && !in_run) {
            add_separator(out);
            add_format(out, "[\"=\",%u,%zu", box->id, i);
        }
        add_string(out, same ? (in_run ? "]" : "") : given ? "," : ",\"?\"");
        if (!same && given)
            add_cell_value(out, value);
        in_run = !same;
        *cell = (struct cell){cell->spot, given, value.u};
    }
    add_string(out, in_run ? "]" : "");
}

static void add_static(struct text *out, const struct variable *variable, const char *name)
{
    if (picture.globals.count < MOST_VARIABLES)
        add_box(out, &picture.globals, IN_GLOBALS, (struct box){.variable = variable},
                spot_of_variable(variable, NULL), name);
}

static void add_globals(struct text *out)
{
    for (size_t i = 0; i < global_vars.count; i++)
        add_static(out, global_vars.items[i], global_vars.items[i]->name->text);
    for (size_t i = 0; i < func_table.count; i++) {
        for (const struct variable *each = func_table.items[i]->note.locals; each != NULL;
             each = each->note.next) {
            if (each->note.is_static && each->name != NULL)
                add_static(out, each,
                           say("%s (in %s)", each->name->text, func_table.items[i]->name->text));
        }
    }
    picture.has_globals = true;
}

static void match_frames(struct text *out)
{
    for (; picture.frames.count > picture.lasting_frames; picture.frames.count--) {
        struct group *const group = &picture.frames.items[picture.frames.count - 1];
        while (group->count > 0)
            remove_box(out, group, group->count - 1);
        free_block(group->items);
        add_separator(out);
        add_string(out, "[\"pop\"]");
    }
    while (picture.frames.count < functos) {
        add_separator(out);
        add_string(out, "[\"push\",");
        add_json_string(out, call_stack[picture.frames.count].function->name->text);
        add_char(out, ']');
        APPEND(picture.frames, ((struct group){0}));
    }
    picture.lasting_frames = functos;
}

static bool exists_now(const struct variable *variable)
{
    return !variable->note.is_static && is_in_scope(variable, token) &&
           (!variable->in_object || frame[variable->slot].value.type != NULL);
}

static void match_locals(struct text *out)
{
    struct group *const group = &picture.frames.items[functos - 1];

    for (size_t i = group->count; i-- > 0;) {
        const struct box *const box = &group->items[i];
        if (!exists_now(box->variable) ||
            spot_of_variable(box->variable, frame).place != box->place)
            remove_box(out, group, i);
    }
    for (const struct variable *each = call_stack[functos - 1].function->note.locals; each != NULL;
         each = each->note.next) {
        bool drawn = !exists_now(each) || group->count >= MOST_VARIABLES;
        for (size_t i = 0; i < group->count && !drawn; i++)
            drawn = group->items[i].variable == each;
        if (!drawn)
            add_box(out, group, (long)functos - 1, (struct box){.variable = each},
                    spot_of_variable(each, frame), each->name->text);
    }
}

static void add_block(struct text *out, const struct object *block)
{
    const struct type *const element = block->type != NULL ? block->type : basic_type(TYPE_UCHAR);
    const struct type elements = {.kind = TYPE_ARRAY, .base = element, .size = block->size};
    const bool single = block->type != NULL && block->size < 2 * size_of(element);

    add_box(out, &picture.heap, IN_HEAP, (struct box){.type = block->type},
            (struct spot){.type = single ? element : &elements, .place = block->start},
            say("heap#%u", (unsigned)number_of(block->start)));
}

/* A block is drawn again once it is known what it holds. */
static void match_heap(struct text *out)
{
    for (size_t i = picture.heap.count; i-- > 0;) {
        const struct object *const block = object_at(picture.heap.items[i].place);
        if (block != NULL && block->type == picture.heap.items[i].type)
            continue;
        remove_box(out, &picture.heap, i);
        if (block != NULL)
            add_block(out, block);
    }
    while (picture.newest_seen != latest_number()) {
        const struct object *const block = object_at((address)++picture.newest_seen << OFFSET_BITS);
        if (block != NULL && block->kind == OBJECT_HEAP)
            add_block(out, block);
    }
}

static void refresh_group(struct text *out, const struct group *group, const struct local *slots,
                          bool all)
{
    for (size_t i = 0; i < group->count; i++) {
        if (all || (group->items[i].place != 0 && has_changed(&group->items[i])))
            refresh(out, &group->items[i], slots);
    }
}

void add_memory_changes(struct text *out)
{
    if (!picture.has_globals)
        add_globals(out);
    match_frames(out);
    if (functos > 0)
        match_locals(out);
    match_heap(out);
    refresh_group(out, &picture.globals, NULL, true);
    refresh_group(out, &picture.heap, NULL, false);
    for (size_t depth = picture.change_count > 0 || functos == 0 ? 0 : functos - 1; depth < functos;
         depth++)
        refresh_group(out, &picture.frames.items[depth], frame, depth + 1 == functos);
    picture.change_count = 0;
}
