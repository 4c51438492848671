#include "tools/page/json.h"

#include "base/host/source.h"

static void add_code_point(struct text *out, uint32_t c)
{
    if (c == '"' || c == '\\' || c == '\n')
        add_format(out, "\\%c", c == '\n' ? 'n' : (char)c);
    else if (c < ' ' || c == '<' || (c >= 0x7F && c < 0xA0) || c == 0x2028 || c == 0x2029)
        add_format(out, "\\u%04x", (unsigned)c);
    else
        add_utf8(out, c);
}

void add_json_text(struct text *out, const char *text, size_t length)
{
    add_char(out, '"');
    for (size_t i = 0; i < length;) {
        uint32_t c = 0xFFFD;
        const size_t step = read_utf8(text + i, &c);

        add_code_point(out, c);
        i += step > 0 ? step : 1;
    }
    add_char(out, '"');
}

void add_json_string(struct text *out, const char *string)
{
    add_json_text(out, string, strlen(string));
}

void add_json_bytes(struct text *out, const char *bytes, size_t length)
{
    add_char(out, '"');
    for (size_t i = 0; i < length; i++)
        add_code_point(out, (unsigned char)bytes[i]);
    add_char(out, '"');
}

void add_separator(struct text *out)
{
    if (out->length > 0 && out->bytes[out->length - 1] != '[')
        add_char(out, ',');
}
