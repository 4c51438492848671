#include "tools/debugger/debugger.h"

#include "base/host/messages.h"
#include "base/lexicon/characters.h"
#include "base/types/conversions.h"
#include "engine/tokens/tokens.h"

enum point_kind { DELETED, AT_LINE, AT_FUNCTION, WATCH };

struct point {
    enum point_kind kind;
    const char *text; /* the condition or the watched expression; NULL if there is none */
    bool is_temporary, is_disabled;
    /* A breakpoint. */
    const char *where; /* as typed */
    struct places places;
    /* A watchpoint. */
    struct fragment fragment;
    const struct function *function;
    size_t depth;      /* of the call whose locals are watched */
    struct text value; /* as last seen */
};

static struct points {
    struct point *items;
    size_t count, capacity;
    struct text changes;
} points;

bool pause_marks[PAUSE_MARKS];

void reset_breakpoints(void)
{
    points = (struct points){0};
    memset(pause_marks, false, sizeof pause_marks);
}

static bool starts_with_if(const char *text)
{
    return strncmp(text, "if", 2) == 0 && end_of_word(text) == text + 2;
}

static void mark_tokens(const struct point *point)
{
    if (point->kind == WATCH || point->places.items[0].function == NULL) {
        memset(pause_marks, true, sizeof pause_marks);
        return;
    }
    for (size_t i = 0; i < point->places.count; i++) {
        const struct place *const place = &point->places.items[i];

        for (const struct token *each = place->function->note.before_body + 1;
             each < place->function->note.end; each++)
            *mark_of(each) |= point->kind == AT_FUNCTION || line_of(each) == place->position.line;
    }
}

void renew_pause_marks(void)
{
    memset(pause_marks, false, sizeof pause_marks);
    for (size_t i = 0; i < points.count; i++) {
        if (points.items[i].kind == WATCH || /* even a disabled one ends with its call */
            (points.items[i].kind != DELETED && !points.items[i].is_disabled))
            mark_tokens(&points.items[i]);
    }
}

static bool set_breakpoint(struct point *point, const char *where, const struct token *here)
{
    const size_t length = starts_with_if(where) ? 0 : strcspn(where, " \t");
    const char *const rest = where + length + strspn(where + length, " \t");

    if (rest[0] != '\0' && !starts_with_if(rest)) {
        puts("Write: break LINE or break FUNCTION, and perhaps if CONDITION.");
        return false;
    }
    point->where = copy_text(where, length);
    point->text = rest[0] != '\0' ? copy_text(rest + 2, strlen(rest + 2)) : NULL;

    const struct places found = find_places(point->where, here);
    point->kind = found.are_functions ? AT_FUNCTION : AT_LINE;
    for (size_t i = 0; i < found.count; i++) {
        struct place *const place = &found.items[i];

        if (point->text == NULL ||
            check_fragment(point->text, place->function, place->statement, &place->condition))
            APPEND(point->places, *place);
    }
    free_block(found.items);
    return point->places.count > 0;
}

static const char *places_text(const struct places *places)
{
    const struct position first = places->items[0].position;

    return say("%s:%d%s", first.name, first.line,
               places->count > 1 ? say(" (%zu locations)", places->count) : "");
}

void add_breakpoint(const char *where, const struct token *here, bool is_temporary)
{
    struct point point = {.is_temporary = is_temporary};

    if (!set_breakpoint(&point, where, here))
        return;
    APPEND(points, point);
    printf("%s at %s\n", breakpoint_title(points.count), places_text(&point.places));
}

const char *breakpoint_title(size_t number)
{
    return say("%s %zu",
               points.items[number - 1].is_temporary ? "Temporary breakpoint" : "Breakpoint",
               number);
}

static void keep_value(struct value value, void *text)
{
    add_value(text, value);
}

/* What cannot be read, or has no value yet, counts as ?. */
static struct text watched_value(const struct point *point)
{
    const enum warning_mode mode = warning_mode;
    struct text value = {0};

    message_tap = swallow_message;
    warning_mode = WARNINGS_ARE_ERRORS;
    if (!evaluate_fragment(&point->fragment,
                           point->fragment.uses_locals ? point->depth : functos - 1, keep_value,
                           &value))
        add_string(&value, "?");
    warning_mode = mode;
    message_tap = NULL;
    return value;
}

static bool set_watchpoint(struct point *point, const char *expression, const struct token *here)
{
    point->kind = WATCH;
    point->text = copy_text(expression, strlen(expression));
    if (!check_fragment(expression, point->function, here, &point->fragment))
        return false;
    point->value = watched_value(point);
    return true;
}

void add_watchpoint(const char *expression, size_t depth, const struct token *here)
{
    struct point point = {.depth = depth,
                          .function = functos > 0 ? call_stack[depth].function : NULL};

    if (!set_watchpoint(&point, expression, here))
        return;
    APPEND(points, point);
    printf("Watchpoint %zu: %s\n", points.count, expression);
}

static void change_point(struct point *point, enum point_change change)
{
    if (change == DELETE_POINT)
        point->kind = DELETED;
    if (change == ENABLE_POINT && point->kind == WATCH && point->is_disabled) {
        free_text(&point->value);
        point->value = watched_value(point);
    }
    point->is_disabled = change == DISABLE_POINT;
}

void change_breakpoints(const char *numbers, enum point_change change)
{
    for (size_t i = 0; numbers[0] == '\0' && i < points.count; i++)
        change_point(&points.items[i], change);
    while (numbers[0] != '\0') {
        const size_t length = strcspn(numbers, " \t,");
        const unsigned long number =
            strspn(numbers, "0123456789") == length ? strtoul(numbers, NULL, 10) : 0;

        if (number == 0 || number > points.count || points.items[number - 1].kind == DELETED)
            printf("No breakpoint number %.*s.\n", (int)length, numbers);
        else
            change_point(&points.items[number - 1], change);
        if (number == 0)
            return; /* after a word, the numbers may be of something else */
        numbers += length + strspn(numbers + length, " \t,");
    }
}

