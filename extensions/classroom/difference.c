#include "classroom/difference.h"

#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "host/encodings.h"

/* Of a long line, only the part around the difference is shown. */
enum { SHOWN_BEFORE = 60, SHOWN_AFTER = 60 };

static struct line next_line(const struct text *text, size_t *at, bool exact)
{
    const char *const start = string_of(text) + *at;
    size_t length = 0;

    if (*at == text->length)
        return (struct line){0};
    while (*at + length < text->length && start[length] != '\n' && (exact || start[length] != '\r'))
        length++;
    length += start[length] == '\r' && start[length + 1] == '\n';
    length += *at + length < text->length;
    *at += length;
    while (!exact && length > 0 && start[length - 1] != '\0' &&
           strchr(" \t\r\n", start[length - 1]) != NULL)
        length--;
    return (struct line){start, length};
}

struct difference first_difference(const struct text *expected, const struct text *actual,
                                   bool exact)
{
    size_t in_expected = 0, in_actual = 0;

    for (size_t line = 1; in_expected < expected->length || in_actual < actual->length; line++) {
        const struct line a = next_line(expected, &in_expected, exact);
        const struct line b = next_line(actual, &in_actual, exact);

        if (a.length != b.length || (a.length > 0 && memcmp(a.start, b.start, a.length) != 0))
            return (struct difference){line, a, b};
    }
    return (struct difference){0};
}

static void show_line(const char *label, struct line line, size_t same)
{
    const size_t start = same > SHOWN_BEFORE ? same - SHOWN_BEFORE : 0;
    const size_t end = line.length > same + SHOWN_AFTER ? same + SHOWN_AFTER : line.length;

    printf("        %-9s %s", label,
           line.start == NULL ? "(the output has ended)"
           : line.length == 0 ? "(an empty line)"
           : start > 0        ? "..."
                              : "");
    for (size_t i = start; line.start != NULL && i < end;) {
        uint32_t c = 0;

        const size_t length = read_utf8(line.start + i, &c);
        if (length > 0 && c == ' ')
            fputs("\xC2\xB7", stdout); /* a middle dot */
        else if (c == '\t' || c == '\n' || c == '\r')
            printf("\\%c", c == '\t' ? 't' : c == '\n' ? 'n' : 'r');
        else if (c < ' ' || (c >= 0x7F && c <= 0xA0))
            printf("\\x%02X", length > 0 ? (unsigned)c : (unsigned char)line.start[i]);
        else
            fwrite(line.start + i, 1, length, stdout);
        i += length > 0 ? length : 1;
    }
    puts(end < line.length ? "..." : "");
}

void show_difference(const struct difference *difference)
{
    const struct line a = difference->expected, b = difference->actual;
    size_t same = 0;

    while (a.start != NULL && b.start != NULL && same < a.length && same < b.length &&
           a.start[same] == b.start[same])
        same++;
    show_line("expected:", a, same);
    show_line("got:", b, same);
}
