#include "base/lexicon/characters.h"

#include "base/host/source.h"

int digit_value(char c)
{
    if (is_digit(c))
        return c - '0';
    if (c >= 'a' && c <= 'z')
        return c - 'a' + 10;
    return c >= 'A' && c <= 'Z' ? c - 'A' + 10 : 99;
}

/* Outside ASCII, anything is a letter but the blocks of punctuation and symbols. */
size_t foreign_letter_length(const char *text)
{
    uint32_t c = 0;
    const size_t length = read_utf8(text, &c);
    const bool symbol = c < 0xAA || (c >= 0x2000 && c < 0x3040) || (c >= 0xFE00 && c <= 0xFFFF);

    if (length == 0 || symbol || look_alike_of(c).name != NULL || exotic_space_length(text) > 0)
        return 0;
    return length;
}

const char *end_of_word(const char *text)
{
    if (is_digit(*text))
        return text;
    for (size_t length; (length = letter_or_digit_length(text)) > 0;)
        text += length;
    return text;
}

static const char *end_of_digit_group(const char *text)
{
    for (text++;; text++) {
        const bool exponent_sign = (*text == '+' || *text == '-') && strchr("eEpP", text[-1]);
        if (!is_letter(*text) && !is_digit(*text) && *text != '.' && !exponent_sign)
            return text;
    }
}

/* A ' between two digits is C23's separator, as in 1'000. But 1'0' is a number and a character. */
const char *end_of_number(const char *text)
{
    const int base = text[0] == '0' && (text[1] == 'x' || text[1] == 'X') ? 16 : 10;
    const char *const first_end = end_of_digit_group(text), *end = first_end;

    while (*end == '\'' && digit_value(end[-1]) < base && digit_value(end[1]) < base)
        end = end_of_digit_group(end);
    return *end == '\'' ? first_end : end;
}

size_t quote_prefix_length(const char *text)
{
    if (text[0] == 'u' && text[1] == '8' && text[2] == '"')
        return 2;
    return (text[0] == 'L' || text[0] == 'u' || text[0] == 'U') &&
           (text[1] == '"' || text[1] == '\'');
}

const char *end_of_quoted(const char *quote)
{
    for (const char *p = quote + 1; *p != '\n' && *p != '\0'; p++) {
        if (*p == *quote)
            return p + 1;
        if (*p == '\\' && p[1] != '\0')
            p++;
    }
    return NULL;
}

size_t read_any_character(const char *text, uint32_t *code_point)
{
    static const uint32_t punctuation[] = {0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014};
    const size_t length = read_utf8(text, code_point);
    const unsigned char byte = (unsigned char)*text;

    if (length > 0)
        return length;
    *code_point = byte >= 0x91 && byte <= 0x97 ? punctuation[byte - 0x91] : byte;
    return 1;
}
