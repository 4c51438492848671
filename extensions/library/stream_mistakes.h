/* Streams used the wrong way round, and what scanf leaves behind to cause mistakes later. */
#ifndef STREAM_MISTAKES_H
#define STREAM_MISTAKES_H

#include "library/streams.h"

/* The stream is about to be read or written. This warns if that needed a seek first. */
void turn_stream(struct file_stream *stream, enum direction direction);

/* The stream has refused a read or a write. */
void explain_wrong_mode(const struct file_stream *stream);

/* scanf has stopped short of the arguments from `unfilled` on. `rest` is what sscanf left. */
void note_failed_scan(const struct file_stream *stream, const char *rest,
                      const struct value *unfilled);

/* It has matched its whole format. `last` is the last character of its last field. */
void note_end_of_scan(struct file_stream *stream, int last, bool ended_with_letter);

/* The conversion `letter`, which takes the characters in `set`, starts at a leftover newline. */
void check_leftover_newline(char letter, const bool *set, const struct value *target);

#endif
