/* What lies behind a FILE *: the console, or a file of the host. */
#ifndef STREAMS_H
#define STREAMS_H

#include <stdio.h>

#include "types/value.h"

enum stream_kind { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR, HOST_FILE };
enum { MOST_UNREAD = 8 };

struct file_stream {
    enum stream_kind kind;
    FILE *file;
    address handle;
    bool readable, writable, was_writing, at_end, failed;
    unsigned char unread[MOST_UNREAD];
    size_t unread_count;
    struct file_stream *next;
};

/* stdin, stdout or stderr. The handle stays the same after the program closes it. */
address standard_handle(enum stream_kind kind);

/* Each of these is an error unless the stream is open. */
struct file_stream *stream_at(address handle);
struct file_stream *standard_stream(enum stream_kind kind);

/* Stops the run under --no-files. */
void require_files(void);

/* These return 0, NULL or false, with the program's errno set, on failure. */
FILE *open_host_file(const char *path, const char *mode);
address open_stream(FILE *file, const char *mode);
void attach_file(struct file_stream *stream, FILE *file, const char *mode);
bool close_host_file(struct file_stream *stream);
bool close_stream(struct file_stream *stream);
bool flush_stream(struct file_stream *stream);
bool flush_all_streams(void);
bool seek_stream(struct file_stream *stream, int64_t offset, int whence);
int64_t stream_position(struct file_stream *stream);

int read_from(struct file_stream *stream);
bool unread_to(struct file_stream *stream, int c);
bool write_to(struct file_stream *stream, const char *bytes, size_t length);

/* For the functions that name no stream. They follow a freopen() of stdin or stdout. */
int read_standard(void);
void unread_standard(int c);
void write_standard(const char *bytes, size_t length);
void print_standard(const char *string);

void reset_streams(void);

#endif
