#include <ctype.h>
#include <float.h>
#include <math.h>

#include "base/host/source.h"
#include "tools/marking/difference.h"

enum { MOST_EXPONENT_DIGITS = 4 };

/* For the Latin, Greek and Cyrillic alphabets. */
static uint32_t lower_case(uint32_t c)
{
    /* In a range whose distance is 1, capitals and small letters take turns. */
    static const struct {
        uint32_t first, last, distance;
    } capitals[] = {{'A', 'Z', 32},     {0xC0, 0xD6, 32},  {0xD8, 0xDE, 32},   {0x100, 0x12E, 1},
                    {0x132, 0x136, 1},  {0x139, 0x147, 1}, {0x14A, 0x176, 1},  {0x179, 0x17D, 1},
                    {0x391, 0x3AB, 32}, {0x3C2, 0x3C2, 1}, {0x400, 0x40F, 80}, {0x410, 0x42F, 32},
                    {0x1EA0, 0x1EFE, 1}};

    for (size_t i = 0; i < COUNT_OF(capitals); i++) {
        if (c >= capitals[i].first && c <= capitals[i].last &&
            (capitals[i].distance > 1 || (c - capitals[i].first) % 2 == 0))
            return c + capitals[i].distance;
    }
    return c;
}

static size_t space_length(const char *text)
{
    return isspace((unsigned char)*text) ? 1 : exotic_space_length(text);
}

static bool is_in_word(const char *text)
{
    return isalnum((unsigned char)*text) ||
           ((unsigned char)*text > 0x7F && space_length(text) == 0);
}

static size_t add_in_lower_case(struct text *out, const char *text)
{
    uint32_t c = 0;
    const size_t length = read_utf8(text, &c);

    if (length > 0)
        add_utf8(out, lower_case(c));
    else
        add_char(out, *text);
    return length > 0 ? length : 1;
}

const char *next_word(const struct text *text, size_t *at, struct text *spelling)
{
    while (*at < text->length && space_length(text->bytes + *at) > 0)
        *at += space_length(text->bytes + *at);
    if (*at == text->length)
        return NULL;

    const char *const start = text->bytes + *at;
    cut_text(spelling, 0);
    do
        *at += add_in_lower_case(spelling, text->bytes + *at);
    while (is_in_word(start) && is_in_word(text->bytes + *at));
    return start;
}

static size_t digits_at(const char *text)
{
    return strspn(text, "0123456789");
}

/* A point after a word or another point ends a sentence, and a dash after a digit joins a range. */
static bool starts_number(const char *text, char before)
{
    if (*text == '-' && !isdigit((unsigned char)before) && before != '-')
        before = *text++;
    if (*text == '.' && !isalnum((unsigned char)before) && before != '.')
        text++;
    return isdigit((unsigned char)*text) != 0;
}

/* Moves past an ending such as e-3, if there is one. */
static long read_exponent(const char **text)
{
    const char *const letter = *text;

    if (*letter != 'e' && *letter != 'E')
        return 0;
    const char *const digits = letter + 1 + (letter[1] == '+' || letter[1] == '-');
    if (digits_at(digits) == 0 || digits_at(digits) > MOST_EXPONENT_DIGITS)
        return 0;
    *text = digits + digits_at(digits);
    return strtol(letter + 1, NULL, 10);
}

/* The spelling is the sign, the digits with no zero at either end, and a power of ten: +25e-1. */
size_t spell_number(const char *text, size_t at, struct text *spelling)
{
    if (!starts_number(text + at, (char)(at > 0 ? text[at - 1] : ' ')))
        return 0;

    const char *const start = text + at, *next = start + (*start == '-');
    const char *const point = next + digits_at(next);
    const size_t decimals = *point == '.' ? digits_at(point + 1) : 0;
    const char *const end = decimals > 0 ? point + 1 + decimals : point;

    cut_text(spelling, 0);
    add_char(spelling, *start == '-' ? '-' : '+');
    for (; next < end; next++) {
        if (*next != '.' && (*next != '0' || spelling->length > 1))
            add_char(spelling, *next);
    }
    long power = read_exponent(&next) - (long)decimals;
    for (; spelling->bytes[spelling->length - 1] == '0'; power++)
        cut_text(spelling, spelling->length - 1);
    if (spelling->length == 1)
        spelling->bytes[0] = '+'; /* -0 is 0 */
    add_string(spelling, spelling->length == 1 ? "0" : say("e%ld", power));
    return (size_t)(next - start);
}

const char *next_number(const struct text *text, size_t *at, struct text *spelling)
{
    for (; *at < text->length; ++*at) {
        const size_t length = spell_number(text->bytes, *at, spelling);

        *at += length;
        if (length > 0)
            return text->bytes + *at - length;
    }
    return NULL;
}

const char *next_word_or_number(const struct text *text, size_t *at, struct text *spelling)
{
    const char *const word = next_word(text, at, spelling);
    const size_t start = word != NULL ? (size_t)(word - text->bytes) : 0;
    const size_t length = word != NULL ? spell_number(text->bytes, start, spelling) : 0;

    if (length > 0)
        *at = start + length;
    return word;
}

/* No word has both a sign and a digit. */
static bool is_number(const struct text *piece)
{
    return piece->length > 1 && (piece->bytes[0] == '+' || piece->bytes[0] == '-');
}

bool pieces_match(const struct text *a, const struct text *b, double tolerance)
{
    if (a->length == b->length && memcmp(a->bytes, b->bytes, a->length) == 0)
        return true;
    if (tolerance <= 0 || !is_number(a) || !is_number(b))
        return false;

    /* In binary, 3.15 - 3.14 comes to a little over 0.01, so rounding is allowed for. */
    const double x = strtod(a->bytes, NULL), y = strtod(b->bytes, NULL);
    return isfinite(x - y) && fabs(x - y) <= tolerance + DBL_EPSILON * (fabs(x) + fabs(y));
}
