#include "engine/run/steps.h"

#include "engine/errors/errors.h"
#include "engine/run/checked_calls.h"
#include "engine/run/labels.h"
#include "engine/run/library_calls.h"
#include "engine/run/observer.h"
#include "library/console.h"
#include "library/streams.h"

/* Primes, so that no loop always ends its rounds in mid-jump. Against the clock a round is short,
 * since one step may copy a huge structure. In a browser, Stop must wait for its end. */
enum { ROUND = IN_A_BROWSER ? 61 : 4093, TIMED_ROUND = 31 };

struct steps steps;

static bool interrupts_are_taken;
static void (*interrupt_receiver)(void), (*last_action)(void);

void reset_steps(bool tool_takes_interrupts)
{
    steps = (struct steps){.in_round = NO_LIMIT};
    interrupts_are_taken = tool_takes_interrupts;
    interrupt_receiver = last_action = NULL;
}

static void start_round(void)
{
    const uint64_t round = limits.milliseconds == NO_LIMIT ? ROUND : TIMED_ROUND;

    steps.in_round = steps.in_reserve < round ? steps.in_reserve : round;
    steps.in_reserve -= steps.in_round;
}

/* A job in the background is started with Ctrl-C ignored, and that is kept. */
static void watch_for_interrupts(void)
{
    if (interrupts_are_taken || interrupt_receiver != NULL)
        return;
    if (signal(SIGINT, SIG_DFL) == SIG_IGN)
        signal(SIGINT, SIG_IGN);
    else
        deliver_interrupts_to(end_by_interrupt);
}

void start_counting_steps(void)
{
    watch_for_interrupts();
    steps.in_reserve = limits.steps == NO_LIMIT ? NO_LIMIT : limits.steps + 1;
    start_round();
}

void deliver_interrupts_to(void (*deliver)(void))
{
    if (!interrupts_are_taken) {
        interrupt_receiver = deliver;
        catch_interrupts();
    }
}

void end_by_interrupt(void)
{
    give_terminal_back();
    fflush(stdout); /* unchecked, since the same key may have ended whoever was reading */
    if (last_action != NULL)
        last_action();
    signal(SIGINT, SIG_DFL);
    raise(SIGINT);
}

void before_end_by_interrupt(void (*action)(void))
{
    if (action != NULL)
        last_action = action;
    if (interrupt_receiver == NULL)
        deliver_interrupts_to(end_by_interrupt);
}

static bool deliver_to_receiver(void)
{
    if (!interrupted || interrupt_receiver == NULL)
        return false;
    interrupted = 0;
    interrupt_receiver();
    return true;
}

/* A handler, or a call made from the debugger, may do some reading of its own. */
bool deliver_interrupt_to_reader(void)
{
    const struct partial_input so_far = partial_input;
    const bool is_heard = interrupted && interrupt_receiver == NULL && is_wanted(EVENT_INTERRUPT);

    partial_input = (struct partial_input){0};
    if (is_heard)
        notify(EVENT_INTERRUPT, library_call.function != NULL ? library_call.site : token);

    const bool is_delivered = is_heard || deliver_to_receiver();
    free_text(&partial_input.line);
    free_text(&partial_input.field);
    free_text(&partial_input.format);
    partial_input = so_far;
    return is_delivered;
}

void end_here(const char *message)
{
    const struct token *const at = library_call.function != NULL ? library_call.site : token;

    interrupt_receiver = NULL; /* a failure to write must not lead back here */
    give_terminal_back();
    if (is_terminal(stderr))
        fputc('\n', stderr); /* after the ^C that it has shown */
    note_loops_round(at);
    report(MISTAKE, at, message);
    end_by_interrupt();
}

bool deliver_interrupt(void)
{
    if (interrupted && interrupt_receiver == end_by_interrupt && functos > 0)
        end_here("interrupted here by Ctrl-C");
    return deliver_to_receiver();
}

void end_round(void)
{
    if (steps.in_reserve == 0) {
        steps.in_round = 1;
        note_loops_round(token);
        limit_err(
            MISTAKE, token,
            say("stopped here at the step limit of %llu; is this an endless loop? --max-steps "
                "raises the limit",
                (unsigned long long)limits.steps));
    }
    start_round();
    pause_if_due();
    if (is_out_of_time()) {
        note_loops_round(token);
        limit_err(MISTAKE, token, time_limit_text());
    }
    if (interrupted && steps.ends_on_interrupt)
        sntx_err(MISTAKE, token, "interrupted");
    if (sought_label == NULL) {
        library_call.site = token; /* a handler is called from here */
        deliver_interrupt();
    }
}
