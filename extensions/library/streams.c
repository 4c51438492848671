#include "library/streams.h"

#include <errno.h>

#include "base/host/limits.h"
#include "library/console.h"
#include "library/library.h"

struct partial_input partial_input;

static struct file_stream *open_streams;
static int stream_count;
static address standard_handles[HOST_FILE];

static bool failure(struct file_stream *stream, int host_number)
{
    if (stream != NULL)
        stream->failed = true;
    set_errno(host_number);
    return false;
}

/* For a mode that is not one, it neither reads nor writes. */
static struct file_use use_for(const char *mode)
{
    const bool both = strchr(mode, '+') != NULL, creates = mode[0] == 'w' || mode[0] == 'a';

    return (struct file_use){.reads = mode[0] == 'r' || (creates && both),
                             .writes = creates || (mode[0] == 'r' && both),
                             .appends = mode[0] == 'a',
                             .creates = creates,
                             .empties = mode[0] == 'w',
                             .only_new = mode[0] == 'w' && strchr(mode, 'x') != NULL,
                             .permissions = USUAL_PERMISSIONS};
}

/* Starts a stream afresh on an open descriptor. */
static void start_on(struct file_stream *stream, int descriptor, struct file_use how)
{
    struct open_file *const file = file_numbered(descriptor);
    const bool shown = file->kind == HOST_FILE && is_terminal(file->host);

    *stream = (struct file_stream){.kind = file->kind,
                                   .descriptor = descriptor,
                                   .handle = stream->handle,
                                   .is_awaited = stream->is_awaited,
                                   .readable = how.reads,
                                   .writable = how.writes,
                                   .buffering = shown ? LINE_BUFFERED : FULLY_BUFFERED,
                                   .capacity = USUAL_BUFFER,
                                   .next = stream->next};
    if (how.appends && !how.reads)
        seek_descriptor(descriptor, 0, SEEK_END); /* so that ftell gives the file's size */
}

static struct file_stream *new_stream(void)
{
    struct file_stream *const stream = new_block(1, sizeof *stream);

    stream->handle = open_file_handle(stream);
    stream->next = open_streams;
    open_streams = stream;
    stream_count++;
    return stream;
}

struct file_stream *latest_stream(void)
{
    return open_streams;
}

address standard_handle(enum stream_kind kind)
{
    if (standard_handles[kind] == 0) {
        struct file_stream *const stream = new_stream();

        stream->kind = kind;
        stream->descriptor = (int)kind;
        stream->readable = kind == STANDARD_INPUT;
        stream->writable = kind != STANDARD_INPUT;
        stream->capacity = USUAL_BUFFER;
        standard_handles[kind] = stream->handle;
    }
    return standard_handles[kind];
}

bool is_standard_handle(address handle)
{
    return handle == standard_handles[STANDARD_INPUT] ||
           handle == standard_handles[STANDARD_OUTPUT] ||
           handle == standard_handles[STANDARD_ERROR];
}

void clear_end_of_standard_input(void)
{
    for (struct file_stream *each = open_streams; each != NULL; each = each->next)
        each->at_end &= each->kind != STANDARD_INPUT;
}

struct file_stream *stream_at(address handle)
{
    return file_at(handle);
}

struct file_stream *standard_stream(enum stream_kind kind)
{
    return stream_at(standard_handle(kind));
}

FILE *open_host_file(const char *path, const char *mode)
{
    const struct file_use how = use_for(mode);

    errno = EINVAL;
    FILE *const file = how.reads || how.writes ? open_programs_file(path, how) : NULL;
    if (file == NULL)
        failure(NULL, errno);
    return file;
}

address open_stream_on(int64_t descriptor, const char *mode)
{
    const struct open_file *const file = file_numbered(descriptor);
    const struct file_use how = use_for(mode);

    if (file == NULL || stream_count >= MAX_OPEN_FILES) {
        failure(NULL, file == NULL ? EBADF : EMFILE);
        return 0;
    }
    if ((!how.reads && !how.writes) || (how.reads && !file->how.reads) ||
        (how.writes && !file->how.writes)) {
        failure(NULL, EINVAL);
        return 0;
    }
    struct file_stream *const stream = new_stream();
    start_on(stream, (int)descriptor, how);
    return stream->handle;
}

address open_stream(FILE *file, const char *path, const char *mode)
{
    if (file == NULL)
        return 0;

    const int descriptor = new_descriptor(file, path, use_for(mode));
    const address handle = descriptor >= 0 ? open_stream_on(descriptor, mode) : 0;
    if (handle == 0) {
        close_descriptor(descriptor);
        failure(NULL, EMFILE);
    }
    return handle;
}

