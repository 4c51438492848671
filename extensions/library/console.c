#include "library/console.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

#include "base/host/encodings.h"
#include "base/host/jumps.h"
#include "base/host/limits.h"
#include "base/host/messages.h"
#include "base/host/system.h"
#include "engine/run/checked_calls.h"
#include "library/screen.h"

enum { BUFFER_BYTES = 16 * 1024, PUSHBACK_BYTES = 16 };

struct reader {
    FILE *stream;
    char buffer[BUFFER_BYTES];
    const char *bytes; /* the buffer, or all of the input if it had to be decoded */
    size_t next, end;
    bool started, ended, decoded;
};

static struct console_options options;
/* Piped commands take turns with the program. At a terminal the program has a reader of its own, so
 * that what it leaves unread is not taken for a command. */
static struct reader standard_input, other_input, *input;
bool console_is_in_paste;
static unsigned char pushed[PUSHBACK_BYTES];
static size_t pushed_count;
static struct text line; /* with --echo-input: the line in hand, which has been shown */
static size_t line_next;
static uint64_t output_bytes, futile_reads;

void reset_console(struct console_options new_options)
{
    options = new_options;
    standard_input.stream = stdin;
    other_input.stream = options.input;
    other_input.next = other_input.end = 0;
    other_input.started = other_input.ended = other_input.decoded = false;
    input = options.input == stdin && !is_terminal(stdin) ? &standard_input : &other_input;
    line = (struct text){0};
    pushed_count = line_next = 0;
    output_bytes = futile_reads = 0;
}

FILE *console_input(void)
{
    return options.input;
}

bool console_is_muted(void)
{
    return options.muted;
}

static _Noreturn void cannot_write(void)
{
    const char *const reason = strerror(errno);

    clearerr(stdout);
    options.muted = true;
    if (alarm_state == ALARM_RANG) /* which has broken off a write that nobody was reading */
        stop_at_limit((struct span){0}, time_limit_text());
    show_message(SEVERITY_ERROR, (struct span){0}, say("cannot write the output: %s", reason));
    stop(STATUS_USAGE);
}

