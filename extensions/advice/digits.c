/* Advice on digits that do not stand for the number that they seem to. */
#include "advice/advisers.h"

enum { FURTHEST = 64 }; /* mentions */

static bool is_plain_numeral(const struct token *word)
{
    return word->code == NUMERAL && strspn(word->text, "0123456789") == word->length &&
           !is_from_macro(word);
}

/* `filler` changes a variable, or is the variable itself as an argument. */
static bool gives_text(const struct token *filler, const struct variable *variable)
{
    const struct token *const source = filler->code == '=' ? right_of(filler) : NOTHING;
    const int letter = calls_one_of(user_of(filler), " scanf ") ? conversion_of(filler) : '\0';

    if (source->code == QUOTED || (source->code == CHARACTER && source->text[1] != '\\'))
        return is_array(variable->type) == (source->code == QUOTED) && !variable->note.is_static;
    if (calls_one_of(source, " getchar "))
        return is_scalar(variable->type);
    return letter == 'c' || letter == 's' || letter == '[' ||
           calls_one_of(user_of(filler), " gets fgets ");
}

/* Whether it was last given characters. The program's own function may turn digits into numbers. */
static bool holds_text(const struct token *name)
{
    const struct variable *const variable = variable_at(name);

    for (int i = 0; i < FURTHEST && name != NOTHING; i++, name = previous_mention(name)) {
        const struct token *const call = user_of(name);

        if (change_at(name) != NOTHING)
            return gives_text(change_at(name), variable);
        if (is_array(variable->type) && is_call(call) &&
            (reads_input(call) || function_of(call) == NULL || function_of(call)->library == NULL))
            return gives_text(name, variable);
    }
    return false;
}

/* Most codes below 10 are tested on purpose, as 8 is for backspace. So this takes only the end of
 * the range of digits, and the first choices of a menu. */
static int doubtful_digit(int operation)
{
    return operation == EQ || operation == NE ? 1 : 9;
}

static const struct token *name_compared(const struct token *character)
{
    return whole_of(character->code == '=' ? left_of(character) : character);
}

bool mistakes_a_digit(const struct token *character, int operation, const struct token *digit)
{
    return digit->code == NUMERAL && is_constant_of(digit, doubtful_digit(operation)) &&
           operation != '<' && operation != GE && holds_text(name_compared(character));
}

void advise_on_digit(const struct token *character, int operation, const struct token *digit)
{
    const int doubtful = doubtful_digit(operation);

    if (mistakes_a_digit(character, operation, digit))
        suggest(digit, "digit-compare",
                say("'%s' holds text, in which the digit %d has the code %d; write digits in "
                    "single quotes, as '%d'",
                    spelling(name_compared(character)), doubtful, '0' + doubtful, doubtful));
}

/* Whether the test has `character` on the given side of that digit, as c >= '0' has. */
static bool is_bounded(const struct token *test, const struct token *character, int digit)
{
    if (test->code == AND)
        return is_bounded(left_of(test), character, digit) ||
               is_bounded(right_of(test), character, digit);
    if (calls_one_of(test, " isdigit "))
        return are_same(right_of(test)->note.action == ACT_CAST ? right_of(right_of(test))
                                                                : right_of(test),
                        character);

    const bool rises = (test->code == LE) == (digit == '0');
    return (test->code == LE || test->code == GE) &&
           is_constant_of(rises ? left_of(test) : right_of(test), digit) &&
           are_same(rises ? right_of(test) : left_of(test), character);
}

/* The if or the loop that lets only digits come to this character. */
static const struct token *guard_of(const struct token *character)
{
    enum { DEEPEST = 4 }; /* statements */
    const struct token *statement = statement_round(character);

    for (int i = 0; i < DEEPEST; i++, statement = outer_of(statement)) {
        const struct token *arm = statement;

        if (arm->code != IF && arm->code != WHILE && arm->code != FOR)
            continue;
        for (int j = 0; j < LONGEST_CHAIN && arm != NOTHING && end_of_body(arm) < character; j++)
            arm = next_arm(arm);
        if (arm != NOTHING && body_of(arm) <= character && character <= end_of_body(arm) &&
            !is_long(test_of(arm)) && is_bounded(test_of(arm), character, '0') &&
            is_bounded(test_of(arm), character, '9'))
            return arm;
    }
    return NOTHING;
}

