/* The debugger is a listener: to pause the program, it simply does not return from an event until
 * a command says to go on. */
#include "classroom/debugger.h"

#include <stdlib.h>
#include <string.h>

#include "classroom/breakpoints.h"
#include "classroom/event_text.h"
#include "classroom/session.h"
#include "classroom/views.h"
#include "diagnostics/inspection.h"
#include "dialects/dialects.h"
#include "host/arena.h"
#include "host/system.h"
#include "interactive/fragments.h"
#include "lexicon/characters.h"
#include "tokens/token_text.h"

enum pace { PAUSED, STEP, NEXT, FINISH, CONTINUE_RUNNING };
enum { LINES_LISTED = 10, MOST_CALLS_LISTED = 50 };

static struct debugger {
    const struct options *options;
    enum pace pace;
    size_t pace_depth; /* `next` and `finish` pause at this many calls or fewer */
    long repeats;
    const struct token *last; /* the last statement heard, and how deep */
    size_t last_depth;
    bool entered, line_open, started, failed, quit;
    /* While paused. */
    const struct token *at;
    size_t calls, selected;
    int next_listed;
    unsigned printed;
    struct text previous_command;
} debugger;

static const struct token *selected_place(void)
{
    return debugger.selected + 1 < debugger.calls ? position_in_call(debugger.selected)
                                                  : debugger.at;
}

static void go_on(enum pace pace, const char *count)
{
    debugger.pace = pace;
    debugger.pace_depth = debugger.calls > 0 ? debugger.selected + 1 : 0;
    debugger.repeats = strtol(count, NULL, 10);
}

static void do_step(const char *count)
{
    go_on(STEP, count);
}

static void do_next(const char *count)
{
    go_on(NEXT, count);
}

static void do_continue(const char *count)
{
    go_on(CONTINUE_RUNNING, count);
}

static void do_finish(const char *unused)
{
    if (debugger.selected == 0)
        puts("\"finish\" has no meaning in the outermost call.");
    else
        go_on(FINISH, unused + strlen(unused));
}

static void do_break(const char *where)
{
    add_breakpoint(where, selected_place());
}

static void do_watch(const char *expression)
{
    add_watchpoint(expression, debugger.selected, selected_place());
}

static void print_value(struct value value, void *unused)
{
    (void)unused;
    if (!is_void(value.type))
        printf("$%u = %s\n", ++debugger.printed, value_text(value));
}

static void do_print(const char *expression)
{
    const struct function *const function =
        debugger.calls > 0 ? call_stack[debugger.selected].function : NULL;
    struct fragment fragment;

    if (expression[0] == '\0')
        puts("Write: print EXPRESSION");
    else if (check_fragment(expression, function, selected_place(), &fragment))
        evaluate_fragment(&fragment, debugger.selected, print_value, NULL);
}

static void show_numbered_call(size_t depth)
{
    printf("#%-2zu ", debugger.calls - 1 - depth);
    show_call_place(depth, depth + 1 < debugger.calls ? position_in_call(depth) : debugger.at);
}

static void do_backtrace(const char *unused)
{
    (void)unused;
    if (debugger.calls == 0)
        puts("No stack.");
    for (size_t depth = debugger.calls; depth-- > 0;) {
        if (debugger.calls - depth > MOST_CALLS_LISTED && depth > 0) {
            printf("... %zu more calls ...\n", depth);
            depth = 0;
        }
        show_numbered_call(depth);
    }
}

/* Frames are numbered from the innermost, as in gdb. */
static bool select_frame(long number)
{
    if (number < 0 || (size_t)number >= debugger.calls) {
        puts("There is no such frame.");
        return false;
    }
    debugger.selected = debugger.calls - 1 - (size_t)number;
    debugger.next_listed = 0;
    show_numbered_call(debugger.selected);
    show_line_of(selected_place());
    return true;
}

static long selected_number(void)
{
    return (long)(debugger.calls - debugger.selected) - 1;
}

static void do_frame(const char *number)
{
    if (select_frame(number[0] != '\0' ? strtol(number, NULL, 10) : selected_number()) &&
        dialect == find_dialect("cminus"))
        draw_activation_record(debugger.selected);
}

static void do_up(const char *unused)
{
    (void)unused;
    select_frame(selected_number() + 1);
}

static void do_down(const char *unused)
{
    (void)unused;
    select_frame(selected_number() - 1);
}

static void do_stack(const char *unused)
{
    (void)unused;
    draw_stack(debugger.calls);
}

static const struct token *declaration_of(const char *name)
{
    const struct function *const function = function_named(name, selected_place());

    for (size_t i = 0; function == NULL && i < global_vars.count; i++) {
        if (global_vars.items[i]->name == name_in_dialect(name, strlen(name)))
            return global_vars.items[i]->note.declared;
    }
    return function != NULL ? function->note.declared : NULL;
}

