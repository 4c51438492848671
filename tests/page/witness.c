/* littlec with a second listener, for test_page_truth.py. Whenever the page records a step, this
 * writes all of the interpreter's frames and values to witness.txt, with no memory of the last
 * time.
 *
 *     step N          frame FUNCTION          box HOME NAME VALUE... */
#include <stdlib.h>

#include "base/host/limits.h"
#include "base/memory/objects.h"
#include "engine/errors/inspection.h"
#include "engine/run/observer.h"
#include "tools/cli/options.h"
#include "tools/cli/session.h"
#include "tools/page/recorders.h"
#include "tools/page/recording.h"

enum { STACK_BYTES = 6 * 1024 * 1024, MOST_VALUES = 40, IN_GLOBALS = -1, IN_HEAP = -2 };

static FILE *testimony;
static size_t steps_seen;

static void write_scalar_value(struct value value)
{
    if (is_pointer(value.type))
        fprintf(testimony, " p%u:%lld", (unsigned)number_of(value.p),
                (long long)offset_of(value.p));
    else if (is_floating(value.type))
        fprintf(testimony, " %c%.17g", value.type->kind == TYPE_FLOAT ? 'f' : 'd', value.f);
    else
        fprintf(testimony, " %c%llu", value.type->record != NULL ? 'e' : 'i',
                (unsigned long long)value.u);
}

static void write_values(struct spot spot, int *room)
{
    struct value value = {0};

    if (is_array(spot.type)) {
        for (int64_t i = 0; i < length_at(spot) && *room > 0; i++)
            write_values(spot_of_element(spot, i), room);
    } else if (is_record(spot.type)) {
        for (const struct member *each = spot.type->record->members; each; each = each->next) {
            if (size_of(each->type) > 0 && (each->name != NULL || !each->is_bit_field))
                write_values(spot_of_member(spot, each), room);
        }
    } else if ((*room)-- > 0) {
        if (peek_scalar(spot, &value))
            write_scalar_value(value);
        else
            fputs(" ?", testimony);
    }
}

static void write_box(long home, const char *name, struct spot spot)
{
    int room = MOST_VALUES;

    fprintf(testimony, "box %ld %s", home, name);
    write_values(spot, &room);
    fputc('\n', testimony);
}

static void write_frame(size_t depth)
{
    const struct function *const function = call_stack[depth].function;

    fprintf(testimony, "frame %s\n", function->name->text);
    for (const struct variable *each = function->note.locals; each != NULL;
         each = each->note.next) {
        const struct spot spot = spot_of_variable(each, local_var_stack + call_stack[depth].base);
        if (!each->note.is_static && is_in_scope(each, position_in_call(depth)) &&
            (spot.slot != NULL || spot.place != 0))
            write_box((long)depth, each->name->text, spot);
    }
}

static void write_block(const struct object *block)
{
    const struct type elements = {.kind = TYPE_ARRAY,
                                  .base =
                                      block->type != NULL ? block->type : basic_type(TYPE_UCHAR),
                                  .size = block->size};

    write_box(IN_HEAP, say("%u", (unsigned)number_of(block->start)),
              (struct spot){.type = &elements, .place = block->start});
}

static void testify(const struct event *event)
{
    (void)event;
    if (recorded_steps() == steps_seen)
        return;
    steps_seen = recorded_steps();
    fprintf(testimony, "step %zu\n", steps_seen - 1);
    for (size_t i = 0; i < global_vars.count; i++)
        write_box(IN_GLOBALS, global_vars.items[i]->name->text,
                  spot_of_variable(global_vars.items[i], NULL));
    for (size_t depth = 0; depth < functos; depth++)
        write_frame(depth);
    for (size_t i = 0; i <= object_mask; i++) {
        if (objects[i].alive && objects[i].kind == OBJECT_HEAP)
            write_block(&objects[i]);
    }
}

static void finish_early(void)
{
    stop(STATUS_OK);
}

static void record(void *argument)
{
    const struct options *const options = argument;
    const struct source_file *const program = read_program(options);
    struct text recording = {0};

    start_narration(program, options->html_steps, finish_early);
    add_listener(EVENT_BIT(EVENT_KINDS) - 1, testify);
    run_source(options, program);
    add_recording(&recording);
    fprintf(testimony, "recording %s", recording.bytes);
}

int main(int argc, char *argv[])
{
    struct options options;

    testimony = fopen("witness.txt", "w");
    if (testimony == NULL || read_options(argc, argv, &options) != NULL ||
        !choose_program_files(&options))
        return EXIT_FAILURE;
    set_stack_size(STACK_BYTES);
    begin_session(&options, (struct console_options){.input = stdin, .muted = true});
    run_to_end(record, &options);
    end_session();
    free_options(&options);
    return fclose(testimony) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
