#include "tools/marking/difference.h"

#include "base/host/source.h"

/* Of a long line, only the part around the difference is shown. */
enum { SHOWN_AROUND = 60, QUOTED_AROUND = 30 };

enum { LARGEST_EXPECTED = 256 * 1024 * 1024 };

const char *read_expected(const char *path, enum match match, struct text *expected)
{
    struct text bytes = {0};
    const char *problem = read_bytes(path, LARGEST_EXPECTED, &bytes);

    *expected = bytes;
    if (problem != NULL || match == MATCH_BYTES)
        return problem;
    *expected = (struct text){0};
    problem = decode_text(string_of(&bytes), bytes.length, expected);
    free_text(&bytes);
    return problem;
}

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
    return (struct line){start, length, 0};
}

/* Moves each line's `differs_at` over all that the two have in common. */
static bool lines_match(struct line *a, struct line *b, double tolerance)
{
    struct text first = {0}, second = {0};

    while (a->differs_at < a->length && b->differs_at < b->length) {
        const size_t in_a = tolerance >= 0 ? spell_number(a->start, a->differs_at, &first) : 0;
        const size_t in_b = in_a > 0 ? spell_number(b->start, b->differs_at, &second) : 0;

        if (in_b > 0 ? !pieces_match(&first, &second, tolerance)
                     : a->start[a->differs_at] != b->start[b->differs_at])
            break;
        a->differs_at += in_b > 0 ? in_a : 1;
        b->differs_at += in_b > 0 ? in_b : 1;
    }
    free_text(&first);
    free_text(&second);
    return a->differs_at == a->length && b->differs_at == b->length;
}

static struct difference compare_lines(const struct text *expected, const struct text *actual,
                                       struct matching matching)
{
    size_t in_expected = 0, in_actual = 0;

    for (size_t line = 1; in_expected < expected->length || in_actual < actual->length; line++) {
        struct line a = next_line(expected, &in_expected, matching.match == MATCH_BYTES);
        struct line b = next_line(actual, &in_actual, matching.match == MATCH_BYTES);

        if (!lines_match(&a, &b, matching.tolerance))
            return (struct difference){line, a, b};
    }
    return (struct difference){0};
}

static struct line line_around(const struct text *text, const char *place)
{
    if (place == NULL)
        return (struct line){0};

    size_t at = (size_t)(place - text->bytes);
    while (at > 0 && text->bytes[at - 1] != '\n')
        at--;
    struct line line = next_line(text, &at, false);
    const size_t before = (size_t)(place - line.start);
    line.differs_at = before < line.length ? before : line.length;
    return line;
}

/* Past the end of the text, it is the line of the last thing there. */
static size_t line_number(const struct text *text, const char *place)
{
    const size_t end =
        place != NULL ? (size_t)(place - text->bytes) : text->length - (text->length > 0);
    size_t line = 1;

    for (size_t i = 0; i < end; i++)
        line += string_of(text)[i] == '\n';
    return line;
}

static bool shares_line(const char *earlier, const char *later)
{
    return earlier != NULL && memchr(earlier, '\n', (size_t)(later - earlier)) == NULL;
}

static struct difference compare_pieces(const struct text *expected, const struct text *actual,
                                        piece_reader *next_piece, double tolerance)
{
    struct text a = {0}, b = {0};
    size_t in_expected = 0, in_actual = 0;
    const char *at_a = NULL, *at_b = NULL, *last_a = NULL, *last_b = NULL;

    do {
        last_a = at_a;
        last_b = at_b;
        at_a = next_piece(expected, &in_expected, &a);
        at_b = next_piece(actual, &in_actual, &b);
    } while (at_a != NULL && at_b != NULL && pieces_match(&a, &b, tolerance));
    free_text(&a);
    free_text(&b);
    if (at_a == NULL && at_b == NULL)
        return (struct difference){0};
    /* If one text ends where the other is in mid-line, both lines are shown. */
    if (at_a == NULL && shares_line(last_b, at_b))
        at_a = last_a;
    if (at_b == NULL && shares_line(last_a, at_a))
        at_b = last_b;
    if (at_b == NULL && next_piece == next_number) /* its last line shows what it said instead */
        at_b = actual->length > 0 ? actual->bytes + actual->length - 1 : NULL;
    return (struct difference){line_number(actual, at_b), line_around(expected, at_a),
                               line_around(actual, at_b)};
}

struct difference first_difference(const struct text *expected, const struct text *actual,
                                   struct matching matching)
{
    piece_reader *const next_piece = matching.match == MATCH_NUMBERS ? next_number
                                     : matching.tolerance >= 0       ? next_word_or_number
                                                                     : next_word;

    if (matching.match == MATCH_WORDS || matching.match == MATCH_NUMBERS)
        return compare_pieces(expected, actual, next_piece, matching.tolerance);
    return compare_lines(expected, actual, matching);
}

/* Adds up to `reach` bytes on each side of the difference, with `space` for each space. */
static void add_part(struct text *out, struct line line, size_t reach, const char *space)
{
    const size_t middle = line.differs_at;
    const size_t start = middle > reach ? middle - reach : 0;
    const size_t end = line.length > middle + reach ? middle + reach : line.length;

    add_string(out, start > 0 ? "..." : "");
    for (size_t i = start; i < end;) {
        uint32_t c = 0;

        const size_t length = read_utf8(line.start + i, &c);
        if (length > 0 && c == ' ')
            add_string(out, space);
        else if (c == '\t' || c == '\n' || c == '\r')
            add_format(out, "\\%c", c == '\t' ? 't' : c == '\n' ? 'n' : 'r');
        else if (c < ' ' || (c >= 0x7F && c <= 0xA0))
            add_format(out, "\\x%02X", length > 0 ? (unsigned)c : (unsigned char)line.start[i]);
        else
            add_bytes(out, line.start + i, length);
        i += length > 0 ? length : 1;
    }
    add_string(out, end < line.length ? "..." : "");
}

static void add_line(struct text *out, const char *label, struct line line, int indent)
{
    add_format(out, "%*s%-9s ", indent, "", label);
    if (line.start == NULL || line.length == 0)
        add_string(out, line.start == NULL ? "(the output has ended)" : "(an empty line)");
    else
        add_part(out, line, SHOWN_AROUND, "\xC2\xB7"); /* a middle dot */
    add_char(out, '\n');
}

void add_differing_lines(struct text *out, const struct difference *difference, int indent)
{
    add_line(out, "expected:", difference->expected, indent);
    add_line(out, "got:", difference->actual, indent);
}

static void add_quoted(struct text *out, struct line line)
{
    if (line.start == NULL) {
        add_string(out, "nothing more");
        return;
    }
    add_char(out, '"');
    add_part(out, line, QUOTED_AROUND, " ");
    add_char(out, '"');
}

void add_difference(struct text *out, const struct difference *difference)
{
    add_string(out, "expected ");
    add_quoted(out, difference->expected);
    add_string(out, ", got ");
    add_quoted(out, difference->actual);
}
