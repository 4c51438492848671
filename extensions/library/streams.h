/* Files, from the bottom up: descriptors, the streams on them, and formats. */
#ifndef STREAMS_H
#define STREAMS_H

#include "base/host/basics.h"
#include "base/host/system.h"
#include "base/types/value.h"

/* descriptors.c. The program's file descriptors: its own small numbers, each for the console or for
 * a file of the host. Nothing is buffered here. Streams are built on them, as in K&R's last
 * chapter. */

/* The first three are also the descriptors that a program starts with. */
enum stream_kind { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR, HOST_FILE };

/* A program may give a file only the plain ones: never the right to run as its owner. */
enum { PLAIN_PERMISSIONS = 0777, USUAL_PERMISSIONS = 0666 };

/* What dup() gives a second number to. */
struct open_file {
    enum stream_kind kind;
    FILE *host; /* NULL for the console */
    char *path; /* as it was opened; NULL for the console and for a temporary file */
    struct file_use how;
    bool was_writing;
    int users;
};

/* Stops the run under --no-files. */
void require_files(void);

/* Where the host has a file that the program names. It lasts until the second call after this. */
const char *host_path(const char *path);

/* The same for a string of the program's, which --no-files forbids. */
const char *path_at(address string);

/* False, with a warning and errno set, for the program's own source files and their folders. */
bool may_change(const char *path);
FILE *open_programs_file(const char *path, struct file_use how); /* open_path(), held to that */

/* On failure, all of these give NULL, -1 or false, and leave the reason in the host's errno. */
struct open_file *file_numbered(int64_t descriptor);

/* Takes over `host`, which may be the NULL of a failed opening. Gives the lowest free number. */
int new_descriptor(FILE *host, const char *path, struct file_use how);
int duplicate_descriptor(int64_t descriptor);
int duplicate_descriptor_as(int64_t descriptor, int64_t number);
bool close_descriptor(int64_t descriptor);

/* Waits for one byte at least. Gives 0 at the end. */
int64_t read_descriptor(int64_t descriptor, char *bytes, size_t most);

/* Counts the bytes against --max-output. */
bool write_descriptor(int64_t descriptor, const char *bytes, size_t length);

/* For a stream, which counts what goes to a host's file when it takes it in. */
bool write_open_file(struct open_file *file, const char *bytes, size_t length);

/* `whence` is the host's. Gives the new position. */
int64_t seek_descriptor(int64_t descriptor, int64_t offset, int whence);

/* The host's number for the program's SEEK_SET, SEEK_CUR or SEEK_END; -1 for any other. */
int host_whence(int64_t whence);

bool describe_descriptor(int64_t descriptor, struct file_facts *facts);
bool is_terminal_descriptor(int64_t descriptor);

/* Closes every file, and gives 0, 1 and 2 back to the console. */
void reset_descriptors(void);

/* streams.c. What lies behind a FILE *: a descriptor and a buffer. The console has buffers of its
 * own, which every stream and descriptor shares, so what is shown comes in the order that it was
 * written. */

enum { MOST_UNREAD = 8, USUAL_BUFFER = 4096, LARGEST_BUFFER = 8192 };

/* These have the numbers of _IOFBF, _IOLBF and _IONBF. */
enum buffering { FULLY_BUFFERED, LINE_BUFFERED, UNBUFFERED };

/* A stream that both reads and writes needs a seek to turn from the one to the other. */
enum direction { NO_DIRECTION, READING, WRITING };

/* What a call has read so far. It is kept here so that a signal handler, which may run while that
 * call waits, can be given its own. */
extern struct partial_input {
    struct text line, field, format;
} partial_input;

struct file_stream {
    enum stream_kind kind; /* what it was opened on */
    int descriptor;        /* -1 after a freopen() that failed */
    address handle;
    bool readable, writable, at_end, failed;
    bool is_awaited;        /* a call is waiting on it, so a handler's fclose() must not free it */
    bool newline_is_left;   /* by scanf, and nothing has been read since */
    bool is_read_by_letter; /* the last scanf ended with a %c, in the middle of a line */
    enum direction direction;
    enum buffering buffering;
    size_t capacity;                 /* how much of the buffer is used */
    size_t next_input, end_of_input; /* the buffer holds input that has been read ahead, */
    size_t waiting_output;           /* or output, but never both */
    size_t unread_count;
    unsigned char unread[MOST_UNREAD];
    struct file_stream *next;
    char buffer[LARGEST_BUFFER];
};

