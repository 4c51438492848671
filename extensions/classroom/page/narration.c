#include "classroom/page/narration.h"

#include <string.h>

#include "classroom/event_text.h"
#include "classroom/page/boxes.h"
#include "classroom/page/recording.h"
#include "diagnostics/inspection.h"
#include "host/arena.h"
#include "host/messages.h"
#include "lexicon/names.h"
#include "memory/objects.h"
#include "tokens/extents.h"
#include "tokens/token_text.h"
#include "types/conversions.h"

enum { LONGEST_QUOTE = 60 };

static struct narrator {
    void (*when_full)(void);
    bool started, stopped, failed;
    struct routines routines;
    struct token_stack {
        const struct token **items;
        size_t count, capacity;
    } statements, calls;       /* the statement in hand at each depth; the ( of each call() */
    struct text written, read; /* since the last step */
} narrator;

static void tell(enum step_kind kind, const struct token *first, const struct token *last,
                 const char *sentence)
{
    record_step((struct step){kind, first, last, sentence, false});
    cut_text(&narrator.written, 0);
    cut_text(&narrator.read, 0);
}

static const struct token *statement_in_hand(void)
{
    return functos < narrator.statements.count ? narrator.statements.items[functos] : NULL;
}

static void tell_of_statement(const char *sentence)
{
    const struct token *const first = statement_in_hand();

    tell(STEP_PLAIN, first, first != NULL ? end_of_statement(first) : NULL, sentence);
}

static const char *quotation(const struct text *text)
{
    struct text quoted = {0};

    for (size_t i = 0; i < text->length && i < LONGEST_QUOTE; i++) {
        if (text->bytes[i] == '\n')
            add_string(&quoted, "\\n");
        else
            add_char(&quoted, (char)(text->bytes[i] != '\0' ? text->bytes[i] : '?'));
    }
    const char *const result =
        say("\n\"%s%s\"\n", string_of(&quoted), text->length > LONGEST_QUOTE ? "..." : "");
    free_text(&quoted);
    return result;
}

static void tell_of_output(void)
{
    if (narrator.written.length > 0)
        tell_of_statement(say("The program writes %s.", quotation(&narrator.written)));
}

static void at_statement(const struct token *first)
{
    tell_of_output();
    while (narrator.statements.count <= functos)
        APPEND(narrator.statements, NULL);
    narrator.statements.items[functos] = first;
    if (first->code == BREAK)
        tell_of_statement("\nbreak\n moves the cursor past the end of its loop or switch.");
    else if (first->code == CONTINUE)
        tell_of_statement("\ncontinue\n skips the rest of the loop's body.");
    else if (first->code == GOTO)
        tell_of_statement(
            say("\ngoto\n moves the cursor to the label \n%s\n.", spelling(first + 1)));
}

static void at_test(const struct event *event)
{
    const char *const routine = innermost(&narrator.routines);
    const bool is_switch = strcmp(routine, "exec_switch") == 0, holds = is_true(event->value);
    const struct token *const last = event->at - is_switch, *const first = start_of_condition(last);
    const char *consequence = holds ? "the loop's body runs" : "the loop ends";

    if (strcmp(routine, "exec_if") == 0)
        consequence = holds ? "exec_if() runs the statement under it"
                            : "find_eob() skips the statement under it";
    if (is_switch)
        tell(STEP_PLAIN, first, last,
             say("\n%s\n is \n%s\n, so exec_switch() looks for that case.",
                 written_text(first, last), value_text(event->value)));
    else
        tell(holds ? STEP_TRUE : STEP_FALSE, first, last,
             say("\n%s\n is %s, so %s.", written_text(first, last), holds ? "true" : "false",
                 consequence));
}

static void at_declaration(const struct variable *variable)
{
    if (variable->name == NULL)
        return;
    if (variable->in_object)
        note_change(frame[variable->slot].value.p);
    tell_of_statement(say("decl_local() puts \n%s\n on the stack, with %s.", variable->name->text,
                          has_initializer(variable)
                              ? say("the value \n%s\n", variable_text(variable, frame))
                              : "no value yet"));
}

/* Heap blocks have no names, so the user's own words stand for them. */
static void at_assignment(const struct event *event)
{
    const struct object *const changed = event->variable == NULL ? object_at(event->place) : NULL;
    const char *const target = changed != NULL && changed->kind == OBJECT_HEAP
                                   ? designated_text(event->at)
                                   : target_text(event);
    const char *const value = value_text(event->value);

    note_change(event->place);
    tell_of_statement(value[0] == '&' ? say("\n%s\n now points to \n%s\n.", target, value + 1)
                                      : say("\n%s\n becomes \n%s\n.", target, value));
}

static void at_call(const struct token *name)
{
    const struct function *const function = call_stack[functos - 1].function;

    record_new_call();
    tell(STEP_CALL, function->note.start, function->note.before_body,
         say("call() starts \n%s\n in a new frame, and moves the cursor to %s.",
             call_text(functos - 1), line_text(name)));
}

/* By now its blocks have ended, so memory is shown as the return statement found it. */
static void at_return(const struct event *event)
{
    const struct call_frame *const call = &call_stack[functos - 1];
    const struct token *const statement = statement_in_hand();
    const bool by_return =
        statement != NULL && statement->code == RETURN && token != call->function->note.end;
    const bool has_value = event->value.type != NULL && !is_void(event->value.type);

    tell_of_output();
    record_step(
        (struct step){STEP_CALL, by_return ? statement : event->at,
                      by_return ? end_of_statement(statement) : event->at,
                      say("\n%s\n returns%s%s.", call->function->name->text,
                          has_value ? say(" \n%s\n", value_text(event->value)) : "",
                          functos > 1 && call->called_at != NULL
                              ? say(", and the cursor goes back to %s", line_text(call->called_at))
                              : ""),
                      true});
}

