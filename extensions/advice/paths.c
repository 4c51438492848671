/* Follows where control can go in a function: into the next case, or off its end. */
#include <string.h>

#include "advice/advisers.h"

enum { LONGEST_CASCADE = 5 * NEARBY };

static const struct reach always = {.possible = true}, never = {.possible = false};

static struct reach here;        /* whether control can come to the cursor */
static const struct token *jump; /* the last token of the latest return, break or continue */

/* The latest if whose arms all leave. An if straight after it is as good as an else-if. */
static struct {
    const struct token *last;
    struct chain chain;
} guard;

static struct reach either(struct reach one, struct reach other)
{
    return !one.possible || (other.possible && other.after == NULL) ? other : one;
}

static bool is_marked_noreturn(const struct function *function)
{
    const struct token *word = function->note.declared;

    for (int steps = 0; word != NULL && steps < NEARBY; steps++, word--) {
        if (word->length == 0 || word->code == ';' || word->category == BLOCK)
            break;
        if (word->code == INLINE && strcmp(word->name->text, "_Noreturn") == 0)
            return true;
    }
    return false;
}

static bool may_return(const struct function *function)
{
    if (function != NULL && function->note.definition != NULL)
        function = function->note.definition;
    return function == NULL || !(function->note.use.never_returns || is_marked_noreturn(function));
}

void begin_paths(void)
{
    here = always;
    jump = guard.last = NULL;
    latest = (struct latest){0};
}

void begin_construct(struct construct *construct, struct token *start)
{
    struct construct *const outer = latest.construct;

    if (!is_advising())
        return;
    *construct =
        (struct construct){.start = start, .keyword = start, .outer = outer, .entry = here};
    if (start->code == IF && start - 1 == guard.last)
        construct->chain = guard.chain;
    if (start->code != '{' && start->code != IF)
        construct->breakable = construct;
    else if (outer != NULL)
        construct->breakable = outer->breakable;
    latest.construct = construct;
}

static bool is_endless(const struct construct *loop)
{
    return loop->test == NULL ||
           (loop->test->note.facts & (FACT_CONSTANT | FACT_ZERO)) == FACT_CONSTANT;
}

void end_construct(void)
{
    const struct construct *const ended = latest.construct;

    if (!is_advising())
        return;
    latest.construct = ended->outer;
    guard.last = ended->start->code == IF && !ended->exit.possible ? token : NULL;
    if (guard.last != NULL)
        guard.chain = ended->chain;
    if (ended->start->code == IF || ended->start->code == SWITCH) {
        here = either(ended->exit, ended->is_exhaustive ? never : ended->entry);
    } else if (ended->start->code != '{') {
        advise_on_loop(ended);
        here = either(ended->exit, is_endless(ended)          ? never
                                   : ended->start->code == DO ? here
                                                              : ended->entry);
    }
    jump = NULL;
}

/* for (...) if (a[i] == key) return 1; else return 0; */
static void advise_on_single_turn(const struct construct *loop)
{
    struct token *const last = latest.statement;

    if (!here.possible && loop->entry.possible && loop->test != NULL &&
        !(loop->test->note.facts & FACT_CONSTANT) &&
        (last->code == RETURN || last->code == BREAK) && !is_since(latest.detour, loop->start) &&
        !is_from_macro(loop->start) && !is_from_macro(last))
        suggest(
            last, "single-turn",
            say("every path leaves the loop of line %d on its first turn, so it never repeats; %s",
                line_of(loop->start),
                last->code == RETURN ? "move this return below the loop"
                                     : "break only when the work is done"));
}

void advise_on_body(struct token *before)
{
    struct construct *const construct = latest.construct;

    if (!is_advising())
        return;
    advise_on_layout(construct, before);
    jump = NULL;
    if (construct->start->code == IF || construct->start->code == SWITCH) {
        construct->exit = either(construct->exit, here);
        construct->is_exhaustive |= before->code == ELSE;
        here = construct->entry;
    } else {
        construct->body = before + 1;
        advise_on_single_turn(construct);
    }
}

