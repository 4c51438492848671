#include "base/types/conversions.h"

#include "base/host/source.h"
#include "base/lexicon/characters.h"

static const char *read_floating(const char *text, size_t length, struct value *value)
{
    char *end = NULL;
    const bool hexadecimal = length > 1 && (text[1] == 'x' || text[1] == 'X');

    *value = double_value(strtod(text, &end));
    if (hexadecimal && memchr(text, 'p', length) == NULL && memchr(text, 'P', length) == NULL)
        return "a hexadecimal fraction needs an exponent, as in 0x1.8p0";
    if (end + 1 == text + length && (*end == 'f' || *end == 'F'))
        *value = (struct value){.f = strtof(text, NULL), .type = basic_type(TYPE_FLOAT)};
    else if (end + 1 == text + length && (*end == 'l' || *end == 'L'))
        value->type = basic_type(TYPE_LDOUBLE);
    else if (end + 2 == text + length && is_among(" df dd dl DF DD DL ", say("%.2s", end)))
        return "its suffix makes a _Decimal type, which is not supported";
    else if (end != text + length)
        return "it is not a number";
    return NULL;
}

/* The first type, from the one that the suffix names, that can hold the number. */
static const struct type *integer_type(uint64_t number, int longs, bool unsigned_suffix, int base)
{
    if (longs == 0 && !unsigned_suffix && number <= INT32_MAX)
        return basic_type(TYPE_INT);
    if (longs == 0 && (unsigned_suffix || base != 10) && number <= UINT32_MAX)
        return basic_type(TYPE_UINT);
    if (!unsigned_suffix && number <= INT64_MAX)
        return basic_type(longs == 2 ? TYPE_LLONG : TYPE_LONG);
    return basic_type(longs == 2 ? TYPE_ULLONG : TYPE_ULONG);
}

static const char *read_suffix(const char *p, const char *end, int base, struct value *value)
{
    int longs = 0;
    bool is_unsigned_suffix = false;

    while (p < end) {
        if ((*p == 'u' || *p == 'U') && !is_unsigned_suffix) {
            is_unsigned_suffix = true;
            p++;
        } else if ((*p == 'l' || *p == 'L') && longs == 0) {
            longs = p + 1 < end && p[1] == p[0] ? 2 : 1;
            p += longs;
        } else if (end - p <= 3 && (strncmp(p, "wb", 2) == 0 || strncmp(p, "WB", 2) == 0)) {
            return "its suffix makes a _BitInt, which is not supported";
        } else {
            return base == 8 && is_digit(*p)
                       ? "a leading 0 means octal, which has no 8 or 9"
                       : "it is not a number, and a name cannot start with a digit";
        }
    }
    value->type = integer_type(value->u, longs, is_unsigned_suffix, base);
    return NULL;
}

static int base_of(const char *text, size_t length)
{
    if (text[0] != '0')
        return 10;
    if (length > 2 && (text[1] == 'x' || text[1] == 'X'))
        return 16;
    return length > 2 && (text[1] == 'b' || text[1] == 'B') ? 2 : 8;
}

static const char *read_plain_number(const char *text, size_t length, struct value *value)
{
    const char *const end = text + length;
    const int base = base_of(text, length);
    const char *const digits = base == 16 || base == 2 ? text + 2 : text;
    const char *p = digits;
    bool too_large = false;

    for (const char *mark = text; mark < end; mark++) {
        if (*mark == '.' || strchr(base == 16 ? "pP" : "eE", *mark) != NULL)
            return read_floating(text, length, value);
    }
    for (*value = int_value(0); p < end && digit_value(*p) < base; p++) {
        const uint64_t digit = (uint64_t)digit_value(*p);
        too_large |= value->u > (UINT64_MAX - digit) / (uint64_t)base;
        value->u = value->u * (uint64_t)base + digit;
    }
    if (too_large)
        return "it is too large for any integer type";
    return p == digits ? "it has no digits" : read_suffix(p, end, base, value);
}

const char *read_number(const char *text, size_t length, struct value *value)
{
    if (memchr(text, '\'', length) == NULL)
        return read_plain_number(text, length, value);

    struct text plain = {0};
    for (size_t i = 0; i < length; i++) {
        if (text[i] != '\'')
            add_char(&plain, text[i]);
    }
    const char *const problem = read_plain_number(string_of(&plain), plain.length, value);
    free_text(&plain);
    return problem;
}

