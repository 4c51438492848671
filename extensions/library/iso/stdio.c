/* Opening, buffering, positioning and closing streams, and removing and renaming files.
 * The rest of stdio.h is in stdio_plain.c and stdio_formatted.c. */
#include "library/library.h"
#include "library/streams.h"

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
    const char *const mode = string_at(args[1].p, NULL), *const path = path_at(args[0].p);

    return pointer_value(open_stream(open_host_file(path, mode), path, mode));
}

static struct value call_freopen(const struct value *args)
{
    struct file_stream *const stream = stream_at(args[2].p);
    const char *const mode = string_at(args[1].p, NULL);

    if (args[0].p == 0) /* only the mode changes, and all files are binary already */
        return pointer_value(stream->handle);

    const char *const path = path_at(args[0].p);
    close_host_file(stream); /* whether or not the new file opens */
    FILE *const file = open_host_file(path, mode);
    if (file == NULL)
        return pointer_value(0);
    attach_file(stream, file, path, mode);
    return pointer_value(stream->handle);
}

static struct value call_fdopen(const struct value *args)
{
    return pointer_value(open_stream_on(args[0].i, string_at(args[1].p, NULL)));
}

static struct value call_fileno(const struct value *args)
{
    return int_value(stream_at(args[0].p)->descriptor);
}

static struct value call_tmpfile(const struct value *args)
{
    (void)args;
    require_files();

    FILE *const file = open_temporary_file();
    return pointer_value(host_succeeded(file != NULL) ? open_stream(file, NULL, "w+") : 0);
}

/* A name in the working folder, which is a place that every host has. */
static struct value call_tmpnam(const struct value *args)
{
    require_files();

    const char *name = NULL;
    do
        name = say("littlec-%u.tmp", ++names_given);
    while (file_exists(host_path(name)));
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

/* The stream keeps to its own buffer, and takes only the size of the program's. */
static struct value call_setvbuf(const struct value *args)
{
    struct file_stream *const stream = stream_at(args[0].p);

    return status(args[2].u <= UNBUFFERED &&
                  set_buffering(stream, (enum buffering)args[2].i, args[1].p != 0 ? args[3].u : 0));
}

static struct value call_setbuf(const struct value *args)
{
    set_buffering(stream_at(args[0].p), args[1].p != 0 ? FULLY_BUFFERED : UNBUFFERED,
                  LARGEST_BUFFER);
    return no_value();
}

static struct value call_setlinebuf(const struct value *args)
{
    set_buffering(stream_at(args[0].p), LINE_BUFFERED, 0);
    return no_value();
}

static struct value call_remove(const struct value *args)
{
    const char *const path = path_at(args[0].p);

    return host_status(may_change(path) &&
                       (remove_file(path) || (is_folder(path) && remove_folder(path))));
}

static struct value call_rename(const struct value *args)
{
    const char *const from = path_at(args[0].p), *const to = path_at(args[1].p);

    return host_status(may_change(from) && may_change(to) && replace_file(from, to));
}

static struct value call_fseek(const struct value *args)
{
    return status(seek_stream(stream_at(args[0].p), args[1].i, host_whence(args[2].i)));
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
    check_rewinding(stream_at(args[0].p));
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

static void reset(void)
{
    names_given = 0;
    reset_streams();
}

static const struct intern_func_type functions[] = {
    {"__standard_stream", "FILE *(int)", call_standard_stream},
    {"clearerr", "void (FILE *)", call_clearerr},
    {"fclose", "int (FILE *)", call_fclose},
    {"fdopen", "FILE *(int, const char *)", call_fdopen},
    {"feof", "int (FILE *)", call_feof},
    {"ferror", "int (FILE *)", call_ferror},
    {"fflush", "int (FILE *)", call_fflush},
    {"fgetpos", "int (FILE *, long *)", call_fgetpos},
    {"fileno", "int (FILE *)", call_fileno},
    {"fopen", "FILE *(const char *, const char *)", call_fopen},
    {"freopen", "FILE *(const char *, const char *, FILE *)", call_freopen},
    {"fseek", "int (FILE *, long, int)", call_fseek},
    {"fseeko", "int (FILE *, long, int)", call_fseek},
    {"fsetpos", "int (FILE *, const long *)", call_fsetpos},
    {"ftell", "long (FILE *)", call_ftell},
    {"ftello", "long (FILE *)", call_ftell},
    {"remove", "int (const char *)", call_remove},
    {"rename", "int (const char *, const char *)", call_rename},
    {"rewind", "void (FILE *)", call_rewind},
    {"setbuf", "void (FILE *, char *)", call_setbuf},
    {"setlinebuf", "void (FILE *)", call_setlinebuf},
    {"setvbuf", "int (FILE *, char *, int, size_t)", call_setvbuf},
    {"tmpfile", "FILE *(void)", call_tmpfile},
    {"tmpnam", "char *(char *)", call_tmpnam},
    {0},
};

const struct standard_header stdio_header = {
    "stdio.h",
    SIZE_AND_NULL "typedef struct __offered_FILE { long __hidden[27]; } FILE;\n"
                  "typedef long fpos_t;\ntypedef long ssize_t;\ntypedef long __offered_off_t;\n"
                  "#define stdin (__standard_stream(0))\n#define stdout (__standard_stream(1))\n"
                  "#define stderr (__standard_stream(2))\n#define EOF (-1)\n#define BUFSIZ 8192\n"
                  "#define FILENAME_MAX 4096\n#define FOPEN_MAX 16\n"
                  "#define L_tmpnam 24\n#define TMP_MAX 10000\n"
                  "#define SEEK_SET 0\n#define SEEK_CUR 1\n#define SEEK_END 2\n"
                  "#define _IOFBF 0\n#define _IOLBF 1\n#define _IONBF 2\n",
    functions, reset};
