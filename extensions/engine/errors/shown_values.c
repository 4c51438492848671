#include "base/host/messages.h"
#include "engine/errors/errors.h"
#include "engine/errors/inspection.h"
#include "engine/queries/queries.h"
#include "engine/run/variables.h"

enum { MOST_VALUES = 8, LONGEST_VALUE = 40, FURTHEST_TOKEN = 60 };

struct shown {
    struct text text; /* each item has ", " before it */
    size_t count;
};

static bool is_worth_showing(struct value value)
{
    if (value.type == NULL || is_record(value.type))
        return false;
    if (is_array(value.type))
        return value_text(value)[0] == '"';
    return !is_pointer(value.type) || object_at(value.p) == NULL ||
           object_at(value.p)->kind <= OBJECT_FUNCTION;
}

static bool has_variable(const struct token *operand)
{
    const struct token *word = first_of(operand);

    while (word <= last_of(operand) && !names_a_variable(word))
        word++;
    return word <= last_of(operand);
}

static void show(struct shown *shown, const struct token *operand)
{
    const struct value value = peek_operand(operand);
    const bool brackets = !is_designator(operand) && variable_at(operand) == NULL;

    if (shown->count == MOST_VALUES || !is_worth_showing(value) || !has_variable(operand))
        return;

    const char *const name = say(brackets ? ", (%s) = " : ", %s = ", text_of(operand));
    const char *const text = value_text(value);
    if (strstr(string_of(&shown->text), name) != NULL)
        return;
    add_format(&shown->text, "%s%.*s%s", name, LONGEST_VALUE, text,
               strlen(text) > LONGEST_VALUE ? "..." : "");
    shown->count++;
}

/* What is only being given a value, or having its address taken, has nothing to tell. */
static bool is_telling(const struct token *operand)
{
    const struct token *const user = user_of(operand);

    if (user->note.action == ACT_ADDRESS_OF ||
        (operand < user && (user->code == '=' || user->level == LEVEL_POSTFIX)))
        return false;
    return is_designator(operand) || variable_at(operand) != NULL ||
           (is_bracketed(operand) && operand->level >= LEVEL_ADD);
}

/* A pointer on the way to an element or a member is shown only if it leads nowhere. */
static void show_within(struct shown *shown, const struct token *operand)
{
    if (operand->note.action == ACT_FOLDED)
        return;
    for (const struct token *part = first_part(operand); part != NOTHING; part = next_part(part))
        show_within(shown, part);
    if (operand->level == LEVEL_POSTFIX && is_scalar(type_of(left_of(operand))) &&
        peek_operand(operand).type == NULL)
        show(shown, left_of(operand));
    if (is_telling(operand))
        show(shown, operand);
}

/* A call that fails while it is being set up has no variables yet. */
bool is_running_here(const struct token *at)
{
    const struct call_frame *const call = functos > 0 ? &call_stack[functos - 1] : NULL;

    return call != NULL && at != NULL && call->function->note.before_body != NULL &&
           at > call->function->note.before_body && at <= call->function->note.end &&
           lvartos >= call->base + call->function->slot_count;
}

static bool parts_statements(const struct token *word)
{
    return word->code == ';' || word->category == BLOCK || word->length == 0;
}

/* A line may hold several statements, and a statement may go on over several lines. */
static bool is_parted_from_previous(const struct token *word)
{
    return word->length == 0 ||
           (word->note.opens != OPENS_NOTHING && line_of(word) != line_of(word - 1));
}

static void show_between(struct shown *shown, const struct token *first, const struct token *last)
{
    for (; first <= last; first++) {
        const struct token *operand = operand_from(first);

        while (last_of(operand) > last)
            operand = left_of(operand);
        if (operand != NOTHING) {
            show_within(shown, operand);
            first = last_of(operand);
        }
    }
}

void show_line_values(const struct token *at)
{
    const struct token *first = at, *last = at;
    struct shown shown = {0};

    if (!is_running_here(at))
        return;
    while (at - first < FURTHEST_TOKEN && !parts_statements(first - 1) &&
           !is_parted_from_previous(first))
        first--;
    while (last - at < FURTHEST_TOKEN && !parts_statements(last) &&
           !is_parted_from_previous(last + 1))
        last++;
    show_between(&shown, first, last);
    if (shown.count > 0)
        show_detail(say("  with%s", shown.text.bytes + 1));
    free_text(&shown.text);
}

/* The first part of a for is over and done with. */
static void note_loop(const struct token *loop)
{
    const struct token *const test = test_of(loop), *const step = step_of(loop);
    struct shown shown = {0};

    if (test != NOTHING)
        show_between(&shown, first_of(test), last_of(test));
    if (step != NOTHING)
        show_between(&shown, first_of(step), last_of(step));
    attach_note(test != NOTHING ? test : loop,
                say("it was in this loop%s%s", shown.count > 0 ? ", with" : "",
                    shown.count > 0 ? shown.text.bytes + 1 : ""));
    free_text(&shown.text);
}

/* The loop that never ends may be in a caller, whose values are found by borrowing its frame. */
void note_loops_round(const struct token *at)
{
    enum { MOST_LOOPS = 3 };
    struct local *const running = frame;
    size_t count = 0;

    for (size_t depth = is_running_here(at) ? functos : 0; depth-- > 0 && count < MOST_LOOPS;) {
        frame = local_var_stack + call_stack[depth].base;
        for (at = loop_round(depth + 1 == functos ? at : position_in_call(depth));
             at != NOTHING && function_round(at) == call_stack[depth].function &&
             count < MOST_LOOPS;
             at = loop_round(at), count++)
            note_loop(at);
    }
    frame = running;
}
