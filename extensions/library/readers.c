#include "library/console.h"

#include "base/host/limits.h"
#include "base/host/source.h"

struct reader standard_reader;

/* Windows tools save input files with a mark, and PowerShell saves them as UTF-16. */
static void follow_byte_order_mark(struct reader *reader)
{
    struct text raw = {0}, decoded = {0};

    if (reader->end > 3 && memcmp(reader->buffer, "\xEF\xBB\xBF", 3) == 0)
        reader->next = 3;
    if (reader->end < 2 ||
        (memcmp(reader->buffer, "\xFF\xFE", 2) != 0 && memcmp(reader->buffer, "\xFE\xFF", 2) != 0))
        return;
    for (size_t length = reader->end; length > 0;) {
        add_bytes(&raw, reader->buffer, length);
        length = raw.length < MAX_SOURCE_BYTES
                     ? read_available(reader->stream, reader->buffer, READER_BYTES)
                     : 0;
    }
    const struct text *const text =
        raw.length < MAX_SOURCE_BYTES && decode_text(raw.bytes, raw.length, &decoded) == NULL
            ? &decoded
            : &raw;
    reader->bytes = text->bytes;
    reader->end = text->length;
    reader->decoded = reader->ended = raw.length < MAX_SOURCE_BYTES;
}

bool has_line_typed_ahead(void)
{
    return standard_reader.next < standard_reader.end && !standard_reader.is_in_paste;
}

static size_t refill(struct reader *reader)
{
    struct reader *const ahead = &standard_reader;
    size_t length = 0;

    if (reader->stream != stdin || !has_line_typed_ahead())
        return read_available(reader->stream, reader->buffer, READER_BYTES);
    do
        reader->buffer[length] = ahead->bytes[ahead->next++];
    while (reader->buffer[length++] != '\n' && ahead->next < ahead->end && length < READER_BYTES);
    return length;
}

/* A terminal can be read again after Ctrl-D; anything else has ended for good. */
int peek_byte(struct reader *reader)
{
    if (reader->next == reader->end && reader->stream != NULL && !reader->ended) {
        console_flush();
        reader->bytes = reader->buffer;
        reader->end = refill(reader);
        reader->next = 0;
        reader->ended = reader->end == 0 && !interrupted && !is_terminal(reader->stream);
        if (is_terminal(reader->stream)) /* which has shown what was typed */
            follow_cursor(reader->buffer, reader->end);
        if (!reader->started)
            follow_byte_order_mark(reader);
        reader->started = true;
    }
    return reader->next < reader->end ? (unsigned char)reader->bytes[reader->next] : EOF;
}

int read_byte(struct reader *reader)
{
    const int c = peek_byte(reader);

    reader->next += c != EOF;
    return c == '\r' && peek_byte(reader) == '\n' ? read_byte(reader) : c;
}
