/* Reading and writing characters, lines and blocks. getchar, putchar and puts are in lclib.c. */
#include "base/host/limits.h"
#include "library/library.h"
#include "library/streams.h"

enum { FIRST_LINE_BUFFER = 120 };

static struct text *const line = &partial_input.line;

static struct value call_fgetc(const struct value *args)
{
    return int_value(read_for_getc(stream_at(args[0].p)));
}

static struct value call_ungetc(const struct value *args)
{
    return int_value(unread_to(stream_at(args[1].p), (int)args[0].i) ? (unsigned char)args[0].i
                                                                     : EOF);
}

/* Reads into `line` up to and including `last`, which may be EOF, but at most `most` bytes. */
static void read_line(struct file_stream *stream, int last, size_t most)
{
    cut_text(line, 0);
    add_string(line, "");
    for (int c = 0; line->length < most && (c = read_from(stream)) != EOF;) {
        add_char(line, (char)c);
        if (c == last)
            break;
    }
}

static struct value store_line(struct value destination)
{
    memcpy(string_to_write(destination, line->length + 1), line->bytes, line->length + 1);
    return pointer_value(destination.p);
}

/* Reading one byte more than there is room for is enough to show the overflow. */
static size_t within_room(address buffer, uint64_t wanted)
{
    return wanted <= room_at(buffer) ? (size_t)wanted : room_at(buffer) + 1;
}

static void read_typed_line(struct file_stream *stream, const struct value *buffer, size_t most)
{
    if (stream->newline_is_left)
        note_newline_taken(buffer, "first call getchar() until it gives '\\n'");
    read_line(stream, '\n', most);
}

static struct value call_fgets(const struct value *args)
{
    struct file_stream *const stream = stream_at(args[2].p);

    if (args[1].i <= 0)
        return pointer_value(0);
    read_typed_line(stream, args, within_room(args[0].p, args[1].u - 1));
    note_line_read(args[0].p);
    return line->length > 0 || args[1].i == 1 ? store_line(args[0]) : pointer_value(0);
}

static struct value call_gets(const struct value *args)
{
    read_typed_line(standard_stream(STANDARD_INPUT), args, within_room(args[0].p, UINT64_MAX));
    if (line->length == 0)
        return pointer_value(0);
    cut_text(line, line->length - (line->bytes[line->length - 1] == '\n'));
    return store_line(args[0]);
}

static struct value call_getdelim(const struct value *args)
{
    const struct type *const word = basic_type(TYPE_ULONG);
    address buffer = read_scalar(args[0].p, word).p;

    read_line(stream_at(args[3].p), (unsigned char)args[2].i,
              limits.memory < MAX_OBJECT_BYTES ? (size_t)limits.memory : MAX_OBJECT_BYTES - 1);
    if (buffer == 0 || read_scalar(args[1].p, word).u <= line->length) {
        const uint64_t size =
            line->length < FIRST_LINE_BUFFER ? FIRST_LINE_BUFFER : line->length + 1;
        buffer = buffer != 0 ? heap_resize(buffer, size) : heap_allocate_string(size);
        write_scalar(args[0].p, word, pointer_value(buffer));
        write_scalar(args[1].p, word, size_value(size));
    }
    store_line(pointer_value(buffer));
    return long_value(line->length > 0 ? (int64_t)line->length : -1);
}

static struct value call_getline(const struct value *args)
{
    return call_getdelim((const struct value[]){args[0], args[1], int_value('\n'), args[2]});
}

static uint64_t total_bytes(const struct value *args)
{
    return args[1].u != 0 && args[2].u > UINT32_MAX / args[1].u ? UINT32_MAX
                                                                : args[1].u * args[2].u;
}

static struct value call_fread(const struct value *args)
{
    struct file_stream *const stream = stream_at(args[3].p);

    if (total_bytes(args) == 0)
        return size_value(0);
    read_line(stream, EOF, within_room(args[0].p, total_bytes(args)));
    memcpy(bytes_to_write(args[0].p, line->length), line->bytes, line->length);
    return size_value(line->length / args[1].u);
}

static struct value call_fwrite(const struct value *args)
{
    struct file_stream *const stream = stream_at(args[3].p);
    const size_t length = (size_t)total_bytes(args);

    return size_value(
        length > 0 && write_to(stream, (const char *)bytes_to_copy(args[0].p, length), length)
            ? args[2].u
            : 0);
}

static struct value call_fputc(const struct value *args)
{
    const char c = (char)args[0].i;

    return int_value(write_to(stream_at(args[1].p), &c, 1) ? (unsigned char)c : EOF);
}

static struct value call_fputs(const struct value *args)
{
    size_t length = 0;
    const char *const string = string_at(args[0].p, &length);

    return int_value(write_to(stream_at(args[1].p), string, length) ? 1 : EOF);
}

/* An int, as its four bytes. */
static struct value call_getw(const struct value *args)
{
    int32_t number = EOF;

    read_line(stream_at(args[0].p), EOF, sizeof number);
    if (line->length == sizeof number)
        memcpy(&number, line->bytes, sizeof number);
    return int_value(number);
}

static struct value call_putw(const struct value *args)
{
    const int32_t number = (int32_t)args[0].i;

    return int_value(write_to(stream_at(args[1].p), (const char *)&number, sizeof number) ? 0
                                                                                          : EOF);
}

/* There is only one thread, so the `_unlocked` functions are the plain ones. */
static struct value call_getchar_unlocked(const struct value *args)
{
    (void)args;
    return int_value(read_standard());
}

static struct value call_putchar_unlocked(const struct value *args)
{
    return call_fputc(
        (const struct value[]){args[0], pointer_value(standard_handle(STANDARD_OUTPUT))});
}

static struct value call_perror(const struct value *args)
{
    const char *const prefix = args[0].p != 0 ? string_at(args[0].p, NULL) : "";

    cut_text(line, 0);
    add_format(line, "%s%s%s\n", prefix, prefix[0] != '\0' ? ": " : "", error_words(get_errno()));
    write_to(standard_stream(STANDARD_ERROR), line->bytes, line->length);
    return no_value();
}

static const struct intern_func_type functions[] = {
    {"fgetc", "int (FILE *)", call_fgetc},
    {"fgets", "char *(char *, int, FILE *)", call_fgets},
    {"fputc", "int (int, FILE *)", call_fputc},
    {"fputs", "int (const char *, FILE *)", call_fputs},
    {"fread", "size_t (void *, size_t, size_t, FILE *)", call_fread},
    {"fwrite", "size_t (const void *, size_t, size_t, FILE *)", call_fwrite},
    {"getc", "int (FILE *)", call_fgetc},
    {"getc_unlocked", "int (FILE *)", call_fgetc},
    {"getchar_unlocked", "int (void)", call_getchar_unlocked},
    {"getdelim", "long (char **, size_t *, int, FILE *)", call_getdelim},
    {"getline", "long (char **, size_t *, FILE *)", call_getline},
    {"gets", "char *(char *)", call_gets},
    {"getw", "int (FILE *)", call_getw},
    {"perror", "void (const char *)", call_perror},
    {"putc", "int (int, FILE *)", call_fputc},
    {"putc_unlocked", "int (int, FILE *)", call_fputc},
    {"putchar_unlocked", "int (int)", call_putchar_unlocked},
    {"putw", "int (int, FILE *)", call_putw},
    {"ungetc", "int (int, FILE *)", call_ungetc},
    {0},
};

const struct standard_header stdio_plain_part = {"stdio.h", "", functions, NULL};
