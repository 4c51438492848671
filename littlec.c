/* The interpreter: it loads a program, prescans it, and then runs it from its text.
 *
 * The file goes from the start of a run to statements, then variables, then calls. The function for
 * a statement starts with prog just after the keyword, and ends with it just after the statement.
 * mccommon.h says what notes, checking and watching are. */
#include "mccommon.h"

#include "base/host/basics.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/recovery.h"
#include "engine/prescan/rules.h"
#include "engine/prescan/units.h"
#include "engine/run/control.h"
#include "engine/run/initializers.h"
#include "engine/run/labels.h"
#include "engine/run/library_calls.h"
#include "engine/run/loading.h"
#include "engine/run/variables.h"
#include "engine/speed/recall.h"
#include "tools/cli/command_line.h"

static void decl_function(struct declaration *declaration);
static enum flow exec_statement(void);
static enum flow exec_if(void);
static enum flow exec_while(void);
static enum flow exec_do(void);
static enum flow exec_for(void);
static enum flow exec_switch(void);
static enum flow decl_local(void);
static enum flow func_ret(void);
static void find_eob(void);

/* The command line sets up whichever tool it names, and then comes to interpret(). */
int main(int argc, char *argv[])
{
    return follow_command_line(argc, argv);
}

static void load_and_run(void *argument)
{
    const struct run *const run = argument;

    load_program(run->file);
    prescan();
    if (is_ready(run)) /* there is a main(), and the prescan has reported no error */
        call_main(find_func(name_of_main()), run); /* pushes argc and argv, then run_function() */
}

/* Runs one program, and returns its exit status. An error in the run lands here. */
int interpret(struct run *run)
{
    return attempt(load_and_run, run) ? checked_status() : exit_status;
}

/* Runs `action` under a safe point, and returns false if sntx_err() jumped back to it. Safe points
 * nest: the prescan sets one for each statement, so that it can go on after an error. */
bool attempt(void (*action)(void *), void *argument)
{
    jmp_buf *const outer = e_buf;
    jmp_buf safe_point;

    if (setjmp(safe_point) != 0) {
        e_buf = outer;
        return false;
    }
    e_buf = &safe_point;
    stopping = false; /* exit() and the limits jump too, and set this so that nobody goes on */
    action(argument);
    e_buf = outer;
    return true;
}

/* Puts the program in p_buf, file after file, with its # lines obeyed, and prog at its start. */
void load_program(const struct source_file *file)
{
    prog = add_to_p_buf(preprocessed(file));
}

/* Walks the text, and enters every function and global variable in its table. With all of them
 * known, it then checks each function's body. */
void prescan(void)
{
    const size_t first_new = func_table.count;

    begin_prescan();
    do {
        while (peek()->code != FINISHED)
            attempt_declaration(decl_global); /* under attempt(); after an error, on to the next */
    } while (begin_next_file());
    complete_globals();
    for (size_t i = first_new; i < func_table.count; i++)
        check_function(func_table.items[i]);
    end_prescan();
}

/* type declarator [ = initialiser ] { , ... } ;  or a function, whose type may be left out.
 * A declarator is a name with any * [ ] or parameter list around it. Both kinds start alike in C,
 * so they are told apart here, and not in prescan() as in the book. */
void decl_global(void)
{
    struct declaration declaration;

    if (!read_type_words(&declaration, AT_FILE_SCOPE))
        return; /* it was only a type, such as a struct */
    do {
        read_declarator(&declaration);
        if (starts_function_body(&declaration)) {
            decl_function(&declaration);
            return;
        }
        declare(&declaration);
        if (declaration.defines_a_global)
            APPEND(global_vars, declaration.variable);
        read_first_value(&declaration);
    } while (accept(','));
    expect(';');
}

/* Enters a function in func_table, and passes over its body. */
static void decl_function(struct declaration *declaration)
{
    struct function *const function = define_function(declaration);

    function->loc = prog;
    APPEND(func_table, function);
    find_eob();
    end_definition(function);
}

/* Statements. */

/* Interprets one statement, or one block of them in braces. In the prescan, check_statement()
 * notes what kind each is, and comes back here to read it under attempt(); after an error it
 * passes over the rest of that statement. */
enum flow interp_block(void)
{
    enum flow flow = FLOW_NEXT;

