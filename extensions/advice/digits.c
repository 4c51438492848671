/* Advice on digits that do not stand for the number that they seem to. */
#include <string.h>

#include "advice/advisers.h"

static bool is_plain_numeral(const struct token *word)
{
    return word->code == NUMERAL && strspn(word->text, "0123456789") == word->length &&
           !is_from_macro(word);
}

void note_text(const struct token *name)
{
    struct variable *const variable = variable_at(name);

    if (variable != NULL &&
        is_character(is_array(variable->type) ? variable->type->base : variable->type))
        variable->note.use.is_text = true;
}

/* Most codes below 10 are tested on purpose, as 8 is for backspace. So this takes only the end of
 * the range of digits, and the first choices of a menu. */
void advise_on_digit(const struct token *character, int operation, struct token *digit)
{
    const struct token *const name =
        whole_of(character->code == '=' ? character->note.target : character);

    if (name == NULL || !name->note.variable->note.use.is_text || digit->length != 1 ||
        !is_plain_numeral(digit))
        return;
    if (operation == EQ || operation == NE
            ? *digit->text == '1'
            : *digit->text == '9' && (operation == LE || operation == '>'))
        suggest(digit, "digit-compare",
                say("'%s' holds text, in which the digit %c has the code %d; write digits in "
                    "single quotes, as '%c'",
                    spelling(name), *digit->text, *digit->text, *digit->text));
}

/* Permissions have three digits after the 0, and masks and control codes have their own endings. */
void advise_on_octal(struct token *number, const struct type *type)
{
    if (*number->text != '0' || (number->length != 3 && number->length != 5) ||
        !is_plain_numeral(number) || number->note.value.u < 8 || is_character(type) ||
        is_unsigned(type) || strstr("00 17 22 33 37 40 44 55 66 77", say("%.2s", number->end - 2)))
        return;
    if (!is_written_near(number, "oct") && !is_written_near(number, "%o") &&
        !is_written_near(number, "%#o") && !is_written_near(number, "0x"))
        suggest(number, "octal-constant",
                say("a leading 0 means octal, so %s is %d; leave out the 0", spelling(number),
                    (int)number->note.value.i));
}

bool parts_thousands(const struct token *comma)
{
    return comma->code == ',' && is_plain_numeral(comma - 1) && comma[1].code == NUMERAL &&
           comma[1].text == comma->end;
}
