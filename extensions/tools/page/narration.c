#include "tools/page/recorders.h"

#include "base/host/messages.h"
#include "base/memory/objects.h"
#include "base/types/conversions.h"
#include "engine/queries/queries.h"
#include "tools/page/recording.h"
#include "tools/trace/event_text.h"

static struct narrator {
    void (*when_full)(void);
    bool started, stopped, failed;
    struct routines routines;
    LIST_OF(const struct token *) statements; /* the one in hand at each depth */
    LIST_OF(const struct token *) calls;      /* the ( of each call() */
    struct text written;                      /* since the last step */
    struct text aside;                        /* what an i++ within the expression has done since */
    struct text sentence, mechanism;          /* say()'s texts would not outlast update_boxes() */
} narrator;

static const char *keep(struct text *store, const char *text, const struct text *aside)
{
    cut_text(store, 0);
    add_string(store, text != NULL ? text : "");
    if (aside != NULL && aside->length > 0)
        add_format(store, "%s%s.", store->length > 0 ? " Meanwhile " : "", aside->bytes);
    return string_of(store);
}

/* A return is told when its blocks have ended, so it keeps memory as is_end_of_call() saw it. */
static void tell(struct step step)
{
    step.sentence = keep(&narrator.sentence, step.sentence, &narrator.aside);
    step.mechanism = keep(&narrator.mechanism, step.mechanism, NULL);
    if (step.kind < STEP_END && step.first != NULL)
        record_jump();
    if (step.kind != STEP_RETURN)
        update_boxes();
    update_input_queue();
    record_step(step);
    cut_text(&narrator.written, 0);
    cut_text(&narrator.aside, 0);
}

static const struct token *statement_in_hand(void)
{
    return functos < narrator.statements.count ? narrator.statements.items[functos] : NULL;
}

static void tell_of_statement(const char *sentence, const char *routine, const char *mechanism)
{
    const struct token *const first = statement_in_hand();

    tell((struct step){STEP_PLAIN, first, first != NULL ? end_of_statement(first) : NULL, sentence,
                       routine, mechanism});
}

static void tell_of_output(void)
{
    if (narrator.written.length > 0)
        tell_of_statement(say("The program writes \n%s\n.", quotation(&narrator.written)), NULL,
                          NULL);
}

static void at_statement(const struct token *first)
{
    tell_of_output();
    if (narrator.aside.length > 0)
        tell_of_statement("", NULL, NULL);
    while (narrator.statements.count <= functos)
        APPEND(narrator.statements, NULL);
    narrator.statements.items[functos] = first;
    if (first->code == BREAK)
        tell_of_statement("\nbreak\n leaves its loop or switch.", "exec_statement",
                          "returns \nFLOW_BREAK\n.");
    else if (first->code == CONTINUE)
        tell_of_statement("\ncontinue\n skips the rest of the loop's body.", "exec_statement",
                          "returns \nFLOW_CONTINUE\n.");
    else if (first->code == GOTO)
        tell_of_statement(say("\ngoto\n jumps to the label \n%s\n.", spelling(first + 1)),
                          "exec_statement", "returns \nFLOW_GOTO\n.");
}

static void at_test(const struct event *event)
{
    const char *const routine = innermost(&narrator.routines);
    const bool is_switch = strcmp(routine, "exec_switch") == 0, holds = is_true(event->value);
    const struct token *const last = event->at - is_switch, *const test = operand_to(last);
    struct step step = {STEP_PLAIN, outer_first(test), last, NULL, routine, "goes on to the body."};

    if (is_switch) {
        step.sentence = switch_caption(user_of(test), event->value);
        step.mechanism = "looks for the label.";
    } else {
        step.kind = holds ? STEP_TRUE : STEP_FALSE;
        step.sentence = test_caption(test, holds);
    }
    if (step.kind == STEP_FALSE)
        step.mechanism = strcmp(routine, "exec_do") == 0 ? "leaves \nprog\n where it is."
                                                         : "passes the body with \nfind_eob()\n.";
    tell(step);
}

