#include "base/memory/objects.h"
#include "tools/page/recorders.h"
#include "tools/page/recording.h"

enum {
    MOST_VARIABLES = 200, /* in a frame: more would not fit on a screen */
    MOST_CHANGES = 16     /* objects noted between two updates; past this, all are looked at */
};

/* Where a box is drawn, unless in a frame. */
enum home { IN_GLOBALS = -1, IN_HEAP = -2, ELSEWHERE = -3 };

struct box {
    long long key;
    const struct variable *variable; /* NULL unless it is one */
    const struct type *type;         /* of a heap block, when it was drawn */
    address place;
    struct cells cells;
};

struct group {
    struct box *items;
    size_t count, capacity;
};

static struct picture {
    struct group globals, heap, others;
    LIST_OF(struct group) frames;
    LIST_OF(struct value) loose_ends; /* pointers to what is neither a variable nor a heap block */
    uint32_t changed[MOST_CHANGES];
    size_t change_count;
    size_t lasting_frames; /* how many of those drawn are still the same calls */
    size_t lvartos;
    uint32_t newest_seen;
    long long last_key;
    bool has_globals;
} picture;

void reset_boxes(void)
{
    picture = (struct picture){0};
    reset_stack_entries();
}

static bool has_changed(address place)
{
    for (size_t i = 0; i < picture.change_count && i < MOST_CHANGES; i++) {
        if (picture.changed[i] == number_of(place))
            return true;
    }
    return picture.change_count > MOST_CHANGES;
}

void note_change(address place)
{
    if (place == 0 || has_changed(place))
        return;
    if (picture.change_count < MOST_CHANGES)
        picture.changed[picture.change_count] = number_of(place);
    picture.change_count++;
}

void note_calls_ended(size_t remaining)
{
    if (picture.lasting_frames > remaining)
        picture.lasting_frames = remaining;
}

bool stacks_have_moved(void)
{
    return picture.lvartos != lvartos || picture.frames.count != functos ||
           picture.lasting_frames != functos;
}

long long key_of(const struct variable *variable)
{
    const struct group *const group = variable->note.is_static || picture.frames.count == 0
                                          ? &picture.globals
                                          : &picture.frames.items[picture.frames.count - 1];

    for (size_t i = 0; i < group->count; i++) {
        if (group->items[i].variable == variable)
            return group->items[i].key;
    }
    return 0;
}

/* A pointer into memory is an object and an offset, for an arrow. */
static void add_cell_value(struct text *out, struct value value)
{
    const struct object *const target = is_pointer(value.type) ? object_at(value.p) : NULL;
    const bool dangles = is_pointer(value.type) && target == NULL && number_of(value.p) != 0 &&
                         number_of(value.p) <= latest_number();

    if (!dangles && (target == NULL || target->kind >= OBJECT_FUNCTION)) {
        add_format(out, ",%u", phrase(drawn_text(value)));
        return;
    }
    add_format(out, ",[%u,%lld]", (unsigned)number_of(value.p), (long long)offset_of(value.p));
    if (target != NULL && target->kind != OBJECT_HEAP &&
        (target->kind > OBJECT_LOCAL || target->made == NULL || target->made->code != NAME))
        APPEND(picture.loose_ends, value);
}

/* `slots` is the box's frame, which may have moved since it was drawn. */
static void refresh(struct box *box, const struct local *slots)
{
    struct text *run = NULL;

    for (size_t i = 0; i < box->cells.count; i++) {
        struct cell *const cell = &box->cells.items[i];
        struct value value = {0};
        const bool given = peek_scalar(
            box->place == 0 ? spot_of_variable(box->variable, slots) : cell->spot, &value);

        if (given == cell->given && (!given || value.u == cell->bits)) {
            if (run != NULL)
                add_char(run, ']');
            run = NULL;
            continue;
        }
        if (run == NULL) {
            run = begin_change("=");
            add_format(run, ",%lld,%zu", box->key, i);
        }
        if (given && box->cells.are_characters)
            add_format(run, ",%u", phrase(code_text(value)));
        else if (given)
            add_cell_value(run, value);
        else
            add_format(run, ",%u", phrase("?"));
        *cell = (struct cell){cell->spot, given, value.u};
    }
    if (run != NULL)
        add_char(run, ']');
}

static void add_box(struct group *group, long home, struct box box, struct spot spot,
                    const char *name)
{
    box.cells.are_characters = holds_characters(box.variable);

    const unsigned label = phrase(name), shape = divide_into_cells(spot, &box.cells);
    const char *const type = box.variable != NULL ? type_name(spot.type)
                             : box.type != NULL   ? type_name(box.type)
                                                  : "";

    box.place = spot.place;
    box.key = spot.place != 0 ? (long long)number_of(spot.place) : --picture.last_key;
    add_format(begin_change("+"), ",%lld,%ld,%u,%u,%u]", box.key, home, label, phrase(type), shape);
    refresh(&box, spot.slots);
    APPEND(*group, box);
}

static void remove_box(struct group *group, size_t index)
{
    add_format(begin_change("-"), ",%lld]", group->items[index].key);
    free_block(group->items[index].cells.items);
    group->items[index] = group->items[--group->count];
}

static void add_static(const struct variable *variable, const char *name)
{
    if (picture.globals.count < MOST_VARIABLES)
        add_box(&picture.globals, IN_GLOBALS, (struct box){.variable = variable},
                spot_of_variable(variable, NULL), name);
}

