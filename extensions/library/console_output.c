/* The program's standard output and error. */
#include <errno.h>

#include "base/host/jumps.h"
#include "base/host/limits.h"
#include "base/host/messages.h"
#include "engine/run/checked_calls.h"
#include "library/console.h"

static bool is_muted, line_is_open;
static uint64_t output_bytes;

void reset_console(struct console_options options)
{
    is_muted = options.muted;
    line_is_open = false;
    output_bytes = 0;
    reset_console_input(options);
}

bool console_is_muted(void)
{
    return is_muted;
}

static _Noreturn void cannot_write(void)
{
    const char *const reason = strerror(errno);

    clearerr(stdout);
    deliver_interrupt(); /* which may be what has broken off the write */
    is_muted = true;
    if (alarm_state == ALARM_RANG) /* which has broken off a write that nobody was reading */
        stop_at_limit((struct span){0}, time_limit_text());
    show_error(say("cannot write the output: %s", reason));
    stop(STATUS_USAGE);
}

void count_output(uint64_t length)
{
    output_bytes = length < UINT64_MAX - output_bytes ? output_bytes + length : UINT64_MAX;
    if (output_bytes > limits.output) {
        library_limit_in_loop(
            say("the program has reached its output limit of %s; --max-output raises it",
                size_text(limits.output)));
    }
}

/* What fits under the limit is still written. */
static size_t allowed_part(size_t length)
{
    const uint64_t room = limits.output > output_bytes ? limits.output - output_bytes : 0;

    return length < room ? length : (size_t)room;
}

void console_write(const char *bytes, size_t length)
{
    const size_t allowed = allowed_part(length);

    if (!is_muted &&
        (allowed == 1 ? putc(*bytes, stdout) == EOF : fwrite(bytes, 1, allowed, stdout) < allowed))
        cannot_write();
    line_is_open = allowed > 0 ? bytes[allowed - 1] != '\n' : line_is_open;
    follow_cursor(bytes, allowed);
    note_output(bytes, allowed);
    count_output(length);
}

void end_output_line(void)
{
    if (line_is_open)
        putchar('\n');
    line_is_open = false;
}

void console_print(const char *string)
{
    console_write(string, strlen(string));
}

bool console_control(const char *sequence)
{
    return !is_muted && is_terminal(stdout) && fputs(sequence, stdout) != EOF;
}

void console_write_error(const char *bytes, size_t length)
{
    console_flush();
    if (!is_muted)
        fwrite(bytes, 1, allowed_part(length), stderr);
    count_output(length);
}

void console_flush(void)
{
    if (!is_muted && (fflush(stdout) != 0 || ferror(stdout)))
        cannot_write();
}