    if (!QUICK && can_be_quick())
        return run_block_quickly(); /* this same file, compiled again without the watching */
    enter(__func__);
    if (!accept('{'))
        return finish(exec_statement());

    struct token *const open = token;
    begin_block(open);
    while (flow == FLOW_NEXT && !accept_closing_brace(open)) {
        flow = executing ? exec_statement() : check_statement();
        if (flow == FLOW_GOTO && moves_to_label_in(open))
            flow = FLOW_NEXT;
    }
    end_block(open);
    return finish(flow);
}

/* Reads the first token of a statement, and does what it calls for. */
static enum flow exec_statement(void)
{
    get_token();
    begin_statement();
    if (token->note.opens == OPENS_EXPRESSION) {
        putback();
        discard(eval_exp());
        expect(';');
        return FLOW_NEXT;
    }
    if (token->note.opens == OPENS_DECLARATION) {
        putback();
        return observed(decl_local);
    }
    switch (tok) {
    case IF:
        return observed(exec_if);
    case WHILE:
        return observed(exec_while);
    case DO:
        return observed(exec_do);
    case FOR:
        return observed(exec_for);
    case SWITCH:
        return observed(exec_switch);
    case RETURN:
        return observed(func_ret);
    case BREAK:
        return jump(FLOW_BREAK);
    case CONTINUE:
        return jump(FLOW_CONTINUE);
    case GOTO:
        return jump(FLOW_GOTO);
    case END: /* the check makes `end` a keyword, unless the program has declared it */
        return end_program();
    case '{':
        putback();
        return interp_block();
    default: /* a lone semicolon */
        return FLOW_NEXT;
    }
}

/* Moves prog past the block that follows it, by counting braces. */
static void find_eob(void)
{
    int braces = 0;

    if (recall_eob()) /* a body with no braces is always passed by its note */
        return;
    do {
        get_token();
        if (tok == '{')
            braces++;
        else if (tok == '}')
            braces--;
    } while (braces > 0 && tok != FINISHED);
}

/* Moves prog past the ) that closes the ( before it. */
static void find_closing_paren(void)
{
    if (recall_closing_paren())
        return;
    for (int parens = 1; parens > 0;) {
        get_token();
        if (tok == '(')
            parens++;
        else if (tok == ')')
            parens--;
    }
}

/* The two things that can happen to a body. The prescan reads it either way, and to the prescan
 * every condition is false, so it reads each body once. */
static enum flow exec_body(void)
{
    return executing ? interp_block() : check_body();
}

static void skip_body(void)
{
    if (executing)
        find_eob();
    else
        check_body();
}

/* ( expression ) */
static bool condition(const struct token *keyword)
{
    if (follow_jump(keyword))
        return true; /* a goto into the body makes no test */
    begin_header();
    expect('(');
    const bool holds = is_true_in_a_run(eval_exp());
    expect(')');
    return holds;
}

/* Passes over what is left of an if, after the part that ran. */
static void skip_else(void)
{
    for (bool goes_on = true; goes_on && accept(ELSE);) {
        goes_on = accept(IF);
        if (goes_on) {
            expect('(');
            find_closing_paren();
        }
        find_eob();
    }
}

/* if ( expression ) statement [ else statement ]. A chain of else-ifs is one statement. */
static enum flow exec_if(void)
{
    struct token *const keyword = token;

    while (!condition(keyword)) {
        skip_body();
        if (!accept(ELSE))
            return FLOW_NEXT;
        if (!accept(IF))
            break;
        notify(EVENT_AGAIN, token);
    }
    const enum flow flow = exec_body();
    if (!recall_end_of_if(keyword, flow)) /* always so after a return or a jump out of the body */
        skip_else();
    return flow;
}

/* while ( expression ) statement */
static enum flow exec_while(void)
{
    struct token *const keyword = token;
    bookmark start = prog;

    while (condition(keyword)) {
        const enum flow flow = exec_body();
        if (leaves_loop(flow))
            return after_loop(keyword, flow);
        prog = start;
        notify(EVENT_AGAIN, keyword);
    }
    skip_body();
    return FLOW_NEXT;
}

/* do statement while ( expression ) ; */
static enum flow exec_do(void)
{
    struct token *const keyword = token;
    bookmark start = prog;

