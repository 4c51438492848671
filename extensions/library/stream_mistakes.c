#include "engine/run/checked_calls.h"
#include "library/console.h"
#include "library/streams.h"

enum { LONGEST_QUOTE = 20 };

void turn_stream(struct file_stream *stream, enum direction direction)
{
    if (stream->direction == WRITING && direction == READING)
        library_warn("missing-seek", "this file was last written, and needs fseek, rewind or "
                                     "fflush before it is read");
    if (stream->direction == READING && direction == WRITING && !stream->at_end)
        library_warn("missing-seek", "this file was last read, and needs fseek or rewind before "
                                     "it is written; fseek(f, 0, SEEK_CUR) keeps its place");
    stream->direction = direction;
}

/* After a freopen() that failed, a stream is open for nothing. */
void explain_wrong_mode(const struct file_stream *stream)
{
    if (stream->readable != stream->writable) {
        library_advise("file-mode",
                       stream->readable
                           ? "this file is open only for reading, so nothing is written; open it "
                             "with \"w\", \"a\" or \"r+\""
                           : "this file is open only for writing, so nothing is read; open it with "
                             "\"r\" or \"w+\"");
    }
}

/* Copies a little of the input that has arrived and is still unread, and says how much. */
static size_t peek_waiting(const struct file_stream *stream, char *bytes, size_t most)
{
    const struct open_file *const file = file_numbered(stream->descriptor);
    size_t length = 0;

    if (file != NULL && file->kind == STANDARD_INPUT)
        return console_peek_waiting(bytes, most);
    for (size_t i = stream->unread_count; i > 0 && length < most; i--)
        bytes[length++] = (char)stream->unread[i - 1];
    for (size_t i = stream->next_input; i < stream->end_of_input && length < most; i++)
        bytes[length++] = stream->buffer[i];
    return length;
}

void note_failed_scan(const struct file_stream *stream, const char *rest,
                      const struct value *unfilled)
{
    char waiting[LONGEST_QUOTE + 1] = {0};

    if (stream != NULL) {
        peek_waiting(stream, waiting, LONGEST_QUOTE);
        rest = waiting;
    }
    int length = 0;
    while (length < LONGEST_QUOTE && strchr("\r\n", rest[length]) == NULL)
        length++;

    const char *const reason = length > 0 ? say("it stopped at the input \"%.*s\"", length, rest)
                               : rest[0] != '\0' ? "it stopped at the end of a line"
                                                 : "the input had ended";
    if (stream != NULL && unfilled->type != NULL && is_address(unfilled->type))
        note_kept_value(unfilled, reason);
    for (; unfilled->type != NULL; unfilled++) {
        if (is_address(unfilled->type))
            note_unfilled(unfilled->p, reason);
    }
}

static bool is_rest_of_line_blank(const struct file_stream *stream)
{
    char waiting[LONGEST_QUOTE + 1] = {0};

    peek_waiting(stream, waiting, LONGEST_QUOTE);
    return waiting[strspn(waiting, " \t")] == '\n';
}

/* One who takes a line letter by letter wants its newline too. A line of one letter is an answer.
 */
void note_end_of_scan(struct file_stream *stream, int last, bool ended_with_letter)
{
    const bool spells_out = ended_with_letter && stream->is_read_by_letter;

    stream->is_read_by_letter = ended_with_letter && last != '\n';
    stream->newline_is_left = last != '\n' && !spells_out && is_rest_of_line_blank(stream);
    if (stream->newline_is_left)
        note_newline_left();
}

void check_leftover_newline(char letter, const bool *set, const struct value *target)
{
    if (letter == 'c' || (letter == '[' && !set['\n']))
        note_newline_taken(target, say("put a space before the %%%c, to skip it", letter));
}

/* It matters if the call will really go back, or if the rest of a line is waiting. But one who has
 * read to the end may well want it all again. */
void check_rewinding(const struct file_stream *stream)
{
    const struct open_file *const file = file_numbered(stream->descriptor);
    char waiting[LONGEST_QUOTE + 1] = {0};

    if (file == NULL || file->kind != STANDARD_INPUT || stream->at_end)
        return;
    peek_waiting(stream, waiting, LONGEST_QUOTE);
    if (console_position() > 0 || strchr(waiting, '\n') != NULL) {
        library_advise("rewind-input",
                       "this discards no input, and if that is redirected from a file, it goes "
                       "back to the start; to drop the rest of a line, call getchar() until it "
                       "gives '\\n' or EOF");
    }
}
