/* Where only a name or a comment shows what was meant, its whole words are looked up here. The
 * words of a string are never evidence. */
#include <ctype.h>

#include "advice/advisers.h"

enum { LONGEST_TEXT = 2000 }; /* bytes */

static const struct {
    enum topic topic;
    const char *words;
} table[] = {
    /* clang-format off */
    {OF_A_MEAN, " mean "}, {OF_A_MEAN, " average "}, {OF_A_MEAN, " avg "}, {OF_A_MEAN, " aver "},
    {OF_A_MEAN, " media "}, {OF_A_MEAN, " promedio "}, {OF_A_MEAN, " moyenne "},
    {OF_BITS, " bit "}, {OF_BITS, " bits "}, {OF_BITS, " bitwise "}, {OF_BITS, " bitmask "},
    {OF_BITS, " flag "}, {OF_BITS, " flags "}, {OF_BITS, " mask "}, {OF_BITS, " xor "},
    {OF_OCTAL, " oct "}, {OF_OCTAL, " octal "},
    {OF_FALLING, " fall "}, {OF_FALLING, " falls "}, {OF_FALLING, " falling "},
    {OF_FALLING, " fallthrough "}, {OF_FALLING, " fallthru "}, {OF_FALLING, " no break "},
    {OF_FALLING, " drop through "}, {OF_FALLING, " drop thru "},
    {OF_WRAPPING, " hash "}, {OF_WRAPPING, " seed "}, {OF_WRAPPING, " crc "},
    {OF_WRAPPING, " checksum "}, {OF_WRAPPING, " byte "}, {OF_WRAPPING, " bytes "},
    /* clang-format on */
};

/* "classAvg_2" gives " class avg ". */
static void add_words(struct text *words, const char *text, const char *end)
{
    for (bool was_lower = false; text < end && words->length < LONGEST_TEXT; text++) {
        const int c = (unsigned char)*text;

        if ((!isalpha(c) || (was_lower && isupper(c))) && words->bytes[words->length - 1] != ' ')
            add_char(words, ' ');
        if (isalpha(c))
            add_char(words, (char)tolower(c));
        was_lower = islower(c);
    }
}

bool speaks_of(const struct token *first, const struct token *last, enum topic topic)
{
    struct text words = {0};
    bool found = false;

    add_char(&words, ' ');
    for (const struct token *each = last; each >= first && words.length < LONGEST_TEXT; each--) {
        add_words(&words, each->code == NAME ? each->text : each->end,
                  each < last ? (each + 1)->text : each->end);
        add_char(&words, ' ');
    }
    for (size_t i = 0; i < COUNT_OF(table); i++)
        found |= table[i].topic == topic && strstr(string_of(&words), table[i].words) != NULL;
    free_text(&words);
    return found;
}
