#include "base/lexicon/characters.h"
#include "engine/dialects/dialects.h"
#include "engine/tokens/tokens.h"
#include "tools/debugger/debugger.h"

enum { LINES_LISTED = 10, MOST_CALLS_LISTED = 50 };

static void go_on(enum pace pace, const char *count)
{
    if (debugger.ended) {
        puts("The program is not being run.");
        return;
    }
    debugger.moved = true;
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
    if (debugger.selected == 0 && !debugger.ended)
        puts("\"finish\" has no meaning in the outermost call.");
    else
        go_on(FINISH, unused + strlen(unused));
}

static void do_break(const char *where)
{
    add_breakpoint(where, selected_place(), false);
}

static void do_tbreak(const char *where)
{
    add_breakpoint(where, selected_place(), true);
}

static void do_clear(const char *where)
{
    clear_breakpoints(where, selected_place());
}

static void do_delete(const char *numbers)
{
    const char *const rest = end_of_word(numbers);

    if (strncmp(numbers, "disp", strlen("disp")) == 0)
        remove_displays(rest + strspn(rest, " \t"));
    else
        change_breakpoints(numbers, DELETE_POINT);
}

static void do_disable(const char *numbers)
{
    change_breakpoints(numbers, DISABLE_POINT);
}

static void do_enable(const char *numbers)
{
    change_breakpoints(numbers, ENABLE_POINT);
}

/* With no place it is `next`, except that from a loop's test it goes on until the loop ends. */
static void do_until(const char *where)
{
    const bool leaves_loop =
        where[0] == '\0' && debugger.at_loop_test && debugger.selected + 1 == debugger.calls;

    debugger.goal = leaves_loop ? end_of_loop(debugger.at) : NULL;
    if (where[0] != '\0' && (debugger.goal = statement_at(where, selected_place())) == NULL)
        return;
    go_on(debugger.goal == NULL ? NEXT : leaves_loop ? LEAVE_LOOP : UNTIL_LINE, "");
}

static void do_run(const char *arguments)
{
    restart(CONTINUE_RUNNING, arguments);
}

static void do_start(const char *arguments)
{
    restart(STEP, arguments);
}

static void do_watch(const char *expression)
{
    add_watchpoint(expression, debugger.selected, selected_place());
}

static void show_numbered_call(size_t depth)
{
    printf("#%-2zu ", debugger.calls - 1 - depth);
    show_call_place(depth, place_in(depth));
}