/* A standard stream keeps its number, so write(1, ...) also follows a freopen() of stdout. */
void attach_file(struct file_stream *stream, FILE *file, const char *path, const char *mode)
{
    int descriptor = new_descriptor(file, path, use_for(mode));

    if (descriptor < 0) {
        failure(stream, errno);
        return;
    }
    for (int kind = STANDARD_INPUT; kind < HOST_FILE; kind++) {
        if (stream->handle == standard_handles[kind] && file_numbered(kind) == NULL) {
            duplicate_descriptor_as(descriptor, kind);
            close_descriptor(descriptor);
            descriptor = kind;
        }
    }
    start_on(stream, descriptor, use_for(mode));
}

static size_t read_ahead(const struct file_stream *stream)
{
    return stream->end_of_input - stream->next_input + stream->unread_count;
}

static void forget_input(struct file_stream *stream)
{
    stream->next_input = stream->end_of_input = stream->unread_count = 0;
}

static bool send_output(struct file_stream *stream)
{
    const size_t length = stream->waiting_output;

    stream->waiting_output = 0;
    return length == 0 ||
           write_open_file(file_numbered(stream->descriptor), stream->buffer, length) ||
           failure(stream, errno);
}

/* Brings the descriptor to the stream's own position. Input from a pipe cannot go back. */
static bool empty_buffer(struct file_stream *stream)
{
    if (read_ahead(stream) > 0 &&
        seek_descriptor(stream->descriptor, -(int64_t)read_ahead(stream), SEEK_CUR) >= 0)
        forget_input(stream);
    return send_output(stream);
}

bool close_host_file(struct file_stream *stream)
{
    const bool sent = send_output(stream);
    const bool closed = close_descriptor(stream->descriptor) || failure(NULL, errno);

    forget_input(stream);
    stream->descriptor = -1;
    stream->readable = stream->writable = false;
    return sent && closed;
}

bool close_stream(struct file_stream *stream)
{
    const bool closed = close_host_file(stream);
    struct file_stream **link = &open_streams;

    while (*link != stream)
        link = &(*link)->next;
    *link = stream->next;
    stream_count--;
    close_file_handle(stream->handle);
    if (!stream->is_awaited)
        free_block(stream);
    return closed;
}

bool flush_stream(struct file_stream *stream)
{
    if (stream->kind == STANDARD_OUTPUT)
        console_flush();
    stream->direction = NO_DIRECTION;
    return empty_buffer(stream);
}

bool flush_all_streams(void)
{
    bool flushed = true;

    console_flush();
    for (struct file_stream *each = open_streams; each != NULL; each = each->next) {
        flushed &= send_output(each);
        each->direction = NO_DIRECTION;
    }
    return flushed;
}

bool set_buffering(struct file_stream *stream, enum buffering buffering, uint64_t size)
{
    const size_t wanted = size < LARGEST_BUFFER ? (size_t)size : LARGEST_BUFFER;

    if (!empty_buffer(stream))
        return false;
    stream->buffering = buffering;
    stream->capacity = buffering == UNBUFFERED ? 1 : wanted > 0 ? wanted : USUAL_BUFFER;
    return true;
}

bool seek_stream(struct file_stream *stream, int64_t offset, int whence)
{
    const uint64_t back = whence == SEEK_CUR ? read_ahead(stream) : 0;

    stream->direction = NO_DIRECTION;
    if (!send_output(stream))
        return false;
    if (seek_descriptor(stream->descriptor, (int64_t)((uint64_t)offset - back), whence) < 0)
        return failure(NULL, errno);
    forget_input(stream);
    stream->at_end = stream->newline_is_left = false;
    return true;
}

int64_t stream_position(struct file_stream *stream)
{
    const struct open_file *const file = file_numbered(stream->descriptor);
    const bool goes_last = stream->waiting_output > 0 && file != NULL && file->how.appends;
    const int64_t position =
        file != NULL && file->kind == STANDARD_INPUT
            ? console_position()
            : seek_descriptor(stream->descriptor, 0, goes_last ? SEEK_END : SEEK_CUR);

    if (position < 0) {
        failure(NULL, errno);
        return -1;
    }
    return position + (int64_t)stream->waiting_output - (int64_t)read_ahead(stream);
}

static bool is_on(const struct file_stream *stream, enum stream_kind kind)
{
    const struct open_file *const file = file_numbered(stream->descriptor);

    return file != NULL && file->kind == kind;
}

static bool refuse_use(struct file_stream *stream)
{
    explain_wrong_mode(stream);
    return failure(stream, EBADF);
}

/* Reads a bufferful, and gives its first byte. */
static int refill(struct file_stream *stream)
{
    send_output(stream);
    stream->is_awaited = true;

    const int64_t length = read_descriptor(stream->descriptor, stream->buffer, stream->capacity);
    stream->is_awaited = false;
    if (length < 0)
        failure(stream, errno);
    stream->at_end = length == 0 && !interrupted;
    if (length <= 0)
        return EOF;
    stream->next_input = 1;
    stream->end_of_input = (size_t)length;
    return (unsigned char)stream->buffer[0];
}

