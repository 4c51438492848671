#include "base/memory/objects.h"
#include "base/types/conversions.h"
#include "engine/errors/inspection.h"
#include "engine/prescan/units.h"
#include "engine/queries/queries.h"
#include "tools/cli/session.h"
#include "tools/debugger/fragments.h"
#include "tools/trace/event_text.h"

enum { DEEPEST_INDENT = 60, FILE_MARGIN = 16, MOST_WRITES = 16, MOST_NAMES_SHOWN = 12 };

static struct tracer {
    const struct options *options;
    const char *file; /* the one that --lines names, or NULL */
    bool file_is_checked;
    struct routines routines;
    size_t rungs; /* how many of the routines are the parser's */
    /* A library function announces a write before it makes it, so these wait for its return. */
    address written[MOST_WRITES];
    size_t written_count;

    /* The search in hand, which gets one line for each table. */
    struct event last_compared;
    struct text names_passed;
    size_t passed_count;
} tracer;

static bool wants(enum trace_kind kind)
{
    return (tracer.options->trace & kind) != 0;
}

static bool is_chosen(struct position position)
{
    return position.line >= tracer.options->first_line &&
           position.line <= tracer.options->last_line &&
           (tracer.file == NULL || is_in_file(position, tracer.file));
}

/* The program's files are known once it runs, but a prompt may load more at any time. */
static void check_chosen_file(void)
{
    tracer.file_is_checked = true;
    if (tracer.file == NULL || tracer.options->interactive || file_named(tracer.file) != NULL)
        return;
    show_error(
        say("--lines names '%s', but the program's code is in %s", tracer.file, names_of_files()));
    stop(STATUS_USAGE);
}

static const char *margin_for(struct position position)
{
    if (!has_several_files())
        return say("%4d", position.line);
    return say("%*s", FILE_MARGIN, say("%s:%d", without_folders(position.name), position.line));
}

static void show(const struct token *at, size_t indent, const char *text)
{
    const struct position position = position_of(span_of(at));
    const size_t calls = wants(TRACE_CALLS) && functos > 0 ? functos - 1 : 0;

    if (!is_chosen(position))
        return;
    indent += calls + tracer.rungs;
    console_flush();
    if (fprintf(stderr, "%s | %*s%s\n", margin_for(position),
                2 * (int)(indent < DEEPEST_INDENT ? indent : DEEPEST_INDENT), "", text) < 0)
        stop(STATUS_USAGE); /* nobody is reading the trace, and there is nowhere to say so */
}

static void show_writes(void)
{
    for (size_t i = 0; i < tracer.written_count; i++) {
        const char *const text = object_text(tracer.written[i]);
        if (text != NULL)
            show(token, 1, text);
    }
    tracer.written_count = 0;
}

static void note_write(address place)
{
    for (size_t i = 0; i < tracer.written_count; i++) {
        if (number_of(tracer.written[i]) == number_of(place))
            return;
    }
    if (tracer.written_count < MOST_WRITES)
        tracer.written[tracer.written_count++] = place;
}

static bool is_rung(const char *name)
{
    return strncmp(name, "eval_exp", strlen("eval_exp")) == 0 || strcmp(name, "atom") == 0;
}

static void show_rung(const struct event *event)
{
    const char *const name = follow_routines(&tracer.routines, event);

    if (event->kind == EVENT_LEAVE && (strcmp(name, "call") == 0 || strcmp(name, "eval_exp") == 0))
        show_writes();
    if (!wants(TRACE_PARSER) || !is_rung(name))
        return;
    if (event->kind == EVENT_ENTER) {
        const struct token *const first = token + (strcmp(name, "eval_exp") == 0);
        show(first, 1, say("%s  at %s", name, spelling(first)));
        tracer.rungs++;
    } else {
        tracer.rungs -= tracer.rungs > 0;
        show(token - (strcmp(name, "eval_exp") != 0), 1,
             say("%s -> %s", name,
                 event->value.type != NULL ? value_text(event->value) : "(a variable to assign)"));
    }
}

static void show_unwinding(const struct event *event)
{
    for (size_t i = 0; i < event->length; i++)
        tracer.rungs -= is_rung(follow_routines(&tracer.routines, event)) && tracer.rungs > 0;
    if (wants(TRACE_CALLS))
        show(token, 0,
             say("longjmp from %s makes setjmp return %s", line_text(event->at),
                 value_text(event->value)));
}

static void show_return(const struct event *event)
{
    show(token, 0,
         say("%s returns%s%s", call_stack[functos - 1].function->name->text,
             event->value.type != NULL ? " " : "",
             event->value.type != NULL ? value_text(event->value) : ""));
}

static void show_test(const struct event *event)
{
    const bool is_switch = strcmp(innermost(&tracer.routines), "exec_switch") == 0;
    const struct token *const last = event->at - is_switch;

    show(last, 1,
         say("%s is %s", written_text(outer_first(operand_to(last)), last),
             is_switch               ? value_text(event->value)
             : is_true(event->value) ? "true"
                                     : "false"));
}

