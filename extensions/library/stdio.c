#include <errno.h>
#include <string.h>

#include "host/limits.h"
#include "host/system.h"
#include "library/error_numbers.h"
#include "library/formats.h"
#include "library/library.h"

enum { FIRST_LINE_BUFFER = 120 };

static struct text line;
static unsigned names_given;

static struct value status(bool succeeded)
{
    return int_value(succeeded ? 0 : EOF);
}

static struct value call_standard_stream(const struct value *args)
{
    return pointer_value(args[0].u < HOST_FILE ? standard_handle((enum stream_kind)args[0].i) : 0);
}

static struct value call_fopen(const struct value *args)
{
    const char *const mode = string_at(args[1].p, NULL);

    return pointer_value(open_stream(open_host_file(string_at(args[0].p, NULL), mode), mode));
}

static struct value call_freopen(const struct value *args)
{
    struct file_stream *const stream = stream_at(args[2].p);
    const char *const mode = string_at(args[1].p, NULL);

    if (args[0].p == 0) /* only the mode changes, and all files are binary already */
        return pointer_value(stream->handle);
    flush_stream(stream);
    FILE *const file = open_host_file(string_at(args[0].p, NULL), mode);
    if (file == NULL)
        return pointer_value(0);
    close_host_file(stream);
    attach_file(stream, file, mode);
    return pointer_value(stream->handle);
}

static struct value call_tmpfile(const struct value *args)
{
    (void)args;
    require_files();
    return pointer_value(open_stream(tmpfile(), "w+"));
}

/* A name in the working folder, which is a place that every host has. */
static struct value call_tmpnam(const struct value *args)
{
    require_files();

    const char *name = NULL;
    do
        name = say("littlec-%u.tmp", ++names_given);
    while (file_exists(name));
    if (args[0].p == 0)
        return pointer_value(library_string("tmpnam's result", name));
    memcpy(string_to_write(args[0], strlen(name) + 1), name, strlen(name) + 1);
    return pointer_value(args[0].p);
}

static struct value call_fclose(const struct value *args)
{
    return status(close_stream(stream_at(args[0].p)));
}

static struct value call_fflush(const struct value *args)
{
    return status(args[0].p != 0 ? flush_stream(stream_at(args[0].p)) : flush_all_streams());
}

/* Output is always flushed before a read or a message, so buffering cannot be seen. */
static struct value call_setvbuf(const struct value *args)
{
    stream_at(args[0].p);
    return int_value(0);
}

static struct value host_status(int result)
{
    if (result != 0)
        set_errno(errno);
    return status(result == 0);
}

static struct value call_remove(const struct value *args)
{
    require_files();
    return host_status(remove(string_at(args[0].p, NULL)));
}

static struct value call_rename(const struct value *args)
{
    require_files();
    return host_status(rename(string_at(args[0].p, NULL), string_at(args[1].p, NULL)));
}

static struct value call_fgetc(const struct value *args)
{
    return int_value(read_from(stream_at(args[0].p)));
}

static struct value call_ungetc(const struct value *args)
{
    return int_value(unread_to(stream_at(args[1].p), (int)args[0].i) ? (unsigned char)args[0].i
                                                                     : EOF);
}

/* Reads into `line` up to and including `last`, which may be EOF, but at most `most` bytes. */
static void read_line(struct file_stream *stream, int last, size_t most)
{
    cut_text(&line, 0);
    add_string(&line, "");
    for (int c = 0; line.length < most && (c = read_from(stream)) != EOF;) {
        add_char(&line, (char)c);
        if (c == last)
            break;
    }
}

static struct value store_line(struct value destination)
{
    memcpy(string_to_write(destination, line.length + 1), line.bytes, line.length + 1);
    return pointer_value(destination.p);
}

/* Reading one byte more than there is room for is enough to show the overflow. */
static size_t within_room(address buffer, uint64_t wanted)
{
    return wanted <= room_at(buffer) ? (size_t)wanted : room_at(buffer) + 1;
}

static struct value call_fgets(const struct value *args)
{
    struct file_stream *const stream = stream_at(args[2].p);

    if (args[1].i <= 0)
        return pointer_value(0);
    read_line(stream, '\n', within_room(args[0].p, args[1].u - 1));
    return line.length > 0 || args[1].i == 1 ? store_line(args[0]) : pointer_value(0);
}

static struct value call_gets(const struct value *args)
{
    read_line(standard_stream(STANDARD_INPUT), '\n', within_room(args[0].p, UINT64_MAX));
    if (line.length == 0)
        return pointer_value(0);
    cut_text(&line, line.length - (line.bytes[line.length - 1] == '\n'));
    return store_line(args[0]);
}

