#include "base/memory/objects.h"
#include "base/types/conversions.h"
#include "engine/queries/queries.h"
#include "engine/run/checked_calls.h"
#include "engine/run/labels.h"
#include "engine/run/library_calls.h"
#include "tools/page/recorders.h"
#include "tools/trace/event_text.h"

enum { MOST_RESULTS = 8 };

/* The arguments through which the running library function has written. */
static struct results {
    struct value items[MOST_RESULTS];
    size_t count;
} results;

const char *switch_caption(const struct token *keyword, struct value value)
{
    const struct cases *const cases = keyword->note.cases;
    const char *consequence = "and no case has that value, so the switch is skipped";

    if (entry_of_case(cases, value.u)->label != NULL)
        consequence = "so the switch goes to that case";
    else if (cases->otherwise != NULL)
        consequence = "and no case has that value, so the switch goes to \ndefault\n";
    return say("\n%s\n is \n%s\n, %s.", written_text(keyword + 2, partner_of(keyword + 1) - 1),
               held_text(value, variable_at(test_of(keyword))), consequence);
}

const char *test_caption(const struct token *test, bool holds)
{
    const struct token *const keyword = user_of(test);
    const char *consequence = holds ? "the loop's body runs" : "the loop ends";

    if (keyword->code == IF && holds)
        consequence = "the statement under it runs";
    else if (keyword->code == IF && else_of(keyword) == NOTHING)
        consequence = "the statement under it is skipped";
    else if (keyword->code == IF)
        consequence =
            next_arm(keyword) != NOTHING ? "the \nelse if\n is tried" : "the \nelse\n runs";
    return test_sentence(test, holds, consequence);
}

const char *declaration_caption(const struct variable *variable)
{
    const struct spot spot = spot_of_variable(variable, frame);
    struct value value = {0};
    const char *start = "with no value yet";

    if (peek_scalar(spot, &value) && has_initializer(variable))
        start = pointee_text(value) != NULL
                    ? say("pointing to \n%s\n", pointee_text(value))
                    : say("with the value \n%s\n", held_text(value, variable));
    else if (has_initializer(variable) && !is_scalar(variable->type))
        start = say("holding \n%s\n", contents_text(spot, variable));
    return say("\n%s\n is made, %s.", variable->name->text, start);
}

/* Whether the running call has a variable of its own with this object's name, as in swap(&a, &b).
 */
static bool is_hidden(const struct object *object)
{
    if (object->kind != OBJECT_LOCAL || functos == 0 || object->made == NULL ||
        function_round(object->made) == NULL)
        return false;
    for (const struct variable *each = call_stack[functos - 1].function->note.locals; each != NULL;
         each = each->note.next) {
        if (each->name != NULL && each->name == object->made->name && is_in_scope(each, token) &&
            spot_of_variable(each, frame).place != object->start)
            return true;
    }
    return false;
}

/* The user's own words say more of a block's member, or of a byte of something larger. */
static bool is_worth_naming(const struct event *assignment, const struct object *changed)
{
    struct text path = {0};
    const bool is_exact =
        add_path(&path, assignment->place, assignment->value.type, assignment->at);

    free_text(&path);
    return is_exact && (changed->kind != OBJECT_HEAP || stepped_index(assignment->at) != NOTHING);
}

const char *change_clause(const struct event *assignment)
{
    const struct token *const at = assignment->at;
    const struct object *const changed =
        assignment->variable == NULL ? object_at(assignment->place) : NULL;
    const bool in_own_words = changed != NULL && !is_worth_naming(assignment, changed);
    const char *const name = in_own_words ? text_of(at) : target_text(assignment);
    const char *const target =
        changed != NULL && is_hidden(changed)
            ? say("\n%s\n in \n%s\n", name, function_round(changed->made)->name->text)
            : say("\n%s\n", name);
    const char *const pointee = pointee_text(assignment->value);

    if (pointee != NULL)
        return say("%s now points to \n%s\n", target, pointee);
    return say("%s becomes \n%s\n", target,
               held_text(assignment->value, variable_at(whole_of(at))));
}

void forget_results(void)
{
    results.count = 0;
}

static bool is_result(struct value argument)
{
    for (size_t i = 0; i < results.count; i++) {
        if (results.items[i].p == argument.p)
            return true;
    }
    return false;
}

/* strcat() writes past its argument, so the nearest one before the place is taken. */
void note_result(address place)
{
    const struct value *nearest = NULL;

    for (const struct value *each = library_call.args;
         library_call.function != NULL && each->type != NULL; each++) {
        if (is_address(each->type) && number_of(each->p) == number_of(place) && each->p <= place &&
            (nearest == NULL || each->p > nearest->p))
            nearest = each;
    }
    if (nearest != NULL && !is_result(*nearest) && results.count < MOST_RESULTS)
        results.items[results.count++] = *nearest;
}

static const char *result_clause(struct value argument)
{
    const struct spot spot = {.type = is_array(argument.type) ? argument.type : argument.type->base,
                              .place = argument.p,
                              .slots = frame};
    struct text name = {0};

    add_path(&name, argument.p, spot.type, NULL);

    const char *const target = said(&name);
    if (spot.type->kind == TYPE_CHAR && value_text(argument)[0] == '"' &&
        !is_lone_character(argument.p))
        return say("sets the string at \n%s\n to \n%s\n", target, value_text(argument));
    if (size_at(spot) <= 0 || is_void(spot.type))
        return say("changes \n%s\n", target);
    return say("sets \n%s\n to \n%s\n", target, contents_text(spot, NULL));
}

static const char *transfer_clause(const struct text *written)
{
    const struct text *const taken = update_input_queue();
    const char *const in_file = update_open_files();

    if (in_file != NULL)
        return in_file;
    if (taken != NULL && taken->length > 0)
        return say("takes \n%s\n from the input", quotation(taken));
    return written->length > 0 ? say("writes \n%s\n", quotation(written)) : NULL;
}

/* "a", "a, and b", "a, b, and c": the latest is held back until it is known to be the last. */
struct deeds {
    struct text earlier, latest;
};

static void add_deed(struct deeds *deeds, const char *deed)
{
    if (deed == NULL)
        return;
    if (deeds->latest.length > 0)
        add_format(&deeds->earlier, "%s, ", deeds->latest.bytes);
    cut_text(&deeds->latest, 0);
    add_string(&deeds->latest, deed);
}

const char *library_caption(const struct token *call, const char *name, struct value result,
                            const struct text *written)
{
    struct deeds deeds = {0};

    add_deed(&deeds, transfer_clause(written));
    for (size_t i = 0; i < results.count; i++)
        add_deed(&deeds,
                 object_at(results.items[i].p) != NULL ? result_clause(results.items[i]) : NULL);
    forget_results();
    if (calls_one_of(call, " free "))
        add_deed(&deeds, is_true(value_given_by(argument_of(call, 0)))
                             ? "gives a block back to the heap"
                             : "is given \nNULL\n, and does nothing");
    if (!is_void(result.type) &&
        (deeds.latest.length == 0 || (!is_discarded(call) && !calls_one_of(call, " fopen "))))
        add_deed(&deeds, say("gives \n%s\n",
                             gives_a_character(call) ? code_text(result) : drawn_text(result)));
    if (deeds.earlier.length > 0)
        add_string(&deeds.earlier, "and ");
    return say("\n%s\n %s%s.", name, said(&deeds.earlier),
               deeds.latest.length > 0 ? said(&deeds.latest) : "runs");
}
