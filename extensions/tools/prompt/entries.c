#include "tools/prompt/entries.h"

#include "base/host/messages.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/recovery.h"
#include "engine/queries/queries.h"
#include "engine/run/control.h"
#include "engine/run/initializers.h"
#include "engine/run/library_calls.h"
#include "tools/debugger/fragments.h"

struct entry {
    const struct source_file *file;
    struct typed_entry *typed; /* NULL for a whole file */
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
        entry->typed->show(eval_to_show(), function->note.start);
    else
        interp_block();
    unwind_calls(0);
    sought_label = NULL;
    go_to(function->note.end);
}

/* Whether the item that has just been checked ran into the end of what was typed: with an error
 * there, or with the supplied semicolon in place of a body or of a name to declare. */
static bool wants_more(const struct entry *entry, bool is_declaration)
{
    const struct span end = {entry->file, entry->typed->end, 0}, last = span_of(token);
    const struct symbol *const named = latest_symbol();

    if (error_count > 0)
        return first_held_error().file == end.file && first_held_error().offset >= end.offset;
    if (last.file != end.file || last.offset != end.offset)
        return false;
    if (!is_declaration)
        return is_statement(token);
    return token[-1].code != '}' &&
           (named == entry->latest || named->kind == SYMBOL_TAG || named->kind == SYMBOL_FUNCTION);
}

/* The heading of a function may have no type before it. */
static bool starts_heading(struct token *name)
{
    return starts_definition(name) ||
           (name->code == NAME && token_after(name)->code == '(' &&
            starts_type(token_after(name + 1)) && !is_named(name, "alignof"));
}

static void take_item(struct entry *entry)
{
    struct token *const first = peek();
    struct function *statement = NULL;

    hold_messages();
    if (starts_declaration(first) || starts_heading(first)) {
        attempt_declaration(decl_global);
        complete_globals();
        if (func_table.count > entry->function_count)
            check_function(func_table.items[entry->function_count]);
    } else {
        statement = NEW(struct function);
        *statement = (struct function){.name = intern_string("the prompt"),
                                       .type = read_prototype("void (void)"),
                                       .note.start = first};
        check_lone_statement(statement);
    }
    if (entry->typed->more_may_follow && wants_more(entry, statement == NULL)) {
        entry->typed->is_unfinished = true;
        if (first != context.typed + 1 && span_of(first).file == entry->file)
            entry->typed->taken = span_of(first).offset;
        drop_messages();
        abandon();
    }
    if (error_count == 0)
        decide_enter_keys(first, token);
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
    if (entry->typed == NULL || dialect->is_calculator) {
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

bool take_entry(struct typed_entry *typed)
{
    return guard(read_entry, (struct entry){.file = typed->file, .typed = typed});
}

bool take_file(const struct source_file *file)
{
    return guard(read_entry, (struct entry){.file = file});
}

bool run_program_again(const struct run *run)
{
    return guard(run_main, (struct entry){.run = run});
}
