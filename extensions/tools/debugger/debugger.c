/* The debugger is a listener: to pause the program, it simply does not return from an event until
 * a command says to go on. */
#include "tools/debugger/debugger.h"
#include "engine/queries/queries.h"
#include "engine/run/steps.h"
#include "engine/tokens/tokens.h"
#include "tools/cli/session.h"

enum { MOST_ARGUMENTS = 64, ARGUMENT_BYTES = 4096 };

struct debugger debugger;

/* A restart loads the program afresh and empties the arena, so what outlasts it is kept here. */
static struct options run_options;
static char *luggage; /* the breakpoints and displays, one a line */

/* When a for comes round again, it is past the declaration in its header. */
const struct token *place_in(size_t depth)
{
    if (depth + 1 < debugger.calls)
        return position_in_call(depth);
    return debugger.at_loop_test && debugger.at->code == FOR ? body_of(debugger.at) - 1
                                                             : debugger.at;
}

const struct token *selected_place(void)
{
    return place_in(debugger.selected);
}

const struct function *selected_function(void)
{
    return debugger.calls > 0 ? call_stack[debugger.selected].function : NULL;
}

const struct token *end_of_loop(const struct token *test)
{
    return test->code != IF && test->note.jump != NULL ? test->note.jump : test;
}

void quit_debugger(void)
{
    debugger.quit = true;
    stop(debugger.failed ? STATUS_ERROR : STATUS_OK);
}

/* Words are parted by blanks, except inside quotation marks. */
static bool set_arguments(const char *text)
{
    static char bytes[ARGUMENT_BYTES], *words[MOST_ARGUMENTS + 2];
    char *out = bytes;
    int count = 1;

    if (strlen(text) >= sizeof bytes || strpbrk(text, "<>") != NULL) {
        puts("Write: run ARGUMENTS, with no < or >. The program's input comes from --input=FILE.");
        return false;
    }
    words[0] = run_options.arguments[0];
    for (; *text != '\0' && count <= MOST_ARGUMENTS; text += strspn(text, " \t")) {
        words[count++] = out;
        for (char quote = 0; *text != '\0' && (quote != 0 || strchr(" \t", *text) == NULL);
             text++) {
            if (*text == quote)
                quote = 0;
            else if (quote == 0 && strchr("\"'", *text) != NULL)
                quote = *text;
            else
                *out++ = *text;
        }
        *out++ = '\0';
    }
    words[count] = NULL;
    run_options.arguments = words;
    run_options.argument_count = count;
    return true;
}

static void pack(void)
{
    struct text lines = {0};

    pack_breakpoints(&lines);
    pack_displays(&lines);
    luggage = malloc(lines.length + 1);
    if (luggage == NULL)
        out_of_memory();
    memcpy(luggage, string_of(&lines), lines.length + 1);
}

void restart(enum pace pace, const char *arguments)
{
    if (arguments[0] != '\0' && !set_arguments(arguments))
        return;
    debugger.pace = pace;
    debugger.repeats = 0;
    if (!debugger.moved && arguments[0] == '\0')
        return;
    if (luggage == NULL) /* a load that failed has unpacked nothing */
        pack();
    debugger.restarting = true;
    run_options.leaks = false; /* of a run that is cut short */
    stop(STATUS_OK);
}

static void unpack(const struct token *here)
{
    char *line = copy_text(luggage, strlen(luggage));

    free(luggage);
    luggage = NULL;
    for (char *end; (end = strchr(line, '\n')) != NULL; line = end + 1) {
        *end = '\0';
        if (!unpack_display(line))
            unpack_breakpoint(line, here);
    }
    renew_pause_marks();
}

