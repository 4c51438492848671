/* Reading the clocks and waiting: sys/time.h, and the parts of time.h and unistd.h that do so. */
#include <errno.h>

#include "base/host/limits.h"
#include "library/console.h"
#include "library/iso/calendar.h"
#include "library/library.h"

enum { THOUSAND = 1000, MILLION = 1000000, BILLION = 1000000000 };

/* Some thirty years, in microseconds. Beyond that the clocks could overflow. */
#define LONGEST_WAIT (UINT64_C(1000000000) * MILLION)

static uint64_t microseconds_skipped;
static int64_t earlier_work; /* the processor's time that went to programs before this one */

/* It waits only for someone who is watching a terminal. Otherwise the program's clocks are put
 * forward, so that it still sees the time pass. A Ctrl-C that is not ignored ends the wait, and
 * the result is then the time that was left. */
static uint64_t pass_time(uint64_t microseconds)
{
    if (console_is_muted() || !is_terminal(stdout)) {
        const uint64_t room = LONGEST_WAIT - microseconds_skipped;
        microseconds_skipped += microseconds < room ? microseconds : room;
        return 0;
    }
    console_flush();

    const uint64_t left = microseconds_left();
    microseconds = microseconds < left ? microseconds : left;
    while (microseconds > 0) {
        const uint64_t part = microseconds < MILLION ? microseconds : MILLION;
        const int64_t before = read_clock(STEADY_TIME);

        if (!interrupted)
            wait_for((unsigned long)part);

        const uint64_t passed =
            interrupted ? (uint64_t)(read_clock(STEADY_TIME) - before) / THOUSAND : part;
        microseconds -= passed < part ? passed : part;
        if (interrupted && !(ignores_interrupts() && deliver_interrupt()))
            break;
    }
    check_time();
    return microseconds;
}

static int64_t nanoseconds_on(enum host_clock clock)
{
    return read_clock(clock) +
           (clock == PROCESSOR_TIME ? -earlier_work : (int64_t)microseconds_skipped * THOUSAND);
}

int64_t microseconds_now(void)
{
    return nanoseconds_on(TIME_OF_DAY) / THOUSAND;
}

struct date date_now(bool is_local, int64_t *milliseconds)
{
    const int64_t now = microseconds_now();
    const struct zone zone = is_local ? local_zone_at(now / MILLION) : (struct zone){0};
    struct date date = {0};

    split_moment(now / MILLION, &zone, &date);
    *milliseconds = now % MILLION / THOUSAND;
    return date;
}

/* A struct timespec or a struct timeval: seconds, and then a fraction of one. */
static void write_time(address place, int64_t count, int64_t per_second)
{
    write_scalar(place, basic_type(TYPE_LONG), long_value(count / per_second));
    write_scalar(place + sizeof(int64_t), basic_type(TYPE_LONG), long_value(count % per_second));
}

static struct value failure(int number)
{
    set_errno(number);
    return int_value(-1);
}

static struct value call_time(const struct value *args)
{
    const struct value now = long_value(nanoseconds_on(TIME_OF_DAY) / BILLION);

    if (args[0].p != 0)
        write_scalar(args[0].p, now.type, now);
    return now;
}

static struct value call_clock(const struct value *args)
{
    (void)args;
    return long_value(nanoseconds_on(PROCESSOR_TIME) / THOUSAND);
}

/* The only base is TIME_UTC, which is 1. */
static struct value call_timespec_get(const struct value *args)
{
    if (args[1].i == 1)
        write_time(args[0].p, nanoseconds_on(TIME_OF_DAY), BILLION);
    return int_value(args[1].i == 1);
}

/* In the order of their numbers in time.h, from CLOCK_REALTIME. */
static const enum host_clock clocks[] = {TIME_OF_DAY, STEADY_TIME, PROCESSOR_TIME, PROCESSOR_TIME,
                                         STEADY_TIME};

static struct value call_clock_gettime(const struct value *args)
{
    if (args[0].u >= COUNT_OF(clocks))
        return failure(EINVAL);
    write_time(args[1].p, nanoseconds_on(clocks[args[0].u]), BILLION);
    return int_value(0);
}

static struct value call_clock_getres(const struct value *args)
{
    if (args[0].u >= COUNT_OF(clocks))
        return failure(EINVAL);
    if (args[1].p != 0)
        write_time(args[1].p, 1, BILLION);
    return int_value(0);
}

/* The second argument is obsolete: as on Linux, both its ints become zero. */
static struct value call_gettimeofday(const struct value *args)
{
    if (args[0].p != 0)
        write_time(args[0].p, nanoseconds_on(TIME_OF_DAY) / THOUSAND, MILLION);
    if (args[1].p != 0)
        write_scalar(args[1].p, basic_type(TYPE_LONG), long_value(0));
    return int_value(0);
}

static struct value call_sleep(const struct value *args)
{
    return size_value(pass_time(args[0].u * MILLION) / MILLION);
}

static struct value call_usleep(const struct value *args)
{
    return pass_time(args[0].u) > 0 ? failure(EINTR) : int_value(0);
}

static struct value call_nanosleep(const struct value *args)
{
    const struct value seconds = read_scalar(args[0].p, basic_type(TYPE_LONG));
    const uint64_t fraction = read_scalar(args[0].p + sizeof(int64_t), basic_type(TYPE_LONG)).u;

    if (seconds.i < 0 || fraction >= BILLION)
        return failure(EINVAL);

    const uint64_t left = pass_time(seconds.u < LONGEST_WAIT / MILLION
                                        ? seconds.u * MILLION + (fraction + THOUSAND - 1) / THOUSAND
                                        : LONGEST_WAIT);
    if (left > 0 && args[1].p != 0)
        write_time(args[1].p, (int64_t)left * THOUSAND, BILLION);
    return left > 0 ? failure(EINTR) : int_value(0);
}

static void reset(void)
{
    microseconds_skipped = 0;
    earlier_work = read_clock(PROCESSOR_TIME);
}

static const struct intern_func_type functions[] = {
    {"clock", "long (void)", call_clock},
    {"clock_getres", "int (int, struct timespec *)", call_clock_getres},
    {"clock_gettime", "int (int, struct timespec *)", call_clock_gettime},
    {"gettimeofday", "int (struct timeval *, void *)", call_gettimeofday},
    {"nanosleep", "int (const struct timespec *, struct timespec *)", call_nanosleep},
    {"sleep", "unsigned (unsigned)", call_sleep},
    {"time", "long (long *)", call_time},
    {"timespec_get", "int (struct timespec *, int)", call_timespec_get},
    {"usleep", "int (unsigned)", call_usleep},
    {0},
};

const struct standard_header sys_time_header = {
    "sys/time.h",
    "#include <sys/types.h>\n#include <time.h>\n"
    "struct __offered_timeval { long tv_sec, tv_usec; };\n"
    "struct __offered_timezone { int tz_minuteswest, tz_dsttime; };\n"
    "#define timersub(a, b, result) do { \\\n"
    "    long __fraction = (a)->tv_usec - (b)->tv_usec; \\\n"
    "    (result)->tv_sec = (a)->tv_sec - (b)->tv_sec - (__fraction < 0); \\\n"
    "    (result)->tv_usec = __fraction + (__fraction < 0) * 1000000; } while (0)\n",
    functions, reset};
