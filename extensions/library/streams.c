#include "library/streams.h"

#include <errno.h>
#include <limits.h>
#include <string.h>

#include "host/arena.h"
#include "host/limits.h"
#include "host/system.h"
#include "host/text.h"
#include "library/console.h"
#include "library/error_numbers.h"
#include "run/checked_calls.h"

static struct file_stream *open_streams;
static address standard_handles[HOST_FILE];

static struct file_stream *new_stream(enum stream_kind kind)
{
    struct file_stream *const stream = new_block(1, sizeof *stream);

    *stream = (struct file_stream){.kind = kind,
                                   .readable = kind == STANDARD_INPUT,
                                   .writable = kind != STANDARD_INPUT,
                                   .next = open_streams};
    stream->handle = open_file_handle(stream);
    open_streams = stream;
    return stream;
}

address standard_handle(enum stream_kind kind)
{
    if (standard_handles[kind] == 0)
        standard_handles[kind] = new_stream(kind)->handle;
    return standard_handles[kind];
}

struct file_stream *stream_at(address handle)
{
    return file_at(handle);
}

struct file_stream *standard_stream(enum stream_kind kind)
{
    return stream_at(standard_handle(kind));
}

void require_files(void)
{
    if (limits.no_files)
        library_limit("files cannot be opened, made, removed or renamed under --no-files");
}

static bool failure(struct file_stream *stream, int host_number)
{
    if (stream != NULL)
        stream->failed = true;
    set_errno(host_number);
    return false;
}

/* Files are always binary, so that a program reads and writes the same bytes on every host. */
FILE *open_host_file(const char *path, const char *mode)
{
    const bool both = strchr(mode, '+') != NULL;
    const bool only_new = mode[0] == 'w' && strchr(mode, 'x') != NULL;

    require_files();
    if (mode[0] == '\0' || strchr("rwa", mode[0]) == NULL) {
        failure(NULL, EINVAL);
        return NULL;
    }
    if (only_new && file_exists(path)) { /* Windows ignores the x */
        failure(NULL, EEXIST);
        return NULL;
    }

    FILE *const file = fopen(path, say("%cb%s%s", mode[0], both ? "+" : "", only_new ? "x" : ""));
    if (file == NULL)
        failure(NULL, errno);
    else if (mode[0] == 'a' && !both)
        fseek(file, 0, SEEK_END); /* so that ftell is the same on every host */
    return file;
}

void attach_file(struct file_stream *stream, FILE *file, const char *mode)
{
    const bool both = strchr(mode, '+') != NULL;

    *stream = (struct file_stream){.kind = HOST_FILE,
                                   .file = file,
                                   .handle = stream->handle,
                                   .readable = both || mode[0] == 'r',
                                   .writable = both || mode[0] != 'r',
                                   .next = stream->next};
}

address open_stream(FILE *file, const char *mode)
{
    if (file == NULL)
        return 0;
    struct file_stream *const stream = new_stream(HOST_FILE);
    attach_file(stream, file, mode);
    return stream->handle;
}

bool close_host_file(struct file_stream *stream)
{
    FILE *const file = stream->file;

    stream->file = NULL;
    return file == NULL || fclose(file) == 0 || failure(NULL, errno);
}

bool close_stream(struct file_stream *stream)
{
    const bool closed = close_host_file(stream);
    struct file_stream **link = &open_streams;

    while (*link != stream)
        link = &(*link)->next;
    *link = stream->next;
    close_file_handle(stream->handle);
    free_block(stream);
    return closed;
}

bool flush_stream(struct file_stream *stream)
{
    if (stream->kind == STANDARD_OUTPUT)
        console_flush();
    return stream->kind != HOST_FILE || !stream->was_writing || fflush(stream->file) == 0 ||
           failure(stream, errno);
}

bool flush_all_streams(void)
{
    bool flushed = true;

    console_flush();
    for (struct file_stream *each = open_streams; each != NULL; each = each->next)
        flushed &= flush_stream(each);
    return flushed;
}

bool seek_stream(struct file_stream *stream, int64_t offset, int whence)
{
    if (stream->kind != HOST_FILE)
        return failure(NULL, ESPIPE);
    if (offset > LONG_MAX / 2 || offset < LONG_MIN / 2)
        return failure(NULL, EINVAL);
    if (fseek(stream->file, (long)offset - (whence == SEEK_CUR ? (long)stream->unread_count : 0),
              whence) != 0)
        return failure(NULL, errno);
    stream->unread_count = 0;
    stream->at_end = false;
    return true;
}

int64_t stream_position(struct file_stream *stream)
{
    const long position = stream->kind == HOST_FILE ? ftell(stream->file) : -1;

    if (position < 0)
        failure(NULL, ESPIPE);
    return position < 0 ? -1 : position - (int64_t)stream->unread_count;
}

/* C asks for a seek between reading and writing. Doing it here keeps the host's FILE sound. */
static void turn_to(struct file_stream *stream, bool writing)
{
    if (stream->was_writing != writing && stream->readable && stream->writable)
        fseek(stream->file, writing ? -(long)stream->unread_count : 0, SEEK_CUR);
    if (writing)
        stream->unread_count = 0;
    stream->was_writing = writing;
}

int read_from(struct file_stream *stream)
{
    if (!stream->readable) {
        failure(stream, EBADF);
        return EOF;
    }
    if (stream->unread_count > 0)
        return stream->unread[--stream->unread_count];
    if (stream->kind == HOST_FILE)
        turn_to(stream, false);

    const int c = stream->kind == HOST_FILE ? getc(stream->file) : console_read();
    if (c != EOF)
        return c;
    if (stream->kind == HOST_FILE && ferror(stream->file))
        failure(stream, errno);
    else
        stream->at_end = true;
    if (stream->kind == HOST_FILE)
        clearerr(stream->file);
    return c;
}

bool unread_to(struct file_stream *stream, int c)
{
    if (c == EOF || !stream->readable || stream->unread_count == MOST_UNREAD)
        return false;
    if (stream->kind == HOST_FILE)
        stream->unread[stream->unread_count++] = (unsigned char)c;
    else
        console_unread((unsigned char)c);
    stream->at_end = false;
    return true;
}

bool write_to(struct file_stream *stream, const char *bytes, size_t length)
{
    if (!stream->writable)
        return failure(stream, EBADF);
    if (stream->kind == STANDARD_OUTPUT) {
        console_write(bytes, length);
    } else if (stream->kind == STANDARD_ERROR) {
        console_write_error(bytes, length);
    } else {
        count_output(length);
        turn_to(stream, true);
        return fwrite(bytes, 1, length, stream->file) == length || failure(stream, errno);
    }
    return true;
}

int read_standard(void)
{
    return read_from(standard_stream(STANDARD_INPUT));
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

void reset_streams(void)
{
    for (; open_streams != NULL; open_streams = open_streams->next) {
        if (open_streams->file != NULL)
            fclose(open_streams->file);
    }
    memset(standard_handles, 0, sizeof standard_handles);
}