static struct value call_getline(const struct value *args)
{
    const struct type *const word = basic_type(TYPE_ULONG);
    address buffer = read_scalar(args[0].p, word).p;

    read_line(stream_at(args[2].p), '\n',
              limits.memory < MAX_OBJECT_BYTES ? (size_t)limits.memory : MAX_OBJECT_BYTES - 1);
    if (buffer == 0 || read_scalar(args[1].p, word).u <= line.length) {
        const uint64_t size = line.length < FIRST_LINE_BUFFER ? FIRST_LINE_BUFFER : line.length + 1;
        buffer = buffer != 0 ? heap_resize(buffer, size) : heap_allocate(size, false);
        write_scalar(args[0].p, word, pointer_value(buffer));
        write_scalar(args[1].p, word, size_value(size));
    }
    store_line(pointer_value(buffer));
    return long_value(line.length > 0 ? (int64_t)line.length : -1);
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
    memcpy(bytes_to_write(args[0].p, line.length), line.bytes, line.length);
    return size_value(line.length / args[1].u);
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

static struct value call_perror(const struct value *args)
{
    const char *const prefix = args[0].p != 0 ? string_at(args[0].p, NULL) : "";

    cut_text(&line, 0);
    add_format(&line, "%s%s%s\n", prefix, prefix[0] != '\0' ? ": " : "", error_words(get_errno()));
    write_to(standard_stream(STANDARD_ERROR), line.bytes, line.length);
    return no_value();
}

static struct value call_fseek(const struct value *args)
{
    static const int origins[] = {SEEK_SET, SEEK_CUR, SEEK_END};
    struct file_stream *const stream = stream_at(args[0].p);

    if (args[2].u >= COUNT_OF(origins))
        set_errno(EINVAL);
    return status(args[2].u < COUNT_OF(origins) &&
                  seek_stream(stream, args[1].i, origins[args[2].u]));
}

static struct value call_ftell(const struct value *args)
{
    return long_value(stream_position(stream_at(args[0].p)));
}

static struct value call_fgetpos(const struct value *args)
{
    const struct value position = call_ftell(args);

    write_scalar(args[1].p, position.type, position);
    return status(position.i >= 0);
}

static struct value call_fsetpos(const struct value *args)
{
    return status(seek_stream(stream_at(args[0].p), read_scalar(args[1].p, basic_type(TYPE_LONG)).i,
                              SEEK_SET));
}

static struct value call_clearerr(const struct value *args)
{
    struct file_stream *const stream = stream_at(args[0].p);

    stream->at_end = stream->failed = false;
    return no_value();
}

static struct value call_rewind(const struct value *args)
{
    seek_stream(stream_at(args[0].p), 0, SEEK_SET);
    return call_clearerr(args);
}

static struct value call_feof(const struct value *args)
{
    return int_value(stream_at(args[0].p)->at_end);
}

static struct value call_ferror(const struct value *args)
{
    return int_value(stream_at(args[0].p)->failed);
}

static struct value print_to(struct file_stream *stream, const struct text *text)
{
    return int_value(write_to(stream, text->bytes, text->length) ? (int32_t)text->length : EOF);
}

static struct value print_into(struct value buffer, uint64_t size, const struct text *text)
{
    const size_t length = text->length < size ? text->length : (size_t)size - 1;

