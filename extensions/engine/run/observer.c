#include "engine/run/observer.h"

#include "engine/tokens/cursor.h"

/* One for each tool that can be on at once. */
enum { MOST_LISTENERS = 8 };

static struct {
    unsigned kinds;
    void (*hear)(const struct event *);
} listeners[MOST_LISTENERS];
static size_t listener_count;
static bool (*passes_by)(enum event_kind kind, const struct token *at);

unsigned wanted_events;
bool is_watched;
size_t open_routines;

static unsigned kinds_heard(void)
{
    unsigned kinds = 0;

    for (size_t i = 0; i < listener_count; i++)
        kinds |= listeners[i].kinds;
    return kinds;
}

static void note_who_listens(void)
{
    size_t followers = 0;

    for (size_t i = 0; i < listener_count; i++)
        followers += (listeners[i].kinds & PROGRESS_EVENTS) != 0;
    is_watched =
        (kinds_heard() & ~(unsigned)QUICK_EVENTS) != 0 || followers > (passes_by != NULL ? 1U : 0U);
}

void sift_progress(bool (*is_of_no_interest)(enum event_kind kind, const struct token *at))
{
    passes_by = is_of_no_interest;
    note_who_listens();
}

void add_listener(unsigned kinds, void (*hear)(const struct event *))
{
    if (listener_count < MOST_LISTENERS) {
        listeners[listener_count].kinds = kinds;
        listeners[listener_count++].hear = hear;
    }
    note_who_listens();
}

void remove_listener(void (*hear)(const struct event *))
{
    for (size_t i = 0; i < listener_count; i++) {
        if (listeners[i].hear == hear)
            listeners[i].kinds = 0;
    }
    note_who_listens();
}

void remove_listeners(void)
{
    listener_count = 0;
    passes_by = NULL;
    wanted_events = 0;
    note_who_listens();
}

void start_observing(void)
{
    wanted_events = kinds_heard();
}

void stop_observing(void)
{
    wanted_events = 0;
}

void announce(const struct event *event)
{
    /* Tools read `token`, which lags when prog has been set. In mid-token or in mid-expression it
     * is prog that may lag. */
    if (event->kind != EVENT_COMPARE && event->kind < EVENT_OUTPUT)
        go_to(record_before_prog());
    stop_observing();
    for (size_t i = 0; i < listener_count; i++) {
        if (listeners[i].kinds & EVENT_BIT(event->kind))
            listeners[i].hear(event);
    }
    start_observing();
}

void announce_at(enum event_kind kind, const struct token *at, struct value value)
{
    if (is_watched || !(EVENT_BIT(kind) & PROGRESS_EVENTS) || passes_by == NULL ||
        !passes_by(kind, at))
        announce(&(struct event){.kind = kind, .at = at, .value = value});
}

void announce_assignment(const struct token *target, const struct variable *variable, address place,
                         struct value value)
{
    announce(&(struct event){
        .kind = EVENT_ASSIGN, .at = target, .variable = variable, .place = place, .value = value});
}

void announce_variable(const struct variable *variable)
{
    announce(&(struct event){
        .kind = EVENT_DECLARE, .at = variable->note.declared, .variable = variable});
}

void announce_routine(enum event_kind kind, const char *routine, struct value value)
{
    open_routines = kind == EVENT_ENTER ? open_routines + 1 : open_routines - 1;
    announce(
        &(struct event){.kind = kind, .at = record_before_prog(), .text = routine, .value = value});
}

void announce_line(size_t line)
{
    announce(&(struct event){.kind = EVENT_LINE, .length = line});
}

void announce_unwinding(const struct token *at, struct value value, size_t still_open)
{
    const size_t left = open_routines - still_open;

    open_routines = still_open;
    if (is_wanted(EVENT_UNWIND))
        announce(&(struct event){.kind = EVENT_UNWIND, .at = at, .value = value, .length = left});
}
