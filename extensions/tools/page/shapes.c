#include "tools/page/recorders.h"

#include "tools/page/json.h"
#include "tools/page/recording.h"

enum { MOST_CELLS = 1024, DEEPEST = 8 };

struct division {
    struct text json;
    struct cells *cells;
};

static void add_shape(struct division *out, struct spot spot, size_t room, int depth);

/* The elements are all alike, so only the first is described. */
static void add_elements(struct division *out, struct spot array, size_t room, int depth)
{
    const struct spot element = spot_of_element(array, 0);
    const int64_t length = length_at(array);
    const size_t first = out->cells->count;
    int64_t count = 1;

    add_string(&out->json, "\"kind\":\"array\",\"of\":");
    add_shape(out, element, room, depth + 1);
    for (const size_t each = out->cells->count - first;
         each > 0 && count < length && out->cells->count - first + each <= room; count++) {
        for (size_t i = 0; i < each; i++) {
            struct cell cell = out->cells->items[first + i];
            cell.spot.place += (uint64_t)(count * size_at(element));
            APPEND(*out->cells, cell);
        }
    }
    add_format(&out->json, ",\"count\":%lld,\"length\":%lld", (long long)count, (long long)length);
}

/* A pointer to a structure's own type, or an array of them, is what makes lists and trees. */
static bool is_link(const struct type *member, const struct type *record)
{
    if (is_array(member))
        member = member->base;
    return is_pointer(member) && is_record(member->base) && is_same_record(member->base, record);
}

/* Each member may take half of the room that is left, so that a long array hides no other. */
static void add_members(struct division *out, struct spot record, size_t room, int depth)
{
    const size_t end = out->cells->count + room;
    const struct member *each = record.type->record->members;

    add_format(&out->json, "\"kind\":\"%s\",\"members\":[",
               record.type->kind == TYPE_UNION ? "union" : "struct");
    for (; each != NULL && out->cells->count < end; each = each->next) {
        if (size_of(each->type) == 0 || (each->name == NULL && each->is_bit_field))
            continue;
        add_separator(&out->json);
        add_string(&out->json, "{\"name\":");
        add_json_string(&out->json, each->name != NULL ? each->name->text : "");
        add_format(&out->json, ",\"offset\":%lld,%s\"shape\":", (long long)each->offset,
                   is_link(each->type, record.type) ? "\"link\":true," : "");
        add_shape(out, spot_of_member(record, each), (end - out->cells->count + 1) / 2, depth + 1);
        add_char(&out->json, '}');
    }
    add_format(&out->json, "]%s", each != NULL ? ",\"cut\":true" : "");
}

static void add_shape(struct division *out, struct spot spot, size_t room, int depth)
{
    add_format(&out->json, "{\"size\":%lld,", (long long)size_at(spot));
    if (is_array(spot.type) && depth < DEEPEST && length_at(spot) > 0) {
        add_elements(out, spot, room, depth);
    } else if (is_record(spot.type) && depth < DEEPEST) {
        add_members(out, spot, room, depth);
    } else {
        APPEND(*out->cells, ((struct cell){.spot = spot}));
        if (is_pointer(spot.type))
            add_format(&out->json, "\"kind\":\"pointer\",\"to\":%lld",
                       (long long)size_of(spot.type->base));
        else
            add_format(&out->json, "\"kind\":\"%s\"",
                       spot.type->kind == TYPE_CHAR ||
                               (is_character(spot.type) && out->cells->are_characters)
                           ? "char"
                           : "number");
    }
    add_char(&out->json, '}');
}

unsigned divide_into_cells(struct spot spot, struct cells *cells)
{
    struct division division = {.cells = cells};

    add_shape(&division, spot, MOST_CELLS, 0);
    const unsigned shape = phrase(division.json.bytes);
    free_text(&division.json);
    return shape;
}
