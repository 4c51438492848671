/* The interpreter: it loads a program, prescans it, and then runs it from its text.
 *
 * Read interpret(), prescan() and interp_block() first; each statement then has its own function.
 * Here `token` is the last token read, so each function starts just after its keyword.
 *
 * The prescan checks each function by running this same code with execution off. Every condition
 * is then false, and find_eob() reads the body that it would otherwise jump over. */
#include "mccommon.h"

#include "classroom/command_line.h"
#include "prescan/declarations.h"
#include "prescan/definitions.h"
#include "prescan/globals.h"
#include "prescan/nesting.h"
#include "prescan/recovery.h"
#include "run/calls.h"
#include "run/control.h"
#include "run/initializers.h"
#include "run/library_calls.h"
#include "run/loading.h"
#include "run/operands.h"
#include "speed/quick.h"
#include "types/bytes.h"

#ifndef LITTLEC_QUICK

const char *p_buf;
struct token *token;
bool executing;

struct function_list func_table;
struct variable_list global_vars;

struct call_frame *call_stack;
size_t functos;
struct value *local_var_stack;
size_t lvartos;
struct value *frame;
struct value ret_value;

/* The book's main(): load, prescan, and call the program's main(). */
int interpret(const struct source_file *file, const struct run *run)
{
    load_program(file);
    prescan();
    return is_ready(run) ? call_main(run) : checked_status();
}

/* The command line sets up whichever tool it names, and then comes to interpret(). */
int main(int argc, char *argv[])
{
    return follow_command_line(argc, argv);
}

/* Puts the program's text in p_buf, with the cursor before its first token. */
void load_program(const struct source_file *file)
{
    go_to(fill_buffer(file));
}

/* Finds every function and global variable, and then checks each function's body. */
void prescan(void)
{
    const size_t known = func_table.count;

    begin_prescan();
    while (has_more_to_declare())
        check_at_top_level(decl_global);
    complete_globals();
    for (size_t i = known; i < func_table.count; i++)
        check_function(func_table.items[i]);
    end_prescan();
}

/* type declarator [ = initialiser ] { , ... } ; or a function, whose body is left for later. */
void decl_global(void)
{
    struct declaration declaration;

    if (!begin_declaration(&declaration, AT_FILE_SCOPE))
        return;
    do {
        read_declarator(&declaration);
        if (starts_function_body(&declaration)) {
            define_function(&declaration);
            return;
        }
        declare(&declaration);
    } while (accept(','));
    expect(';');
}

#endif

static enum flow exec_statement(void);
static enum flow exec_if(void);
static enum flow exec_while(void);
static enum flow exec_do(void);
static enum flow exec_for(void);
static enum flow exec_switch(void);
static enum flow func_ret(void);

/* Interprets one statement, or one block of them in braces. */
enum flow interp_block(void)
{
    enum flow flow = FLOW_NEXT;

    enter(__func__);
    if (!accept('{'))
        return finish(exec_statement());

    struct token *const open = token;
    begin_block(open);
    while (flow == FLOW_NEXT && !block_ends(open)) {
        flow = executing ? exec_statement() : check_statement();
        if (flow == FLOW_GOTO && label_is_in(open))
            flow = FLOW_NEXT;
    }
    end_block(open);
    return finish(flow);
}

/* Reads the first token of a statement, and does what it calls for. */
static enum flow exec_statement(void)
{
    get_token();
    skip_labels();
    begin_statement();
    if (usually(token->opens == EXPRESSION)) {
        putback();
        discard(eval_exp());
        expect(';');
        return FLOW_NEXT;
    }
    switch (token->opens) {
    case DECLARATION:
        putback();
        decl_local();
        return FLOW_NEXT;
    case IF:
        return exec_if();
    case WHILE:
        return exec_while();
    case DO:
        return exec_do();
    case FOR:
        return exec_for();
    case SWITCH:
        return exec_switch();
    case RETURN:
        return func_ret();
    case BREAK:
        return jump(FLOW_BREAK);
    case CONTINUE:
        return jump(FLOW_CONTINUE);
    case GOTO:
        return jump(FLOW_GOTO);
    case END:
        return end_program();
    case BLOCK_START:
        putback();
        return interp_block();
    default: /* a lone semicolon */
        return FLOW_NEXT;
    }
}