static bool share_a_line(const struct places *a, const struct places *b)
{
    for (size_t i = 0; i < a->count; i++) {
        for (size_t j = 0; j < b->count; j++) {
            if (a->items[i].function == b->items[j].function &&
                a->items[i].position.line == b->items[j].position.line)
                return true;
        }
    }
    return false;
}

void clear_breakpoints(const char *place, const struct token *here)
{
    const struct places sought = find_places(place, here);
    bool any = false;

    for (size_t i = 0; i < points.count; i++) {
        struct point *const point = &points.items[i];

        if (point->kind != DELETED && share_a_line(&point->places, &sought)) {
            printf("Deleted breakpoint %zu\n", i + 1);
            point->kind = DELETED;
            any = true;
        }
    }
    free_block(sought.items);
    if (!any && sought.count > 0)
        printf("No breakpoint at %s.\n", place[0] != '\0' ? place : "this line");
}

/* A line starts with three digits: the kind, and whether it is temporary and disabled. */
void pack_breakpoints(struct text *out)
{
    for (size_t i = 0; i < points.count; i++) {
        const struct point *const point = &points.items[i];
        const bool ends = point->kind == WATCH && point->fragment.uses_locals;

        add_format(out, "%d%d%d", ends ? DELETED : (int)point->kind, point->is_temporary,
                   point->is_disabled);
        if (point->kind == AT_FUNCTION)
            add_string(out, point->where);
        if (point->kind == AT_LINE) {
            const struct position at = point->places.items[0].position;
            /* A place ends at the first blank. */
            add_format(out, "%s:%d", strchr(at.name, ' ') ? without_folders(at.name) : at.name,
                       at.line);
        }
        add_string(out, point->kind != WATCH && point->text != NULL ? " if" : "");
        add_format(out, "%s\n", point->text != NULL ? point->text : "");
    }
}

void unpack_breakpoint(const char *line, const struct token *here)
{
    const enum point_kind kind = (enum point_kind)(line[0] - '0');
    struct point point = {.is_temporary = line[1] == '1', .is_disabled = line[2] == '1'};
    const bool is_set = kind != DELETED &&
                        (kind == WATCH ? set_watchpoint : set_breakpoint)(&point, line + 3, here);

    point.kind = is_set ? kind : DELETED;
    APPEND(points, point);
}

void list_breakpoints(void)
{
    bool any = false;

    for (size_t i = 0; i < points.count; i++) {
        const struct point *const point = &points.items[i];
        const char *const state = point->is_disabled ? "  (disabled)" : "";

        if (point->kind == WATCH)
            printf("%zu  watch %s%s\n", i + 1, point->text, state);
        else if (point->kind != DELETED)
            printf("%zu  %s at %s%s%s%s\n", i + 1, point->is_temporary ? "tbreak" : "break",
                   places_text(&point->places), point->text ? " if" : "",
                   point->text ? point->text : "", state);
        any |= point->kind != DELETED;
    }
    if (!any)
        puts("No breakpoints or watchpoints.");
}

static void keep_truth(struct value value, void *holds)
{
    *(bool *)holds = is_true(value);
}

void note_pause_at_breakpoint(size_t number)
{
    if (points.items[number - 1].is_temporary)
        points.items[number - 1].kind = DELETED;
}

static bool is_hit(const struct point *point, const struct token *statement)
{
    const struct function *const function = functos > 0 ? call_stack[functos - 1].function : NULL;

    for (size_t i = 0; i < point->places.count; i++) {
        const struct place *const place = &point->places.items[i];
        bool holds = true; /* a condition that fails to evaluate stops too */

        if (place->function != function ||
            (point->kind == AT_LINE && line_of(statement) != place->position.line))
            continue;
        if (point->text != NULL)
            evaluate_fragment(&place->condition, functos - 1, keep_truth, &holds);
        return holds;
    }
    return false;
}

size_t breakpoint_hit(const struct token *statement, bool new_line, bool entered)
{
    for (size_t i = 0; i < points.count; i++) {
        const struct point *const point = &points.items[i];

        if (!point->is_disabled &&
            (point->kind == AT_FUNCTION ? entered : point->kind == AT_LINE && new_line) &&
            is_hit(point, statement))
            return i + 1;
    }
    return 0;
}

const char *changed_watchpoints(void)
{
    cut_text(&points.changes, 0);
    for (size_t i = 0; i < points.count; i++) {
        struct point *const point = &points.items[i];
        if (point->kind != WATCH || point->is_disabled ||
            (point->fragment.uses_locals &&
             !has_its_locals(&point->fragment, position_in_call(point->depth))))
            continue;

        struct text value = watched_value(point);
        if (strcmp(value.bytes, point->value.bytes) != 0 && strcmp(value.bytes, "?") != 0)
            add_format(&points.changes, "Watchpoint %zu: %s\nOld value = %s\nNew value = %s\n",
                       i + 1, point->text, point->value.bytes, value.bytes);
        free_text(&point->value);
        point->value = value;
    }
    return string_of(&points.changes);
}

void drop_watchpoints(size_t remaining)
{
    for (size_t i = 0; i < points.count; i++) {
        struct point *const point = &points.items[i];

        if (point->kind == WATCH && point->fragment.uses_locals && point->depth >= remaining) {
            printf("Watchpoint %zu is deleted, since %s has returned.\n", i + 1,
                   point->function->name->text);
            point->kind = DELETED;
        }
    }
}
