#include "classroom/breakpoints.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "classroom/event_text.h"
#include "classroom/examining.h"
#include "diagnostics/inspection.h"
#include "dialects/dialects.h"
#include "host/arena.h"
#include "host/messages.h"
#include "interactive/fragments.h"
#include "lexicon/characters.h"
#include "tokens/token_text.h"
#include "types/conversions.h"

enum point_kind { DELETED, AT_LINE, AT_FUNCTION, WATCH };

struct point {
    enum point_kind kind;
    const char *text; /* the condition or the watched expression; NULL if there is none */
    struct fragment fragment;
    struct position position;
    const struct function *function;
    size_t depth;      /* of the call whose locals are watched */
    struct text value; /* as last seen */
    bool is_temporary, is_disabled;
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

bool is_stopping_place(const struct token *first)
{
    if (first->note.opens != OPENS_DECLARATION)
        return first->code != '{' && first->code != ':' && first->note.opens != OPENS_LABELS;
    for (const struct token *each = first, *last = end_of_statement(first); each < last; each++) {
        if (each->code == '=')
            return first->code != STATIC && first->code != ENUM;
    }
    return false;
}

/* The first place to pause at or after a line; with `only`, the first in that function. */
static const struct token *find_statement(struct point *point, const struct function *only)
{
    for (size_t i = 0; i < func_table.count; i++) {
        const struct function *const function = func_table.items[i];

        for (const struct token *each = function->note.before_body;
             each < function->note.end && (only == NULL || function == only); each++) {
            const bool starts = (each->note.opens != OPENS_NOTHING && each[-2].code != FOR &&
                                 is_stopping_place(each)) ||
                                each->code == WHILE || each->code == IF;
            const struct position position = starts ? position_of(span_of(each)) : point->position;

            if (starts && (only != NULL || (position.line >= point->position.line &&
                                            is_in_file(position, point->position.name)))) {
                point->position = position;
                point->function = function;
                return each;
            }
        }
    }
    return NULL;
}

static const struct token *find_line(struct point *point, const char *place,
                                     const struct token *here)
{
    const char *const colon = strrchr(place, ':');
    const char *const digits = colon != NULL ? colon + 1 : place;
    char *end = NULL;
    const long line = strtol(digits, &end, 10);

    point->position = position_of(span_of(here));
    if (colon != NULL)
        point->position.name = copy_text(place, (size_t)(colon - place));
    if (place[0] != '\0')
        point->position.line = *end == '\0' && line > 0 && line < INT32_MAX ? (int)line : INT32_MAX;

    const struct token *const statement =
        dialect->is_calculator ? here : find_statement(point, NULL);
    if (statement == NULL)
        printf("No statement at or after line %s.\n", place);
    return statement;
}

static const struct token *find_function(struct point *point, const char *name,
                                         const struct token *here)
{
    const struct function *const function = function_named(name, here);

    if (function == NULL) {
        printf("Function \"%s\" is not defined.\n", name);
        return NULL;
    }
    point->kind = AT_FUNCTION;
    const struct token *const statement = find_statement(point, function);
    if (statement == NULL)
        printf("Function \"%s\" has no statement to stop at.\n", name);
    return statement;
}

static bool starts_with_if(const char *text)
{
    return strncmp(text, "if", 2) == 0 && end_of_word(text) == text + 2;
}

static const struct token *find_place(struct point *point, const char *place,
                                      const struct token *here)
{
    return place[0] == '\0' || is_digit(place[0]) || strchr(place, ':') != NULL
               ? find_line(point, place, here)
               : find_function(point, place, here);
}

const struct token *statement_at(const char *place, const struct token *here)
{
    struct point point = {0};

    return find_place(&point, place, here);
}

static void mark_tokens(const struct point *point)
{
    if (point->kind == WATCH || point->function == NULL) {
        memset(pause_marks, true, sizeof pause_marks);
        return;
    }
    for (const struct token *each = point->function->note.before_body + 1;
         each < point->function->note.end; each++)
        *mark_of(each) |= point->kind == AT_FUNCTION || line_of(each) == point->position.line;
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
    point->kind = AT_LINE;
    const struct token *const statement = find_place(point, copy_text(where, length), here);
    if (statement == NULL)
        return false;
    point->text = rest[0] != '\0' ? copy_text(rest + 2, strlen(rest + 2)) : NULL;
    return point->text == NULL ||
           check_fragment(point->text, point->function, statement, &point->fragment);
}

void add_breakpoint(const char *where, const struct token *here, bool is_temporary)
{
    struct point point = {.is_temporary = is_temporary};

    if (!set_breakpoint(&point, where, here))
        return;
    APPEND(points, point);
    printf("%s at %s:%d\n", breakpoint_title(points.count), point.position.name,
           point.position.line);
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
        numbers += length + strspn(numbers + length, " \t,");
    }
}

void clear_breakpoints(const char *place, const struct token *here)
{
    struct point sought = {0};
    bool any = false;

    if (find_place(&sought, place, here) == NULL)
        return;
    for (size_t i = 0; i < points.count; i++) {
        struct point *const point = &points.items[i];

        if (point->kind != DELETED && point->kind != WATCH && point->function == sought.function &&
            point->position.line == sought.position.line) {
            printf("Deleted breakpoint %zu\n", i + 1);
            point->kind = DELETED;
            any = true;
        }
    }
    if (!any)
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
            add_string(out, point->function->name->text);
        if (point->kind == AT_LINE) {
            const char *const file = point->position.name; /* a place ends at the first blank */
            add_format(out, "%s:%d", strchr(file, ' ') ? without_folders(file) : file,
                       point->position.line);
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
            printf("%zu  %s at %s:%d%s%s%s\n", i + 1, point->is_temporary ? "tbreak" : "break",
                   point->position.name, point->position.line, point->text ? " if" : "",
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

size_t breakpoint_hit(const struct token *statement, bool new_line, bool entered)
{
    const struct function *const function = functos > 0 ? call_stack[functos - 1].function : NULL;

    for (size_t i = 0; i < points.count; i++) {
        const struct point *const point = &points.items[i];
        const bool on_line = new_line && line_of(statement) == point->position.line;
        bool holds = true; /* a condition that fails to evaluate stops too */

        if (point->is_disabled || point->function != function ||
            !(point->kind == AT_FUNCTION ? entered : point->kind == AT_LINE && on_line))
            continue;
        if (point->text != NULL)
            evaluate_fragment(&point->fragment, functos - 1, keep_truth, &holds);
        if (holds)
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
