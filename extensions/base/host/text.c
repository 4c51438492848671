#include "base/host/basics.h"

#include <stdarg.h>

enum { SAYINGS = 32, SAYING_BYTES = 1000 };

/* Lengthens the text and returns where the new bytes go. */
static char *extend(struct text *text, size_t length)
{
    if (text->length + length >= text->capacity)
        text->bytes = grow(text->bytes, &text->capacity, text->length + length + 1, 1);
    text->length += length;
    text->bytes[text->length] = '\0';
    return text->bytes + text->length - length;
}

void add_bytes(struct text *text, const char *bytes, size_t length)
{
    char *const end = extend(text, length);

    if (length > 0)
        memcpy(end, bytes, length);
}

void add_string(struct text *text, const char *string)
{
    add_bytes(text, string, strlen(string));
}

void add_char(struct text *text, char c)
{
    *extend(text, 1) = c;
}

void add_repeated(struct text *text, char c, size_t count)
{
    memset(extend(text, count), c, count);
}

void add_decimal(struct text *text, int64_t number)
{
    char digits[sizeof "-9223372036854775808"];
    size_t first = sizeof digits;
    uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;

    do
        digits[--first] = (char)('0' + rest % 10);
    while ((rest /= 10) > 0);
    if (number < 0)
        digits[--first] = '-';
    add_bytes(text, digits + first, sizeof digits - first);
}

void add_format(struct text *text, const char *format, ...)
{
    char brief[SAYING_BYTES];
    va_list arguments;

    va_start(arguments, format);
    const int length = vsnprintf(brief, sizeof brief, format, arguments);
    va_end(arguments);
    if (length < (int)sizeof brief) {
        add_bytes(text, brief, length > 0 ? (size_t)length : 0);
        return;
    }
    char *const end = extend(text, (size_t)length);
    va_start(arguments, format);
    vsnprintf(end, (size_t)length + 1, format, arguments);
    va_end(arguments);
}

void cut_text(struct text *text, size_t length)
{
    if (length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

void free_text(struct text *text)
{
    free_block(text->bytes);
    *text = (struct text){0};
}

const char *string_of(const struct text *text)
{
    return text->bytes != NULL ? text->bytes : "";
}

static const char *keep_saying(const char *string)
{
    static char sayings[SAYINGS][SAYING_BYTES];
    static unsigned next;
    char *const kept = sayings[next++ % SAYINGS];
    const size_t whole = strlen(string), length = whole < SAYING_BYTES ? whole : SAYING_BYTES - 1;

    kept[length] = '\0';
    return memcpy(kept, string, length);
}

const char *say(const char *format, ...)
{
    char saying[SAYING_BYTES];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(saying, sizeof saying, format, arguments);
    va_end(arguments);
    return keep_saying(saying);
}

const char *said(struct text *text)
{
    const char *const result = keep_saying(string_of(text));

    free_text(text);
    return result;
}

bool is_among(const char *words, const char *word)
{
    const size_t length = strlen(word);

    for (const char *at = words; length > 0 && (at = strstr(at + 1, word)) != NULL;) {
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    }
    return false;
}

const char *plural(long long count)
{
    return count == 1 ? "" : "s";
}

const char *size_text(unsigned long long bytes)
{
    static const char *const units[] = {"bytes", "KiB", "MiB", "GiB"};
    size_t unit = 0;

    for (; unit + 1 < COUNT_OF(units) && bytes >= 1024 && bytes % 1024 == 0; unit++)
        bytes /= 1024;
    return say("%llu %s", bytes, units[unit]);
}
