#include "run/observer.h"

/* One for each tool that can be on at once. */
enum { MOST_LISTENERS = 8 };

static struct {
    unsigned kinds;
    void (*hear)(const struct event *);
} listeners[MOST_LISTENERS];
static size_t listener_count;

unsigned wanted_events;

void add_listener(unsigned kinds, void (*hear)(const struct event *))
{
    if (listener_count < MOST_LISTENERS) {
        listeners[listener_count].kinds = kinds;
        listeners[listener_count++].hear = hear;
    }
}

void remove_listener(void (*hear)(const struct event *))
{
    for (size_t i = 0; i < listener_count; i++) {
        if (listeners[i].hear == hear)
            listeners[i].kinds = 0;
    }
}

void remove_listeners(void)
{
    listener_count = 0;
    wanted_events = 0;
}

void start_observing(void)
{
    for (size_t i = 0; i < listener_count; i++)
        wanted_events |= listeners[i].kinds;
}

void stop_observing(void)
{
    wanted_events = 0;
}

void announce(const struct event *event)
{
    stop_observing();
    for (size_t i = 0; i < listener_count; i++) {
        if (listeners[i].kinds & EVENT_BIT(event->kind))
            listeners[i].hear(event);
    }
    start_observing();
}

void announce_at(enum event_kind kind, const struct token *at, struct value value)
{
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
    announce(
        &(struct event){.kind = EVENT_DECLARE, .at = variable->declared, .variable = variable});
}

void announce_routine(enum event_kind kind, const char *routine, struct value value)
{
    announce(&(struct event){.kind = kind, .at = token, .text = routine, .value = value});
}
