#include "tools/debugger/debugger.h"

#include "base/host/messages.h"
#include "base/lexicon/characters.h"
#include "base/types/conversions.h"
#include "engine/tokens/tokens.h"

enum point_kind { DELETED, AT_LINE, AT_FUNCTION, WATCH };

struct point {
    enum point_kind kind;
    const char *condition; /* NULL if there is none */
    unsigned long ignored; /* how many more hits are to be passed over */
    bool is_temporary, is_disabled;
    const char *where; /* the place or the watched expression, as typed */
    /* A breakpoint. */
    struct places places;
    /* A watchpoint. */
    struct fragment fragment, test;
    const struct function *function;
    const struct token *set_at;
    size_t depth;      /* of the call whose locals are watched */
    struct text value; /* as last seen */
    bool was_in_sight;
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

/* A breakpoint keeps only those of its places at which the condition has a meaning. */
static bool set_condition(struct point *point, const char *condition)
{
    struct places kept = {.are_functions = point->places.are_functions};
    struct fragment test = {0};

    for (size_t i = 0; i < point->places.count; i++) {
        struct place place = point->places.items[i];

        if (condition == NULL ||
            check_fragment(condition, place.function, place.statement, &place.condition))
            APPEND(kept, place);
    }
    if (point->kind == WATCH
            ? condition != NULL && !check_fragment(condition, point->function, point->set_at, &test)
            : kept.count == 0)
        return false;
    point->places = kept;
    point->test = test;
    point->condition = condition != NULL ? copy_text(condition, strlen(condition)) : NULL;
    return true;
}

/* The text before any `if`, and what follows it. */
static const char *take_condition(struct point *point, const char *text)
{
    const char *end = text;

    while (*end != '\0' && !(starts_with_if(end) && (end == text || is_blank(end[-1]))))
        end = *end == '"' && end_of_quoted(end) != NULL ? end_of_quoted(end) : end + 1;

    const char *const condition = *end != '\0' ? end + 2 + strspn(end + 2, " \t") : NULL;
    while (end > text && is_blank(end[-1]))
        end--;
    point->where = copy_text(text, (size_t)(end - text));
    return condition;
}

static bool set_breakpoint(struct point *point, const char *text, const struct token *here)
{
    const char *const condition = take_condition(point, text);

    if (strpbrk(point->where, " \t") != NULL) {
        puts("Write: break LINE or break FUNCTION, and perhaps if CONDITION.");
        return false;
    }
    point->places = find_places(point->where, here);
    point->kind = point->places.are_functions ? AT_FUNCTION : AT_LINE;
    return set_condition(point, condition);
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

static bool needs_its_call(const struct point *point)
{
    return point->kind == WATCH && (point->fragment.uses_locals || point->test.uses_locals);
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
    if (!evaluate_fragment(&point->fragment, needs_its_call(point) ? point->depth : functos - 1,
                           keep_value, &value))
        add_string(&value, "?");
    warning_mode = mode;
    message_tap = NULL;
    return value;
}

static bool set_watchpoint(struct point *point, const char *text, const struct token *here)
{
    const char *const condition = take_condition(point, text);

    point->kind = WATCH;
    point->set_at = here;
    point->was_in_sight = true;
    if (!check_fragment(point->where, point->function, here, &point->fragment) ||
        !set_condition(point, condition))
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
    printf("Watchpoint %zu: %s\n", points.count, point.where);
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

/* Takes a number off the front of `*text`. NULL, with a message, if no point has it. */
static struct point *take_point(const char **text)
{
    const char *const word = *text;
    const size_t length = strcspn(word, " \t,");
    const unsigned long number = strspn(word, "0123456789") == length ? strtoul(word, NULL, 10) : 0;

    /* After a word, the numbers may be of something else. */
    *text += number == 0 ? strlen(word) : length + strspn(word + length, " \t,");
    if (number > 0 && number <= points.count && points.items[number - 1].kind != DELETED)
        return &points.items[number - 1];
    if (length == 0)
        puts("Write the number of a breakpoint first; info breakpoints lists them.");
    else
        printf("No breakpoint number %.*s.\n", (int)length, word);
    return NULL;
}

void change_breakpoints(const char *numbers, enum point_change change)
{
    for (size_t i = 0; numbers[0] == '\0' && i < points.count; i++)
        change_point(&points.items[i], change);
    while (numbers[0] != '\0') {
        struct point *const point = take_point(&numbers);

        if (point != NULL)
            change_point(point, change);
    }
}

void change_condition(const char *text)
{
    struct point *const point = take_point(&text);

    if (point != NULL && set_condition(point, text[0] != '\0' ? text : NULL) && text[0] == '\0')
        printf("Breakpoint %zu now unconditional.\n", (size_t)(point - points.items) + 1);
}

void ignore_hits(const char *text)
{
    struct point *const point = take_point(&text);

    if (point == NULL)
        return;
    if (text[0] == '\0' || text[strspn(text, "0123456789")] != '\0') {
        puts("Write: ignore N COUNT, to pass over the next COUNT hits of breakpoint N.");
        return;
    }
    const size_t number = (size_t)(point - points.items) + 1;
    point->ignored = strtoul(text, NULL, 10);
    if (point->ignored == 0)
        printf("Will stop next time breakpoint %zu is reached.\n", number);
    else
        printf("Will ignore next %lu crossing%s of breakpoint %zu.\n", point->ignored,
               point->ignored > 1 ? "s" : "", number);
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

static const char *condition_text(const struct point *point)
{
    return point->condition != NULL ? point->condition : "";
}

/* A line starts with three digits: the kind, and whether it is temporary and disabled. The hits to
 * be ignored follow, and a blank. */
void pack_breakpoints(struct text *out)
{
    for (size_t i = 0; i < points.count; i++) {
        const struct point *const point = &points.items[i];

        add_format(out, "%d%d%d%lu ", needs_its_call(point) ? DELETED : (int)point->kind,
                   point->is_temporary, point->is_disabled, point->ignored);
        if (point->kind == AT_FUNCTION || point->kind == WATCH)
            add_string(out, point->where);
        if (point->kind == AT_LINE) {
            const struct position at = point->places.items[0].position;
            /* A place ends at the first blank. */
            add_format(out, "%s:%d", strchr(at.name, ' ') ? without_folders(at.name) : at.name,
                       at.line);
        }
        add_format(out, "%s%s\n", point->condition != NULL ? " if " : "", condition_text(point));
    }
}

void unpack_breakpoint(const char *line, const struct token *here)
{
    const enum point_kind kind = (enum point_kind)(line[0] - '0');
    char *rest = NULL;
    struct point point = {.is_temporary = line[1] == '1',
                          .is_disabled = line[2] == '1',
                          .ignored = strtoul(line + 3, &rest, 10)};
    const bool is_set = kind != DELETED &&
                        (kind == WATCH ? set_watchpoint : set_breakpoint)(&point, rest + 1, here);

    point.kind = is_set ? kind : DELETED;
    APPEND(points, point);
}

void list_breakpoints(void)
{
    bool any = false;

    for (size_t i = 0; i < points.count; i++) {
        const struct point *const point = &points.items[i];

        if (point->kind == DELETED)
            continue;
        if (point->kind == WATCH)
            printf("%zu  watch %s", i + 1, point->where);
        else
            printf("%zu  %s at %s", i + 1, point->is_temporary ? "tbreak" : "break",
                   places_text(&point->places));
        printf("%s%s%s%s\n", point->condition != NULL ? " if " : "", condition_text(point),
               point->ignored > 0 ? say("  (ignore next %lu)", point->ignored) : "",
               point->is_disabled ? "  (disabled)" : "");
        any = true;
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

/* As in gdb, only a hit whose condition holds is counted as ignored. A condition that fails to
 * evaluate stops too. */
static bool stops_here(struct point *point, const struct fragment *condition, size_t depth)
{
    bool holds = true;

    if (point->condition != NULL)
        evaluate_fragment(condition, depth, keep_truth, &holds);
    if (!holds || point->ignored == 0)
        return holds;
    point->ignored--;
    return false;
}

static bool is_hit(struct point *point, const struct token *statement)
{
    const struct function *const function = functos > 0 ? call_stack[functos - 1].function : NULL;

    for (size_t i = 0; i < point->places.count; i++) {
        const struct place *const place = &point->places.items[i];

        if (place->function == function &&
            (point->kind != AT_LINE || line_of(statement) == place->position.line))
            return stops_here(point, &place->condition, functos - 1);
    }
    return false;
}

size_t breakpoint_hit(const struct token *statement, bool new_line, bool entered)
{
    for (size_t i = 0; i < points.count; i++) {
        struct point *const point = &points.items[i];

        if (!point->is_disabled &&
            (point->kind == AT_FUNCTION ? entered : point->kind == AT_LINE && new_line) &&
            is_hit(point, statement))
            return i + 1;
    }
    return 0;
}

/* A local is looked at once more after its block, whose last statement may have changed it. */
static bool is_worth_a_look(struct point *point)
{
    const bool was_in_sight = point->was_in_sight;

    point->was_in_sight =
        !needs_its_call(point) || has_its_locals(&point->fragment, position_in_call(point->depth));
    return was_in_sight || point->was_in_sight;
}

const char *changed_watchpoints(void)
{
    cut_text(&points.changes, 0);
    for (size_t i = 0; i < points.count; i++) {
        struct point *const point = &points.items[i];
        if (point->kind != WATCH || point->is_disabled || !is_worth_a_look(point))
            continue;

        struct text value = watched_value(point);
        if (strcmp(value.bytes, point->value.bytes) != 0 && strcmp(value.bytes, "?") != 0 &&
            stops_here(point, &point->test, needs_its_call(point) ? point->depth : functos - 1))
            add_format(&points.changes, "Watchpoint %zu: %s\nOld value = %s\nNew value = %s\n",
                       i + 1, point->where, point->value.bytes, value.bytes);
        free_text(&point->value);
        point->value = value;
    }
    return string_of(&points.changes);
}

void drop_watchpoints(size_t remaining)
{
    for (size_t i = 0; i < points.count; i++) {
        struct point *const point = &points.items[i];

        if (needs_its_call(point) && point->depth >= remaining) {
            printf("Watchpoint %zu is deleted, since %s has returned.\n", i + 1,
                   point->function->name->text);
            point->kind = DELETED;
        }
    }
}