const struct type *literal_element_type(const char *text)
{
    if (text[0] == 'L')
        return basic_type(TYPE_INT);
    if (text[0] == 'U')
        return basic_type(TYPE_UINT);
    return basic_type(text[0] == 'u' && text[1] != '8' ? TYPE_USHORT : TYPE_CHAR);
}

static void add_element(struct text *elements, uint32_t number, size_t width)
{
    const uint16_t half = (uint16_t)number;

    if (width == 1)
        add_char(elements, (char)(number & 0xFF));
    else
        add_bytes(elements, width == 2 ? (const char *)&half : (const char *)&number, width);
}

static void add_code_point(struct text *elements, uint32_t code_point, size_t width)
{
    if (width == 1) {
        add_utf8(elements, code_point);
    } else if (width == 2 && code_point > 0xFFFF) {
        add_element(elements, 0xD800 + ((code_point - 0x10000) >> 10), width);
        add_element(elements, 0xDC00 + (code_point & 0x3FF), width);
    } else {
        add_element(elements, code_point, width);
    }
}

static int read_digits(const char **p, int base, int most, uint32_t *number)
{
    int count = 0;

    for (*number = 0; count < most && digit_value(**p) < base; count++)
        *number = *number * (uint32_t)base + (uint32_t)digit_value(*(*p)++);
    return count;
}

/* Reads what follows a backslash. As in gcc, an unknown escape stands for its own character. */
static const char *read_escape(const char **p, size_t width, struct text *elements)
{
    static const char letters[] = "abefnrtv";
    static const char meanings[] = "\a\b\033\f\n\r\t\v";
    uint32_t number = 0;

    if (read_digits(p, 8, 3, &number) > 0) {
        add_element(elements, number, width);
        return NULL;
    }
    const char letter = *(*p)++;
    const char *const known = strchr(letters, letter);
    const int needed = letter == 'u' ? 4 : 8;
    if (letter == 'x') {
        if (read_digits(p, 16, INT32_MAX, &number) == 0)
            return "\\x needs hexadecimal digits after it";
        add_element(elements, number, width);
    } else if (letter == 'u' || letter == 'U') {
        if (read_digits(p, 16, needed, &number) < needed || number > 0x10FFFF)
            return "\\u needs 4 hexadecimal digits and \\U needs 8; for a backslash write \\\\";
        add_code_point(elements, number, width);
    } else if (letter != '\n') {
        add_element(elements, (unsigned char)(known ? meanings[known - letters] : letter), width);
    }
    return NULL;
}

const char *read_quoted(const char *text, size_t length, size_t width, struct text *elements)
{
    const char *const end = text + length - 1;
    const char *problem = NULL;

    for (const char *p = text + quote_prefix_length(text) + 1; p < end && problem == NULL;) {
        uint32_t code_point = 0;

        if (*p == '\\') {
            p++;
            problem = read_escape(&p, width, elements);
        } else if (width == 1) {
            add_char(elements, *p++);
        } else {
            p += read_any_character(p, &code_point);
            add_code_point(elements, code_point, width);
        }
    }
    return problem;
}

const char *read_character(const char *text, size_t length, struct value *value)
{
    const struct type *const type = literal_element_type(text);
    const size_t width = (size_t)type->size;
    struct text elements = {0};
    const char *problem = read_quoted(text, length, width, &elements);
    uint32_t number = 0;

    if (problem == NULL && elements.length == 0)
        problem = "there is no character between the quotes";
    if (problem == NULL && width == 1 && elements.length > 4)
        problem = "single quotes hold one character; a string needs double quotes";
    for (size_t i = 0; i < elements.length; i++) {
        const size_t byte = width == 1 ? i : elements.length - 1 - i;
        number = number << 8 | (unsigned char)elements.bytes[byte];
    }
    if (width == 1)
        *value = int_value(elements.length == 1 ? (int8_t)number : (int32_t)number);
    else if (type->kind == TYPE_INT)
        *value = int_value((int32_t)number);
    else
        *value = make_value(width == 2 ? (uint16_t)number : number, type);
    free_text(&elements);
    return problem;
}

bool is_utf8(const char *text, size_t length)
{
    uint32_t code_point = 0;

    for (size_t i = 0, step = 0; i < length; i += step) {
        step = read_utf8(text + i, &code_point);
        if (step == 0)
            return false;
    }
    return true;
}