static void at_declaration(const struct variable *variable)
{
    if (variable->name != NULL)
        tell_of_statement(declaration_caption(variable), "decl_local",
                          "names its entry on \nlocal_var_stack\n.");
}

/* The k++ of a[k++] = x is told with the store, since the old value is the one that is used. */
static void at_assignment(const struct event *event)
{
    const struct token *const op = user_of(event->at);
    const bool by_name = event->variable != NULL && event->place == 0;

    record_write(event);
    if (is_step(op) && event->at < op && !is_discarded(op))
        add_format(&narrator.aside, "%s%s", narrator.aside.length > 0 ? ", and " : "",
                   change_clause(event));
    else
        tell_of_statement(say("%s.", change_clause(event)), by_name ? "assign_var" : NULL,
                          by_name ? "stores it." : NULL);
}

static void at_call(const struct token *name)
{
    const struct function *const function = call_stack[functos - 1].function;
    const char *const sentence = say("\n%s\n starts, in a new frame.", drawn_call());

    tell((struct step){
        STEP_CALL, function->note.start, function->note.before_body, sentence, "run_function",
        say("saves \nprog\n, pushes a mark, and moves \nprog\n to %s.", line_text(name))});
}

static void at_return(const struct event *event)
{
    const struct call_frame *const call = &call_stack[functos - 1];
    const struct token *const statement = statement_in_hand();
    const bool by_return =
        statement != NULL && statement->code == RETURN && token != call->function->note.end;
    const bool has_value = event->value.type != NULL && !is_void(event->value.type);

    tell_of_output();

    const char *const result = has_value ? say(" \n%s\n", held_text(event->value, NULL)) : "";
    tell((struct step){
        STEP_RETURN, by_return ? statement : event->at,
        by_return ? end_of_statement(statement) : event->at,
        say("\n%s\n returns%s%s.", call->function->name->text, result,
            functos > 1 && call->called_at != NULL ? say(" to %s", line_text(call->called_at))
                                                   : ""),
        "run_function", "has the result. Next it restores \nprog\n, and pops the mark."});
    note_calls_ended(functos - 1);
}

static void after_library_call(const struct token *open, struct value result)
{
    const struct function *const function = open->note.call->function;
    const char *const name = function != NULL ? function->name->text : text_of(left_of(open));

    if ((function != NULL && (function->library == NULL || name[0] == '_')) ||
        (function == NULL && narrator.written.length == 0))
        return;

    tell((struct step){STEP_PLAIN, open - 1, token,
                       library_caption(open, name, result, &narrator.written), "call",
                       "hands the arguments to the library."});
}

static void at_entry(const struct event *event)
{
    follow_operands(follow_routines(&narrator.routines, event), event);
    record_move(event);
    if (strcmp(event->text, "call") == 0) {
        APPEND(narrator.calls, event->at);
        forget_results();
    } else if (strcmp(event->text, "atom") == 0 && event->at->note.action == ACT_VARIABLE) {
        record_variable_read(event->at->note.variable);
    }
}

static void at_exit(const struct event *event)
{
    const char *const name = follow_routines(&narrator.routines, event);

    follow_operands(name, event);
    if (strcmp(name, "call") == 0 && narrator.calls.items[--narrator.calls.count]->code == '(')
        after_library_call(narrator.calls.items[narrator.calls.count], event->value);
    else if (strcmp(name, "eval_exp") == 0)
        tell_of_output();
    record_move(event);
}

static void at_unwinding(const struct event *event)
{
    for (size_t i = 0; i < event->length; i++) {
        narrator.calls.count -= strcmp(follow_routines(&narrator.routines, event), "call") == 0;
        follow_operands("", event);
        record_abandonment();
    }
    note_calls_ended(functos);
    tell((struct step){
        .first = token,
        .last = token,
        .sentence = say("\nlongjmp\n has left %s, and \nsetjmp\n returns again, with \n%s\n.",
                        line_text(event->at), value_text(event->value))});
}

static void at_output(const struct event *event)
{
    record_output(event->text, event->length);
    if (narrator.written.length <= LONGEST_QUOTE)
        add_bytes(&narrator.written, event->text,
                  event->length <= LONGEST_QUOTE ? event->length : LONGEST_QUOTE + 1);
}

