#include "base/host/limits.h"

enum { THOUSAND = 1000, MILLION = 1000000 };

const struct limits default_limits = {.steps = NO_LIMIT,
                                      .memory = DEFAULT_MAX_MEMORY,
                                      .depth = DEFAULT_MAX_DEPTH,
                                      .output = NO_LIMIT,
                                      .milliseconds = NO_LIMIT};

struct limits limits;
uintptr_t stack_floor;

static bool is_running;
static enum host_clock clock_in_use;
static int64_t deadline;

static void run_clock(enum host_clock which, uint64_t milliseconds, bool with_alarm)
{
    is_running = true;
    clock_in_use = which;
    deadline = read_clock(which) + (int64_t)milliseconds * MILLION;
    alarm_state = ALARM_QUIET;
    if (!with_alarm || !set_alarm(milliseconds, which))
        alarm_state = ALARM_ABSENT;
}

void start_clock(bool counts_waiting)
{
    if (limits.milliseconds != NO_LIMIT)
        run_clock(counts_waiting && !limits.counts_only_work ? STEADY_TIME : PROCESSOR_TIME,
                  limits.milliseconds, counts_waiting);
}

void count_waiting_too(void)
{
    const uint64_t left = microseconds_left();

    if (is_running && clock_in_use == PROCESSOR_TIME) {
        cancel_alarm();
        run_clock(STEADY_TIME, left / THOUSAND + 1, true);
    }
}

void stop_clock(void)
{
    if (is_running)
        cancel_alarm();
    is_running = false;
    alarm_state = ALARM_QUIET;
}

uint64_t microseconds_left(void)
{
    if (!is_running)
        return NO_LIMIT;

    const int64_t left = alarm_state == ALARM_RANG ? 0 : deadline - read_clock(clock_in_use);
    return left > 0 ? (uint64_t)(left + THOUSAND - 1) / THOUSAND : 0;
}

const char *time_limit_text(void)
{
    return say("stopped at the time limit of %.10g second%s; --max-time raises it",
               (double)limits.milliseconds / THOUSAND, limits.milliseconds == THOUSAND ? "" : "s");
}

void set_stack_size(size_t usable)
{
    stack_floor = stack_position() - usable + STACK_RESERVE;
}
