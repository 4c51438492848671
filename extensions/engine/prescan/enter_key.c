/* DOS gives the Enter key as '\r', and everything else as '\n'. What a program compares a key with
 * tells which it was written for, so each key is followed from its getch() to its comparisons. */
#include "engine/queries/queries.h"
#include "engine/run/checked_calls.h"
#include "engine/run/labels.h"
#include "engine/run/library_calls.h"

/* What a key is compared with. An array may hold other things beside keys, so a comparison of an
 * element is FAR, and counts only if there is no other. */
enum { WITH_CR = 1, WITH_LF = 2, NEAR = 3, FAR = 2 /* a shift */, FOLLOWED = 16 };
enum { LONGEST_WAY = 100 };

enum enter_key enter_key;
static uint8_t *known; /* what has been found from each declaration and each =, by token */

static unsigned follow(const struct token *key, int way);
static unsigned follow_into(const struct token *target, int way);

static unsigned compare_with(const struct token *other)
{
    const struct token *const number = variable_at(other) != NULL ? source_of(other) : other;

    return is_constant_of(number, '\r')                                 ? WITH_CR
           : is_constant_of(number, '\n') || is_constant_of(number, -1) ? WITH_LF
                                                                        : 0;
}

static unsigned compare_with_cases(const struct cases *cases)
{
    const bool has_lf = entry_of_case(cases, '\n')->label != NULL ||
                        entry_of_case(cases, UINT64_MAX)->label != NULL;

    return (entry_of_case(cases, '\r')->label != NULL ? WITH_CR : 0) | (has_lf ? WITH_LF : 0);
}

/* Through every use of a variable, a member or a function's result, apart from those that are sure
 * to give what one assignment has just stored. */
static unsigned follow_uses(const struct token *declared, int way)
{
    uint8_t *const found = &known[declared != NULL ? declared - token_records : 0];

    if (declared == NULL || *found != 0)
        return *found;
    *found = FOLLOWED;
    for (const struct token *use = next_mention(declared); use != NOTHING;
         use = next_mention(use)) {
        const bool is_called = is_call(user_of(use)) && use < user_of(use);

        if (sure_assignment(use) == NOTHING)
            *found |= (uint8_t)follow(is_called ? user_of(use) : use, way);
    }
    return *found;
}

static bool is_parameter(const struct token *name)
{
    return variable_at(name) != NULL && variable_at(name)->note.is_parameter;
}

/* What is stored through a parameter is stored in what the callers pass. */
static unsigned follow_to_callers(const struct token *name, int way)
{
    unsigned found = 0;

    for (const struct token *use = next_mention(function_round(name)->note.declared);
         use != NOTHING; use = next_mention(use)) {
        const struct token *const passed = argument_of(user_of(use), variable_at(name)->slot);

        if (is_call(user_of(use)) && !is_parameter(root_of(passed)))
            found |= follow_into(passed->code == '&' ? right_of(passed) : passed, way);
    }
    return found;
}

static unsigned follow_into(const struct token *target, int way)
{
    const struct token *const holder = holder_of(target);

    if (holder == NOTHING)
        return 0;

    unsigned found = follow_uses(is_member(holder) ? holder->note.member->declared
                                                   : declaration_of(variable_at(holder)),
                                 way);
    if (holder == target)
        return found;
    found |= is_parameter(holder) ? follow_to_callers(holder, way) : 0;
    return (found & NEAR) << FAR | (found & NEAR << FAR);
}

static unsigned follow_assignment(const struct token *op, int way)
{
    uint8_t *const found = &known[op - token_records];
    const struct token *use = left_of(op);

    if (*found != 0)
        return *found;
    *found = FOLLOWED;
    *found |= (uint8_t)(follow_into(use, way) | follow(op, way));
    while (variable_at(use) != NULL && last_change(use = next_mention(use)) == op)
        *found |= (uint8_t)(sure_assignment(use) == op ? follow(use, way) : 0);
    return *found;
}

static unsigned follow_argument(const struct token *key, int way)
{
    const struct function *const function = function_of(user_of(key));
    const struct variable *parameter =
        function != NULL ? definition_of(function)->note.locals : NULL;

    if (calls_one_of(user_of(key), " toupper tolower toascii "))
        return follow(user_of(key), way);
    for (size_t i = index_of_argument(key); i > 0 && parameter != NULL; i--)
        parameter = parameter->note.next;
    return parameter != NULL && parameter->note.is_parameter
               ? follow_uses(parameter->note.declared, way)
               : 0;
}

/* `key` gives a key, or points to some. */
static unsigned follow(const struct token *key, int way)
{
    const struct token *const user = user_of(key), *const other = other_side(key);
    const int code = user->code;

    if (way-- == 0 || !is_evaluated(key))
        return 0;
    if (code == '=')
        return key < user ? 0 : follow_assignment(user, way);
    if (is_call(user))
        return follow_argument(key, way);
    if (code == RETURN && function_round(user) != NULL)
        return follow_uses(function_round(user)->note.declared, way);
    if (!is_integer(type_of(key)))
        return is_designator(user) || user->level == LEVEL_ADD || is_step(user) ? follow(user, way)
                                                                                : 0;
    if (code == SWITCH)
        return compare_with_cases(user->note.cases);
    if (user->level == LEVEL_EQUALITY ||
        (is_binary(user) && (code == '-' || code == '^') && is_tested(user)))
        return compare_with(other);

    const bool is_passed_on =
        user->note.action == ACT_CAST || ((code == '?' || code == ',') && key > user) ||
        (code == '&' && (is_constant_of(other, 0xFF) || is_constant_of(other, 0x7F)));
    return is_passed_on ? follow(user, way) : 0;
}

void decide_enter_keys(const struct token *first, const struct token *last)
{
    known = NULL;
    for (const struct token *call = first; call <= last; call++) {
        if (!is_call(call) ||
            (function_of(call) != NULL && !calls_one_of(call, " getch getche _getch _getche ")))
            continue;
        if (known == NULL)
            known = new_block((size_t)(last - token_records) + 1, 1);

        const unsigned found = follow(call, LONGEST_WAY);
        call->note.call->enter_is_cr =
            ((found & NEAR) != 0 ? found & NEAR : found >> FAR & NEAR) == WITH_CR;
    }
}

bool caller_expects_dos_enter(void)
{
    const struct token *const call = library_call.site;

    if (enter_key != ENTER_AS_COMPARED)
        return enter_key == ENTER_CR;
    return call != NULL && is_call(call) && call->note.call->enter_is_cr;
}