static void add_globals(void)
{
    for (size_t i = 0; i < global_vars.count; i++)
        add_static(global_vars.items[i], global_vars.items[i]->name->text);
    for (size_t i = 0; i < func_table.count; i++) {
        for (const struct variable *each = func_table.items[i]->note.locals; each != NULL;
             each = each->note.next) {
            if (each->note.is_static && each->name != NULL)
                add_static(each,
                           say("%s (in %s)", each->name->text, func_table.items[i]->name->text));
        }
    }
    picture.has_globals = true;
}

static const struct local *slots_of(size_t depth)
{
    return local_var_stack + call_stack[depth].base;
}

static bool exists_now(const struct variable *variable, size_t depth)
{
    return !variable->note.is_static && is_in_scope(variable, position_in_call(depth)) &&
           (!variable->in_object || slots_of(depth)[variable->slot].value.type != NULL);
}

static void match_locals(size_t depth)
{
    struct group *const group = &picture.frames.items[depth];

    for (size_t i = group->count; i-- > 0;) {
        struct box *const box = &group->items[i];
        if (!exists_now(box->variable, depth) ||
            spot_of_variable(box->variable, slots_of(depth)).place != box->place)
            remove_box(group, i);
        else
            refresh(box, slots_of(depth));
    }
    for (const struct variable *each = call_stack[depth].function->note.locals; each != NULL;
         each = each->note.next) {
        bool drawn = !exists_now(each, depth) || group->count >= MOST_VARIABLES;
        for (size_t i = 0; i < group->count && !drawn; i++)
            drawn = group->items[i].variable == each;
        if (!drawn)
            add_box(group, (long)depth, (struct box){.variable = each},
                    spot_of_variable(each, slots_of(depth)), each->name->text);
    }
}

/* Only the last of the lasting calls, and any new ones, can have run since the last time. */
static void match_frames(void)
{
    const size_t first_to_run = picture.lasting_frames > 0 ? picture.lasting_frames - 1 : 0;

    for (; picture.frames.count > picture.lasting_frames; picture.frames.count--) {
        struct group *const group = &picture.frames.items[picture.frames.count - 1];
        while (group->count > 0)
            remove_box(group, group->count - 1);
        free_block(group->items);
        add_char(begin_change("pop"), ']');
    }
    for (size_t depth = first_to_run; depth < functos; depth++) {
        if (depth == picture.frames.count) {
            add_format(begin_change("push"), ",%zu,%zu,%ld]",
                       number_of_function(call_stack[depth].function), call_stack[depth].base,
                       number_of_token(call_stack[depth].called_at));
            APPEND(picture.frames, ((struct group){0}));
        }
        match_locals(depth);
    }
    update_stack_entries(first_to_run);
    picture.lasting_frames = functos;
    picture.lvartos = lvartos;
}

/* An object that no declaration describes is one `element`, or as many as fit. */
static void add_object(struct group *group, enum home home, const struct object *object,
                       const struct type *element, const char *name)
{
    const struct type elements = {.kind = TYPE_ARRAY,
                                  .base = element != NULL ? element : basic_type(TYPE_UCHAR),
                                  .size = object->size};
    const bool single = element != NULL && object->size < 2 * size_of(element);

    add_box(group, home, (struct box){.type = element},
            (struct spot){.type = single ? element : &elements, .place = object->start}, name);
}

static void add_block(const struct object *block)
{
    add_object(&picture.heap, IN_HEAP, block, block->type, heap_name(block->start));
}

/* A block is drawn again once it is known what it holds. */
static void match_heap(void)
{
    for (size_t i = picture.heap.count; i-- > 0;) {
        const struct object *const block = object_at(picture.heap.items[i].place);
        if (block != NULL && block->type == picture.heap.items[i].type)
            continue;
        remove_box(&picture.heap, i);
        if (block != NULL)
            add_block(block);
    }
    while (picture.newest_seen != latest_number()) {
        const struct object *const block = object_at((address)++picture.newest_seen << OFFSET_BITS);
        if (block != NULL && block->kind == OBJECT_HEAP)
            add_block(block);
    }
}

static void add_other(struct value pointer)
{
    const struct object *const object = object_at(pointer.p);
    const struct type *const seen_as = size_of(pointer.type->base) > 0 ? pointer.type->base : NULL;

    for (size_t i = 0; i < picture.others.count; i++) {
        if (picture.others.items[i].place == object->start)
            return;
    }
    if (object->kind == OBJECT_LIBRARY)
        add_object(&picture.others, ELSEWHERE, object, seen_as, object->name);
    else
        add_object(&picture.others, ELSEWHERE, object, object->type,
                   object->kind == OBJECT_STRING ? "literal" : "unnamed");
}

/* The library changes its own objects unannounced, so those are always looked at. */
static void match_others(void)
{
    for (size_t i = picture.others.count; i-- > 0;) {
        const struct object *const object = object_at(picture.others.items[i].place);
        if (object == NULL)
            remove_box(&picture.others, i);
        else if (object->kind != OBJECT_STRING)
            refresh(&picture.others.items[i], NULL);
    }
    for (size_t i = 0; i < picture.loose_ends.count; i++)
        add_other(picture.loose_ends.items[i]);
    picture.loose_ends.count = 0;
}

static void refresh_changed(const struct group *group)
{
    for (size_t i = 0; i < group->count && picture.change_count > 0; i++) {
        if (group->items[i].place != 0 && has_changed(group->items[i].place))
            refresh(&group->items[i], NULL);
    }
}

void update_boxes(void)
{
    if (!picture.has_globals)
        add_globals();
    match_frames();
    match_heap();
    refresh_changed(&picture.globals);
    refresh_changed(&picture.heap);
    for (size_t depth = 0; depth + 1 < functos && picture.change_count > 0; depth++)
        refresh_changed(&picture.frames.items[depth]);
    match_others();
    picture.change_count = 0;
}
