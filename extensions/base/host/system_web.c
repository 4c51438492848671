/* system.h for a worker in a browser: the terminal, the clocks and the stack. The other half of
 * each is in tools/playground/worker/. Files are Emscripten's, through system_posix_files.c. */
#include "base/host/system_web.h"

#include <emscripten.h>
#include <emscripten/stack.h>
#include <unistd.h>

#include "base/host/limits.h"

enum { MILLION = 1000000 };

/* C sees only the part of each frame that lies in its own memory. While that part is within this
 * many bytes, the rest has been seen to fit a worker's stack in Chromium, Firefox and WebKit. */
enum { BYTES_PER_STACK = 256 * 1024 };

/* For the messages and library calls on the last stack, and for setting that one aside. */
enum { SPARE_BYTES = 2 * 1024 * 1024 };

#define FROM_WORKER(name) __attribute__((import_module("worker"), import_name(#name))) name

/* These return only when the page has answered. Meanwhile Asyncify keeps the calls in progress. */
size_t FROM_WORKER(read_typed)(char *buffer, size_t size, bool by_key);
bool FROM_WORKER(has_typed_key)(void);
void FROM_WORKER(pause_for)(double milliseconds);
void FROM_WORKER(call_afresh)(void (*action)(void *), void *context);

bool FROM_WORKER(is_pause_due)(void);
double FROM_WORKER(milliseconds_on)(enum host_clock which);

/* Where Asyncify keeps them. They grow up from the far end of the stack, as that grows down. */
static struct {
    uintptr_t next, end;
} set_aside;

EMSCRIPTEN_KEEPALIVE void *place_to_set_aside(void);
void *place_to_set_aside(void)
{
    set_aside.end = stack_position();
    return &set_aside;
}

void prepare_process(void)
{
    set_aside.next = emscripten_stack_get_end();
}

/* Emscripten's own does nothing for a signal that has no handler. The status is a shell's. */
int raise(int number)
{
    _Exit(128 + number);
}

bool is_terminal(FILE *stream)
{
    return stream == stdin || stream == stdout || stream == stderr;
}

size_t read_available(FILE *stream, char *buffer, size_t size)
{
    if (stream == stdin)
        return interrupted ? 0 : read_typed(buffer, size, false);

    const ssize_t length = read(fileno(stream), buffer, size);
    return length > 0 ? (size_t)length : 0;
}

int read_key(void)
{
    char key = 0;

    return !interrupted && read_typed(&key, 1, true) == 1 ? (unsigned char)key : EOF;
}

bool key_is_waiting(void)
{
    return has_typed_key();
}

void wait_for(unsigned long microseconds)
{
    pause_for((double)microseconds / 1000);
}

void pause_if_due(void)
{
    if (is_pause_due()) {
        fflush(stdout);
        pause_for(0);
    }
}

int64_t read_clock(enum host_clock which)
{
    return (int64_t)(milliseconds_on(which) * MILLION);
}

int process_number(void)
{
    return getpid();
}

void run_on_deep_stack(size_t wanted, void (*action)(size_t usable, void *), void *context)
{
    (void)wanted;
    action(STACK_RESERVE + BYTES_PER_STACK, context);
}

bool has_fresh_stack(void)
{
    return stack_position() > set_aside.next + SPARE_BYTES;
}

void run_on_fresh_stack(void (*action)(void *), void *argument)
{
    const uintptr_t outer_floor = stack_floor;

    set_stack_size(STACK_RESERVE + BYTES_PER_STACK);
    call_afresh(action, argument);
    stack_floor = outer_floor;
}