/* Moves to the end of the body that follows the cursor. The prescan reads it, and notes the end. */
static void find_eob(void)
{
    if (executing)
        go_to(token->body_end);
    else
        check_body();
}

/* ( expression ) */
static bool condition(void)
{
    begin_header();
    expect('(');
    const bool holds = test(eval_exp());
    expect(')');
    return holds;
}

/* if ( expression ) statement [ else statement ]. A chain of else-ifs is one statement. */
static enum flow exec_if(void)
{
    struct token *const start = token;

    enter(__func__);
    while (!entered_by_jump(start) && !condition()) {
        find_eob();
        if (!accept(ELSE))
            return finish(FLOW_NEXT);
        if (!accept(IF))
            break;
        notify(EVENT_AGAIN, token);
    }
    const enum flow flow = body();
    skip_rest_of(start);
    return finish(flow);
}

/* while ( expression ) statement */
static enum flow exec_while(void)
{
    struct token *const start = token;

    enter(__func__);
    while (entered_by_jump(start) || condition()) {
        const enum flow flow = interp_block();
        if (leaves_loop(flow))
            return finish(after_loop(start, flow));
        go_to(start);
        notify(EVENT_AGAIN, start);
    }
    find_eob();
    return finish(FLOW_NEXT);
}

/* do statement while ( expression ) ; */
static enum flow exec_do(void)
{
    struct token *const start = token;

    enter(__func__);
    do {
        if (!entered_by_jump(start))
            go_to(start);
        const enum flow flow = body();
        if (leaves_loop(flow))
            return finish(after_loop(start, flow));
        go_to(start->body_end);
        expect(WHILE);
        notify(EVENT_AGAIN, token);
    } while (condition());
    expect(';');
    return finish(FLOW_NEXT);
}

/* The third part of a `for`, and its closing parenthesis. */
static void for_step(void)
{
    if (!accept(')')) {
        discard(eval_exp());
        expect(')');
    }
}

/* The second part. The cursor then passes over the third, which runs after the body. */
static bool for_condition(void)
{
    struct token *const first_semicolon = token;
    const bool holds = peek()->code == ';' ? executing : test(eval_exp());

    expect(';');
    note_end(first_semicolon);
    struct token *const second_semicolon = token;
    if (executing)
        go_to(second_semicolon->jump);
    else
        for_step();
    note_end(second_semicolon);
    return holds;
}

/* ( and the first part: a declaration, an expression or nothing. Returns the semicolon after it. */
static struct token *for_start(void)
{
    begin_header();
    expect('(');
    struct token *const open = token;
    if (is_jumping())
        return open->jump;
    if (for_declares()) {
        decl_local();
    } else if (!accept(';')) {
        discard(eval_exp());
        expect(';');
    }
    note_end(open);
    return token;
}

/* for ( start ; condition ; step ) statement */
static enum flow exec_for(void)
{
    struct token *const start = token;
    enum flow flow = FLOW_NEXT;

    enter(__func__);
    begin_for(start);
    struct token *const first_semicolon = for_start();
    while (entered_by_jump(start) || for_condition()) {
        flow = interp_block();
        if (leaves_loop(flow))
            break;
        go_to(first_semicolon->jump);
        notify(EVENT_AGAIN, start);
        for_step();
        go_to(first_semicolon);
    }
    if (!leaves_loop(flow))
        find_eob();
    end_block(start);
    return finish(after_loop(start, flow));
}

/* switch ( expression ) statement. It is a goto, to the label that the value picks. */
static enum flow exec_switch(void)
{
    struct token *const start = token;

    enter(__func__);
    if (!is_jumping()) {
        begin_header();
        expect('(');
        const struct value value = eval_exp();
        expect(')');
        aim_at_case(start, value);
    }
    if (!entered_by_jump(start)) {
        find_eob();
        return finish(FLOW_NEXT);
    }
    const enum flow flow = interp_block();
    return finish(flow == FLOW_BREAK ? after_loop(start, flow) : flow);
}

