#include "library/console.h"
#include "tools/page/json.h"
#include "tools/page/recorders.h"
#include "tools/page/recording.h"

enum { MOST_WAITING = 64, MOST_TAKEN = 4096 };

static struct queue {
    struct text read;  /* what had been given back at the last update, and all that is read since */
    struct text taken; /* at the last update */
    struct text waiting;
    size_t given_back;
} queue;

void reset_input_queue(void)
{
    queue = (struct queue){0};
}

void note_bytes_read(const char *bytes, size_t length)
{
    add_bytes(&queue.read, bytes, length);
}

/* Returns whether there may be more. The program will read CRLF as LF. */
static bool look_ahead(struct text *waiting)
{
    char bytes[MOST_WAITING + 1] = {0};
    const size_t length = console_peek_waiting(bytes, MOST_WAITING);

    cut_text(waiting, 0);
    for (size_t i = 0; i < length; i++) {
        if (i < console_given_back() || bytes[i] != '\r' || bytes[i + 1] != '\n')
            add_char(waiting, bytes[i]);
    }
    return length == MOST_WAITING;
}

const struct text *update_input_queue(void)
{
    struct text *const waiting = &queue.waiting;
    const size_t given_back = console_given_back();
    size_t end = queue.read.length;

    if (end == queue.given_back && given_back == queue.given_back)
        return NULL;

    const bool has_more = look_ahead(waiting);
    for (size_t i = given_back;
         i > 0 && end > 0 && waiting->bytes[i - 1] == queue.read.bytes[end - 1]; i--)
        end--;
    cut_text(&queue.taken, 0);
    add_bytes(&queue.taken, string_of(&queue.read), end < MOST_TAKEN ? end : MOST_TAKEN);
    add_string(&queue.taken, end > MOST_TAKEN ? "..." : "");
    cut_text(&queue.read, 0);
    add_bytes(&queue.read, string_of(waiting), given_back);
    queue.given_back = given_back;

    struct text *const out = begin_change("input");
    add_char(out, ',');
    add_json_bytes(out, queue.taken.bytes, queue.taken.length);
    add_char(out, ',');
    add_json_bytes(out, waiting->bytes, waiting->length);
    add_format(out, ",%d]", has_more);
    return &queue.taken;
}