/* The end of the commands is taken as `quit`, as in gdb. */
static void take_commands(const struct token *at, size_t calls)
{
    struct text line = {0};

    debugger.pace = PAUSED;
    debugger.at = at;
    debugger.calls = calls;
    debugger.selected = calls > 0 ? calls - 1 : 0;
    debugger.next_listed = 0;
    if (!debugger.ended)
        show_displays();
    while (debugger.pace == PAUSED) {
        interrupted = 0;
        if (ask_for_line("(littlec) ", run_options.echo_input, complete_command, &line))
            obey_command(&line);
        else if (!interrupted)
            quit_debugger();
    }
    debugger.at_loop_test = false;
    renew_pause_marks();
    free_text(&line);
}

static void pause_at(const struct token *at, size_t calls)
{
    show_line_of(at);
    take_commands(at, calls);
}

static void note_statement(const struct token *at)
{
    debugger.entered = false;
    debugger.last = at;
    debugger.last_depth = functos;
}

/* Whether the command in hand has got where it was going, now that a new line starts. */
static bool has_arrived(const struct event *event)
{
    if (debugger.pace == STEP || functos > debugger.pace_depth)
        return debugger.pace == STEP;
    if (debugger.pace == LEAVE_LOOP) /* the test of an outer loop stands above, but is outside */
        return (event->kind == EVENT_AGAIN ? end_of_loop(event->at) : event->at) > debugger.goal;
    return debugger.pace == NEXT || (debugger.pace == UNTIL_LINE && event->at == debugger.goal);
}

/* Far from any pause, it is enough to keep track of where the program is. */
static bool is_of_no_interest(enum event_kind kind, const struct token *at)
{
    if (luggage != NULL || interrupted || *mark_of(at) ||
        (debugger.pace != CONTINUE_RUNNING &&
         (debugger.pace == STEP || functos <= debugger.pace_depth)))
        return false;
    if (kind == EVENT_CALL || kind == EVENT_RETURN)
        debugger.entered = kind == EVENT_CALL;
    else if (kind != EVENT_BLOCK_END && (!debugger.entered || is_stopping_place(at)))
        note_statement(at);
    return true;
}

static void before_statement(const struct event *event)
{
    const struct token *const at = event->at;
    const bool new_call = functos != debugger.last_depth || debugger.entered;
    const bool new_line = new_call || debugger.last == NULL || at <= debugger.last ||
                          line_of(at) != line_of(debugger.last);
    const bool entered = debugger.entered;

    note_statement(at);
    if (luggage != NULL)
        unpack(at);

    const char *const changes = changed_watchpoints();
    const size_t breakpoint =
        breakpoint_hit(at, new_line && !(event->kind == EVENT_AGAIN && at->code == FOR), entered);
    const bool stepped = new_line && has_arrived(event);
    if (changes[0] == '\0' && !interrupted &&
        ((breakpoint == 0 && !stepped) || --debugger.repeats > 0))
        return;
    end_output_line();
    if (interrupted)
        give_terminal_back();
    printf("%s%s", interrupted ? "Interrupted.\n" : "", changes);
    if (breakpoint != 0) {
        printf("%s, ", breakpoint_title(breakpoint));
        note_pause_at_breakpoint(breakpoint);
    }
    if (breakpoint != 0 || functos != debugger.calls || entered)
        show_call_place(functos - 1, at);
    debugger.at_loop_test = event->kind == EVENT_AGAIN && at->code != IF;
    pause_at(at, functos);
    if (!debugger.moved) { /* `run` or `start` at the first pause, where a breakpoint may now be */
        debugger.moved = debugger.pace != STEP;
        debugger.entered = true;
        before_statement(event);
    }
}

/* What the last statement of a block or a call has changed may be gone by the next one. */
static void before_closing(const struct token *brace)
{
    const char *const changes = changed_watchpoints();

    if (changes[0] == '\0' || --debugger.repeats > 0)
        return;
    end_output_line();
    fputs(changes, stdout);
    if (functos != debugger.calls)
        show_call_place(functos - 1, brace);
    pause_at(brace, functos);
}