    do {
        prog = start;
        follow_jump(keyword);
        const enum flow flow = exec_body();
        if (leaves_loop(flow))
            return after_loop(keyword, flow);
        if (flow == FLOW_CONTINUE) {
            prog = start;
            find_eob();
        }
        expect(WHILE);
        notify(EVENT_AGAIN, token);
    } while (condition(keyword));
    expect(';');
    return FLOW_NEXT;
}

/* The three parts of a for, each with the ; or ) after it. Any of them may be empty. */
static void for_start(void)
{
    if (jump_passes_part())
        return;
    if (for_declares()) {
        observed(decl_local);
    } else if (!accept(';')) {
        discard(eval_exp());
        expect(';');
    }
}

static bool for_condition(void)
{
    if (jump_passes_part())
        return true;
    const bool holds = peek()->code == ';' ? executing : is_true_in_a_run(eval_exp());
    expect(';');
    return holds;
}

static void for_step(void)
{
    if (!accept(')')) {
        discard(eval_exp());
        expect(')');
    }
}

/* for ( start ; condition ; step ) statement */
static enum flow exec_for(void)
{
    struct token *const keyword = token;
    enum flow flow = FLOW_NEXT;

    begin_for(keyword);
    expect('(');
    for_start();
    bookmark condition_at = prog;
    for (;;) {
        const bool holds = for_condition();
        bookmark step_at = prog;
        if (executing)
            find_closing_paren(); /* the step is written before the body, but runs after it */
        else
            check_for_step(for_step);
        if (!holds) {
            skip_body();
            break;
        }
        follow_jump(keyword);
        flow = exec_body();
        if (leaves_loop(flow))
            break;
        prog = step_at;
        notify(EVENT_AGAIN, keyword);
        for_step();
        prog = condition_at;
    }
    end_block(keyword);
    return after_loop(keyword, flow);
}

/* switch ( expression ) statement. It is a goto, to the label that the value picks. */
static enum flow exec_switch(void)
{
    struct token *const keyword = token;

    if (!is_jumping()) {
        begin_header();
        expect('(');
        const struct value value = eval_exp();
        expect(')');
        aim_at_case(keyword, value);
    }
    if (!follow_jump(keyword)) {
        skip_body();
        return FLOW_NEXT;
    }
    const enum flow flow = exec_body();
    return flow == FLOW_BREAK ? after_loop(keyword, flow) : flow;
}

/* Variables. */

/* Pushes an entry on local_var_stack. It has no name yet. */
void local_push(struct value value)
{
    make_room_for_local();
    local_var_stack[lvartos++] = (struct local){.value = value};
}

/* type declarator [ = initialiser ] { , ... } ;
 * get_params() has pushed a blank entry for each local, and a declaration gives one its name. */
static enum flow decl_local(void)
{
    if (!executing)
        return check_local_declaration();
    do {
        struct variable *const variable = pass_declarator();
        if (variable != NULL) {
            frame[variable->slot].variable = variable;
            clear_value(variable);
            if (accept('='))
                initialize(variable);
            notify_declaration(variable);
        }
    } while (accept(','));
    expect(';');
    return FLOW_NEXT;
}

/* Where the running call's entries start in local_var_stack. Those below belong to its callers. */
static size_t call_mark(void)
{
    return functos > 0 ? call_stack[functos - 1].base : 0;
}

/* Whether an entry of a table is the one that a name means, where that name stands. */
static bool is_match(const struct token *name, const struct name *entry, struct scope scope,
                     const char *table_name)
{
    return compared(table_name, name, entry, entry == name->name && is_within(scope, name));
}

/* Searches the running call's locals, latest first, and then the globals. */
static struct variable *search_vars(const struct token *name)
{
    if (is_static_local(name))
        return find_static_local(name);
    for (size_t i = lvartos; i > call_mark(); i--) {
        struct variable *const local = local_var_stack[i - 1].variable;
        if (local != NULL && is_match(name, local->name, local->scope, "local_var_stack"))
            return local;
    }
    for (size_t i = 0; i < global_vars.count; i++) {
        struct variable *const global = global_vars.items[i];
        if (is_match(name, global->name, global->scope, "global_vars"))
            return global;
    }
    sntx_err(NOT_VAR, name, NULL);
}

