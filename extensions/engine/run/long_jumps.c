#include "engine/run/labels.h"

#include "engine/queries/queries.h"
#include "engine/run/checked_calls.h"
#include "engine/run/library_calls.h"
#include "engine/run/steps.h"
#include "engine/run/variables.h"
#include "engine/tokens/cursor.h"

struct catcher {
    uint64_t
        serial; /* no two calls share one, so a jmp_buf cannot be mistaken for a later call's */
    size_t functos, lvartos, open_routines;
    struct library_call library_call;
    struct catcher *outer;
};

/* What a jmp_buf holds. The program can write anything there, so both are checked. */
struct saved_place {
    uint64_t serial, return_point;
};

struct return_point {
    const struct function *function;
    const struct label *label;
};

struct catcher *catchers;

static struct jumps {
    struct return_point *items;
    size_t count, capacity;
    uint64_t last_serial;
    const struct catcher *target; /* while a jump is under way */
    int value;                    /* until setjmp has yielded it */
} jumps;

void reset_long_jumps(void)
{
    jumps = (struct jumps){0};
    catchers = NULL;
}

size_t add_return_point(const struct function *function, const struct label *label)
{
    APPEND(jumps, ((struct return_point){function, label}));
    return jumps.count;
}

static void run_body(void *flow)
{
    go_to(call_stack[functos - 1].function->note.before_body);
    *(enum flow *)flow = interp_block();
}

enum flow interp_block_for_longjmp(void)
{
    struct catcher catcher = {++jumps.last_serial, functos,      lvartos,
                              open_routines,       library_call, catchers};
    enum flow flow = FLOW_NEXT;

    catchers = &catcher;
    while (!attempt(run_body, &flow)) {
        if (jumps.target != &catcher) { /* an error, an exit, or a jump to an earlier call */
            catchers = catcher.outer;
            longjmp(*e_buf, 1);
        }
        jumps.target = NULL;
    }
    catchers = catcher.outer;
    return flow;
}

void save_return_point(address buffer)
{
    const struct token *const site = library_call.site;

    if (catchers == NULL || catchers->functos != functos || !is_call(site) ||
        site->note.call->return_point == 0)
        library_error("setjmp can be called only by its name, and only inside a function");

    const struct saved_place place = {catchers->serial, site->note.call->return_point};
    memcpy(bytes_to_write(buffer, sizeof place), &place, sizeof place);
}

int take_longjmp_value(void)
{
    const int value = jumps.value;

    jumps.value = 0;
    return value;
}

static const struct catcher *catcher_for(struct saved_place place)
{
    const struct catcher *catcher = catchers;

    if (place.serial == 0 || place.serial > jumps.last_serial || place.return_point == 0 ||
        place.return_point > jumps.count)
        library_error("this jmp_buf has not been set by setjmp");

    const struct return_point *const point = &jumps.items[place.return_point - 1];
    while (catcher != NULL && catcher->serial != place.serial)
        catcher = catcher->outer;
    if (catcher == NULL || call_stack[catcher->functos - 1].function != point->function) {
        attach_note(point->label->written, "the jmp_buf was set here");
        library_error(
            say("jump to a call that has returned: '%s' set this jmp_buf, and has ended since",
                point->function->name->text));
    }
    return catcher;
}

void return_to(address buffer, int value)
{
    struct saved_place place = {0};

    memcpy(&place, bytes_to_copy(buffer, sizeof place), sizeof place);
    jumps.target = catcher_for(place);
    jumps.value = value != 0 ? value : 1;

    const struct token *const site = library_call.site;
    const struct label *const label = jumps.items[place.return_point - 1].label;
    abandon_library_calls(&jumps.target->library_call);
    unwind_calls(jumps.target->functos);
    lvartos = jumps.target->lvartos;
    end_objects_outside(label->written, site);
    go_to(label->written);
    announce_unwinding(site, int_value(jumps.value), jumps.target->open_routines);
    sought_label = label;
    longjmp(*e_buf, 1);
}
