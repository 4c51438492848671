#include "library/streams.h"
#include "tools/page/json.h"
#include "tools/page/recorders.h"
#include "tools/page/recording.h"

enum { MOST_FILES = 8, WINDOW = 240 /* bytes shown, with the position in the middle */ };

static struct shown_file {
    address handle; /* 0 if the entry is free */
    char *path;
    int64_t position;
    bool at_end;
} shown[MOST_FILES];

void reset_open_files(void)
{
    memset(shown, 0, sizeof shown);
}

const char *path_of_stream(const struct file_stream *stream)
{
    const struct open_file *const file = file_numbered(stream->descriptor);

    return file != NULL ? file->path : NULL;
}

/* A line end would upset a caption. */
static const char *name_of_file(const char *path)
{
    return say("%.*s", (int)strcspn(path, "\n"), path);
}

static const char *use_of(const struct file_stream *stream)
{
    if (file_numbered(stream->descriptor)->how.appends)
        return "appending";
    return !stream->writable ? "reading" : stream->readable ? "reading and writing" : "writing";
}

/* What the file holds from `start`, as the program sees it: with what still waits in the buffer. */
static struct text bytes_of(const struct file_stream *stream, int64_t position, int64_t start,
                            size_t most)
{
    FILE *const file = open_path(path_of_stream(stream), (struct file_use){.reads = true});
    const int64_t buffered = position - (int64_t)stream->waiting_output;
    struct text bytes = {0};

    if (file != NULL)
        fseek(file, (long)start, SEEK_SET);
    for (int64_t at = start; bytes.length < most; at++) {
        const int stored = file != NULL ? getc(file) : EOF;

        if (at >= buffered && at < position)
            add_char(&bytes, stream->buffer[at - buffered]);
        else if (stored != EOF || at < position)
            add_char(&bytes, (char)(stored != EOF ? stored : 0));
        else
            break;
    }
    if (file != NULL)
        fclose(file);
    return bytes;
}

static void record_file(struct shown_file *entry, struct file_stream *stream, int64_t position,
                        int64_t passed)
{
    const int64_t start = position > WINDOW / 2 ? position - WINDOW / 2 : 0;
    struct text bytes = bytes_of(stream, position, start, WINDOW + 1);
    const bool has_more = bytes.length > WINDOW;
    const unsigned name = phrase(entry->path);
    const unsigned state =
        phrase(say("%s%s", use_of(stream), stream->at_end ? ", at the end" : ""));
    struct text *const out = begin_change("file");

    add_format(out, ",%d,%u,%u,%lld,%lld,%lld,%d,", (int)(entry - shown), name, state,
               (long long)start, (long long)position, (long long)passed, has_more);
    add_json_bytes(out, bytes.bytes, bytes.length - has_more);
    add_char(out, ']');
    free_text(&bytes);
    entry->position = position;
    entry->at_end = stream->at_end;
}

static const char *transfer_clause(const struct shown_file *entry, const struct file_stream *stream,
                                   int64_t position)
{
    const int64_t count = position - entry->position;
    struct text bytes = bytes_of(stream, position, entry->position,
                                 count > LONGEST_QUOTE ? LONGEST_QUOTE + 1 : (size_t)count);
    const char *const what = strlen(string_of(&bytes)) < bytes.length
                                 ? say("%lld byte%s", (long long)count, plural(count))
                                 : say("\n%s\n", quotation(&bytes));

    free_text(&bytes);
    return say(stream->direction == WRITING ? "writes %s to \n%s\n" : "takes %s from \n%s\n", what,
               name_of_file(entry->path));
}

/* Returns what has happened to it, or NULL. A seek leaves a stream with no direction. */
static const char *follow_stream(struct shown_file *entry, struct file_stream *stream)
{
    const int64_t position = stream_position(stream);
    const bool has_passed = stream->direction != NO_DIRECTION && position > entry->position;
    const char *deed = NULL;

    if (has_passed)
        deed = transfer_clause(entry, stream, position);
    else if (position != entry->position)
        deed = say("moves to byte %lld of \n%s\n", (long long)position, name_of_file(entry->path));
    else if (stream->at_end && !entry->at_end)
        deed = say("meets the end of \n%s\n", name_of_file(entry->path));
    if (deed != NULL || stream->at_end != entry->at_end)
        record_file(entry, stream, position, has_passed ? position - entry->position : 0);
    return deed;
}

static struct file_stream *stream_of(const struct shown_file *entry)
{
    struct file_stream *stream = latest_stream();

    while (stream != NULL && (stream->handle != entry->handle || path_of_stream(stream) == NULL ||
                              strcmp(path_of_stream(stream), entry->path) != 0))
        stream = stream->next;
    return stream;
}

static const char *close_entry(struct shown_file *entry)
{
    const char *const deed = say("closes \n%s\n", name_of_file(entry->path));

    add_format(begin_change("closed"), ",%d]", (int)(entry - shown));
    free_block(entry->path);
    *entry = (struct shown_file){0};
    return deed;
}

/* A pipe or a device is left alone, since looking at it would take its bytes. */
static const char *open_entry(struct file_stream *stream)
{
    const char *const path = path_of_stream(stream);
    struct shown_file *entry = NULL;

    for (size_t i = MOST_FILES; i-- > 0;) {
        if (shown[i].handle == stream->handle)
            return NULL;
        entry = shown[i].handle == 0 ? &shown[i] : entry;
    }
    if (entry == NULL || path == NULL || is_special_file(path) || is_folder(path))
        return NULL;
    entry->handle = stream->handle;
    entry->path = memcpy(new_block(strlen(path) + 1, 1), path, strlen(path));
    record_file(entry, stream, stream_position(stream), 0);
    return say("opens \n%s\n for %s", name_of_file(path), use_of(stream));
}

const char *update_open_files(void)
{
    const char *deed = NULL, *latest = NULL;

    for (struct shown_file *entry = shown; entry < shown + MOST_FILES; entry++) {
        struct file_stream *const stream = entry->handle != 0 ? stream_of(entry) : NULL;

        if (entry->handle != 0 &&
            (latest = stream != NULL ? follow_stream(entry, stream) : close_entry(entry)) != NULL)
            deed = latest;
    }
    for (struct file_stream *stream = latest_stream(); stream != NULL; stream = stream->next) {
        if ((latest = open_entry(stream)) != NULL)
            deed = latest;
    }
    return deed;
}