static void do_list(const char *where)
{
    const struct span here = span_of(selected_place());
    const struct token *const declared = declaration_of(where);
    const bool named = declared != NULL;
    const struct span centre = named ? span_of(declared) : here;
    char *rest = NULL;
    const long number = strtol(where, &rest, 10);
    int first = line_at(centre.file, centre.offset) - LINES_LISTED / 2;

    if (is_digit(where[0]))
        first = number > line_count(here.file)
                    ? INT32_MAX - LINES_LISTED
                    : (int)number - (*rest == ',' ? 0 : LINES_LISTED / 2);
    else if (where[0] == '\0' && debugger.next_listed > 0)
        first = debugger.next_listed;
    first = first > 1 ? first : 1;
    if (first > line_count(centre.file) || (where[0] != '\0' && !named && !is_digit(where[0]))) {
        puts("There is no such line or function.");
        return;
    }
    const long last = *rest == ',' ? strtol(rest + 1, NULL, 10) : first + LINES_LISTED - 1;
    debugger.next_listed =
        (int)(last < line_count(centre.file) ? last : line_count(centre.file)) + 1;
    show_source_lines(centre.file, first, debugger.next_listed - 1,
                      centre.file == here.file ? line_at(here.file, here.offset) : 0);
}

static void do_info(const char *what)
{
    const size_t length = strlen(what) + (what[0] == '\0');
    const bool locals = strncmp(what, "locals", length) == 0;

    if (strncmp(what, "globals", length) == 0 || (locals && debugger.calls == 0))
        show_globals();
    else if (locals)
        show_variables(debugger.selected, selected_place(), LOCALS | PARAMETERS);
    else if (strncmp(what, "args", length) == 0 && debugger.calls > 0)
        show_variables(debugger.selected, selected_place(), PARAMETERS);
    else if (strncmp(what, "breakpoints", length) == 0 || strncmp(what, "watchpoints", length) == 0)
        list_breakpoints();
    else
        puts("Write: info locals, info args, info globals or info breakpoints.");
}

static void do_quit(const char *unused)
{
    (void)unused;
    debugger.quit = true;
    stop(debugger.failed ? STATUS_ERROR : STATUS_OK);
}

static void do_help(const char *unused);

/* A word picks the first command that it begins, so the order gives gdb's short forms. */
static const struct command {
    const char *name, *usage, *help;
    void (*obey)(const char *argument);
} commands[] = {
    {"break", "b, break WHERE [if C]", "pause at a line or a function", do_break},
    {"delete", "d, delete [N]", "remove one breakpoint or watchpoint, or all", delete_breakpoints},
    {"step", "s, step [N]", "run to the next line, into calls", do_step},
    {"next", "n, next [N]", "run to the next line, over calls", do_next},
    {"frame", "f, frame [N]", "show or choose a call; in cminus, draw its activation record",
     do_frame},
    {"finish", "fin, finish", "run until this call returns", do_finish},
    {"continue", "c, continue", "run until a breakpoint or a watchpoint", do_continue},
    {"print", "p, print EXPRESSION", "show a value; the expression may assign or call", do_print},
    {"watch", "wa, watch EXPRESSION", "pause when a value changes", do_watch},
    {"backtrace", "bt, backtrace", "list the calls in progress", do_backtrace},
    {"up", "up, down", "choose the caller, or the callee", do_up},
    {"list", "l, list [WHERE]", "show the source", do_list},
    {"info", "i, info locals", "or args, globals, breakpoints", do_info},
    {"stack", "stack", "draw local_var_stack with the marks of call_stack", do_stack},
    {"help", "h, help", "show this list; an empty line repeats step, next or list", do_help},
    {"quit", "q, quit", "end the run", do_quit},
    {"bt", NULL, NULL, do_backtrace},
    {"where", NULL, NULL, do_backtrace},
    {"down", NULL, NULL, do_down},
    {"run", NULL, NULL, do_continue},
};

static void do_help(const char *unused)
{
    (void)unused;
    for (size_t i = 0; i < COUNT_OF(commands) && commands[i].usage != NULL; i++)
        printf("  %-23s%s\n", commands[i].usage, commands[i].help);
}

static void obey(struct text *line)
{
    while (line->length > 0 && is_blank(line->bytes[line->length - 1]))
        cut_text(line, line->length - 1);

    const char *const word = line->length > 0 ? line->bytes + strspn(line->bytes, " \t")
                                              : string_of(&debugger.previous_command);
    const size_t length = (size_t)(end_of_word(word) - word);
    const struct command *command = commands;

    while (command < commands + COUNT_OF(commands) &&
           (length == 0 || strncmp(command->name, word, length) != 0))
        command++;
    if (command == commands + COUNT_OF(commands)) {
        if (word[0] != '\0')
            printf("Unknown command \"%.*s\". Try \"help\".\n", (int)strcspn(word, " \t"), word);
        return;
    }
    command->obey(word + length + strspn(word + length, " \t"));
    cut_text(&debugger.previous_command, 0);
    if (command->obey == do_step || command->obey == do_next || command->obey == do_list)
        add_string(&debugger.previous_command, command->name);
}

