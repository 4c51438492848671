#include "harness.h"

#include <string.h>

#include "base/host/limits.h"
#include "engine/run/observer.h"

enum { STACK_BYTES = 4 * 1024 * 1024 };

struct outcome outcome;

static void keep(char *kept, const char *text, size_t length)
{
    const size_t used = strlen(kept);

    snprintf(kept + used, KEPT_BYTES - used, "%.*s", (int)length, text);
}

static void keep_output(const struct event *event)
{
    keep(outcome.output, event->text, event->length);
}

static bool keep_message(const char *text)
{
    keep(outcome.messages, text, strlen(text));
    return true;
}

const struct source_file *start_with(const struct options *options, const char *text, size_t length)
{
    end_session();
    outcome.output[0] = outcome.messages[0] = '\0';
    set_stack_size(STACK_BYTES);
    begin_session(options, (struct console_options){.muted = true});
    message_tap = keep_message;
    add_listener(EVENT_BIT(EVENT_OUTPUT), keep_output);

    const struct source_file *const file = make_source("test.c", text, length).file;
    assert_non_null(file);
    return file;
}

void load_text(const char *text)
{
    const struct options options = default_options();

    load_program(start_with(&options, text, strlen(text)));
}

void run_text(const char *text)
{
    const struct options options = default_options();

    outcome.status = run_source(&options, start_with(&options, text, strlen(text)));
}

int end_last_session(void **state)
{
    (void)state;
    end_session();
    return 0;
}

/* xorshift64 */
uint64_t random_bits(void)
{
    static uint64_t state = 0x2545F4914F6CDD1DU;

    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    return state;
}

size_t random_below(size_t bound)
{
    return (size_t)(random_bits() >> 16) % bound;
}