/* The last moment at which a call's variables all still exist. */
static bool is_end_of_call(const struct event *event)
{
    if (event->kind == EVENT_LEAVE)
        return strcmp(innermost(&narrator.routines), "func_ret") == 0;
    return event->kind == EVENT_TOKEN && functos > 0 &&
           event->at == call_stack[functos - 1].function->note.end;
}

static void at_move(const struct event *event)
{
    if (event->kind != EVENT_COMPARE && (stacks_have_moved() || is_end_of_call(event)))
        update_boxes();
    if (event->kind == EVENT_ENTER)
        at_entry(event);
    else if (event->kind == EVENT_LEAVE)
        at_exit(event);
    else
        record_move(event);
}

static const char *error_caption(const char *outcome)
{
    const char *const cause = first_error_text();

    return say("%s: %s%s", outcome, cause, strchr(cause, '?') != NULL ? "" : ".");
}

static void hear(const struct event *event);

static void stop_recording(void)
{
    remove_listener(hear);
    narrator.stopped = true;
    record_step(
        (struct step){.kind = STEP_CUT,
                      .sentence = say("Recording stopped here, after %zu steps, and the program "
                                      "ran on. \n--html-steps\n raises the limit.",
                                      recorded_steps())});
    narrator.when_full();
}

static void narrate(const struct event *event)
{
    switch (event->kind) {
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
        note_result(event->place);
        break;
    case EVENT_READ:
        record_read(event->value.p);
        break;
    case EVENT_SUBSCRIPT:
        record_subscript(event);
        break;
    case EVENT_OUTPUT:
        at_output(event);
        break;
    case EVENT_INPUT:
        note_bytes_read(event->text, event->length);
        break;
    case EVENT_ERROR:
        narrator.failed = true;
        tell((struct step){STEP_ERROR, event->at, event->at, error_caption("The program stops"),
                           "sntx_err", "jumps back to the safe point."});
        break;
    default:
        break;
    }
}

static void hear(const struct event *event)
{
    const unsigned moves = EVENT_BIT(EVENT_TOKEN) | EVENT_BIT(EVENT_PUTBACK) |
                           EVENT_BIT(EVENT_COMPARE) | EVENT_BIT(EVENT_ENTER) |
                           EVENT_BIT(EVENT_LEAVE);

    if (!narrator.started) {
        record_prescan();
        tell((struct step){.sentence = "The program is ready to start.",
                           .routine = "prescan",
                           .mechanism =
                               say("has found %zu function%s and %zu global variable%s.",
                                   func_table.count, plural((long long)func_table.count),
                                   global_vars.count, plural((long long)global_vars.count))});
    }
    narrator.started = true;
    if (event->kind == EVENT_LINE)
        record_own_line(event->length);
    else if (recording_is_full() && event->kind != EVENT_ERROR && event->kind != EVENT_LEAVE)
        stop_recording();
    else if (moves & EVENT_BIT(event->kind))
        at_move(event);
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
    reset_operands();
    message_tap = keep_message;
    add_listener(EVENT_BIT(EVENT_KINDS) - 1, hear);
}

static void tell_of_end(enum step_kind kind, const char *sentence)
{
    const struct step step = {.kind = kind, .sentence = sentence};

    message_tap = NULL;
    if (narrator.failed)
        return;
    if (narrator.stopped || !narrator.started || kind == STEP_ERROR) {
        record_step(step);
    } else {
        tell_of_output();
        tell(step);
    }
}

void end_narration(int status)
{
    if (error_count > 0)
        tell_of_end(STEP_ERROR, error_caption(narrator.started ? "The program stopped later"
                                                               : "The program never starts"));
    else
        tell_of_end(STEP_END,
                    say("The program %s with status %d.",
                        narrator.stopped ? "went on unrecorded, and ended" : "has ended", status));
}

void interrupt_narration(void)
{
    stop_observing();
    tell_of_end(STEP_END, "The program was stopped with Ctrl-C.");
}
