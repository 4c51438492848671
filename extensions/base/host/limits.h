/* Every limit of the interpreter, with its reason. docs/limits.md lists them for users. */
#ifndef LIMITS_H
#define LIMITS_H

#include "base/host/basics.h"
#include "base/host/system_web.h"

enum {
    /* Far more than any course needs, and little enough to load in a few seconds. */
    MAX_SOURCE_BYTES = 16 * 1024 * 1024,
    /* Tokens that the preprocessor may handle, since macros can multiply without making text. */
    MAX_MACRO_WORK = 3 * MAX_SOURCE_BYTES,
    /* Tokens that it may hold at once, which bounds its memory. */
    MAX_MACRO_TOKENS = 6 * 1024 * 1024,
    /* The widest field that printf builds in memory. */
    MAX_FIELD_WIDTH = 16 * 1024 * 1024,
    /* Each level of nesting is a level of recursion in the interpreter; a browser allows less. */
    MAX_NESTING = IN_A_BROWSER ? 200 : 1000,
    /* Stops a file that includes itself. */
    MAX_INCLUDE_DEPTH = 200,
    /* A file with more errors than this is not a program. */
    MAX_ERRORS = 200,
    /* Nobody reads more warnings than this; the run goes on without them. */
    MAX_WARNINGS = 1000,
    /* A pointer has 32 bits for the offset, and half of them lie before the object. */
    MAX_OBJECT_BYTES = 0x7FFF0000,
    /* A program that ignores the end of input this often in a row is spinning. */
    MAX_READS_PAST_END = 10000,
    /* Each stream has a buffer. Most hosts run out of files long before this. */
    MAX_OPEN_FILES = 32768,
    /* Each value of `case 1 ... 9:` takes a place in the table of its switch. */
    MAX_CASE_RANGE = 65536,
    /* The prompt and the debugger add what is typed to a buffer that cannot move. */
    MAX_TYPED_BYTES = 4 * 1024 * 1024,
    /* In marking, each source file that a student hands in is prescanned to see what it is. */
    MAX_SOURCES_HANDED_IN = 100,
    /* Enough for a recursive walk down a long list; runaway recursion still ends at once. */
    DEFAULT_MAX_DEPTH = 100000,
    /* A page of this many steps opens at once. */
    DEFAULT_HTML_STEPS = 10000,
    /* Under --test, a program that loops must not hold up the rest: a few seconds of work. */
    DEFAULT_TEST_STEPS = 200000000,
    /* In marking: ample for an exercise, and little to lose on each case to an endless loop. */
    DEFAULT_MARKING_SECONDS = 2,
    /* In marking, a program that writes this much, and twice what is expected, is plainly wrong. */
    DEFAULT_MARKING_OUTPUT = 1024 * 1024,
    /* Leaves a classroom machine room to go on working. */
    DEFAULT_MAX_MEMORY = 1024 * 1024 * 1024
};

#define NO_LIMIT UINT64_MAX

/* The limits that the command line can change. */
struct limits {
    uint64_t steps;
    uint64_t memory;
    uint64_t depth;
    uint64_t output;
    uint64_t milliseconds;
    bool counts_only_work; /* those are the processor's, so a busy machine changes no result */
    bool no_files;
    const char *working_folder; /* if set, the program's paths start here, and cannot leave it */
    /* If set, these say which files a program may #include, and which it may name as it runs. */
    bool (*may_include)(const char *path);
    bool (*may_use)(const char *path);
    /* If set, gives the path of a header that is the program's own, wherever it lies; or NULL. */
    const char *(*find_own_header)(const char *name);
};

extern const struct limits default_limits;
extern struct limits limits; /* those of the program in hand */

/* The clock behind --max-time. Reading a clock is slow, so busy code asks
 * is_out_of_time(), which reads it only once the host's alarm has rung. */

/* Allows limits.milliseconds from now. Waiting counts, unless a person is taking turns with the
 * program: then it is only the processor's time. */
void start_clock(bool counts_waiting);
void stop_clock(void);

/* From now on waiting counts, since the program could wait for ever. */
void count_waiting_too(void);

/* 0 once the time is up, and NO_LIMIT while the clock is stopped. */
uint64_t microseconds_left(void);

ALWAYS_INLINE bool is_out_of_time(void)
{
    return rarely(alarm_state != ALARM_QUIET) && microseconds_left() == 0;
}

/* The message for a run that is out of time. */
const char *time_limit_text(void);

/* How much of the host's own stack is left, so that deep recursion ends in a
 * message. */
extern uintptr_t stack_floor; /* the stack grows down, and must stay above this */

ALWAYS_INLINE uintptr_t stack_position(void)
{
#if defined(__GNUC__)
    return (uintptr_t)__builtin_frame_address(0);
#else
    char here = 0;
    return (uintptr_t)&here;
#endif
}

enum { STACK_RESERVE = 96 * 1024 }; /* for a library function, a listener or a message */

/* Tells how much of the stack may be used from here down. */
void set_stack_size(size_t usable);

#endif
