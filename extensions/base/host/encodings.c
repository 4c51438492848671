#include "base/host/source.h"

enum { CTRL_Z = 0x1A, REPLACEMENT = 0xFFFD, SAMPLE_BYTES = 64 };

struct encoding {
    size_t unit; /* bytes in a code unit */
    bool big_endian;
    size_t mark; /* bytes of byte-order mark */
};

size_t read_utf8(const char *text, uint32_t *code_point)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char first = (unsigned char)text[0];
    const size_t length = first < 0x80   ? 1
                          : first < 0xC0 ? 0
                          : first < 0xE0 ? 2
                          : first < 0xF0 ? 3
                                         : 4;
    uint32_t c = length > 1 ? first & (0xFFU >> (length + 1)) : first;

    for (size_t i = 1; i < length; i++) {
        if (((unsigned char)text[i] & 0xC0) != 0x80)
            return 0;
        c = c << 6 | ((unsigned char)text[i] & 0x3F);
    }
    if (length == 0 || first > 0xF4 || c < least[length] || c > 0x10FFFF ||
        (c >= 0xD800 && c < 0xE000))
        return 0;
    *code_point = c;
    return length;
}

void add_utf8(struct text *text, uint32_t c)
{
    static const unsigned leads[] = {0, 0xC0, 0xE0, 0xF0};
    const int more = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);

    add_char(text, (char)(leads[more] | c >> 6 * more));
    for (int i = more - 1; i >= 0; i--)
        add_char(text, (char)(0x80 | (c >> 6 * i & 0x3F)));
}

/* The main blocks of Unicode that are not one column wide: accents, East Asian scripts, emoji. */
static const struct {
    uint32_t first, last;
    size_t columns;
} widths[] = {{0x300, 0x36F, 0},     {0x1100, 0x115F, 2},   {0x1AB0, 0x1AFF, 0},
              {0x1DC0, 0x1DFF, 0},   {0x200B, 0x200F, 0},   {0x20D0, 0x20FF, 0},
              {0x3099, 0x309A, 0},   {0x2E80, 0xA4CF, 2},   {0xAC00, 0xD7A3, 2},
              {0xF900, 0xFAFF, 2},   {0xFE00, 0xFE0F, 0},   {0xFE30, 0xFE6F, 2},
              {0xFF00, 0xFF60, 2},   {0xFFE0, 0xFFE6, 2},   {0x1F300, 0x1F64F, 2},
              {0x1F680, 0x1F6FF, 2}, {0x1F900, 0x1FAFF, 2}, {0x20000, 0x3FFFD, 2}};

size_t width_at(const char *text)
{
    uint32_t c = 0;
    const bool valid = read_utf8(text, &c) > 0;

    for (size_t i = 0; valid && i < COUNT_OF(widths); i++) {
        if (c >= widths[i].first && c <= widths[i].last)
            return widths[i].columns;
    }
    return 1;
}

/* Without a mark, UTF-16 shows itself by a zero in every other byte. */
static bool has_zeros_at(const char *bytes, size_t length, size_t parity)
{
    const size_t sample = length < SAMPLE_BYTES ? length : SAMPLE_BYTES;
    size_t pairs = 0;

    for (size_t i = 0; i + 1 < sample; i += 2)
        pairs += bytes[i + parity] == 0 && bytes[i + 1 - parity] != 0;
    return length % 2 == 0 && pairs >= 2 && pairs * 4 > sample;
}

static struct encoding encoding_of(const char *bytes, size_t length)
{
    static const struct {
        const char *mark;
        struct encoding encoding;
    } marks[] = {{"\xEF\xBB\xBF", {1, false, 3}},
                 {"\xFF\xFE\0\0", {4, false, 4}},
                 {"\0\0\xFE\xFF", {4, true, 4}},
                 {"\xFF\xFE", {2, false, 2}},
                 {"\xFE\xFF", {2, true, 2}}};

    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (length >= marks[i].encoding.mark &&
            memcmp(bytes, marks[i].mark, marks[i].encoding.mark) == 0)
            return marks[i].encoding;
    }
    if (has_zeros_at(bytes, length, 0) || has_zeros_at(bytes, length, 1))
        return (struct encoding){2, has_zeros_at(bytes, length, 0), 0};
    return (struct encoding){1, false, 0};
}

static uint32_t unit_at(const char *bytes, struct encoding encoding)
{
    uint32_t unit = 0;

    for (size_t i = 0; i < encoding.unit; i++)
        unit = unit << 8 | (unsigned char)bytes[encoding.big_endian ? i : encoding.unit - 1 - i];
    return unit;
}

static void add_wide(const char *bytes, size_t length, struct encoding encoding,
                     struct text *decoded)
{
    for (size_t i = encoding.mark; i + encoding.unit <= length; i += encoding.unit) {
        uint32_t c = unit_at(bytes + i, encoding);
        const uint32_t next =
            i + 2 * encoding.unit <= length ? unit_at(bytes + i + encoding.unit, encoding) : 0;

        if (c >= 0xD800 && c < 0xDC00 && next >= 0xDC00 && next < 0xE000) {
            c = 0x10000 + ((c - 0xD800) << 10) + (next - 0xDC00);
            i += encoding.unit;
        }
        add_utf8(decoded, c > 0x10FFFF || (c >= 0xD800 && c < 0xE000) ? REPLACEMENT : c);
    }
}