    if (size > 0) {
        char *const bytes = string_to_write(buffer, length + 1);
        memcpy(bytes, text->bytes, length);
        bytes[length] = '\0';
    }
    return int_value((int32_t)text->length);
}

/* Each comes twice: with its arguments listed from args[first], and with a va_list there. */
#define WITH_AND_WITHOUT_LIST(name, first, result)                                                 \
    static struct value run_##name(const struct value *args, const struct value *rest)             \
    {                                                                                              \
        return result;                                                                             \
    }                                                                                              \
    static struct value call_##name(const struct value *args)                                      \
    {                                                                                              \
        return run_##name(args, args + (first));                                                   \
    }                                                                                              \
    static struct value call_v##name(const struct value *args)                                     \
    {                                                                                              \
        return run_##name(args, arguments_at(args[first].p));                                      \
    }

WITH_AND_WITHOUT_LIST(printf, 1,
                      print_to(standard_stream(STANDARD_OUTPUT), format_text(args[0].p, rest)))
WITH_AND_WITHOUT_LIST(fprintf, 2, print_to(stream_at(args[0].p), format_text(args[1].p, rest)))
WITH_AND_WITHOUT_LIST(sprintf, 2, print_into(args[0], UINT64_MAX, format_text(args[1].p, rest)))
WITH_AND_WITHOUT_LIST(snprintf, 3, print_into(args[0], args[1].u, format_text(args[2].p, rest)))
WITH_AND_WITHOUT_LIST(scanf, 1,
                      int_value(scan_text(standard_stream(STANDARD_INPUT), 0, args[0].p, rest)))
WITH_AND_WITHOUT_LIST(fscanf, 2, int_value(scan_text(stream_at(args[0].p), 0, args[1].p, rest)))
WITH_AND_WITHOUT_LIST(sscanf, 2, int_value(scan_text(NULL, args[0].p, args[1].p, rest)))

static void reset(void)
{
    line = (struct text){0};
    names_given = 0;
    reset_formatting();
    reset_scanning();
    reset_streams();
}

/* getchar, putchar and puts are in lclib.c. */
static const struct intern_func_type functions[] = {
    {"printf", "int (const char *, ... shown)", call_printf},
    {"scanf", "int (const char *, ...)", call_scanf},
    {"__standard_stream", "FILE *(int)", call_standard_stream},
    {"clearerr", "void (FILE *)", call_clearerr},
    {"fclose", "int (FILE *)", call_fclose},
    {"feof", "int (FILE *)", call_feof},
    {"ferror", "int (FILE *)", call_ferror},
    {"fflush", "int (FILE *)", call_fflush},
    {"fgetc", "int (FILE *)", call_fgetc},
    {"fgetpos", "int (FILE *, long *)", call_fgetpos},
    {"fgets", "char *(char *, int, FILE *)", call_fgets},
    {"fopen", "FILE *(const char *, const char *)", call_fopen},
    {"fprintf", "int (FILE *, const char *, ... shown)", call_fprintf},
    {"fputc", "int (int, FILE *)", call_fputc},
    {"fputs", "int (const char *, FILE *)", call_fputs},
    {"fread", "size_t (void *, size_t, size_t, FILE *)", call_fread},
    {"freopen", "FILE *(const char *, const char *, FILE *)", call_freopen},
    {"fscanf", "int (FILE *, const char *, ...)", call_fscanf},
    {"fseek", "int (FILE *, long, int)", call_fseek},
    {"fsetpos", "int (FILE *, const long *)", call_fsetpos},
    {"ftell", "long (FILE *)", call_ftell},
    {"fwrite", "size_t (const void *, size_t, size_t, FILE *)", call_fwrite},
    {"getc", "int (FILE *)", call_fgetc},
    {"getline", "long (char **, size_t *, FILE *)", call_getline},
    {"gets", "char *(char *)", call_gets},
    {"perror", "void (const char *)", call_perror},
    {"putc", "int (int, FILE *)", call_fputc},
    {"remove", "int (const char *)", call_remove},
    {"rename", "int (const char *, const char *)", call_rename},
    {"rewind", "void (FILE *)", call_rewind},
    {"setbuf", "void (FILE *, char *)", call_setvbuf},
    {"setvbuf", "int (FILE *, char *, int, size_t)", call_setvbuf},
    {"snprintf", "int (char *, size_t, const char *, ... shown)", call_snprintf},
    {"sprintf", "int (char *, const char *, ... shown)", call_sprintf},
    {"sscanf", "int (const char *, const char *, ...)", call_sscanf},
    {"tmpfile", "FILE *(void)", call_tmpfile},
    {"tmpnam", "char *(char *)", call_tmpnam},
    {"ungetc", "int (int, FILE *)", call_ungetc},
    {"vfprintf", "int (FILE *, const char *, va_list)", call_vfprintf},
    {"vfscanf", "int (FILE *, const char *, va_list)", call_vfscanf},
    {"vprintf", "int (const char *, va_list)", call_vprintf},
    {"vscanf", "int (const char *, va_list)", call_vscanf},
    {"vsnprintf", "int (char *, size_t, const char *, va_list)", call_vsnprintf},
    {"vsprintf", "int (char *, const char *, va_list)", call_vsprintf},
    {"vsscanf", "int (const char *, const char *, va_list)", call_vsscanf},
    {0},
};

const struct standard_header stdio_header = {
    "stdio.h",
    SIZE_AND_NULL "typedef struct FILE FILE;\ntypedef long fpos_t;\ntypedef long ssize_t;\n"
                  "#define stdin (__standard_stream(0))\n#define stdout (__standard_stream(1))\n"
                  "#define stderr (__standard_stream(2))\n#define EOF (-1)\n#define BUFSIZ 8192\n"
                  "#define FILENAME_MAX 4096\n#define FOPEN_MAX 16\n"
                  "#define L_tmpnam 24\n#define TMP_MAX 10000\n"
                  "#define SEEK_SET 0\n#define SEEK_CUR 1\n#define SEEK_END 2\n"
                  "#define _IOFBF 0\n#define _IOLBF 1\n#define _IONBF 2\n",
    functions, reset};