static void while_waiting(const struct token *reader)
{
    give_terminal_back();
    puts("\nInterrupted while waiting for input.");
    show_call_place(functos - 1, reader);
    pause_at(reader, functos);
}

static void before_return(const struct event *event)
{
    const struct function *const function = call_stack[functos - 1].function;
    const struct token *const called_at = call_stack[functos - 1].called_at;

    before_closing(function->note.end);
    drop_watchpoints(functos - 1);
    debugger.entered = false;
    if (functos > debugger.pace_depth)
        return;
    debugger.pace_depth = functos - 1;
    if (debugger.pace == UNTIL_LINE || debugger.pace == LEAVE_LOOP)
        debugger.pace = NEXT;
    if (debugger.pace != FINISH)
        return;
    end_output_line();
    printf("%s returns to ", function->name->text);
    show_call_place(functos - 2, called_at);
    if (event->value.type != NULL && !is_void(event->value.type))
        printf("Value returned is $%u = %s\n", number_value(event->value),
               value_text(event->value));
    pause_at(called_at, functos - 1);
}

/* A call that is left by longjmp never returns, so `finish` and `next` stop where it lands. */
static void after_unwinding(void)
{
    drop_watchpoints(functos);
    debugger.last = NULL;
    if (functos < debugger.pace_depth) {
        debugger.pace_depth = functos;
        debugger.pace =
            debugger.pace == STEP || debugger.pace == CONTINUE_RUNNING ? debugger.pace : NEXT;
    }
}

static void hear(const struct event *event)
{
    debugger.started = true;
    if (event->kind == EVENT_CALL) {
        debugger.entered = true;
    } else if (event->kind == EVENT_RETURN) {
        before_return(event);
    } else if (event->kind == EVENT_BLOCK_END) {
        before_closing(event->at);
    } else if (event->kind == EVENT_INTERRUPT) {
        while_waiting(event->at);
    } else if (event->kind == EVENT_UNWIND) {
        after_unwinding();
    } else if (event->kind == EVENT_ERROR) {
        debugger.failed = debugger.moved = true;
        end_output_line();
        puts("The program cannot go on, but everything is still here to inspect.");
        pause_at(event->at != NULL ? event->at : token, functos);
    } else if (is_stopping_place(event->at)) {
        before_statement(event);
    }
}

static void outlive_program(void *unused)
{
    (void)unused;
    debugger.ended = debugger.moved = true;
    drop_watchpoints(0);
    unwind_calls(0);
    take_commands(debugger.last != NULL ? debugger.last : token, 0);
}

static int debug_one_run(void)
{
    reset_breakpoints();
    reset_displays();
    reset_value_history();
    catch_interrupts();
    add_listener(PROGRESS_EVENTS | EVENT_BIT(EVENT_INTERRUPT) | EVENT_BIT(EVENT_ERROR), hear);
    sift_progress(is_of_no_interest);

    const int status = run_files(&run_options);
    if (debugger.quit || debugger.restarting)
        return status;
    if (debugger.started) {
        end_output_line();
        printf("[the program ended with status %d]\n", status);
    }
    if (is_terminal(stdin) && (debugger.started || luggage != NULL))
        run_to_end(outlive_program, NULL);
    return status;
}

int debug_file(const struct options *options)
{
    const struct console_options console = {console_input(), options->echo_input, false};

    run_options = *options;
    debugger = (struct debugger){.pace = STEP};

    int status = debug_one_run();
    while (debugger.restarting) {
        debugger = (struct debugger){
            .pace = debugger.pace, .printed = debugger.printed, .moved = debugger.pace != STEP};
        run_options.leaks = options->leaks;
        end_session();
        if (console.input != stdin)
            seek_file(console.input, 0, SEEK_SET);
        begin_session(&run_options, console);
        status = debug_one_run();
    }
    free(luggage);
    luggage = NULL;
    return status;
}
