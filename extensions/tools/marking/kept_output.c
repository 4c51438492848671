#include "base/host/jumps.h"
#include "engine/run/observer.h"
#include "library/console.h"
#include "tools/marking/difference.h"

static struct kept_output {
    struct text text;
    size_t finished; /* how much of it no read can take away */
    uint64_t reads, most;
    bool without_prompts;
} kept;

static bool ends_in_prompt(void)
{
    return kept.without_prompts && console_reads() > kept.reads;
}

/* A prompt is known by the read that follows it, so it is dropped only when more is printed. */
static void take_output(const struct event *event)
{
    if (event->length > 0 && ends_in_prompt()) {
        cut_text(&kept.text, kept.finished);
        kept.reads = console_reads();
    }
    for (size_t i = 0; kept.reads > 0 && i < event->length; i++) {
        if (event->text[i] == '\n')
            kept.finished = kept.text.length + i + 1;
    }
    add_bytes(&kept.text, event->text, event->length);
    if (kept.text.length > kept.most)
        stop(STATUS_LIMIT);
}

void start_keeping_output(bool without_prompts, uint64_t most)
{
    kept = (struct kept_output){.most = most, .without_prompts = without_prompts};
    add_listener(EVENT_BIT(EVENT_OUTPUT), take_output);
}

/* What is printed last, before a closing getch(), may be a prompt or may be the answer. */
struct difference difference_in_output(const struct text *expected, struct matching matching)
{
    struct text shorter = {0};

    if (ends_in_prompt()) {
        add_bytes(&shorter, kept.text.bytes, kept.finished);
        if (first_difference(expected, &shorter, matching).line == 0)
            return (struct difference){0};
    }
    return first_difference(expected, &kept.text, matching);
}
