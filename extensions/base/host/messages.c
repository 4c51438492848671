#include "base/host/messages.h"

#include "base/host/jumps.h"
#include "base/host/limits.h"

/* A very long line is shown only around the place in question. */
enum { SHOWN_BEFORE = 100, SHOWN_AFTER = 100 };

struct message {
    size_t key, order;
    enum severity severity;
    struct span span;
    const char *text;
    bool is_detail;
};

enum warning_mode warning_mode;
int error_count;
bool (*message_tap)(const char *text);
void (*message_taker)(enum severity severity, struct span span, const char *text);
bool (*error_rewriter)(struct span span, const char *text);

static LIST_OF(struct message) held;
static bool holding, dropping;
static size_t key;
static int warning_count;
static char first_error[300];

static bool wants_colour(void)
{
    const char *const refusal = getenv("NO_COLOR"), *const terminal = getenv("TERM");

    return (refusal == NULL || refusal[0] == '\0') &&
           (terminal == NULL || strcmp(terminal, "dumb") != 0) && is_terminal(stderr);
}

/* Control characters from the user's text must not reach the terminal as commands. */
static size_t add_visible(struct text *out, const char *text)
{
    uint32_t c = 0;
    const size_t length = read_utf8(text, &c);

    if (length == 0 || (c < ' ' && c != '\t') || (c >= 0x7F && c < 0xA0))
        add_char(out, '?');
    else
        add_bytes(out, text, length);
    return length > 0 ? length : 1;
}

void add_visible_text(struct text *out, const char *text, size_t length)
{
    for (size_t i = 0; i < length;)
        i += add_visible(out, text + i);
}

static void add_excerpt(struct text *out, struct span span, const char *colour, const char *plain)
{
    const struct span line = span_of_line(span.file, line_at(span.file, span.offset));
    const size_t line_end = line.offset + line.length;
    const size_t at = span.offset < line_end ? span.offset : line_end;
    const size_t start = at - line.offset > SHOWN_BEFORE ? at - SHOWN_BEFORE : line.offset;
    const size_t end = line_end - at > SHOWN_AFTER ? at + SHOWN_AFTER : line_end;
    const char *const number = say("%5d", position_of(span).line);
    struct text marks = {0};

    add_format(out, "%s | %s", number, start > line.offset ? "..." : "");
    add_format(&marks, "%*s | %s", (int)strlen(number), "", start > line.offset ? "   " : "");
    for (size_t i = start; i < end; i += add_visible(out, span.file->text + i)) {
        if (i < at)
            add_char(&marks, span.file->text[i] == '\t' ? '\t' : ' ');
    }
    add_format(out, "%s\n%s%s^", end < line_end ? "..." : "", marks.bytes, colour);
    for (size_t i = at + 1; i < at + span.length && i < end; i++)
        add_string(out, ((unsigned char)span.file->text[i] & 0xC0) == 0x80 ? "" : "~");
    add_format(out, "%s\n", plain);
    free_text(&marks);
}

static void lay_out(struct text *out, const struct message *message, bool coloured)
{
    static const char *const names[] = {"error", "warning", "note"};
    static const char *const colours[] = {"\033[1;31m", "\033[1;35m", "\033[1;36m"};
    const char *const colour = coloured ? colours[message->severity] : "";
    const char *const plain = coloured ? "\033[0m" : "";
    const struct position position = position_of(message->span);

    if (!message->is_detail) {
        add_visible_text(out, position.name, strlen(position.name));
        if (message->span.file != NULL)
            add_format(out, ":%d:%d", position.line, position.column);
        add_format(out, ": %s%s:%s ", colour, names[message->severity], plain);
    }
    add_visible_text(out, message->text, strlen(message->text));
    add_char(out, '\n');
    /* A note gives only its place: the error has shown the code that matters. */
    if (message->span.file != NULL && message->severity != SEVERITY_NOTE)
        add_excerpt(out, message->span, colour, plain);
}

static void print(const struct message *message)
{
    struct text out = {0};

    if (message_taker != NULL) {
        if (!message->is_detail && message->severity != SEVERITY_NOTE)
            message_taker(message->severity, message->span, message->text);
        if (message_tap != NULL) {
            lay_out(&out, message, false);
            message_tap(out.bytes);
            free_text(&out);
        }
        return;
    }
    if (message->severity == SEVERITY_ERROR && !message->is_detail && first_error[0] == '\0')
        snprintf(first_error, sizeof first_error, "%s", message->text);
    lay_out(&out, message, false);
    if (message_tap == NULL || !message_tap(out.bytes)) {
        cut_text(&out, 0);
        lay_out(&out, message, wants_colour());
        fflush(stdout);
        fputs(out.bytes, stderr);
        fflush(stderr);
    }
    free_text(&out);
}

static void post(struct message message)
{
    if (dropping)
        return;
    if (!holding) {
        print(&message);
        return;
    }
    message.key = key;
    message.order = held.count;
    message.text = copy_text(message.text, strlen(message.text));
    APPEND(held, message);
}

void post_message(enum severity severity, struct span span, const char *text)
{
    post((struct message){.severity = severity, .span = span, .text = text});
}

void show_message(enum severity severity, struct span span, const char *text)
{
    if (severity == SEVERITY_WARNING)
        dropping = ++warning_count > MAX_WARNINGS;
    if (severity == SEVERITY_ERROR) {
        dropping = false;
        if (++error_count > MAX_ERRORS) {
            release_messages();
            print(&(struct message){.text = say("stopping after %d errors", MAX_ERRORS)});
            stop(STATUS_ERROR);
        }
        if (error_rewriter != NULL)
            dropping = error_rewriter(span, text);
    }
    post_message(severity, span, text);
}

void show_error(const char *text)
{
    show_message(SEVERITY_ERROR, (struct span){0}, text);
}

void show_note(const char *text)
{
    show_message(SEVERITY_NOTE, (struct span){0}, text);
}

bool swallow_message(const char *text)
{
    (void)text;
    return true;
}

void show_detail(const char *text)
{
    post((struct message){.text = text, .is_detail = true});
}

void stop_at_limit(struct span span, const char *text)
{
    show_message(SEVERITY_ERROR, span, text);
    stop(STATUS_LIMIT);
}

void hold_messages(void)
{
    holding = true;
}

void set_message_key(size_t new_key)
{
    key = new_key;
}

static int by_key(const void *first, const void *second)
{
    const struct message *const a = first, *const b = second;

    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

void release_messages(void)
{
    const size_t count = held.count;

    holding = false;
    held.count = 0;
    if (count > 0)
        qsort(held.items, count, sizeof *held.items, by_key);
    for (size_t i = 0; i < count; i++)
        print(&held.items[i]);
}

void drop_messages(void)
{
    held.count = 0;
}

struct span first_held_error(void)
{
    for (size_t i = 0; i < held.count; i++) {
        if (held.items[i].severity == SEVERITY_ERROR && !held.items[i].is_detail)
            return held.items[i].span;
    }
    return (struct span){0};
}

const char *first_error_text(void)
{
    return first_error;
}

void reset_messages(void)
{
    first_error[0] = '\0';
    CLEAR(held);
    holding = dropping = false;
    error_count = warning_count = 0;
    message_tap = NULL;
    message_taker = NULL;
    error_rewriter = NULL;
}