/* The variable that a name means. The search is made when the run first comes to that place. */
struct variable *locate_var(struct token *name)
{
    if (!recall_name(name))
        note_variable(name, search_vars(name));
    return name->note.variable;
}

/* The value of a variable. */
struct value find_var(struct token *name)
{
    const struct variable *const variable = locate_var(name);

    if (variable->in_object)
        return read_object(name, variable);
    return warn_if_unset(name, frame[variable->slot].value);
}

/* Gives a variable a value, and returns that value as converted to the variable's type. */
struct value assign_var(struct token *name, struct value value)
{
    const struct variable *const variable = locate_var(name);

    value = convert(value, name->note.value.type);
    if (variable->in_object)
        write_object(name, variable, value);
    else
        frame[variable->slot].value = value;
    notify_assignment(name, variable, 0, value);
    return value;
}

/* Calls. */

/* Searches func_table. NULL if the program has no function of this name. */
struct function *find_func(const struct token *name)
{
    for (size_t i = 0; i < func_table.count; i++) {
        struct function *const function = func_table.items[i];
        if (is_match(name, function->name, function->scope, "func_table"))
            return function;
    }
    return NULL;
}

/* [ expression { , expression } ] ): pushes the arguments on local_var_stack, left to right. */
static void get_args(void)
{
    if (accept(')'))
        return;
    do
        local_push(NESTED(NESTING_CALLS, eval_item()));
    while (accept(','));
    expect(')');
}

/* Gives the arguments the names and types of the parameters, where they lie on the stack. Above
 * them goes a blank entry for each of the function's other locals. The book reads the parameter
 * list again here; this takes it from func_table, where the prescan put it. */
static void get_params(const struct function *function)
{
    const address extra = pop_extra_arguments(function); /* those for a ... */

    for (size_t i = 0; i < function->parameter_count; i++) {
        frame[i].variable = function->parameters[i].variable;
        convert_in_place(&frame[i].value, function->parameters[i].type->plain);
    }
    for (size_t i = function->parameter_count; i < function->slot_count; i++)
        local_push((struct value){0});
    complete_unusual_frame(function, extra);
}

/* Puts the new call's mark on call_stack. */
static void func_push(const struct function *function, struct token *open, size_t base)
{
    make_room_for_call(function, open, base); /* or "too many nested function calls" */
    call_stack[functos++] = (struct call_frame){function, open, base};
    frame = local_var_stack + base;
}

/* Takes the call's mark off call_stack, and returns it. */
static size_t func_pop(void)
{
    const size_t base = call_stack[--functos].base;

    frame = local_var_stack + call_mark();
    return base;
}

/* The second half of the book's call(), apart so that main() and qsort() can start here. It runs a
 * function of the program, whose arguments are on local_var_stack from `base`. */
struct value run_function(const struct function *function, struct token *open, size_t base)
{
    bookmark return_point = prog;

    func_push(function, open, base);
    get_params(function);
    prog = function->loc;
    notify(EVENT_CALL, function->note.declared);
    const enum flow flow =
        needs_safe_point(function) ? interp_block_at_safe_point() : interp_block();
    const struct value result = flow == FLOW_RETURN ? ret_value : (struct value){0};
    notify_value(EVENT_RETURN, function->note.end, result);
    prog = return_point;
    lvartos = func_pop();
    return result;
}

/* Calls a function. atom() has found it, and eval_postfix() has come to the ( after it. */
struct value call(struct value callee)
{
    struct token *const open = token;
    const size_t base = lvartos;

    enter(__func__);
    get_args();
    if (!executing)
        return leave(check_call(open, callee, base));

    const struct function *const function = function_called(open, callee, base);
    const struct value result = function->library != NULL ? call_library(function, open, base)
                                                          : run_function(function, open, base);
    return leave(result_of(open, function, result));
}

/* return [ expression ] ;
 * FLOW_RETURN then ends each block and loop around it, all the way out to run_function(). */
static enum flow func_ret(void)
{
    struct token *const keyword = token;
    struct value value = {0};

    if (peek()->code != ';')
        value = eval_exp();
    expect(';');
    if (!executing)
        return check_return(keyword, value);
    ret_value = as_result(keyword, value);
    return FLOW_RETURN;
}
