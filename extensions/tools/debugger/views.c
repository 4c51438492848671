#include "base/host/messages.h"
#include "engine/tokens/tokens.h"
#include "tools/debugger/debugger.h"
#include "tools/trace/event_text.h"

enum {
    INNERMOST_DRAWN = 20, /* calls; of a deeper stack, the middle is left out */
    OUTERMOST_DRAWN = 3,
    MOST_ELEMENTS_DRAWN = 32,
    FIRST_OFFSET = -2 /* Louden's initFO */
};

void show_source_lines(const struct source_file *file, int first, int last, int marked)
{
    struct text text = {0};

    for (int line = first > 1 ? first : 1; line <= last && line <= line_count(file); line++) {
        const struct span span = span_of_line(file, line);

        cut_text(&text, 0);
        add_visible_text(&text, file->text + span.offset, span.length);
        printf("%-5d%s%s\n", position_of(span).line, line == marked ? "=> " : "   ",
               string_of(&text));
    }
    free_text(&text);
}

void show_line_of(const struct token *at)
{
    const struct span span = span_of(at);
    const int line = line_at(span.file, span.offset);

    show_source_lines(span.file, line, line, 0);
}

void show_call_place(size_t depth, const struct token *at)
{
    const struct position position = position_of(span_of(at));

    printf("%s%sat %s:%d\n", functos > 0 ? call_text(depth) : "", functos > 0 ? " " : "",
           position.name, position.line);
}

static const struct local *slots_of(size_t depth)
{
    return local_var_stack + call_stack[depth].base;
}

void show_variables(size_t depth, const struct token *at, unsigned groups, const char *indent)
{
    bool any = false;

    for (const struct variable *each = call_stack[depth].function->note.locals; each != NULL;
         each = each->note.next) {
        if (is_in_scope(each, at) && (groups & (each->note.is_parameter ? PARAMETERS : LOCALS))) {
            printf("%s%s = %s\n", indent, each->name->text, variable_text(each, slots_of(depth)));
            any = true;
        }
    }
    if (!any)
        printf("%sNo %s.\n", indent, groups == PARAMETERS ? "arguments" : "locals");
}

void show_globals(void)
{
    for (size_t i = 0; i < global_vars.count; i++)
        printf("%s = %s\n", global_vars.items[i]->name->text,
               variable_text(global_vars.items[i], NULL));
    if (global_vars.count == 0)
        puts("No globals.");
}

void describe_frame(void)
{
    const size_t depth = debugger.selected, level = debugger.calls - 1 - depth;
    const struct call_frame *const call = &call_stack[depth];

    printf("Stack level %zu, call_stack[%zu]: ", level, depth);
    show_call_place(depth, selected_place());
    if (depth > 0) {
        printf(" called by frame %zu, ", level + 1);
        show_call_place(depth - 1, position_in_call(depth - 1));
    }
    if (level > 0)
        printf(" caller of frame %zu, %s\n", level - 1, call_text(depth + 1));
    printf(" %u entr%s of local_var_stack, from %zu\n Arguments:\n",
           (unsigned)call->function->slot_count, call->function->slot_count == 1 ? "y" : "ies",
           call->base);
    show_variables(depth, selected_place(), PARAMETERS, "  ");
    puts(" Locals:");
    show_variables(depth, selected_place(), LOCALS, "  ");
}

static void draw_call(size_t depth)
{
    const struct call_frame *const call = &call_stack[depth];
    const struct token *const at = position_in_call(depth);

    printf("       +-- call_stack[%zu] = %zu: %s\n", depth, call->base, call->function->name->text);
    for (const struct variable *each = call->function->note.locals; each != NULL;
         each = each->note.next) {
        if (!each->note.is_static && is_in_scope(each, at))
            printf("%6zu | %s = %s\n", call->base + each->slot, each->name->text,
                   variable_text(each, slots_of(depth)));
    }
}

void draw_stack(size_t calls)
{
    puts("local_var_stack, from the bottom:");
    for (size_t depth = 0; depth < calls; depth++) {
        if (depth == OUTERMOST_DRAWN && calls > OUTERMOST_DRAWN + INNERMOST_DRAWN) {
            depth = calls - INNERMOST_DRAWN;
            printf("       : %zu more calls\n", depth - OUTERMOST_DRAWN);
        }
        draw_call(depth);
    }
    if (calls > 0)
        printf("       +-- lvartos = %zu\n",
               call_stack[calls - 1].base + call_stack[calls - 1].function->slot_count);
}

/* Returns the offset of whatever comes next. An array's element 0 has the lowest address. */
static int64_t draw_variable(const struct variable *variable, const struct local *slots,
                             int64_t offset)
{
    const struct spot spot = spot_of_variable(variable, slots);
    const int64_t length = is_array(variable->type) ? length_at(spot) : 1;

    for (int64_t i = length - 1; i >= 0; i--, offset--) {
        struct text value = {0};

        if (length - i > MOST_ELEMENTS_DRAWN && i > 0) {
            puts("       : ...");
            offset -= i;
            i = 0;
        }
        add_spot(&value, is_array(variable->type) ? spot_of_element(spot, i) : spot);
        printf("%6lld | %s%s = %s%s\n", (long long)offset, variable->name->text,
               is_array(variable->type) ? say("[%lld]", (long long)i) : "", value.bytes,
               variable->note.is_parameter ? "  (parameter)" : "");
        free_text(&value);
    }
    return offset;
}

void draw_activation_record(size_t depth)
{
    const struct call_frame *const call = &call_stack[depth];
    int64_t offset = FIRST_OFFSET;

    printf("activation record of %s, by offset from fp:\n", call->function->name->text);
    if (depth == 0) {
        puts("     0 | old frame pointer: none\n    -1 | return address: the end of the program");
    } else {
        const char *const caller = call[-1].function->name->text;
        printf("     0 | old frame pointer: the record of %s\n    -1 | return address: line %d, in "
               "%s\n",
               caller, line_of(call->called_at), caller);
    }
    for (const struct variable *each = call->function->note.locals; each != NULL;
         each = each->note.next) {
        /* A compiler lays out all of a function's own locals at once. */
        if (each->name != NULL && (each->note.block == call->function->note.before_body + 1 ||
                                   is_in_scope(each, position_in_call(depth))))
            offset = draw_variable(each, slots_of(depth), offset);
    }
}
