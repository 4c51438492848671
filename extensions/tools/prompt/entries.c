/* A prompt's entries. A declaration becomes a global; a statement runs as the body of a function
 * that has no name. */
#include "base/host/arena.h"
#include "base/host/journal.h"
#include "base/host/limits.h"
#include "base/host/messages.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/recovery.h"
#include "engine/run/control.h"
#include "engine/run/initializers.h"
#include "engine/run/library_calls.h"
#include "engine/run/loading.h"
#include "tools/debugger/fragments.h"

struct entry {
    const struct source_file *file;
    void (*show)(struct value, const struct token *);
    const struct run *run;
    /* What stood when the last item had been accepted. */
    const struct symbol *latest;
    size_t function_count, global_count;
};

static void commit(struct entry *entry)
{
    start_journal();
    entry->latest = latest_symbol();
    entry->function_count = func_table.count;
    entry->global_count = global_vars.count;
}

static void roll_back(const struct entry *entry)
{
    forget_symbols_after(entry->latest);
    undo_journal();
    forget_postponed_initializers();
    forget_labels();
    func_table.count = entry->function_count;
    global_vars.count = entry->global_count;
}

/* Keeps what has just been checked, and gives any new globals their values. */
static void accept_and_start(struct entry *entry)
{
    struct token *const end = token;

    release_messages();
    if (error_count > 0)
        abandon();
    commit(entry);
    executing = true;
    start_counting_steps();
    start_observing();
    run_postponed_initializers();
    go_to(end);
}

static void run_statement(const struct function *function, const struct entry *entry)
{
    const size_t base = lvartos;

    make_room_for_call(function, NULL, base);
    call_stack[functos++] = (struct call_frame){function, NULL, base};
    frame = local_var_stack + base;
    lvartos += function->slot_count;
    memset(frame, 0, function->slot_count * sizeof *frame);
    complete_unusual_frame(function, 0);
    go_to(function->note.start - 1);
    if (function->note.start->note.opens == OPENS_EXPRESSION)
        entry->show(eval_to_show(), function->note.start);
    else
        interp_block();
    unwind_calls(0);
    sought_label = NULL;
    go_to(function->note.end);
}

static void take_item(struct entry *entry)
{
    struct function *statement = NULL;

    hold_messages();
    if (starts_declaration(peek()) || starts_definition(peek())) {
        attempt_declaration(decl_global);
        complete_globals();
        if (func_table.count > entry->function_count)
            check_function(func_table.items[entry->function_count]);
    } else {
        statement = NEW(struct function);
        *statement = (struct function){.name = intern_string("the prompt"),
                                       .type = read_prototype("void (void)"),
                                       .note.start = peek()};
        check_lone_statement(statement);
    }
    accept_and_start(entry);
    if (statement != NULL)
        run_statement(statement, entry);
    stop_observing();
    executing = false;
}

static void read_entry(void *argument)
{
    struct entry *const entry = argument;

    load_program(entry->file);
    context.typed = token;
    if (entry->show == NULL || dialect->is_calculator) {
        prescan();
        accept_and_start(entry);
        if (dialect->is_calculator)
            run_calculation();
        return;
    }
    while (peek()->code != FINISHED) {
        if (!accept(';'))
            take_item(entry);
    }
    commit(entry);
}

static void run_main(void *argument)
{
    const struct entry *const entry = argument;

    if (is_ready(entry->run))
        call_main(find_func(name_of_main()), entry->run);
}

static bool guard(void (*action)(void *), struct entry entry)
{
    static const struct token while_preprocessing;

    error_count = 0;
    stopping = false;
    context.typed = &while_preprocessing;
    commit(&entry);
    start_clock(false);
    attempt(action, &entry);
    stop_observing();
    executing = false;
    release_messages();
    roll_back(&entry);
    unwind_calls(0);
    lvartos = 0;
    sought_label = NULL;
    library_call = (struct library_call){0};
    depths = (struct depths){0};
    context = (struct context){.depth = FILE_SCOPE};
    return error_count == 0;
}

bool take_entry(const struct source_file *entry, void (*show)(struct value, const struct token *))
{
    return guard(read_entry, (struct entry){.file = entry, .show = show});
}

bool take_file(const struct source_file *file)
{
    return guard(read_entry, (struct entry){.file = file});
}

bool run_program_again(const struct run *run)
{
    return guard(run_main, (struct entry){.run = run});
}