/* The latest to be opened; `next` leads to the rest. */
struct file_stream *latest_stream(void);

/* stdin, stdout or stderr. The handle stays the same after the program closes it. */
address standard_handle(enum stream_kind kind);
bool is_standard_handle(address handle);

/* Each of these is an error unless the stream is open. */
struct file_stream *stream_at(address handle);
struct file_stream *standard_stream(enum stream_kind kind);

/* These return 0, NULL, -1 or false, with the program's errno set, on failure. */
FILE *open_host_file(const char *path, const char *mode);
address open_stream(FILE *file, const char *path, const char *mode);
address open_stream_on(int64_t descriptor, const char *mode);
void attach_file(struct file_stream *stream, FILE *file, const char *path, const char *mode);
bool close_host_file(struct file_stream *stream); /* the stream stays, but can do nothing */
bool close_stream(struct file_stream *stream);
bool flush_stream(struct file_stream *stream);
bool flush_all_streams(void);
bool set_buffering(struct file_stream *stream, enum buffering buffering, uint64_t size);
bool seek_stream(struct file_stream *stream, int64_t offset, int whence);
int64_t stream_position(struct file_stream *stream);

/* After one EOF it gives only EOF, until a seek, an unread_to() or clearerr(). */
int read_from(struct file_stream *stream);
bool unread_to(struct file_stream *stream, int c);
/* read_from() for getchar() and its kin, whose result may be a newline that scanf left. */
int read_for_getc(struct file_stream *stream);
bool write_to(struct file_stream *stream, const char *bytes, size_t length);

/* For the functions that name no stream. They follow a freopen() of stdin or stdout. */
int read_standard(void);
void unread_standard(int c);
void write_standard(const char *bytes, size_t length);
void print_standard(const char *string);

void clear_end_of_standard_input(void);
void reset_streams(void);

/* stream_mistakes.c. Streams used the wrong way round, and what scanf leaves behind to cause
 * mistakes later. */

/* The stream is about to be read or written. This warns if that needed a seek first. */
void turn_stream(struct file_stream *stream, enum direction direction);

/* It is about to be rewound, which with Visual Studio empties the keyboard's buffer. */
void check_rewinding(const struct file_stream *stream);

/* The stream has refused a read or a write. */
void explain_wrong_mode(const struct file_stream *stream);

/* scanf has stopped short of the arguments from `unfilled` on. `rest` is what sscanf left. */
void note_failed_scan(const struct file_stream *stream, const char *rest,
                      const struct value *unfilled);

/* It has matched its whole format. `last` is the last character of its last field. */
void note_end_of_scan(struct file_stream *stream, int last, bool ended_with_letter);

/* The conversion `letter`, which takes the characters in `set`, starts at a leftover newline. */
void check_leftover_newline(char letter, const bool *set, const struct value *target);

/* The two format languages. Both check each argument against its conversion. */

/* printf.c: the result lasts until the next call. `args` ends with a value of no type. */
const struct text *format_text(address format, const struct value *args);
/* Whether a %s of that call read any of these bytes. */
bool was_formatted_from(address start, size_t length);
void reset_formatting(void);

/* scanf.c: reads from `stream`, or if that is NULL from `string`. Returns what scanf does. */
int scan_text(struct file_stream *stream, address string, address format, const struct value *args);
/* The same for scanf_s, where a size follows each argument for %s, %c and %[. */
int scan_sized_text(struct file_stream *stream, address string, address format,
                    const struct value *args);

/* For cin: reads a number from standard input. The value has no type if there is none. */
struct value scan_number(const struct type *type);

/* The type that a length modifier such as "ll" gives an integer conversion; it moves past it. */
enum type_kind read_length_modifier(const char **format);

#endif
