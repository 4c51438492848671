#include "library/scanf_hints.h"

#include <string.h>

#include "run/checked_calls.h"

enum { LONGEST_QUOTE = 20 };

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
    for (; unfilled->type != NULL; unfilled++) {
        if (is_address(unfilled->type))
            note_unfilled(unfilled->p, reason);
    }
}

/* One who takes a line letter by letter wants its newline too. A line of one letter is an answer.
 */
void note_end_of_scan(struct file_stream *stream, int last, bool ended_with_letter)
{
    const bool spells_out = ended_with_letter && stream->is_read_by_letter;
    char next = 0;

    stream->is_read_by_letter = ended_with_letter && last != '\n';
    stream->newline_is_left =
        last != '\n' && !spells_out && peek_waiting(stream, &next, 1) == 1 && next == '\n';
    if (stream->newline_is_left)
        note_newline_left();
}

void check_leftover_newline(char letter, const bool *set, const struct value *target)
{
    if (letter == 'c' || (letter == '[' && !set['\n']))
        advise_on_leftover_newline(target, say("put a space before the %%%c, to skip it", letter));
}
