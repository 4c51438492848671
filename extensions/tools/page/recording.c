#include "tools/page/recording.h"

#include "tools/page/json.h"
#include "tools/page/recorders.h"

enum {
    BYTES_PER_STEP = 470, /* keeps 10,000 steps under 5 MB */
    LEAST_BYTES = 1024 * 1024,
    MOST_MESSAGE_BYTES = 8 * 1024,
    BYTES_PER_ESCAPE = 2 /* what a byte of output takes in JSON, as a rule */
};

static struct recording {
    uint64_t most_steps;
    size_t step_count;
    struct text steps, output, message;
} recording;

struct changes changes;

struct text *begin_change(const char *kind)
{
    add_separator(&changes.json);
    add_format(&changes.json, "[\"%s\"", kind);
    changes.count++;
    return &changes.json;
}

void start_recording(const struct source_file *program, uint64_t most_steps)
{
    recording = (struct recording){.most_steps = most_steps};
    changes = (struct changes){0};
    reset_phrases();
    reset_tables(program);
    reset_boxes();
    reset_accesses();
    reset_input_queue();
    reset_open_files();
    reset_moves();
}

static size_t room_left(void)
{
    const uint64_t most = recording.most_steps < SIZE_MAX / BYTES_PER_STEP
                              ? recording.most_steps * BYTES_PER_STEP
                              : SIZE_MAX;
    const size_t budget = most > LEAST_BYTES ? (size_t)most : LEAST_BYTES;
    const size_t used = recording.steps.length + size_of_tokens() + size_of_moves() +
                        changes.json.length + all_phrases()->length +
                        recording.output.length * BYTES_PER_ESCAPE;

    return used < budget ? budget - used : 0;
}

bool recording_is_full(void)
{
    return recording.step_count >= recording.most_steps || room_left() == 0;
}

size_t recorded_steps(void)
{
    return recording.step_count;
}

void record_output(const char *bytes, size_t length)
{
    const size_t room = room_left() / BYTES_PER_ESCAPE + 1;

    add_bytes(&recording.output, bytes, length < room ? length : room);
}

/* Only the latest matter, and an error comes last. */
void record_message(const char *text)
{
    if (recording.message.length > MOST_MESSAGE_BYTES && functos > 0)
        cut_text(&recording.message, 0);
    add_string(&recording.message, text);
}

void record_step(struct step step)
{
    struct text *const out = &recording.steps;
    const long first = number_of_token(step.first), last = number_of_token(step.last);
    const long cursor = step.kind >= STEP_END || step.first == NULL ? last : number_of_token(token);

    add_separator(out);
    add_format(out, "[%d,%ld,%ld,%ld,%zu,%u,%u,", (int)step.kind, first, last, cursor,
               recording.output.length, step.routine != NULL ? phrase(step.routine) : 0,
               step.mechanism != NULL ? phrase(step.mechanism) : 0);
    add_json_string(out, step.sentence);
    add_char(out, ',');
    add_moves(out);
    add_format(out, ",[%s]", string_of(&changes.json));
    if (recording.message.length > 0) {
        add_char(out, ',');
        add_json_string(out, recording.message.bytes);
    }
    add_string(out, "]\n");
    cut_text(&changes.json, 0);
    changes.count = 0;
    forget_reads();
    cut_text(&recording.message, 0);
    recording.step_count++;
}

void add_recording(struct text *out)
{
    add_char(out, '{');
    add_tables(out);
    add_string(out, "\"phrases\":[");
    add_string(out, all_phrases()->bytes);
    add_string(out, "],\n\"output\":");
    add_json_bytes(out, recording.output.bytes, recording.output.length);
    add_string(out, ",\n\"steps\":[");
    add_string(out, string_of(&recording.steps));
    add_string(out, "]}");
}
