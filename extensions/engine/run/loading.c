#include "engine/run/loading.h"

#include "base/host/messages.h"
#include "engine/dialects/dialects.h"
#include "engine/errors/inspection.h"
#include "engine/errors/mistakes.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/units.h"
#include "engine/run/control.h"
#include "engine/run/initializers.h"
#include "engine/run/library_calls.h"

struct function_list func_table;
struct variable_list global_vars;
bool executing;
struct adviser adviser;
void (*before_errors)(void);

void end_language(void)
{
    reset_memory();
    remove_listeners();
}

void start_language(const struct language_options *options)
{
    dialect = options->dialect;
    on_fault = fault_explanations;
    literal = options->literal;
    work_loading = work_running = (struct work){0};
    executing = false;
    before_errors = NULL;
    sought_label = NULL;
    func_table = (struct function_list){0};
    global_vars = (struct variable_list){0};
    library_call = (struct library_call){0};
    depths = (struct depths){0};
    deepest_stack = UINTPTR_MAX;
    reset_buffer(options->typed_room);
    reset_names();
    reset_types();
    reset_errors();
    reset_heap_names();
    reset_input_mistakes();
    reset_stacks();
    reset_preprocessor(&options->preprocessor);
    reset_scopes();
    reset_units();
    reset_linkage();
    reset_labels();
    reset_long_jumps();
    reset_steps(options->tool_takes_interrupts);
    forget_postponed_initializers();
}

void begin_prescan(void)
{
    hold_messages();
    if (dialect->is_calculator)
        check_calculation();
}

void end_prescan(void)
{
    const struct function *const main =
        context.typed == NULL && !allows(FEATURE_ANY_MAIN) ? find_func(name_of_main()) : NULL;

    if (main != NULL)
        hold_main_to_dialect(main);
    if (error_count == 0)
        decide_enter_keys(token_records, token);
    /* At a prompt, a bare value is what is wanted. */
    if (error_count == 0 && context.typed == NULL && warning_mode != WARNINGS_SILENT &&
        adviser.before_run != NULL)
        adviser.before_run(token);
    if (error_count > 0 && before_errors != NULL)
        before_errors();
    release_messages();
}

const struct token *name_of_main(void)
{
    static struct token name;

    name = (struct token){.text = p_buf + buffer_length(), .name = intern_string("main")};
    return &name;
}

static void report_no_main(void)
{
    const struct span start = {units.items[0].file, 0, 0};

    for (size_t i = 0; i < func_table.count; i++) {
        const char *const name = func_table.items[i]->name->text;
        if (strcmp(name, "Main") == 0 || strcmp(name, "MAIN") == 0 || strcmp(name, "mian") == 0) {
            report(FUNC_UNDEF, func_table.items[i]->note.declared,
                   "there is no 'main' to start from; did you mean this one?");
            return;
        }
    }
    show_message(
        SEVERITY_ERROR, start,
        has_several_files()
            ? say("function undefined: there is no 'main' to start from in %s", names_of_files())
        : token->length == 0 ? "the file is empty: it has no code, and so no 'main' to start from"
                             : "function undefined: there is no 'main' to start from");
}

static void check_main(const struct function *main)
{
    const struct signature *const signature = main->type->signature;
    bool suitable = signature->count <= 3 && !signature->variadic && !is_record(main->type->base);

    for (size_t i = 0; i < signature->count; i++)
        suitable &= i == 0 ? is_integer(signature->parameters[i].type)
                           : is_pointer(signature->parameters[i].type);
    if (!suitable && (allows(FEATURE_ANY_MAIN) || error_count == 0))
        report(PARAM_ERR, main->note.declared,
               "main is either int main(void) or int main(int argc, char *argv[])");
}

bool is_ready(const struct run *run)
{
    const struct function *const main = find_func(name_of_main());

    if (main != NULL)
        check_main(main);
    else if (error_count == 0 && !dialect->is_calculator)
        report_no_main();
    return error_count == 0 && !run->check_only;
}

int checked_status(void)
{
    return error_count > 0 ? STATUS_ERROR : STATUS_OK;
}

static struct value string_list(const char *name, char *const *strings, size_t count)
{
    const struct type *const string = pointer_to(basic_type(TYPE_CHAR));
    const address list = library_object(name, (count + 1) * sizeof(address));

    for (size_t i = 0; i < count; i++) {
        const address copy = library_string("a command-line argument", strings[i]);
        memcpy(entry_for(list)->bytes + i * sizeof copy, &copy, sizeof copy);
    }
    return make_value(list, pointer_to(string));
}

/* Returning from main() is a call of exit(), which runs what atexit() was given. */
static const struct function *exit_function(void)
{
    struct function *const function = NEW(struct function);

    function->name = intern_string("exit");
    function->library = internal_func("exit");
    function->type = read_prototype(function->library->prototype);
    return function;
}

void call_main(const struct function *main, const struct run *run)
{
    const struct function *const at_the_end = exit_function();
    const size_t base = lvartos;

    executing = true;
    start_counting_steps();
    start_observing();
    if (dialect->is_calculator) {
        run_calculation();
        stop(STATUS_OK);
    }
    go_to(main->note.declared);
    if (main->parameter_count > 0) {
        local_push(int_value(run->argument_count));
        local_push(string_list("argv", run->arguments, (size_t)run->argument_count));
        local_push(string_list("envp", NULL, 0));
    }
    enter("call");
    const struct value result = leave(run_function(main, NULL, base));
    const bool has_status =
        dialect->status_from_main && result.type != NULL && is_integer(result.type);
    const int status = has_status ? (int)result.i : STATUS_OK;

    local_push(int_value(status));
    call_library(at_the_end, main->note.end, base);
    stop(status);
}