static void after_library_call(const struct token *open, struct value result)
{
    const struct function *const function = open->note.call->function;
    const char *const name = function != NULL ? function->name->text : "A library function";
    const char *deed = is_void(result.type) ? "runs" : say("gives \n%s\n", value_text(result));

    if ((function != NULL && (function->library == NULL || name[0] == '_')) ||
        (function == NULL && narrator.written.length == 0))
        return;
    if (narrator.read.length > 0)
        deed = say("reads %s", quotation(&narrator.read));
    else if (narrator.written.length > 0)
        deed = say("writes %s", quotation(&narrator.written));
    else if (strcmp(name, "free") == 0)
        deed = "gives a block back to the heap";
    tell(STEP_PLAIN, open - 1, token, say("\n%s\n %s.", name, deed));
}

static void at_routine(const struct event *event)
{
    const char *const name = follow_routines(&narrator.routines, event);
    const bool is_call = strcmp(name, "call") == 0;

    if (event->kind == EVENT_ENTER) {
        record_entry(name);
        if (is_call)
            APPEND(narrator.calls, event->at);
        return;
    }
    if (is_call && narrator.calls.items[--narrator.calls.count]->code == '(')
        after_library_call(narrator.calls.items[narrator.calls.count], event->value);
    else if (strcmp(name, "eval_exp") == 0)
        tell_of_output();
    record_exit();
}

static void at_unwinding(const struct event *event)
{
    for (size_t i = 0; i < event->length; i++) {
        narrator.calls.count -= strcmp(follow_routines(&narrator.routines, event), "call") == 0;
        record_exit();
    }
    note_calls_ended(functos);
    tell(STEP_CALL, token, token,
         say("\nlongjmp\n has left %s, and \nsetjmp\n returns again, with \n%s\n.",
             line_text(event->at), value_text(event->value)));
}

static void at_transfer(const struct event *event)
{
    struct text *const recent = event->kind == EVENT_OUTPUT ? &narrator.written : &narrator.read;

    (event->kind == EVENT_OUTPUT ? record_output : record_input)(event->text, event->length);
    if (recent->length <= LONGEST_QUOTE)
        add_bytes(recent, event->text,
                  event->length <= LONGEST_QUOTE ? event->length : LONGEST_QUOTE + 1);
}

static void hear(const struct event *event);

static void stop_recording(void)
{
    remove_listener(hear);
    narrator.stopped = true;
    record_step((struct step){STEP_END, NULL, NULL,
                              say("Recording stopped here, after %zu steps, and the program ran "
                                  "on. \n--html-steps\n raises the limit.",
                                  recorded_steps()),
                              true});
    narrator.when_full();
}

static void narrate(const struct event *event)
{
    switch (event->kind) {
    case EVENT_TOKEN:
    case EVENT_PUTBACK:
        record_token(event->at, event->kind == EVENT_PUTBACK);
        break;
    case EVENT_STATEMENT:
    case EVENT_AGAIN:
        at_statement(event->at);
        break;
    case EVENT_TEST:
        at_test(event);
        break;
    case EVENT_CALL:
        at_call(event->at);
        break;
    case EVENT_RETURN:
        at_return(event);
        note_calls_ended(functos - 1);
        break;
    case EVENT_DECLARE:
        at_declaration(event->variable);
        break;
    case EVENT_ASSIGN:
        at_assignment(event);
        break;
    case EVENT_UNWIND:
        at_unwinding(event);
        break;
    case EVENT_WRITE:
        note_change(event->place);
        break;
    case EVENT_OUTPUT:
    case EVENT_INPUT:
        at_transfer(event);
        break;
    case EVENT_ERROR:
        narrator.failed = true;
        tell(STEP_ERROR, event->at, event->at, "The program stops with an error.");
        break;
    default:
        at_routine(event);
    }
}

static void hear(const struct event *event)
{
    if (!narrator.started) {
        tell(STEP_PLAIN, NULL, NULL,
             say("The prescan has found %zu function%s and %zu global variable%s, and the run can "
                 "start.",
                 func_table.count, plural((long long)func_table.count), global_vars.count,
                 plural((long long)global_vars.count)));
    }
    narrator.started = true;
    if (recording_is_full() && event->kind != EVENT_ERROR && event->kind != EVENT_LEAVE)
        stop_recording();
    else
        narrate(event);
}

static bool keep_message(const char *text)
{
    record_message(text);
    return false;
}

void start_narration(const struct source_file *program, uint64_t most_steps,
                     void (*when_full)(void))
{
    narrator = (struct narrator){.when_full = when_full};
    start_recording(program, most_steps);
    message_tap = keep_message;
    add_listener((EVENT_BIT(EVENT_KINDS) - 1) & ~EVENT_BIT(EVENT_COMPARE), hear);
}

void end_narration(int status)
{
    const bool keeps_memory = narrator.stopped || !narrator.started;

    message_tap = NULL;
    if (narrator.failed)
        return;
    if (!keeps_memory)
        tell_of_output();
    if (error_count == 0)
        record_step((struct step){
            STEP_END, NULL, NULL,
            say("The program %s with status %d.",
                narrator.stopped ? "went on unrecorded, and ended" : "has ended", status),
            keeps_memory});
    else
        record_step((struct step){STEP_ERROR, NULL, NULL,
                                  narrator.started ? "The program stopped later, with an error."
                                                   : "The program has errors, so it never starts.",
                                  true});
}