static void do_backtrace(const char *how)
{
    const char *const word = how + (how[0] == '-');
    const bool is_full = word[0] != '\0' && strncmp(word, "full", strcspn(word, " \t")) == 0;

    if (debugger.calls == 0)
        puts("No stack.");
    for (size_t depth = debugger.calls; depth-- > 0;) {
        if (debugger.calls - depth > MOST_CALLS_LISTED && depth > 0) {
            printf("... %zu more calls ...\n", depth);
            depth = 0;
        }
        show_numbered_call(depth);
        if (is_full)
            show_variables(depth, place_in(depth), LOCALS, "        ");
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

/* With no file named, it goes on in the one that was listed last. */
static void do_list(const char *where)
{
    const struct span here = span_of(selected_place());
    const char *const name = take_file_name(&where);
    const struct token *const declared = find_declaration(where, name, selected_place());
    const struct source_file *const file = declared != NULL           ? span_of(declared).file
                                           : name != NULL             ? file_named(name)
                                           : debugger.next_listed > 0 ? debugger.listed_file
                                                                      : here.file;
    const int marked = file == here.file ? line_at(file, here.offset) : 0;
    char *rest = NULL;
    const long number = strtol(where, &rest, 10);
    long first = debugger.next_listed > 0 ? debugger.next_listed : marked - LINES_LISTED / 2;

    if (declared != NULL)
        first = line_at(file, span_of(declared).offset) - LINES_LISTED / 2;
    else if (is_digit(where[0]) || name != NULL)
        first = number - (*rest == ',' || number < 0 ? 0 : LINES_LISTED / 2);
    first = first > 1 ? first : 1;
    if (file == NULL || first > line_count(file) || number > line_count(file) ||
        (where[0] != '\0' && declared == NULL && !is_digit(where[0]))) {
        puts(file == NULL ? "There is no such file." : "There is no such line or function.");
        return;
    }
    const long last = *rest == ',' ? strtol(rest + 1, NULL, 10) : first + LINES_LISTED - 1;
    debugger.listed_file = file;
    debugger.next_listed = (int)(last < line_count(file) ? last : line_count(file)) + 1;
    show_source_lines(file, (int)first, debugger.next_listed - 1, marked);
}

static void do_info(const char *what)
{
    const size_t length = strlen(what) + (what[0] == '\0');
    const bool locals = strncmp(what, "locals", length) == 0;

    if (strncmp(what, "globals", length) == 0 || (locals && debugger.calls == 0))
        show_globals();
    else if (locals)
        show_variables(debugger.selected, selected_place(), LOCALS | PARAMETERS, "");
    else if (strncmp(what, "args", length) == 0 && debugger.calls > 0)
        show_variables(debugger.selected, selected_place(), PARAMETERS, "");
    else if (strncmp(what, "frame", length) == 0 && debugger.calls > 0)
        describe_frame();
    else if (strncmp(what, "frame", length) == 0)
        puts("No stack.");
    else if (strncmp(what, "breakpoints", length) == 0 || strncmp(what, "watchpoints", length) == 0)
        list_breakpoints();
    else if (strncmp(what, "display", length) == 0)
        list_displays();
    else
        puts("Write: info locals, info args, info frame, info globals or info breakpoints.");
}

static void do_quit(const char *unused)
{
    (void)unused;
    quit_debugger();
}

static void do_help(const char *unused);

/* A word picks the first command that it begins, so the order gives gdb's short forms. */
static const struct command {
    const char *name, *usage, *help;
    void (*obey)(const char *argument);
} commands[] = {
    {"break", "b, break WHERE [if C]", "pause at a line or a function", do_break},
    {"delete", "d, delete [N]", "remove one breakpoint or watchpoint, or all", do_delete},
    {"step", "s, step [N]", "run to the next line, into calls", do_step},
    {"next", "n, next [N]", "run to the next line, over calls", do_next},
    {"frame", "f, frame [N]", "show or choose a call; in cminus, draw its record", do_frame},
    {"finish", "fin, finish", "run until this call returns", do_finish},
    {"continue", "c, continue", "run until a breakpoint or a watchpoint", do_continue},
    {"print", "p, print[/F] EXPR", "show a value, or N with *a@N; F is one of x d u o t c",
     print_expression},
    {"watch", "wa, watch EXPR [if C]", "pause when a value changes", do_watch},
    {"backtrace", "bt, backtrace [full]", "list the calls in progress; full adds their locals",
     do_backtrace},
    {"up", "up, down", "choose the caller, or the callee", do_up},
    {"list", "l, list [WHERE]", "show the source", do_list},
    {"info", "i, info locals", "or args, frame, globals, breakpoints, display", do_info},
    {"stack", "stack", "draw local_var_stack with the marks of call_stack", do_stack},
    {"run", "r, run [ARGUMENTS]", "run from the beginning", do_run},
    {"start", "start [ARGUMENTS]", "the same, but pause at the first statement", do_start},
    {"until", "unt, until [WHERE]", "run to a place, or out of the loop", do_until},
    {"tbreak", "tb, tbreak WHERE", "pause there only once", do_tbreak},
    {"clear", "clear [WHERE]", "remove the breakpoints at a place", do_clear},
    {"disable", "disable, enable [N]", "turn one breakpoint off or on, or all", do_disable},
    {"condition", "cond, condition N [C]", "change or remove a breakpoint's condition",
     change_condition},
    {"ignore", "ig, ignore N COUNT", "pass over a breakpoint's next COUNT hits", ignore_hits},
    {"display", "display[/F] EXPR", "show a value at each pause; undisplay [N] ends that",
     add_display},
    {"set", "set var NAME = VALUE", "change a variable", set_variable},
    {"call", "call FUNCTION(...)", "call a function, and show any result", print_expression},
    {"ptype", "ptype, whatis EXPR", "show a type, with or without its members", print_type},
    {"x", "x[/NFU] ADDRESS", "show N units of memory; U is b h w or g; F may be s", examine_memory},
    {"help", "h, help", "show this; an empty line repeats step, next or list", do_help},
    {"quit", "q, quit", "end the run", do_quit},
    {"bt", NULL, NULL, do_backtrace},
    {"where", NULL, NULL, do_backtrace},
    {"down", NULL, NULL, do_down},
    {"enable", NULL, NULL, do_enable},
    {"undisplay", NULL, NULL, remove_displays},
    {"whatis", NULL, NULL, print_type_name},
    {"exit", NULL, NULL, do_quit},
};

static void do_help(const char *unused)
{
    (void)unused;
    for (size_t i = 0; i < COUNT_OF(commands) && commands[i].usage != NULL; i++)
        printf("  %-23s%s\n", commands[i].usage, commands[i].help);
}

static const struct command *find_command(const char *word)
{
    const size_t length = (size_t)(end_of_word(word) - word);

    for (size_t i = 0; length > 0 && i < COUNT_OF(commands); i++) {
        if (strncmp(commands[i].name, word, length) == 0)
            return &commands[i];
    }
    return NULL;
}

static bool needs_no_program(const struct command *command)
{
    return command->obey == do_run || command->obey == do_start || command->obey == do_help ||
           command->obey == do_quit;
}

void obey_command(struct text *line)
{
    while (line->length > 0 && is_blank(line->bytes[line->length - 1]))
        cut_text(line, line->length - 1);

    const char *const word = line->length > 0 ? line->bytes + strspn(line->bytes, " \t")
                                              : string_of(&debugger.previous_command);
    const char *const rest = end_of_word(word);
    const struct command *const command = find_command(word);

    if (command == NULL) {
        if (word[0] != '\0')
            printf("Unknown command \"%.*s\". Try \"help\".\n", (int)strcspn(word, " \t"), word);
        return;
    }
    if (!debugger.started && !needs_no_program(command)) {
        puts("The program has errors. Mend them, and type \"run\".");
        return;
    }
    command->obey(rest + strspn(rest, " \t"));
    cut_text(&debugger.previous_command, 0);
    if (command->obey == do_step || command->obey == do_next || command->obey == do_list ||
        command->obey == do_until)
        add_string(&debugger.previous_command, command->name);
}

void complete_command(struct completion *completion)
{
    static const char *const topics[] = {"locals",  "args",        "frame",
                                         "globals", "breakpoints", "display"};
    const char *const first = completion->line + strspn(completion->line, " \t");
    const char *const word = completion->line + completion->start, *const rest = end_of_word(first);
    const struct command *const command = find_command(first);
    void (*const obey)(const char *) = command != NULL ? command->obey : NULL;

    completion->is_command = first == word;
    if (completion->is_command) {
        for (size_t i = 0; i < COUNT_OF(commands); i++)
            offer(completion, commands[i].name);
    } else if (!debugger.started) {
        return;
    } else if (obey == do_info) {
        for (size_t i = 0; i < COUNT_OF(topics); i++)
            offer(completion, topics[i]);
    } else if ((obey == do_break || obey == do_tbreak || obey == do_clear || obey == do_until) &&
               (rest + strspn(rest, " \t") == word || word[-1] == ':')) {
        offer_functions(completion);
    } else {
        offer_names(completion, selected_function(), selected_place());
    }
}
