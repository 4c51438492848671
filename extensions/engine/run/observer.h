/* The one observer. The interpreter says what it does, and any tool may listen. */
#ifndef OBSERVER_H
#define OBSERVER_H

#include "base/host/basics.h"
#include "engine/speed/quick.h"

enum event_kind {
    EVENT_TOKEN,     /* get_token() read `at` */
    EVENT_PUTBACK,   /* putback() returned `at` */
    EVENT_COMPARE,   /* a search for `at` looked at `text` in `table`; `value` is true if it matched
                      */
    EVENT_ENTER,     /* the interpreter's function `text` starts */
    EVENT_LEAVE,     /* it ends; a rung of the parser gives `value` */
    EVENT_STATEMENT, /* the statement at `at` is about to run */
    EVENT_AGAIN,     /* the loop or `else if` at `at` comes to its test */
    EVENT_TEST,      /* the condition that ends at `at` gave `value` */
    EVENT_CALL,      /* the top of call_stack has its parameters, and its body is next */
    EVENT_RETURN,    /* it gives `value`, of no type if none; its frame is still there */
    EVENT_BLOCK_END, /* the arrays and other objects of the block that ends at `at` are about to go
                      */
    EVENT_DECLARE,   /* `variable` now exists, and has its first value if it has one */
    EVENT_ASSIGN,    /* what `at` designates now holds `value`; `variable` if it is a whole one */
    EVENT_UNWIND,    /* a longjmp at `at` has come to `token`, out of `length` of those functions */
    EVENT_WRITE,     /* the library function called at `at` has written to the object at `place` */
    EVENT_READ,      /* what `at` designates is about to be read, from the address `value` */
    EVENT_SUBSCRIPT, /* the [ at `at` picks an element of the array or pointer `value` */
    EVENT_OUTPUT,    /* `length` bytes at `text` went to standard output */
    EVENT_INPUT,     /* or came from standard input */
    EVENT_INTERRUPT, /* Ctrl-C has broken off the wait for input at `at`, which starts again after
                      */
    EVENT_ERROR,     /* a run-time error at `at` has been reported; nothing is unwound yet */
    EVENT_LINE, /* the interpreter has come to line `length` of its own text: see mark_lines.cmake
                 */
    EVENT_KINDS
};

#define EVENT_BIT(kind) (1U << (kind))

/* These are announced by the quick copy too. */
enum {
    PROGRESS_EVENTS = EVENT_BIT(EVENT_STATEMENT) | EVENT_BIT(EVENT_AGAIN) | EVENT_BIT(EVENT_CALL) |
                      EVENT_BIT(EVENT_RETURN) | EVENT_BIT(EVENT_BLOCK_END) |
                      EVENT_BIT(EVENT_UNWIND),
    QUICK_EVENTS = PROGRESS_EVENTS | EVENT_BIT(EVENT_OUTPUT) | EVENT_BIT(EVENT_INPUT) |
                   EVENT_BIT(EVENT_INTERRUPT) | EVENT_BIT(EVENT_ERROR)
};

struct event {
    enum event_kind kind;
    const struct token *at;
    struct value value;
    const struct variable *variable;
    address place;
    const char *text, *table;
    size_t length;
};

/* `kinds` is a set of EVENT_BITs. While a listener runs, nothing that it does is announced. */
void add_listener(unsigned kinds, void (*hear)(const struct event *));
void remove_listener(void (*hear)(const struct event *));
void remove_listeners(void);

/* A tool that needs few of its PROGRESS_EVENTS can turn the rest away before they are announced.
 * If no other tool listens for them, the program then runs in the quick copy. */
void sift_progress(bool (*is_of_no_interest)(enum event_kind kind, const struct token *at));

/* Events flow only between these two, so the prescan is silent. */
void start_observing(void);
void stop_observing(void);

extern unsigned wanted_events;
void announce(const struct event *event);

ALWAYS_INLINE bool is_wanted(enum event_kind kind)
{
    return rarely((wanted_events & (QUICK ? QUICK_EVENTS : ~0U) & EVENT_BIT(kind)) != 0);
}

/* Whether any tool listens for what only the careful copy of the interpreter announces. */
extern bool is_watched;

/* Out of line, so that the event takes no room in each of the interpreter's recursive frames. */
void announce_at(enum event_kind kind, const struct token *at, struct value value);
void announce_assignment(const struct token *target, const struct variable *variable, address place,
                         struct value value);
void announce_variable(const struct variable *variable);
void announce_routine(enum event_kind kind, const char *routine, struct value value);

void announce_line(size_t line);

/* How many of the interpreter's functions have been announced and have not ended. */
extern size_t open_routines;
void announce_unwinding(const struct token *at, struct value value, size_t still_open);

ALWAYS_INLINE void notify_value(enum event_kind kind, const struct token *at, struct value value)
{
    if (is_wanted(kind)) {
        if (QUICK)
            prog = token->end; /* it has been let lag */
        announce_at(kind, at, value);
    }
}

ALWAYS_INLINE void notify(enum event_kind kind, const struct token *at)
{
    notify_value(kind, at, (struct value){0});
}

ALWAYS_INLINE void notify_assignment(const struct token *target, const struct variable *variable,
                                     address place, struct value value)
{
    if (is_wanted(EVENT_ASSIGN))
        announce_assignment(target, variable, place, value);
}

ALWAYS_INLINE void notify_declaration(const struct variable *variable)
{
    if (is_wanted(EVENT_DECLARE))
        announce_variable(variable);
}

ALWAYS_INLINE void notify_line(size_t line)
{
    if (is_wanted(EVENT_LINE))
        announce_line(line);
}

/* The chapter's functions open with enter(__func__), and return through leave() or finish(). */
ALWAYS_INLINE void enter(const char *routine)
{
    if (is_wanted(EVENT_ENTER))
        announce_routine(EVENT_ENTER, routine, (struct value){0});
}

ALWAYS_INLINE struct value leave(struct value value)
{
    if (is_wanted(EVENT_LEAVE))
        announce_routine(EVENT_LEAVE, NULL, value);
    return value;
}

ALWAYS_INLINE enum flow finish(enum flow flow)
{
    leave((struct value){0});
    return flow;
}

/* Calls the function of a statement, between enter() and finish(). */
#define observed(statement) (enter(#statement), finish(statement()))

#endif
