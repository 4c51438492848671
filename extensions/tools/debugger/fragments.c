#include "tools/debugger/fragments.h"

#include "base/host/messages.h"
#include "base/lexicon/characters.h"
#include "engine/dialects/dialects.h"
#include "engine/errors/inspection.h"
#include "engine/errors/mistakes.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/recovery.h"
#include "engine/prescan/units.h"
#include "engine/run/control.h"
#include "engine/run/library_calls.h"

/* What a paused program must find unchanged. */
struct paused {
    struct token *cursor;
    size_t functos, lvartos;
    struct library_call library_call;
    const struct label *sought_label;
    struct catcher *catchers;
    struct steps steps;
    int error_count;
    bool executing;
};

struct request {
    const char *text;
    struct fragment fragment;
    void (*use)(struct value, void *);
    void *user;
};

static LIST_OF(struct value) history; /* by number; one that was not kept has no type */

void reset_value_history(void)
{
    CLEAR(history);
}

void add_to_value_history(size_t number, struct value value)
{
    while (history.count <= number)
        APPEND(history, ((struct value){0}));
    if (value.type != NULL && is_scalar(value.type))
        history.items[number] = value;
}

static struct paused pause_program(bool will_execute)
{
    const struct paused paused = {token,    functos, lvartos,     library_call, sought_label,
                                  catchers, steps,   error_count, executing};

    library_call = (struct library_call){0};
    sought_label = NULL;
    catchers = NULL;
    error_count = 0;
    executing = will_execute;
    start_counting_steps();
    steps.ends_on_interrupt = true;
    return paused;
}

static void resume_program(const struct paused *paused)
{
    functos = paused->functos;
    unwind_calls(functos);
    go_to(paused->cursor);
    lvartos = paused->lvartos;
    library_call = paused->library_call;
    sought_label = paused->sought_label;
    catchers = paused->catchers;
    steps = paused->steps;
    error_count = paused->error_count;
    executing = paused->executing;
}

static void read_expression(void *argument)
{
    struct request *const request = argument;
    const struct reading reading =
        make_source("<expression>", request->text, strlen(request->text));

    if (reading.file == NULL)
        sntx_err(SYNTAX, NULL, "this is not an expression");
    load_program(reading.file);
    context.typed = request->fragment.before = token;

    const struct value value = eval_exp();
    if (!is_void(value.type))
        used(value);
    accept(';');
    if (peek()->code != FINISHED)
        sntx_err(SYNTAX, peek(), "the expression should end before this");
    for (struct token *each = request->fragment.before; each <= token + 1; each++) {
        request->fragment.uses_locals |=
            names_a_variable(each) && !each->note.variable->note.is_static;
        each->note.is_mended =
            true; /* it was read as C, and will be run in the program's dialect */
    }
}

static void reopen_scope(const struct function *function, const struct token *at)
{
    open_scope();
    for (const struct symbol *each = function != NULL ? function->note.symbols : NULL; each != NULL;
         each = each->next) {
        if (each->declared <= at && at <= each->scope_end)
            add_copy(each);
    }
}

static void lend_past_value(struct name *name)
{
    char *end = NULL;
    const size_t number = strtoul(name->text + 1, &end, 10);
    const size_t index = name->length == 1 ? history.count - 1 : number;

    if (*end == '\0' && index < history.count && history.items[index].type != NULL) {
        struct symbol *const symbol = add_symbol(SYMBOL_CONSTANT, name, NULL);
        symbol->type = history.items[index].type;
        symbol->constant = history.items[index].i;
    }
}

static void lend_static(struct name *name)
{
    for (size_t i = 0; i < global_vars.count && name->meaning == NULL; i++) {
        struct variable *const variable = global_vars.items[i];
        if (variable->name == name)
            add_symbol(SYMBOL_VARIABLE, name, variable->note.declared)->variable = variable;
    }
    for (size_t i = 0; i < func_table.count && name->meaning == NULL; i++) {
        struct function *const function = func_table.items[i];
        if (function->name == name)
            add_symbol(SYMBOL_FUNCTION, name, function->note.declared)->function = function;
    }
}

/* As in gdb, a name that means nothing here may be $1, or something static in another file. */
static void lend_meanings(const char *text)
{
    for (const char *end; *text != '\0'; text = end > text ? end : text + 1) {
        end = end_of_word(text);
        struct name *const name = end > text ? intern(text, (size_t)(end - text)) : NULL;

        if (name != NULL && name->meaning == NULL && name->external == NULL)
            (name->text[0] == '$' ? lend_past_value : lend_static)(name);
    }
}

bool check_fragment(const char *text, const struct function *function, const struct token *at,
                    struct fragment *fragment)
{
    const struct paused paused = pause_program(false);
    const struct dialect *const strict = dialect;
    const struct context outer = context;
    struct dialect relaxed = *strict; /* whatever the program's dialect, a debugger speaks C */
    struct request request = {.text = text};

    relaxed.features = UINT64_MAX;
    relaxed.words[KEYWORDS] = relaxed.words[OPERATORS] = relaxed.words[PUNCTUATION] = NULL;
    relaxed.is_calculator = false;
    dialect = &relaxed;
    enter_unit(unit_of(at));
    reopen_scope(function, at);
    lend_meanings(text);

    const bool checked = attempt(read_expression, &request) && error_count == 0;
    close_scopes_to(outer.depth);
    context = outer;
    depths = (struct depths){0};
    dialect = strict;
    resume_program(&paused);
    *fragment = request.fragment;
    return checked;
}

bool has_its_locals(const struct fragment *fragment, const struct token *at)
{
    for (const struct token *each = fragment->before + 1; each->code != FINISHED; each++) {
        if (names_a_variable(each) && !each->note.variable->note.is_static &&
            !is_in_scope(each->note.variable, at))
            return false;
    }
    return true;
}

struct value eval_to_show(void)
{
    struct token *const first = token + 1;
    const struct value value = eval_exp();

    if (is_array(value.type) || is_record(value.type))
        require_living(first, value.p);
    return value;
}

static void evaluate(void *argument)
{
    const struct request *const request = argument;

    go_to(request->fragment.before);
    request->use(eval_to_show(), request->user);
}

bool evaluate_fragment(const struct fragment *fragment, size_t depth,
                       void (*use)(struct value, void *), void *user)
{
    const struct paused paused = pause_program(true);
    struct request request = {.fragment = *fragment, .use = use, .user = user};
    const struct call_frame innermost =
        functos > 0 ? call_stack[functos - 1] : (struct call_frame){0};

    /* The chosen call stands in for the innermost, so that calls made here come back to it. */
    if (functos > 0) {
        call_stack[functos - 1] = call_stack[depth];
        frame = local_var_stack + call_stack[depth].base;
    }
    const bool evaluated = attempt(evaluate, &request);
    if (!evaluated && error_count == 0)
        show_note("the call would end the program, so it was given up");
    unwind_calls(paused.functos);
    if (functos > 0)
        call_stack[functos - 1] = innermost;
    resume_program(&paused);
    return evaluated;
}
