/* The program's standard input. */
#include <errno.h>

#include "base/host/limits.h"
#include "engine/run/checked_calls.h"
#include "library/console.h"

enum { PUSHBACK_BYTES = 16 };

static struct console_options options;
static struct reader own_reader, *input;
static unsigned char pushed[PUSHBACK_BYTES];
static size_t pushed_count;
static struct text line; /* with --echo-input: the line in hand, which has been shown */
static size_t line_next;
static uint64_t reads, futile_reads;

void reset_console_input(struct console_options new_options)
{
    options = new_options;
    standard_reader.stream = stdin;
    own_reader = (struct reader){.stream = options.input};
    input = options.input == stdin && !is_terminal(stdin) ? &standard_reader : &own_reader;
    line = (struct text){0};
    pushed_count = line_next = 0;
    reads = futile_reads = 0;
}

uint64_t console_reads(void)
{
    return reads;
}

FILE *console_input(void)
{
    return options.input;
}

bool console_input_is_typed(void)
{
    return options.input == stdin && is_terminal(stdin);
}

static int read_echoed_byte(void)
{
    if (line_next == line.length) {
        cut_text(&line, 0);
        line_next = 0;
        for (int c = 0; c != '\n' && line.length < READER_BYTES && (c = read_byte(input)) != EOF;)
            add_char(&line, (char)c);
        if (line.length == 0)
            return EOF;
        console_write(line.bytes, line.length);
        if (line.bytes[line.length - 1] != '\n' && line.length < READER_BYTES)
            console_write("\n", 1);
    }
    return (unsigned char)line.bytes[line_next++];
}

static bool is_one_read_too_many(void)
{
    check_time();
    reads++;
    if (++futile_reads <= MAX_READS_PAST_END)
        return false;
    futile_reads = 0;
    return true;
}

void count_stuck_scan(void)
{
    enum { LONGEST_QUOTE = 20 };
    char waiting[LONGEST_QUOTE + 1] = {0};

    if (!is_one_read_too_many())
        return;
    console_peek_waiting(waiting, LONGEST_QUOTE);
    library_limit(say("the program has repeated a read that failed %d times: the input \"%.*s\" "
                      "does not suit the format, and stays unread; that is not EOF, so test for "
                      "the number of items wanted, as in scanf(...) == 1",
                      MAX_READS_PAST_END, (int)strcspn(waiting, "\r\n"), waiting));
}

void count_futile_read(void)
{
    if (is_one_read_too_many()) {
        library_limit(say("the program has tried to read %d times after the end of input, or after "
                          "a read that failed; it should stop at EOF",
                          MAX_READS_PAST_END));
    }
}

static int deliver(int c)
{
    const char byte = (char)c;

    if (c == EOF && interrupted)
        return c;
    if (c == EOF) {
        count_futile_read();
        return c;
    }
    futile_reads = 0;
    note_input(&byte, 1);
    return c;
}

int console_read(void)
{
    int c = EOF;

    reads++;
    do {
        if (pushed_count > 0)
            return pushed[--pushed_count];
        c = options.echo_input ? read_echoed_byte() : read_byte(input);
    } while (c == EOF && deliver_interrupt_to_reader());
    return deliver(c);
}

size_t console_peek_waiting(char *bytes, size_t most)
{
    size_t length = 0;

    for (size_t i = pushed_count; i > 0 && length < most; i--)
        bytes[length++] = (char)pushed[i - 1];
    for (size_t i = line_next; i < line.length && length < most; i++)
        bytes[length++] = line.bytes[i];
    for (size_t i = input->next; i < input->end && length < most; i++)
        bytes[length++] = input->bytes[i];
    return length;
}

void console_unread(int c)
{
    if (c != EOF && pushed_count < PUSHBACK_BYTES)
        pushed[pushed_count++] = (unsigned char)c;
}

size_t console_given_back(void)
{
    return pushed_count;
}

static bool next_comes_from_keyboard(void)
{
    return console_input_is_typed() && pushed_count == 0 && input->next == input->end &&
           !has_line_typed_ahead();
}

bool console_awaits_key(void)
{
    if (!next_comes_from_keyboard())
        return false;
    console_flush();
    return !key_is_waiting();
}

int console_take_key(bool echo)
{
    if (!next_comes_from_keyboard())
        return console_read();
    console_flush();

    const int key = read_key();
    if (key == EOF && deliver_interrupt_to_reader())
        return console_take_key(echo);
    reads++;
    deliver(key);
    if (key != EOF && echo) {
        /* As with typed lines, the echo belongs to the terminal and not to redirected output. */
        FILE *const screen = is_terminal(stdout) || !is_terminal(stderr) ? stdout : stderr;
        putc(key, screen);
        fflush(screen);
    }
    return key;
}

int console_read_key(bool echo)
{
    const int key = console_take_key(echo);

    return key == '\n' && caller_expects_dos_enter() ? '\r' : key;
}

/* Bytes that have left the reader, and that the program has yet to take. */
static size_t bytes_in_hand(void)
{
    return pushed_count + line.length - line_next;
}

/* A file never keeps its reader waiting; a pipe or a terminal may. */
static bool has_more_at_once(void)
{
    return bytes_in_hand() > 0 || input->next < input->end ||
           (seek_file(input->stream, 0, SEEK_CUR) >= 0 && peek_byte(input) != EOF);
}

size_t console_read_some(char *bytes, size_t most)
{
    size_t length = 0;

    for (int c = 0;
         length < most && (length == 0 || has_more_at_once()) && (c = console_read()) != EOF;)
        bytes[length++] = (char)c;
    return length;
}

/* Input that had to be decoded is all in memory, and positions count the decoded bytes. */
int64_t console_position(void)
{
    errno = ESPIPE;

    const int64_t reached = input->stream != NULL ? seek_file(input->stream, 0, SEEK_CUR) : -1;
    if (reached < 0)
        return -1;
    const int64_t position = (input->decoded ? 0 : reached - (int64_t)input->end) +
                             (int64_t)input->next - (int64_t)bytes_in_hand();
    return position > 0 ? position : 0;
}

static int64_t seek_in_decoded(int64_t target)
{
    errno = EINVAL;
    if (target < 0)
        return -1;
    input->next = (uint64_t)target < input->end ? (size_t)target : input->end;
    return target;
}

int64_t console_seek(int64_t offset, int whence)
{
    if (console_position() < 0)
        return -1;
    if (whence == SEEK_CUR)
        offset += console_position();
    if (!input->started)
        peek_byte(input); /* to learn from any byte-order mark whether it must be decoded */

    const int64_t target =
        input->decoded ? seek_in_decoded(offset + (whence == SEEK_END ? (int64_t)input->end : 0))
                       : seek_file(input->stream, offset, whence == SEEK_END ? SEEK_END : SEEK_SET);
    if (target < 0)
        return -1;
    if (!input->decoded) {
        input->next = input->end = 0;
        input->started = target > 0;
        input->ended = false;
    }
    pushed_count = 0;
    line_next = line.length;
    return target;
}

void console_drop_unread(void)
{
    input->next = input->end;
    line_next = line.length;
    pushed_count = 0;
}
