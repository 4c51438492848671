/* Bytes that have arrived on a stream, and have not been taken yet. CRLF reads as LF. */
#ifndef READERS_H
#define READERS_H

#include <stdbool.h>
#include <stdio.h>

enum { READER_BYTES = 16 * 1024 };

struct reader {
    FILE *stream;
    char buffer[READER_BYTES];
    const char *bytes; /* the buffer, or all of the input if it had to be decoded */
    size_t next, end;
    bool started, ended, decoded;
    bool is_in_paste; /* the line editor is, so the rest is its own and not the program's */
};

/* A tool's commands come from here, and piped ones take turns with the program. At a terminal the
 * program has a reader of its own, so that what it leaves unread is not taken for a command. */
extern struct reader standard_reader;

/* Each waits if need be, and gives EOF at the end or on Ctrl-C. */
int peek_byte(struct reader *reader);
int read_byte(struct reader *reader);

/* A line that was typed straight after a command may have arrived with it. */
bool has_line_typed_ahead(void);

#endif
