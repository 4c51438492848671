#include "run/loading.h"

#include <string.h>

#include "diagnostics/errors.h"
#include "diagnostics/memory_mistakes.h"
#include "dialects/calculator.h"
#include "dialects/dialects.h"
#include "host/messages.h"
#include "prescan/nesting.h"
#include "prescan/scopes.h"
#include "run/checked_calls.h"
#include "run/control.h"
#include "run/initializers.h"
#include "run/library_calls.h"
#include "tokens/scanner.h"

static size_t typed_room;
static const struct source_file *last_file;

void end_language(void)
{
    reset_memory();
    remove_listeners();
}

void start_language(const struct language_options *options)
{
    dialect = options->dialect;
    on_fault = fault_explanations;
    typed_room = options->typed_room;
    executing = false;
    p_buf = NULL;
    token = NULL;
    sought_label = NULL;
    func_table = (struct function_list){0};
    global_vars = (struct variable_list){0};
    library_call = (struct library_call){0};
    depths = (struct depths){0};
    deepest_stack = UINTPTR_MAX;
    reset_names();
    reset_types();
    reset_errors();
    reset_stacks();
    reset_scopes();
    reset_labels();
    forget_postponed_initializers();
    load_keywords();
    reset_preprocessor(&options->preprocessor);
}

struct token *fill_buffer(const struct source_file *file)
{
    const size_t base = p_buf != NULL ? buffer_length() : 0;
    const struct text text =
        allows(FEATURE_PREPROCESSOR) ? preprocess(file, base) : copy_source(file, base);
    const size_t name_length = strlen(file->name);

    if (error_count > 0)
        abandon(); /* what is missing or left in would only cause more errors */
    last_file = file;
    cplusplus |= name_length > 4 && strcmp(file->name + name_length - 4, ".cpp") == 0;
    return p_buf != NULL ? add_to_buffer(text) : open_buffer(text, typed_room);
}

void begin_prescan(void)
{
    hold_messages();
    if (dialect->is_calculator)
        check_calculation();
}

bool has_more_to_declare(void)
{
    return !dialect->is_calculator && peek()->code != FINISHED;
}

void end_prescan(void)
{
    release_messages();
}

static const struct function *main_function(void)
{
    const struct symbol *const symbol = intern_string("main")->external;

    return symbol != NULL && symbol->function != NULL && symbol->function->loc != NULL
               ? symbol->function
               : NULL;
}

static void report_no_main(void)
{
    const struct span start = {last_file, 0, 0};

    for (size_t i = 0; i < func_table.count; i++) {
        const char *const name = func_table.items[i]->name->text;
        if (strcmp(name, "Main") == 0 || strcmp(name, "MAIN") == 0 || strcmp(name, "mian") == 0) {
            report(FUNC_UNDEF, func_table.items[i]->declared,
                   "there is no 'main' to start from; did you mean this one?");
            return;
        }
    }
    show_message(SEVERITY_ERROR, start,
                 token->length == 0
                     ? "the file is empty: it has no code, and so no 'main' to start from"
                     : "function undefined: there is no 'main' to start from");
}

static void check_main(const struct function *main)
{
    const struct signature *const signature = main->type->signature;
    const struct variable *const last =
        global_vars.count > 0 ? global_vars.items[global_vars.count - 1] : NULL;
    bool suitable = signature->count <= 3 && !signature->variadic && !is_record(main->type->base);

    for (size_t i = 0; i < signature->count; i++)
        suitable &= i == 0 ? is_integer(signature->parameters[i].type)
                           : is_pointer(signature->parameters[i].type);
    if (!is_void(main->type->base) || signature->count > 0 ||
        main != func_table.items[func_table.count - 1] ||
        (last != NULL && last->declared > main->declared))
        require(FEATURE_ANY_MAIN, main->declared);
    if (!suitable && allows(FEATURE_ANY_MAIN))
        report(PARAM_ERR, main->declared,
               "main is either int main(void) or int main(int argc, char *argv[])");
}

bool is_ready(const struct run *run)
{
    if (main_function() != NULL)
        check_main(main_function());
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

int call_main(const struct run *run)
{
    const struct function *const main = main_function();
    const size_t base = lvartos;

    executing = true;
    start_counting_steps();
    start_observing();
    if (dialect->is_calculator) {
        run_calculation();
        stop(STATUS_OK);
    }
    go_to(main->declared);
    if (main->type->signature->count > 0) {
        push_value(int_value(run->argument_count));
        push_value(string_list("argv", run->arguments, (size_t)run->argument_count));
        push_value(string_list("envp", NULL, 0));
    }
    enter("call");
    const struct value result = leave(run_function(main, NULL, base));
    const bool has_status =
        dialect->status_from_main && result.type != NULL && is_integer(result.type);
    call_exit(has_status ? (int)result.i : STATUS_OK, main->end);
}
