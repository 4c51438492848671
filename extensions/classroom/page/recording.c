#include "classroom/page/recording.h"

#include <string.h>

#include "classroom/event_text.h"
#include "classroom/page/boxes.h"
#include "classroom/page/json.h"
#include "host/arena.h"
#include "lexicon/names.h"
#include "tokens/buffer.h"
#include "tokens/token_text.h"

enum {
    BYTES_PER_STEP = 450, /* keeps 10,000 steps under 5 MB */
    LEAST_BYTES = 1024 * 1024,
    MOST_MESSAGE_BYTES = 8 * 1024,
    BYTES_PER_ESCAPE = 2 /* what a byte of output takes in JSON, as a rule */
};

/* The interpreter's active functions, from the innermost call() on, are a path in a tree. */
struct path {
    const char *routine;
    size_t parent, first_child, sibling;
};

static struct recording {
    uint64_t most_steps;
    size_t step_count, token_count;
    struct text steps, tokens, moves, output, input, message;
    uint32_t *token_numbers; /* by offset in p_buf, from 1 */
    struct {
        const struct source_file **items;
        size_t count, capacity;
    } files;
    struct {
        struct path *items;
        size_t count, capacity;
    } paths;
    struct {
        size_t *items;
        size_t count, capacity;
    } active;
} recording;

void start_recording(const struct source_file *program, uint64_t most_steps)
{
    recording = (struct recording){.most_steps = most_steps};
    APPEND(recording.files, program);
    APPEND(recording.paths, ((struct path){.routine = ""}));
    APPEND(recording.active, 0);
    reset_boxes();
}

static size_t room_left(void)
{
    const uint64_t most = recording.most_steps < SIZE_MAX / BYTES_PER_STEP
                              ? recording.most_steps * BYTES_PER_STEP
                              : SIZE_MAX;
    const size_t budget = most > LEAST_BYTES ? (size_t)most : LEAST_BYTES;
    const size_t used = recording.steps.length + recording.tokens.length + recording.moves.length +
                        (recording.output.length + recording.input.length) * BYTES_PER_ESCAPE;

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

static size_t number_of_file(const struct source_file *file)
{
    size_t i = 0;

    while (i < recording.files.count && recording.files.items[i] != file)
        i++;
    if (i == recording.files.count)
        APPEND(recording.files, file);
    return i;
}

static long number_of_token(const struct token *word)
{
    if (word == NULL)
        return -1;
    if (recording.token_numbers == NULL)
        recording.token_numbers = new_block(buffer_length() + 1, sizeof(uint32_t));

    uint32_t *const number = &recording.token_numbers[offset_in_buffer(word)];
    if (*number == 0) {
        const struct span span = span_of(word);
        const int line = line_at(span.file, span.offset);
        const struct span end = {span.file, span.offset + span.length, 0};
        const int last_column =
            line_at(span.file, end.offset) == line ? position_of(end).column : INT16_MAX;

        *number = (uint32_t)++recording.token_count;
        add_separator(&recording.tokens);
        add_format(&recording.tokens, "[%zu,%d,%d,%d,\"%s\",", number_of_file(span.file), line - 1,
                   position_of(span).column - 1, last_column - 1, category_of(word));
        add_json_string(&recording.tokens, spelling(word));
        add_char(&recording.tokens, ']');
    }
    return (long)*number - 1;
}

static size_t *current_path(void)
{
    return &recording.active.items[recording.active.count - 1];
}

static size_t path_through(size_t parent, const char *routine)
{
    size_t child = recording.paths.items[parent].first_child;

    while (child != 0 && strcmp(recording.paths.items[child].routine, routine) != 0)
        child = recording.paths.items[child].sibling;
    if (child == 0) {
        const struct path path = {routine, parent, 0, recording.paths.items[parent].first_child};
        child = recording.paths.count;
        APPEND(recording.paths, path);
        recording.paths.items[parent].first_child = child;
    }
    return child;
}

void record_entry(const char *routine)
{
    const size_t path = path_through(*current_path(), routine);

    APPEND(recording.active, path);
}

void record_exit(void)
{
    recording.active.count -= recording.active.count > 1;
}

void record_new_call(void)
{
    const size_t path = path_through(0, "call");

    *current_path() = path;
}

void record_token(const struct token *word, bool put_back)
{
    add_separator(&recording.moves);
    add_format(&recording.moves, "%ld,%zu", number_of_token(word) * 2 + put_back, *current_path());
}

void record_output(const char *bytes, size_t length)
{
    const size_t room = room_left() / BYTES_PER_ESCAPE + 1;

    add_bytes(&recording.output, bytes, length < room ? length : room);
}

void record_input(const char *bytes, size_t length)
{
    add_bytes(&recording.input, bytes, length);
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
    add_format(out, "[%d,%ld,%ld,%ld,%zu,%zu,%zu,", (int)step.kind, first, last, cursor,
               step.kind == STEP_END ? 0 : *current_path(), recording.output.length,
               recording.input.length);
    add_json_string(out, step.sentence);
    add_format(out, ",[%s],[", string_of(&recording.moves));
    if (!step.keeps_memory)
        add_memory_changes(out);
    add_char(out, ']');
    if (recording.message.length > 0) {
        add_char(out, ',');
        add_json_string(out, recording.message.bytes);
    }
    add_string(out, "]\n");
    cut_text(&recording.moves, 0);
    cut_text(&recording.message, 0);
    recording.step_count++;
}

static void add_tables(struct text *out)
{
    add_string(out, "\"files\":[");
    for (size_t i = 0; i < recording.files.count; i++) {
        add_string(out, i > 0 ? ",[" : "[");
        add_json_string(out, recording.files.items[i]->name);
        add_char(out, ',');
        add_json_text(out, recording.files.items[i]->text, recording.files.items[i]->length);
        add_char(out, ']');
    }
    add_string(out, "],\n\"functions\":[");
    for (size_t i = 0; i < func_table.count; i++) {
        const struct function *const function = func_table.items[i];
        add_string(out, i > 0 ? ",[" : "[");
        add_json_string(out, function->name->text);
        add_char(out, ',');
        add_json_string(out, declaration_text(function->type, function->name->text));
        add_char(out, ',');
        add_json_string(out, line_text(function->note.declared));
        add_char(out, ']');
    }
    add_string(out, "],\n\"paths\":[");
    for (size_t i = 0; i < recording.paths.count; i++)
        add_format(out, "%s[%zu,\"%s\"]", i > 0 ? "," : "", recording.paths.items[i].parent,
                   recording.paths.items[i].routine);
    add_string(out, "],\n");
}

void add_recording(struct text *out)
{
    add_char(out, '{');
    add_tables(out);
    add_format(out, "\"tokens\":[%s],\n\"output\":", string_of(&recording.tokens));
    add_json_bytes(out, recording.output.bytes, recording.output.length);
    add_string(out, ",\n\"input\":");
    add_json_bytes(out, recording.input.bytes, recording.input.length);
    add_format(out, ",\n\"steps\":[%s]}", string_of(&recording.steps));
}