int read_from(struct file_stream *stream)
{
    stream->newline_is_left = false;
    if (stream->unread_count > 0)
        return stream->unread[--stream->unread_count];
    if (stream->next_input < stream->end_of_input)
        return (unsigned char)stream->buffer[stream->next_input++];
    if (stream->readable)
        turn_stream(stream, READING);
    if (!stream->readable || stream->at_end) {
        if (!stream->readable)
            refuse_use(stream);
        if (stream->kind == STANDARD_INPUT)
            count_futile_read();
        return EOF;
    }
    if (!is_on(stream, STANDARD_INPUT))
        return refill(stream);

    stream->is_awaited = true;
    const int c = console_read();
    stream->is_awaited = false;
    stream->at_end = c == EOF && !interrupted;
    return c;
}

int read_for_getc(struct file_stream *stream)
{
    if (stream->newline_is_left)
        note_newline_taken(NULL, "use scanf(\" %c\", ...), whose space skips it");
    return read_from(stream);
}

bool unread_to(struct file_stream *stream, int c)
{
    if (c == EOF || !stream->readable || stream->unread_count == MOST_UNREAD)
        return false;
    if (is_on(stream, STANDARD_INPUT))
        console_unread((unsigned char)c);
    else if (send_output(stream))
        stream->unread[stream->unread_count++] = (unsigned char)c;
    stream->at_end = stream->newline_is_left = false;
    return true;
}

/* A full buffer goes out only when there is more to put in it. */
static bool hold_output(struct file_stream *stream, const char *bytes, size_t length)
{
    while (length > 0) {
        if (stream->waiting_output == stream->capacity && !send_output(stream))
            return false;

        const size_t room = stream->capacity - stream->waiting_output;
        const size_t part = length < room ? length : room;
        memcpy(stream->buffer + stream->waiting_output, bytes, part);
        stream->waiting_output += part;
        bytes += part;
        length -= part;
    }
    return true;
}

static bool write_lines(struct file_stream *stream, const char *bytes, size_t length)
{
    size_t whole = length;

    while (whole > 0 && bytes[whole - 1] != '\n')
        whole--;
    return (whole == 0 || (hold_output(stream, bytes, whole) && send_output(stream))) &&
           hold_output(stream, bytes + whole, length - whole);
}

/* A stream that was opened on the console holds nothing back, even after a dup2(). */
static bool write_through(struct file_stream *stream, struct open_file *file, const char *bytes,
                          size_t length)
{
    if (!write_open_file(file, bytes, length))
        return failure(stream, errno);
    if (stream->buffering != FULLY_BUFFERED && file->kind == STANDARD_OUTPUT &&
        (stream->buffering == UNBUFFERED || memchr(bytes, '\n', length) != NULL))
        console_flush();
    return true;
}

bool write_to(struct file_stream *stream, const char *bytes, size_t length)
{
    struct open_file *const file = file_numbered(stream->descriptor);

    if (!stream->writable || file == NULL)
        return stream->writable ? failure(stream, EBADF) : refuse_use(stream);
    if (stream->direction != WRITING)
        turn_stream(stream, WRITING);
    if (file->kind == HOST_FILE)
        count_output(length);
    if (read_ahead(stream) > 0) {
        empty_buffer(stream);
        forget_input(stream);
    }
    if (stream->kind != HOST_FILE || file->kind != HOST_FILE || stream->buffering == UNBUFFERED)
        return write_through(stream, file, bytes, length);
    return stream->buffering == LINE_BUFFERED ? write_lines(stream, bytes, length)
                                              : hold_output(stream, bytes, length);
}

int read_standard(void)
{
    return read_for_getc(standard_stream(STANDARD_INPUT));
}

void unread_standard(int c)
{
    unread_to(standard_stream(STANDARD_INPUT), c);
}

void write_standard(const char *bytes, size_t length)
{
    write_to(standard_stream(STANDARD_OUTPUT), bytes, length);
}

void print_standard(const char *string)
{
    write_standard(string, strlen(string));
}

/* The program has ended, so there is nobody to tell of a failure. */
void reset_streams(void)
{
    for (; open_streams != NULL; open_streams = open_streams->next) {
        if (open_streams->waiting_output > 0 && is_on(open_streams, HOST_FILE)) {
            write_open_file(file_numbered(open_streams->descriptor), open_streams->buffer,
                            open_streams->waiting_output);
        }
    }
    stream_count = 0;
    partial_input = (struct partial_input){0};
    memset(standard_handles, 0, sizeof standard_handles);
    reset_descriptors();
}