/* Brings a local to life in its slot on local_var_stack, with no value yet. */
static void local_push(const struct variable *variable)
{
    if (variable->in_object)
        renew_object(variable);
    else
        frame[variable->slot] = (struct value){0};
}

/* type declarator [ = initialiser ] { , ... } ; */
void decl_local(void)
{
    enter(__func__);
    if (!executing) {
        check_local_declaration();
        return;
    }
    do {
        const struct variable *const variable = pass_declarator();
        if (variable != NULL) {
            local_push(variable);
            if (accept('='))
                initialize(variable);
            if (is_wanted(EVENT_DECLARE))
                announce_variable(variable);
        }
    } while (accept(','));
    expect(';');
    finish(FLOW_NEXT);
}

/* The value of a variable. The prescan has noted where the name leads, so there is no search. */
struct value find_var(struct token *name)
{
    if (name->domain == IN_SLOT)
        return read_slot(name);
    if (name->domain == IN_LOCAL_OBJECT)
        return fetch(name, read_slot(name).p);
    return make_value(from_bytes(name->variable->bytes, name->access, name->width),
                      name->value.type);
}

/* Gives a variable a value of its own type. */
void assign_var(struct token *name, struct value value)
{
    if (name->domain == IN_SLOT)
        frame[name->slot] = value;
    else if (name->domain == IN_LOCAL_OBJECT)
        store(name, read_slot(name).p, value);
    else
        to_bytes(name->variable->bytes, name->access, name->width, value);
}

/* [ expression { , expression } ] ): pushes the arguments on local_var_stack, left to right. */
static void get_args(void)
{
    nest(NESTING_CALLS);
    if (!accept(')')) {
        do
            push_value(eval_item());
        while (accept(','));
        expect(')');
    }
    unnest(NESTING_CALLS);
}

/* Turns the arguments into parameters where they lie, and empties the slots of the other locals. */
static void get_params(const struct function *function, size_t base)
{
    const address rest = function->arguments != NULL ? collect_arguments(function, base) : 0;
    size_t slot = 0;

    for (; slot < function->parameter_count; slot++)
        convert_in_place(&frame[slot], function->parameter_types[slot]);
    for (; slot < function->slot_count; slot++)
        frame[slot] = (struct value){0};
    lvartos = base + slot;
    if (!function->plain_parameters)
        receive_unusual_parameters(function, rest);
}

/* Marks on call_stack where the new call's locals start. */
static void func_push(const struct function *function, struct token *open, size_t base)
{
    check_room_for_call(function, open, base);
    call_stack[functos++] = (struct call_frame){function, open, base};
    frame = local_var_stack + base;
}

/* Drops the call's locals, and goes back to its caller's. */
static void func_pop(void)
{
    lvartos = call_stack[--functos].base;
    frame = local_var_stack + (functos > 0 ? call_stack[functos - 1].base : 0);
}

/* Runs a function of the program, whose arguments are on local_var_stack from `base`. */
struct value run_function(const struct function *function, struct token *open, size_t base)
{
    struct token *const return_point = token;

    func_push(function, open, base);
    get_params(function, base);
    go_to(function->loc);
    notify(EVENT_CALL, function->declared);
    if ((QUICK || is_watched() ? interp_block() : interp_block_quickly()) != FLOW_RETURN)
        ret_value = (struct value){0};

    const struct value result = ret_value;
    notify_value(EVENT_RETURN, function->end, result);
    func_pop();
    go_to(return_point);
    return result;
}

/* Calls a function, of the program or of the library. The cursor is on the ( of the call. */
struct value call(struct token *open, struct value callee)
{
    const size_t base = lvartos;

    enter(__func__);
    get_args();
    if (!executing)
        return check_call(open, callee, base);

    const struct function *const function = function_called(open, callee, base);
    const struct value value = function->library != NULL ? call_library(function, open, base)
                                                         : run_function(function, open, base);
    return leave(result_of(open, function, value));
}

/* return [ expression ] ; */
static enum flow func_ret(void)
{
    struct token *const start = token;
    struct value value = {0};

    enter(__func__);
    if (peek()->code != ';')
        value = eval_exp();
    expect(';');
    if (!executing)
        return check_return(start, value);
    ret_value = as_result(start, value);
    return finish(FLOW_RETURN);
}
