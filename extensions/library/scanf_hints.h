/* What scanf leaves behind, which explains mistakes that show later. */
#ifndef SCANF_HINTS_H
#define SCANF_HINTS_H

#include "library/streams.h"

/* It has stopped short of the arguments from `unfilled` on. `rest` is what sscanf did not read. */
void note_failed_scan(const struct file_stream *stream, const char *rest,
                      const struct value *unfilled);

/* It has matched its whole format. `last` is the last character of its last field. */
void note_end_of_scan(struct file_stream *stream, int last, bool ended_with_letter);

/* The conversion `letter`, which takes the characters in `set`, starts at a leftover newline. */
void check_leftover_newline(char letter, const bool *set, const struct value *target);

#endif