/* With no break at all, each case may add to the next, as in the twelve days of Christmas. But
 * nobody means every case to end in the default. */
static bool is_cascade(const struct token *word)
{
    int depth = 0;

    for (int steps = 0; steps < LONGEST_CASCADE && word->length > 0; steps++, word++) {
        if (word->code == BREAK || word->code == RETURN || word->code == DEFAULT)
            return false;
        depth += (word->code == '{') - (word->code == '}');
        if (word->code == '}' && depth <= 0)
            return true;
    }
    return false;
}

/* A switch on an enum is taken to have a case for each value. */
void note_switch(struct value value)
{
    if (!is_advising())
        return;
    latest.construct->is_exhaustive = value.type->record != NULL;
    latest.construct->is_cascade = is_cascade(token);
    latest.construct->test = value.origin;
    latest.detour = token;
}

/* grade = 'A'; which the next case would only overwrite. */
static bool is_plain_assignment(const struct token *first)
{
    return first[1].code == '=' && first[2].name != first->name;
}

static bool falls_on_purpose(const struct token *label)
{
    const struct token *next = label;

    while (next->code != ':' && next->length > 0 && next - label < NEARBY)
        next++;
    return next[1].code == BREAK || next[1].code == '}' || is_from_macro(label) ||
           context.function->note.calls_setjmp ||
           is_written_between(latest.statement, label, "fall") ||
           is_written_between(latest.statement, label, "no break") ||
           is_written_between(latest.statement, label, "drop thr");
}

/* switch (n % 3) with three cases leaves nothing out. */
static void count_case(struct construct *choice, struct token *label)
{
    double divisor = 0;

    if (choice->case_count++ == 0)
        advise_on_digit(choice->test, EQ, label + 1);
    is_number(label + 1, &choice->last_case);
    choice->is_exhaustive |= choice->test->code == '%' && is_number(choice->test + 1, &divisor) &&
                             (double)choice->case_count >= divisor;
}

/* Cases that are meant to add up count down. */
static bool adds_to_next_case(const struct construct *choice, const struct token *label)
{
    double number = 0;

    return choice->is_cascade && !is_plain_assignment(latest.statement) &&
           !(is_number(label + 1, &number) && number > choice->last_case);
}

void advise_on_label(struct token *label)
{
    if (!is_advising())
        return;

    struct construct *choice = latest.construct;
    while (choice != NULL && choice->start->code != SWITCH)
        choice = choice->outer;
    if (label->code != NAME && choice != NULL) {
        /* A case inside a loop or an if is a trick, and no slip. */
        if (latest.construct->outer == choice && choice->has_label && here.possible &&
            label[-1].code != ':' && !falls_on_purpose(label) && !adds_to_next_case(choice, label))
            suggest_if(may_return, here.after, latest.statement, "implicit-fallthrough",
                       "after this, the run goes on into the next case; add 'break;', or the "
                       "comment /* fall through */");
        if (label->code == CASE && choice->test != NULL)
            count_case(choice, label);
        choice->has_label = true;
        choice->is_exhaustive |= label->code == DEFAULT;
    }
    here = always;
}

void advise_on_unused_label(struct token *label)
{
    if (is_advising())
        suggest(label, "unused-label",
                say("'%s' is a label for goto, so the switch never comes here; write 'default:', "
                    "or 'case' and a value",
                    spelling(label)));
}

/* assert(0) marks a place that is never reached. */
static bool is_false_assertion(const struct token *first)
{
    const struct span span = span_of(first);
    const char *const text = span.file->text + span.offset;

    return strncmp(text, "assert(0", strlen("assert(0")) == 0 ||
           strncmp(text, "assert(false", strlen("assert(false")) == 0;
}