/* CR CR LF is what a CRLF file becomes when it is converted a second time. */
static void unify_line_ends(struct text *text)
{
    char *const bytes = text->bytes;
    size_t kept = 0;

    for (size_t i = 0; i < text->length; i++) {
        if (bytes[i] == '\r' &&
            (bytes[i + 1] == '\n' || (bytes[i + 1] == '\r' && bytes[i + 2] == '\n')))
            continue;
        bytes[kept++] = (char)(bytes[i] == '\r' ? '\n' : bytes[i]);
    }
    for (size_t end = kept; end > 0 && (bytes[end - 1] == CTRL_Z || bytes[end - 1] == '\n');
         end--) {
        if (bytes[end - 1] == CTRL_Z)
            kept = end - 1;
    }
    cut_text(text, kept);
}

const char *decode_text(const char *bytes, size_t length, struct text *decoded)
{
    const struct encoding encoding = encoding_of(bytes, length);

    add_bytes(decoded, "", 0);
    if (encoding.unit == 1)
        add_bytes(decoded, bytes + encoding.mark, length - encoding.mark);
    else if (length % encoding.unit == 0 || bytes[length - 1] == CTRL_Z)
        add_wide(bytes, length, encoding, decoded);
    else
        return "it is UTF-16 or UTF-32 text that is cut off in the middle of a character";
    unify_line_ends(decoded);
    return NULL;
}

size_t exotic_space_length(const char *text)
{
    uint32_t c = 0;
    const size_t length = read_utf8(text, &c);

    if (length == 0)
        return (unsigned char)*text == 0xA0;
    const bool space = c == 0xA0 || (c >= 0x2000 && c <= 0x200D) || c == 0x202F || c == 0x205F ||
                       c == 0x2060 || c == 0x3000 || c == 0xFEFF;
    return space ? length : 0;
}

static const struct {
    uint32_t code_point;
    struct look_alike alike;
} look_alikes[] = {
    {0x201C, {"left double quotation mark", "\""}},
    {0x201D, {"right double quotation mark", "\""}},
    {0x201E, {"low double quotation mark", "\""}},
    {0x2033, {"double prime", "\""}},
    {0x00AB, {"left guillemet", "\""}},
    {0x00BB, {"right guillemet", "\""}},
    {0x2018, {"left single quotation mark", "'"}},
    {0x2019, {"right single quotation mark", "'"}},
    {0x2032, {"prime", "'"}},
    {0x00B4, {"acute accent", "'"}},
    {0x00AD, {"soft hyphen", "-"}},
    {0x2010, {"hyphen", "-"}},
    {0x2011, {"non-breaking hyphen", "-"}},
    {0x2012, {"figure dash", "-"}},
    {0x2013, {"en dash", "-"}},
    {0x2014, {"em dash", "-"}},
    {0x2212, {"minus sign", "-"}},
    {0x00D7, {"multiplication sign", "*"}},
    {0x2217, {"asterisk operator", "*"}},
    {0x00F7, {"division sign", "/"}},
    {0x2044, {"fraction slash", "/"}},
    {0x2264, {"less-than-or-equal sign", "<="}},
    {0x2265, {"greater-than-or-equal sign", ">="}},
    {0x2260, {"not-equal sign", "!="}},
    {0x2192, {"rightwards arrow", "->"}},
    {0x2026, {"ellipsis", "..."}},
    {0x02C6, {"modifier circumflex", "^"}},
    {0x037E, {"Greek question mark", ";"}},
    {0x3001, {"ideographic comma", ","}},
    {0x3002, {"ideographic full stop", "."}},
    {0x3010, {"left lenticular bracket", "["}},
    {0x3011, {"right lenticular bracket", "]"}},
    {0xFB01, {"fi ligature", "fi"}},
    {0xFB02, {"fl ligature", "fl"}},
    {0xFF08, {"full-width left parenthesis", "("}},
    {0xFF09, {"full-width right parenthesis", ")"}},
    {0xFF0C, {"full-width comma", ","}},
    {0xFF1A, {"full-width colon", ":"}},
    {0xFF1B, {"full-width semicolon", ";"}},
};

struct look_alike look_alike_of(uint32_t code_point)
{
    enum { FULL_WIDTH_SHIFT = 0xFEE0 };

    for (size_t i = 0; code_point >= 0x80 && i < COUNT_OF(look_alikes); i++) {
        if (look_alikes[i].code_point == code_point)
            return look_alikes[i].alike;
    }
    if (code_point <= ' ' + FULL_WIDTH_SHIFT || code_point > '~' + FULL_WIDTH_SHIFT)
        return (struct look_alike){0};
    const char *const plain = say("%c", (char)(code_point - FULL_WIDTH_SHIFT));
    return (struct look_alike){say("full-width %s", plain), plain};
}