static void end_output_line(void)
{
    if (debugger.line_open)
        putchar('\n');
    debugger.line_open = false;
}

/* The end of the commands is taken as `quit`, as in gdb. */
static void pause_at(const struct token *at, size_t calls)
{
    struct text line = {0};

    debugger.pace = PAUSED;
    debugger.at = at;
    debugger.calls = calls;
    debugger.selected = calls > 0 ? calls - 1 : 0;
    debugger.next_listed = 0;
    show_line_of(at);
    while (debugger.pace == PAUSED) {
        interrupted = 0;
        fputs(is_terminal(stdin) ? "(littlec) " : "", stdout);
        if (console_read_command(&line)) {
            if (debugger.options->echo_input && !is_terminal(stdin))
                printf("(littlec) %s\n", line.bytes);
            obey(&line);
            continue;
        }
        fputs(is_terminal(stdin) ? "\n" : "", stdout);
        if (!interrupted)
            do_quit("");
    }
    free_text(&line);
}

static void before_statement(const struct event *event)
{
    const struct token *const at = event->at;
    const bool new_call = functos != debugger.last_depth || debugger.entered;
    const bool new_line = new_call || debugger.last == NULL || at <= debugger.last ||
                          line_of(at) != line_of(debugger.last);
    const bool entered = debugger.entered;

    debugger.entered = false;
    debugger.last = at;
    debugger.last_depth = functos;

    const char *const changes = changed_watchpoints();
    const size_t breakpoint =
        breakpoint_hit(at, new_line && !(event->kind == EVENT_AGAIN && at->code == FOR), entered);
    const bool stepped = new_line && (debugger.pace == STEP ||
                                      (debugger.pace == NEXT && functos <= debugger.pace_depth));
    if (changes[0] == '\0' && !interrupted &&
        ((breakpoint == 0 && !stepped) || --debugger.repeats > 0))
        return;
    end_output_line();
    printf("%s%s", interrupted ? "Interrupted.\n" : "", changes);
    if (breakpoint != 0)
        printf("Breakpoint %zu, ", breakpoint);
    if (breakpoint != 0 || functos != debugger.calls || entered)
        show_call_place(functos - 1, at);
    pause_at(at, functos);
}

static void before_return(const struct event *event)
{
    const struct call_frame *const call = &call_stack[functos - 1];
    const char *const changes = functos == 1 ? changed_watchpoints() : "";

    if (changes[0] != '\0') {
        end_output_line();
        fputs(changes, stdout);
        pause_at(call->function->note.end, functos);
    }
    drop_watchpoints(functos - 1);
    debugger.entered = false;
    if (functos > debugger.pace_depth)
        return;
    debugger.pace_depth = functos - 1;
    if (debugger.pace != FINISH)
        return;
    end_output_line();
    printf("%s returns to ", call->function->name->text);
    show_call_place(functos - 2, call->called_at);
    if (event->value.type != NULL && !is_void(event->value.type))
        printf("Value returned is $%u = %s\n", ++debugger.printed, value_text(event->value));
    pause_at(call->called_at, functos - 1);
}

/* A call that is left by longjmp never returns, so `finish` and `next` stop where it lands. */
static void after_unwinding(void)
{
    drop_watchpoints(functos);
    debugger.last = NULL;
    if (functos < debugger.pace_depth) {
        debugger.pace_depth = functos;
        debugger.pace = debugger.pace == FINISH ? NEXT : debugger.pace;
    }
}

static void hear(const struct event *event)
{
    debugger.started = true;
    if (event->kind == EVENT_OUTPUT) {
        debugger.line_open =
            event->length > 0 ? event->text[event->length - 1] != '\n' : debugger.line_open;
    } else if (event->kind == EVENT_CALL) {
        debugger.entered = true;
    } else if (event->kind == EVENT_RETURN) {
        before_return(event);
    } else if (event->kind == EVENT_UNWIND) {
        after_unwinding();
    } else if (event->kind == EVENT_ERROR) {
        debugger.failed = true;
        end_output_line();
        puts("The program cannot go on, but everything is still here to inspect.");
        pause_at(event->at != NULL ? event->at : token, functos);
    } else if (is_stopping_place(event->at)) {
        before_statement(event);
    }
}

int debug_file(const struct options *options)
{
    debugger = (struct debugger){.options = options, .pace = STEP};
    reset_breakpoints();
    catch_interrupts();
    add_listener(EVENT_BIT(EVENT_STATEMENT) | EVENT_BIT(EVENT_AGAIN) | EVENT_BIT(EVENT_CALL) |
                     EVENT_BIT(EVENT_RETURN) | EVENT_BIT(EVENT_UNWIND) | EVENT_BIT(EVENT_OUTPUT) |
                     EVENT_BIT(EVENT_ERROR),
                 hear);

    const int status = run_files(options);
    if (debugger.started && !debugger.quit) {
        end_output_line();
        printf("[the program ended with status %d]\n", status);
    }
    return status;
}