static void show_search(const char *outcome)
{
    const struct event *const search = &tracer.last_compared;

    if (search->table == NULL)
        return;
    show(search->at, 1,
         say("search %s for %s: %s%s", search->table, search->at->name->text,
             string_of(&tracer.names_passed), outcome));
    tracer.last_compared.table = NULL;
    cut_text(&tracer.names_passed, 0);
    tracer.passed_count = 0;
}

static void follow_search(const struct event *event)
{
    if (event->kind != EVENT_COMPARE || (tracer.last_compared.table != NULL &&
                                         strcmp(event->table, tracer.last_compared.table) != 0))
        show_search("not there");
    /* One library function may look for another, at no name of the program's. look_up() is part
     * of reading a token, and is shown only along with that. */
    if (event->kind != EVENT_COMPARE || event->at->name == NULL ||
        (strcmp(event->table, "the keywords") == 0 && !wants(TRACE_TOKENS)))
        return;
    tracer.last_compared = *event;
    if (is_true(event->value))
        show_search(say("%s found", event->text));
    else if (++tracer.passed_count <= MOST_NAMES_SHOWN + 1)
        add_format(&tracer.names_passed, "%s, ",
                   tracer.passed_count > MOST_NAMES_SHOWN ? "..." : event->text);
}

/* A string alone would look like a copy, so a pointer into a variable or a block says where. */
static const char *stored_text(struct value value)
{
    const struct object *const target = is_pointer(value.type) ? object_at(value.p) : NULL;
    const char *const text = value_text(value);
    struct text whole = {0};

    if (target == NULL || target->kind > OBJECT_HEAP || text[0] != '"')
        return text;
    add_char(&whole, '&');
    add_path(&whole, value.p, value.type->base, NULL);
    add_format(&whole, " %s", value_text(value));
    return said(&whole);
}

static void show_declaration(const struct event *event)
{
    const struct variable *const variable = event->variable;
    struct value value = {0};
    const bool points =
        is_pointer(variable->type) && peek_scalar(spot_of_variable(variable, frame), &value);

    if (has_initializer(variable))
        show(event->at, 1,
             say("%s = %s", variable->name->text,
                 points ? stored_text(value) : variable_text(variable, frame)));
}

static void hear(const struct event *event)
{
    if (!tracer.file_is_checked && (functos > 0 || event->kind == EVENT_STATEMENT))
        check_chosen_file();
    follow_search(event);
    switch (event->kind) {
    case EVENT_STATEMENT:
    case EVENT_AGAIN:
        show(event->at, 0, written_text(event->at, end_of_statement(event->at)));
        break;
    case EVENT_TEST:
        show_test(event);
        break;
    case EVENT_CALL:
        show(event->at, 0, say("call %s", call_text(functos - 1)));
        break;
    case EVENT_RETURN:
        show_return(event);
        break;
    case EVENT_DECLARE:
        show_declaration(event);
        break;
    case EVENT_ASSIGN:
        show(event->at, 1, say("%s = %s", target_text(event), stored_text(event->value)));
        break;
    case EVENT_WRITE:
        note_write(event->place);
        break;
    case EVENT_TOKEN:
        show(event->at, 1,
             say("get_token  %s  %s", written_text(event->at, event->at), category_of(event->at)));
        break;
    case EVENT_PUTBACK:
        show(event->at, 1, say("putback    %s", written_text(event->at, event->at)));
        break;
    case EVENT_UNWIND:
        show_unwinding(event);
        break;
    case EVENT_ERROR: /* a prompt goes on afterwards, from the top */
        tracer.routines.count = tracer.rungs = 0;
        break;
    case EVENT_ENTER:
    case EVENT_LEAVE:
        show_rung(event);
        break;
    default:
        break;
    }
}

void start_trace(const struct options *options)
{
    unsigned kinds = EVENT_BIT(EVENT_ENTER) | EVENT_BIT(EVENT_LEAVE) | EVENT_BIT(EVENT_UNWIND) |
                     EVENT_BIT(EVENT_ERROR);
    const char *lines = options->lines != NULL ? options->lines : "";

    tracer = (struct tracer){.options = options, .file = take_file_name(&lines)};
    if (wants(TRACE_STATEMENTS))
        kinds |= EVENT_BIT(EVENT_STATEMENT) | EVENT_BIT(EVENT_AGAIN) | EVENT_BIT(EVENT_TEST);
    if (wants(TRACE_CALLS))
        kinds |= EVENT_BIT(EVENT_CALL) | EVENT_BIT(EVENT_RETURN);
    if (wants(TRACE_VARS))
        kinds |= EVENT_BIT(EVENT_DECLARE) | EVENT_BIT(EVENT_ASSIGN) | EVENT_BIT(EVENT_WRITE);
    if (wants(TRACE_TOKENS))
        kinds |= EVENT_BIT(EVENT_TOKEN) | EVENT_BIT(EVENT_PUTBACK);
    if (wants(TRACE_SEARCH))
        kinds |= EVENT_BIT(EVENT_COMPARE);
    add_listener(kinds, hear);
}
