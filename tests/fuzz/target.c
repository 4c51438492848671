/* The libFuzzer target: the loader, the preprocessor, the prescan and a step-limited run.
 * A first byte below 8 is not part of the program: it picks a dialect or a tool. */
#include <limits.h>
#include <string.h>

#include "base/host/limits.h"
#include "engine/errors/inspection.h"
#include "tools/cli/session.h"
#include "tools/debugger/fragments.h"
#include "tools/page/recorders.h"

enum mode {
    DEFAULT_DIALECT,
    LITTLE_C,
    MINI_CPP,
    C_MINUS,
    CRENSHAW,
    TRACED,
    RECORDED,
    TYPED,
    MODES
};
enum { STACK_BYTES = 6 * 1024 * 1024, MEMORY_BYTES = 8 * 1024 * 1024, OUTPUT_BYTES = 64 * 1024 };

struct sample {
    const struct options *options;
    enum mode mode;
    const char *bytes;
    size_t size;
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static bool swallow(const char *message)
{
    (void)message;
    return true;
}

static void describe(struct value value, const struct token *first)
{
    (void)first;
    value_text(value);
}

static void carry_on(void)
{
}

/* Each paragraph is one entry at the prompt. */
static void type_entries(const struct source_file *file)
{
    for (const char *entry = file->text, *end = NULL; *entry != '\0'; entry = end) {
        end = strstr(entry + 1, "\n\n");
        end = end != NULL ? end : entry + strlen(entry);

        const struct reading reading = make_source("<prompt>", entry, (size_t)(end - entry));
        if (reading.file != NULL)
            take_entry(reading.file, describe);
    }
}

static void try_sample(void *argument)
{
    const struct sample *const sample = argument;
    const struct reading reading = make_source("fuzz.c", sample->bytes, sample->size);

    if (reading.file == NULL)
        return;
    if (sample->mode == RECORDED)
        start_narration(reading.file, 200, carry_on);
    message_tap = swallow;
    if (sample->mode == TYPED)
        type_entries(reading.file);
    else
        run_source(sample->options, reading.file);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const dialects[MODES] = {"c",        "littlec", "minicpp", "cminus",
                                                "crenshaw", "c",       "c",       "c"};
    const size_t skipped = size > 0 && data[0] < MODES;
    const enum mode mode = skipped ? (enum mode)data[0] : DEFAULT_DIALECT;
    struct options options = default_options();
    struct sample sample = {&options, mode, (const char *)data + skipped, size - skipped};

    options.dialect = dialects[mode];
    options.limits = (struct limits){.steps = 500,
                                     .memory = MEMORY_BYTES,
                                     .depth = 100,
                                     .output = OUTPUT_BYTES,
                                     .milliseconds = NO_LIMIT,
                                     .no_files = true};
    options.typed_room = OUTPUT_BYTES;
    options.leaks = true;
    options.literal = size % 2 == 0;
    options.interactive = mode == TYPED;
    options.trace = mode == TRACED ? UINT_MAX : 0;
    options.first_line = INT_MAX; /* the trace is worded, but not printed */
    set_stack_size(STACK_BYTES);
    begin_session(&options, (struct console_options){.muted = true});
    run_to_end(try_sample, &sample);
    end_session();
    return 0;
}
