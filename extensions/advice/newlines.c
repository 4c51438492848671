/* Advice, during a run, on newlines that a read has left or kept. It is given only where the text
 * shows no sign that the program expects them. Each call is weighed once. */
#include "advice/advisers.h"
#include "engine/errors/mistakes.h"
#include "engine/run/checked_calls.h"
#include "engine/run/labels.h"
#include "engine/run/library_calls.h"

enum { FURTHEST = 200 }; /* mentions, each way */

/* Out through what hands a character on: toupper(), a cast, or the = that keeps it. */
static const struct token *passed_on(const struct token *operand)
{
    const struct token *user = user_of(operand);

    for (; user->note.action == ACT_CAST || calls_one_of(user, " toupper tolower ");
         user = user_of(user))
        operand = user;
    return operand;
}

/* What the call reads into: an argument of its own, or the c of c = getchar(). */
static const struct token *place_filled(const struct token *call, const struct value *target)
{
    if (target == NULL)
        return user_of(passed_on(call))->code == '=' ? other_side(passed_on(call)) : NOTHING;

    const struct token *const argument = argument_of(call, (size_t)(target - library_call.args));
    return argument->note.action == ACT_ADDRESS_OF ? right_of(argument) : argument;
}

/* The whole of what a mention of that name stands for. Of a line, only line[0] can be the newline.
 */
static const struct token *place_at(const struct token *name, bool is_line)
{
    for (const struct token *user = user_of(name); first_part(user) == name; user = user_of(user)) {
        if (!is_designator(user) || is_member(user) ||
            (is_line && !is_address(type_of(user)) && user->code == '[' &&
             !is_constant_of(right_of(user), 0)))
            break;
        name = user;
    }
    return name;
}

static bool is_newline(const struct token *operand)
{
    const char *const text = string_of_literal(operand);

    return text != NULL ? strcmp(text, "\n") == 0 : is_constant_of(operand, '\n');
}

/* c == '\n', isspace(c), strcmp(line, "\n"), strlen(line) < 2, or the test for EOF of one who
 * reads everything. */
static bool is_tested_for_newline(const struct token *place)
{
    const struct token *const value =
        passed_on(user_of(place)->code == '=' ? user_of(place) : place);
    const struct token *const user = user_of(value);

    if (user->code == SWITCH)
        return find_case(user->note.cases, '\n') != user->note.cases->otherwise;
    if (calls_one_of(user, " strlen "))
        return is_comparison(user_of(user)) &&
               (is_constant_of(other_side(user), 1) || is_constant_of(other_side(user), 2));
    if (calls_one_of(user, " strcmp "))
        return is_newline(argument_of(user, 0)) || is_newline(argument_of(user, 1));
    return calls_one_of(user, " isspace ") ||
           (user->level == LEVEL_EQUALITY &&
            (is_newline(other_side(value)) || is_constant_of(other_side(value), -1)));
}

/* Whether this use of a place fills it again, or has no interest in it. A function of the program
 * may be the one that fills it. */
static bool is_thrown_away(const struct token *place, bool looks_into_calls)
{
    const struct token *const argument =
        user_of(place)->note.action == ACT_ADDRESS_OF ? user_of(place) : place;
    const struct token *const user = user_of(argument);
    const struct function *const function = function_of(user);

    if (function == NULL || !is_address(type_of(argument)))
        return user->code == '=' ? argument < user
                                 : user->note.action == ACT_CAST && is_void(type_of(user));
    if (function->library != NULL || !looks_into_calls ||
        index_of_argument(argument) >= function->parameter_count)
        return reads_input(user);

    const struct variable *const parameter =
        function->parameters[index_of_argument(argument)].variable;
    return parameter->name != NULL &&
           is_thrown_away(place_at(next_mention(parameter->note.declared), false), false);
}

static bool expects_newline(const struct token *place)
{
    const struct token *const name = holder_of(place), *next = next_mention(name);
    const bool is_line = is_address(type_of(place)) && !calls_one_of(user_of(place), " scanf ");
    const struct token *before = name, *after = name;

    for (int i = 0; i < FURTHEST;
         i++, before = previous_mention(before), after = next_mention(after)) {
        if (is_tested_for_newline(place_at(before, is_line)) ||
            is_tested_for_newline(place_at(after, is_line)))
            return true;
    }
    while (next != NOTHING && !is_evaluated(next))
        next = next_mention(next);
    if (next != NOTHING)
        return is_thrown_away(place_at(next, is_line), true);
    return variable_at(name) != NULL && !variable_at(name)->note.is_parameter;
}

/* A loop that reads in its condition wants all that there is. One that tests what it has read, and
 * neither prints nor reads anything else, just passes over the newline. */
static bool is_read_again(const struct token *call, const struct token *place)
{
    const struct token *const loop = loop_round(call);
    const struct variable *const variable = variable_at(root_of(place));

    if (is_loop(user_of(expression_round(call))))
        return true;
    if (loop == NOTHING || variable == NULL || !mentions(test_of(loop), variable))
        return false;
    for (const struct token *word = loop; word <= end_of(loop); word++) {
        if (is_call(word) && !is_steady(word) && !contains(word, call) && !contains(call, word))
            return false;
    }
    return true;
}

void advise_on_leftover_newline(const struct token *left_by, const struct value *target,
                                const char *remedy)
{
    const struct token *const call = library_call.site, *const place = place_filled(call, target);

    if (place != NOTHING && !is_tested_for_newline(call) && !is_read_again(call, place) &&
        !expects_newline(place)) {
        attach_note(left_by, "this call left the newline unread");
        advise(
            call, "leftover-newline",
            from_site(call, say("this reads only the newline that an earlier scanf left, and not "
                                "the next line; %s",
                                remedy)));
    }
    close_matter(call, "leftover-newline");
}

/* strcmp(s, "quit") == 0 || strcmp(s, "quit\n") == 0 */
static bool is_also_tried_with(const struct token *call, const char *line)
{
    const struct token *const first = right_of(call);
    const struct token *name = holder_of(first->code == QUOTED ? next_part(first) : first);

    for (int i = 0; i < FURTHEST && previous_mention(name) != NOTHING; i++)
        name = previous_mention(name);
    for (int i = 0; i < 2 * FURTHEST; i++, name = next_mention(name)) {
        const struct token *const other = user_of(place_at(name, true));

        for (size_t side = 0; side < 2 && calls_one_of(other, " strcmp "); side++) {
            const char *const text = string_of_literal(argument_of(other, side));
            if (text != NULL && strcmp(text, line) == 0)
                return true;
        }
    }
    return false;
}

void advise_on_kept_newline(const struct token *read_by, address line, address other)
{
    const struct token *const call = library_call.site;
    const char *const word = (const char *)object_at(other)->bytes + offset_of(other);
    const char *const text = (const char *)object_at(line)->bytes + offset_of(line);
    const size_t length = object_at(other)->kind == OBJECT_STRING ? strlen(word) : 0;

    if (length == 0 || length + 2 > room_at(line) || memcmp(text, word, length) != 0 ||
        text[length + 1] != '\0')
        return;
    if (!is_also_tried_with(call, text)) {
        attach_note(read_by, "this call kept the newline");
        advise(call, "kept-newline",
               from_site(call,
                         "these differ only by the '\\n' that fgets keeps at the end of a line; "
                         "first remove it, with s[strcspn(s, \"\\n\")] = '\\0'"));
    }
    close_matter(call, "kept-newline");
}