void advise_on_statement(struct token *first)
{
    if (!is_advising())
        return;
    if (first - 1 == jump && first->note.opens == OPENS_EXPRESSION && !is_from_macro(jump))
        suggest(first, "unreachable-code",
                say("this never runs, since it follows a '%s'; move it above that",
                    spelling(latest.statement)));
    latest.statement = first;
    if (first->code == END || (first->code == '(' && is_false_assertion(first))) {
        here = never;
        latest.way_out = first;
    }
}

void note_call_statement(const struct token *open)
{
    const struct function *const function = open->note.call->function;

    if (calls_one_of(open, " exit abort longjmp _Exit quick_exit ") || !may_return(function)) {
        here = never;
        latest.way_out = open;
    } else if (function != NULL && function->library == NULL && here.possible &&
               (here.after == NULL || is_void(function->type->base))) {
        here.after = function;
    }
}

void note_jump(enum flow flow)
{
    if (!is_advising())
        return;

    struct construct *const left = latest.construct->breakable;
    if (flow == FLOW_BREAK)
        left->exit = either(left->exit, here);
    else if (flow != FLOW_CONTINUE)
        latest.way_out = token;
    context.function->note.use.has_goto |= flow == FLOW_GOTO;
    if (flow == FLOW_CONTINUE || flow == FLOW_GOTO)
        latest.detour = token;
    here = never;
    jump = flow != FLOW_GOTO ? token : NULL;
}

/* The name of the local whose address the operand is; otherwise NULL. */
static const struct token *local_addressed_by(struct value value)
{
    const struct token *origin = value.origin;

    if (origin->note.action == ACT_ADDRESS_OF) {
        origin = token[-1].code == ']' ? origin + 2 : token[-2].code == '.' ? token - 2 : token - 1;
        if (whole_of(origin) != value.origin + 1 || (origin->code == '[' && origin[3].code != ';'))
            return NULL;
    } else if (!is_array(value.type)) {
        return NULL;
    }
    const struct token *const name = whole_of(origin);
    return name != NULL && !name->note.variable->note.is_static ? name : NULL;
}

/* The texts write `int` for a function with no result, and then never use one. */
static bool is_result_wanted(const struct function *function)
{
    const struct function_use *const use = &function->note.use;
    bool wanted = use->calls.count == 0;

    for (size_t i = 0; i < use->calls.count; i++)
        wanted |= (use->calls.items[i]->note.facts & FACT_USED) != 0;
    return wanted;
}

static bool is_value_missed(const struct function *function)
{
    return function->note.use.returns_a_value && is_result_wanted(function) &&
           !is_named(function->note.declared, "main");
}

void advise_on_return(struct value value)
{
    if (!is_advising())
        return;

    struct function_use *const use = &context.function->note.use;
    use->returns = true;
    use->returns_a_value |= value.type != NULL;
    note_jump(FLOW_RETURN);
    if (value.type == NULL && !is_void(context.function->type->base))
        suggest_if(is_value_missed, context.function, latest.statement, "return-type",
                   say("this leaves '%s' without a value; give it one, as its other returns do",
                       context.function->name->text));
    if (value.type != NULL && is_pointer(context.function->type->base) &&
        local_addressed_by(value) != NULL)
        suggest(value.origin, "return-local-addr",
                say("'%s' ends when this function returns, so its address is of no use; use "
                    "malloc(), or let the caller pass the memory in",
                    spelling(local_addressed_by(value))));
}

static bool is_result_missed(const struct function *function)
{
    return is_result_wanted(function) && may_return(function->note.use.last_call);
}

void advise_on_function(struct function *function)
{
    struct function_use *const use = &function->note.use;
    const struct token *const name = function->note.declared;

    if (!is_advising() || name == NULL)
        return;
    use->reaches_end = here.possible;
    use->never_returns = !here.possible && !use->returns;
    use->last_call = here.after;
    advise_on_parameters(function);
    if (here.possible && !is_void(function->type->base) && !is_named(name, "main") &&
        (use->returns_a_value || name != function->note.start))
        suggest_if(is_result_missed, function, token, "return-type",
                   say("'%s' can reach its end without returning a value; add a return here",
                       function->name->text));
}
