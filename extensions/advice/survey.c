/* Goes through a program that has passed the prescan, and shows each part of it to its advisers. */
#include "advice/advice.h"
#include "advice/advisers.h"
#include "base/host/limits.h"
#include "base/host/messages.h"
#include "engine/prescan/units.h"
#include "engine/run/designators.h"
#include "engine/run/loading.h"

/* The rest of the allowance is kept for the warnings of the run. */
enum { MOST_ADVICE = MAX_WARNINGS / 2 };

const struct function *surveyed;
static struct span places[MOST_ADVICE];
static size_t place_count;

/* A place gets one suggestion, though a macro may repeat its argument, and with it the mistake. */
bool suggest(const struct token *at, const char *name, const char *text)
{
    const struct span place = span_of(at);
    bool is_wanted = place_count < MOST_ADVICE && should_warn(at, name);

    for (size_t i = 0; i < place_count && is_wanted; i++)
        is_wanted = places[i].file != place.file || places[i].offset != place.offset;
    if (is_wanted) {
        places[place_count++] = place;
        advise(at, name, text);
    }
    drop_notes();
    return is_wanted;
}

/* What -Werror makes fatal must still stop the run. */
void forestall(const struct token *at, const char *name)
{
    if (!is_warning_fatal(name, FAULT))
        close_matter(at, name);
}

static void survey_binary(const struct token *op)
{
    advise_on_grouping(op);
    if (op->level <= LEVEL_AND)
        advise_on_logical(op);
    else if (is_comparison(op))
        advise_on_comparison(op);
    else if (op->code == '/')
        advise_on_division(op);
    if (op->level >= LEVEL_ADD && op->code != '+' && op->code != '*') {
        advise_on_readers(op);
        advise_on_twin_calls(left_of(op), right_of(op));
    }
}

static void survey_operand(const struct token *operand)
{
    if (wanted_type(operand) != NULL)
        advise_on_conversion(operand);
    advise_on_digit_code(operand);
    if (is_tested(operand))
        advise_on_test(operand);
    if (is_discarded(operand))
        advise_on_discarded(operand);
    if (is_binary(operand) && operand->note.domain != ON_STREAM) {
        advise_on_macro_operand(operand);
        survey_binary(operand);
    } else if (is_call(operand)) {
        advise_on_call(operand);
    } else if (is_step(operand)) {
        advise_on_step(operand);
    } else if (operand->code == '=') {
        advise_on_assignment(operand);
    } else if (operand->code == ',') {
        advise_on_comma(operand);
    } else if (operand->code == SIZEOF) {
        advise_on_sizeof(operand);
    }
}

static void survey(const struct token *first, const struct token *last)
{
    for (const struct token *each = first; each <= last; each++) {
        if (is_operand(each) && is_evaluated(each))
            survey_operand(each);
        if (surveyed == NULL)
            advise_on_file_scope(each);
        if (is_loop(each) && is_statement(each))
            advise_on_loop(each);
        if (each->code >= IF && each->code <= SWITCH)
            advise_on_layout(each);
    }
}

/* A call may come before the function that it calls, so each is summed up first. */
static void survey_program(const struct token *last)
{
    const struct token *next = token_records;

    place_count = 0;
    for (size_t i = 0; i < func_table.count; i++) {
        sum_up_effects(func_table.items[i]);
        sum_up_paths(func_table.items[i]);
    }
    for (size_t i = 0; i < func_table.count; i++) {
        const struct function *const function = func_table.items[i];

        survey(next, function->note.start - 1);
        enter_unit(unit_of(function->note.start));
        surveyed = function;
        survey(function->note.start, function->note.end);
        advise_on_main(function);
        advise_on_variables(function);
        advise_on_paths(function);
        surveyed = NULL;
        next = function->note.end + 1;
    }
    survey(next, last);
}

void start_advice(void)
{
    on_narrowing = advise_on_narrowing;
    adviser = (struct adviser){survey_program, advise_on_leftover_newline, advise_on_kept_newline,
                               advise_on_kept_value, advise_on_negative_hex};
    surveyed = NULL;
}