/* A '0' or 48 that is not just compared shows that the writer knows of the codes. */
static bool allows_for_codes(const struct token *first, const struct token *last)
{
    enum { LONGEST = 400 }; /* tokens */
    const struct token *word = first;

    while (word <= last && word - first < LONGEST &&
           !(is_constant_of(word, '0') && !is_comparison(user_of(word))))
        word++;
    return word <= last;
}

static bool is_times_ten(const struct token *op)
{
    return op->code == '*' && (is_constant_of(left_of(op), 10) || is_constant_of(right_of(op), 10));
}

/* sum += c or product * c, where a test has shown c to be a digit; or n * 10 + c, where it is text.
 */
void advise_on_digit_code(const struct token *character)
{
    const struct token *const op = user_of(character);

    if ((op->operation != '+' && op->operation != '*') || !is_integer(type_of(character)) ||
        (variable_at(character) == NULL && !is_designator(character)) ||
        !(is_binary(op) || (op->code == UPDATE && op < character)) || is_address(type_of(op)) ||
        (op->code == '+' && (other_side(character)->note.facts & FACT_CONSTANT)))
        return;

    const struct token *const guard = guard_of(character);
    const struct token *const scope = guard != NOTHING ? guard
                                      : loop_round(character) != NOTHING
                                          ? loop_round(character)
                                          : statement_round(character);
    const bool is_digit =
        guard != NOTHING ||
        (op->code == '+' && is_times_ten(other_side(character)) && holds_text(root_of(character)));
    if (is_digit && !allows_for_codes(scope, end_of(statement_round(scope))) &&
        (guard == NOTHING ||
         !may_vary(character, body_of(guard), first_of(expression_round(op)) - 1)))
        suggest(
            character, "digit-value",
            say("this uses a digit's code, 48 to 57, as its value; for 0 to 9, write (%s - '0')",
                text_of(character)));
}

/* A lesson on bases names them, writes other numbers in hexadecimal, or prints with %o. */
static bool is_about_bases(const struct token *number)
{
    const struct token *const user = user_of(number), *name = whole_of(target_of(user));
    const struct token *const statement = statement_round(number);
    const struct token *const first = statement != NOTHING ? statement : first_of(user);
    const struct token *const last = statement != NOTHING ? end_of(statement) + 1 : last_of(user);

    for (const struct token *word = first; word < last && word - first < FURTHEST; word++) {
        if (word->code == NUMERAL && (word->text[1] == 'x' || word->text[1] == 'X'))
            return true;
    }
    for (int i = 0; i < FURTHEST && name != NOTHING; i++, name = next_mention(name)) {
        if (conversion_of(name) == 'o')
            return true;
    }
    return speaks_of(first, last, OF_OCTAL);
}

/* Permissions have three digits after the 0, and masks and control codes have their own endings. */
void advise_on_octal(const struct token *number)
{
    const struct type *const type = wanted_type(number);

    if (*number->text == '0' && (number->length == 3 || number->length == 5) &&
        is_plain_numeral(number) && number->note.value.u >= 8 && !is_character(type) &&
        !is_unsigned(type) &&
        !strstr("00 17 22 33 37 40 44 55 66 77", say("%.2s", number->end - 2)) &&
        !is_about_bases(number))
        suggest(number, "octal-constant",
                say("a leading 0 means octal, so %s is %d; leave out the 0", spelling(number),
                    (int)number->note.value.i));
}

bool parts_thousands(const struct token *comma)
{
    return comma->code == ',' && is_plain_numeral(comma - 1) && (comma + 1)->code == NUMERAL &&
           (comma + 1)->text == comma->end;
}
