#include "classroom/breakpoints.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "classroom/event_text.h"
#include "diagnostics/inspection.h"
#include "dialects/dialects.h"
#include "host/arena.h"
#include "host/messages.h"
#include "interactive/fragments.h"
#include "lexicon/characters.h"
#include "run/variables.h"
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
};

static struct points {
    struct point *items;
    size_t count, capacity;
    struct text changes;
} points;

void reset_breakpoints(void)
{
    points = (struct points){0};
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

void add_breakpoint(const char *where, const struct token *here)
{
    const size_t length = starts_with_if(where) ? 0 : strcspn(where, " \t");
    const char *const place = copy_text(where, length);
    const char *const rest = where + length + strspn(where + length, " \t");
    struct point point = {.kind = AT_LINE};

    if (rest[0] != '\0' && !starts_with_if(rest)) {
        puts("Write: break LINE or break FUNCTION, and perhaps if CONDITION.");
        return;
    }
    const struct token *const statement = length == 0 || is_digit(place[0]) || strchr(place, ':')
                                              ? find_line(&point, place, here)
                                              : find_function(&point, place, here);
    if (rest[0] != '\0')
        point.text = copy_text(rest + 2, strlen(rest + 2));
    if (statement == NULL || (point.text != NULL && !check_fragment(point.text, point.function,
                                                                    statement, &point.fragment)))
        return;
    APPEND(points, point);
    printf("Breakpoint %zu at %s:%d\n", points.count, point.position.name, point.position.line);
}

static bool swallow(const char *message)
{
    (void)message;
    return true;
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

    message_tap = swallow;
    warning_mode = WARNINGS_ARE_ERRORS;
    if (!evaluate_fragment(&point->fragment,
                           point->fragment.uses_locals ? point->depth : functos - 1, keep_value,
                           &value))
        add_string(&value, "?");
    warning_mode = mode;
    message_tap = NULL;
    return value;
}

void add_watchpoint(const char *expression, size_t depth, const struct token *here)
{
    struct point point = {
        .kind = WATCH, .text = copy_text(expression, strlen(expression)), .depth = depth};

    point.function = functos > 0 ? call_stack[depth].function : NULL;
    if (!check_fragment(expression, point.function, here, &point.fragment))
        return;
    point.value = watched_value(&point);
    APPEND(points, point);
    printf("Watchpoint %zu: %s\n", points.count, expression);
}

void delete_breakpoints(const char *numbers)
{
    for (size_t i = 0; numbers[0] == '\0' && i < points.count; i++)
        points.items[i].kind = DELETED;
    while (numbers[0] != '\0') {
        const size_t length = strcspn(numbers, " \t,");
        const unsigned long number =
            strspn(numbers, "0123456789") == length ? strtoul(numbers, NULL, 10) : 0;

        if (number == 0 || number > points.count || points.items[number - 1].kind == DELETED)
            printf("No breakpoint number %.*s.\n", (int)length, numbers);
        else
            points.items[number - 1].kind = DELETED;
        numbers += length + strspn(numbers + length, " \t,");
    }
}

void list_breakpoints(void)
{
    bool any = false;

    for (size_t i = 0; i < points.count; i++) {
        const struct point *const point = &points.items[i];

        if (point->kind == WATCH)
            printf("%zu  watch %s\n", i + 1, point->text);
        else if (point->kind != DELETED)
            printf("%zu  break at %s:%d%s%s\n", i + 1, point->position.name, point->position.line,
                   point->text ? " if" : "", point->text ? point->text : "");
        any |= point->kind != DELETED;
    }
    if (!any)
        puts("No breakpoints or watchpoints.");
}

static void keep_truth(struct value value, void *holds)
{
    *(bool *)holds = is_true(value);
}

size_t breakpoint_hit(const struct token *statement, bool new_line, bool entered)
{
    const struct function *const function = functos > 0 ? call_stack[functos - 1].function : NULL;

    for (size_t i = 0; i < points.count; i++) {
        const struct point *const point = &points.items[i];
        const bool on_line = new_line && line_of(statement) == point->position.line;
        bool holds = true; /* a condition that fails to evaluate stops too */

        if (point->function != function ||
            !(point->kind == AT_FUNCTION ? entered : point->kind == AT_LINE && on_line))
            continue;
        if (point->text != NULL)
            evaluate_fragment(&point->fragment, functos - 1, keep_truth, &holds);
        if (holds)
            return i + 1;
    }
    return 0;
}

static bool can_see_its_locals(const struct point *point)
{
    const struct token *const position = position_in_call(point->depth);

    for (const struct token *each = point->fragment.before + 1; each->code != FINISHED; each++) {
        if (names_a_variable(each) && !each->note.variable->note.is_static &&
            !is_in_scope(each->note.variable, position))
            return false;
    }
    return true;
}

const char *changed_watchpoints(void)
{
    cut_text(&points.changes, 0);
    for (size_t i = 0; i < points.count; i++) {
        struct point *const point = &points.items[i];
        if (point->kind != WATCH || (point->fragment.uses_locals && !can_see_its_locals(point)))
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