void count_output(uint64_t length)
{
    output_bytes = length < UINT64_MAX - output_bytes ? output_bytes + length : UINT64_MAX;
    if (output_bytes > limits.output) {
        library_limit(say("the program has reached its output limit of %s; --max-output raises it",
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

    if (!options.muted &&
        (allowed == 1 ? putc(*bytes, stdout) == EOF : fwrite(bytes, 1, allowed, stdout) < allowed))
        cannot_write();
    follow_cursor(bytes, allowed);
    note_output(bytes, allowed);
    count_output(length);
}

void console_print(const char *string)
{
    console_write(string, strlen(string));
}

bool console_control(const char *sequence)
{
    return !options.muted && is_terminal(stdout) && fputs(sequence, stdout) != EOF;
}

void console_clear(void)
{
    console_control("\033[H\033[2J");
}

void console_write_error(const char *bytes, size_t length)
{
    console_flush();
    if (!options.muted)
        fwrite(bytes, 1, allowed_part(length), stderr);
    count_output(length);
}

void console_flush(void)
{
    if (!options.muted && (fflush(stdout) != 0 || ferror(stdout)))
        cannot_write();
}

/* Windows tools save input files with a mark, and PowerShell saves them as UTF-16. */
static void follow_byte_order_mark(struct reader *reader)
{
    struct text raw = {0}, decoded = {0};

    if (reader->end > 3 && memcmp(reader->buffer, "\xEF\xBB\xBF", 3) == 0)
        reader->next = 3;
    if (reader->end < 2 ||
        (memcmp(reader->buffer, "\xFF\xFE", 2) != 0 && memcmp(reader->buffer, "\xFE\xFF", 2) != 0))
        return;
    for (size_t length = reader->end; length > 0;) {
        add_bytes(&raw, reader->buffer, length);
        length = raw.length < MAX_SOURCE_BYTES
                     ? read_available(reader->stream, reader->buffer, BUFFER_BYTES)
                     : 0;
    }
    const struct text *const text =
        raw.length < MAX_SOURCE_BYTES && decode_text(raw.bytes, raw.length, &decoded) == NULL
            ? &decoded
            : &raw;
    reader->bytes = text->bytes;
    reader->end = text->length;
    reader->decoded = reader->ended = raw.length < MAX_SOURCE_BYTES;
}

bool console_input_is_typed(void)
{
    return options.input == stdin && is_terminal(stdin);
}

/* A line that was typed straight after a command may have arrived with it. */
static bool has_line_typed_ahead(void)
{
    return standard_input.next < standard_input.end && !console_is_in_paste;
}

static size_t refill(struct reader *reader)
{
    struct reader *const ahead = &standard_input;
    size_t length = 0;

    if (reader->stream != stdin || !has_line_typed_ahead())
        return read_available(reader->stream, reader->buffer, BUFFER_BYTES);
    do
        reader->buffer[length] = ahead->bytes[ahead->next++];
    while (reader->buffer[length++] != '\n' && ahead->next < ahead->end && length < BUFFER_BYTES);
    return length;
}

/* A terminal can be read again after Ctrl-D; anything else has ended for good. */
static int peek_byte(struct reader *reader)
{
    if (reader->next == reader->end && reader->stream != NULL && !reader->ended) {
        console_flush();
        reader->bytes = reader->buffer;
        reader->end = refill(reader);
        reader->next = 0;
        reader->ended = reader->end == 0 && !interrupted && !is_terminal(reader->stream);
        if (is_terminal(reader->stream)) /* which has shown what was typed */
            follow_cursor(reader->buffer, reader->end);
        if (!reader->started)
            follow_byte_order_mark(reader);
        reader->started = true;
    }
    return reader->next < reader->end ? (unsigned char)reader->bytes[reader->next] : EOF;
}

static int read_byte(struct reader *reader)
{
    const int c = peek_byte(reader);

    reader->next += c != EOF;
    return c == '\r' && peek_byte(reader) == '\n' ? read_byte(reader) : c;
}

static int read_echoed_byte(void)
{
    if (line_next == line.length) {
        cut_text(&line, 0);
        line_next = 0;
        for (int c = 0; c != '\n' && line.length < BUFFER_BYTES && (c = read_byte(input)) != EOF;)
            add_char(&line, (char)c);
        if (line.length == 0)
            return EOF;
        console_write(line.bytes, line.length);
        if (line.bytes[line.length - 1] != '\n' && line.length < BUFFER_BYTES)
            console_write("\n", 1);
    }
    return (unsigned char)line.bytes[line_next++];
}

static bool is_one_read_too_many(void)
{
    check_time();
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

    do {
        if (pushed_count > 0)
            return pushed[--pushed_count];
        c = options.echo_input ? read_echoed_byte() : read_byte(input);
    } while (c == EOF && deliver_interrupt());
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

static int read_one_key(bool echo)
{
    if (!next_comes_from_keyboard())
        return console_read();
    console_flush();

    const int key = read_key();
    if (key == EOF && deliver_interrupt())
        return read_one_key(echo);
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
    const int key = read_one_key(echo);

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

bool console_read_command(struct text *command)
{
    int c = 0;

    cut_text(command, 0);
    add_string(command, "");
    while ((c = read_byte(&standard_input)) != '\n' && c != EOF) {
        if (command->length < MAX_TYPED_BYTES)
            add_char(command, (char)c);
    }
    return c == '\n' || (command->length > 0 && !interrupted);
}

int console_read_command_byte(void)
{
    return read_byte(&standard_input);
}

size_t console_command_bytes_waiting(const char **bytes)
{
    const size_t count = standard_input.end - standard_input.next;

    *bytes = count > 0 ? standard_input.bytes + standard_input.next : "";
    return count;
}

bool console_has_word_waiting(const char *word)
{
    const struct reader *const reader = &standard_input;
    const size_t length = strlen(word);
    size_t at = reader->next;

    while (at < reader->end && isspace((unsigned char)reader->bytes[at]))
        at++;
    return at + length < reader->end && memcmp(reader->bytes + at, word, length) == 0 &&
           !isalnum((unsigned char)reader->bytes[at + length]) && reader->bytes[at + length] != '_';
}
