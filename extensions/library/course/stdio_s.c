/* Visual Studio's forms of the input and output functions. */
#include "library/course/course.h"
#include "library/library.h"
#include "library/streams.h"

/* Stores the FILE *, and returns 0 or errno. */
static struct value open_into(const struct value *args)
{
    check_room(pointer_value(args[0].p), sizeof(address));

    const struct value file = call_plain_form(args + 1);
    write_scalar(args[0].p, basic_type(TYPE_ULONG), pointer_value(file.p));
    return int_value(file.p != 0 ? 0 : get_errno());
}

static struct value call_fread_s(const struct value *args)
{
    const bool overflows = args[2].u != 0 && args[3].u > UINT64_MAX / args[2].u;

    require_stated_size(pointer_value(args[0].p), args[1].u,
                        overflows ? UINT64_MAX : args[2].u * args[3].u);
    return call_standard("fread", (const struct value[]){args[0], args[2], args[3], args[4]});
}

static struct value call_gets_s(const struct value *args)
{
    size_t length = 0;
    int c = 0;

    require_stated_size(args[0], args[1].u, 1);
    for (; (c = read_standard()) != '\n' && c != EOF; length++) {
        if (length + 1 == args[1].u)
            library_error(say("the buffer is too small: its size is given as %llu, and this line "
                              "needs more",
                              (unsigned long long)args[1].u));
        check_room(args[0], length + 1);
        *bytes_to_write(args[0].p + length, 1) = (unsigned char)c;
    }
    check_room(args[0], length + 1);
    *bytes_to_write(args[0].p + length, 1) = '\0';
    return pointer_value(c == EOF && length == 0 ? 0 : args[0].p);
}

/* Stores at most `count` characters. Returns how many, or -1 if the text was cut. */
static struct value print_within(const struct value *args, uint64_t count, const struct text *text)
{
    const size_t length = count < text->length ? (size_t)count : text->length;

    store_within(args[0], args[1].u, text->bytes, length);
    return int_value(length == text->length ? (int32_t)length : -1);
}

static struct value call_sprintf_s(const struct value *args)
{
    return print_within(args, UINT64_MAX, format_text(args[2].p, args + 3));
}

static struct value call_vsprintf_s(const struct value *args)
{
    return print_within(args, UINT64_MAX, format_text(args[2].p, arguments_at(args[3].p)));
}

static uint64_t count_to_print(const struct value *args)
{
    return args[2].u == AS_MUCH_AS_FITS ? args[1].u - 1 : args[2].u;
}

static struct value call_snprintf_s(const struct value *args)
{
    return print_within(args, count_to_print(args), format_text(args[3].p, args + 4));
}

static struct value call_vsnprintf_s(const struct value *args)
{
    return print_within(args, count_to_print(args),
                        format_text(args[3].p, arguments_at(args[4].p)));
}

/* Unlike snprintf, _snprintf leaves out the terminator if it does not fit, and then returns -1 if
 * any of the text did not either. With no buffer it only measures. */
static struct value print_unterminated(const struct value *args, const struct text *text)
{
    const size_t length = args[1].u <= text->length ? (size_t)args[1].u : text->length + 1;

    if (length > 0)
        memcpy(string_to_write(args[0], length), string_of(text), length);
    return int_value(text->length <= length || args[0].p == 0 ? (int32_t)text->length : -1);
}

static struct value call_old_snprintf(const struct value *args)
{
    return print_unterminated(args, format_text(args[2].p, args + 3));
}

static struct value call_old_vsnprintf(const struct value *args)
{
    return print_unterminated(args, format_text(args[2].p, arguments_at(args[3].p)));
}

static struct value call_scanf_s(const struct value *args)
{
    return int_value(scan_sized_text(standard_stream(STANDARD_INPUT), 0, args[0].p, args + 1));
}

static struct value call_fscanf_s(const struct value *args)
{
    return int_value(scan_sized_text(stream_at(args[0].p), 0, args[1].p, args + 2));
}

static struct value call_sscanf_s(const struct value *args)
{
    return int_value(scan_sized_text(NULL, args[0].p, args[1].p, args + 2));
}

static const struct intern_func_type functions[] = {
    {"_snprintf", "int (char *, size_t, const char *, ... shown)", call_old_snprintf},
    {"_snprintf_s", "int (char *, size_t, size_t, const char *, ... shown)", call_snprintf_s},
    {"_vsnprintf", "int (char *, size_t, const char *, va_list)", call_old_vsnprintf},
    {"fopen_s", "int (FILE **, const char *, const char *)", open_into},
    {"fread_s", "size_t (void *, size_t, size_t, size_t, FILE *)", call_fread_s},
    {"freopen_s", "int (FILE **, const char *, const char *, FILE *)", open_into},
    {"fscanf_s", "int (FILE *, const char *, ...)", call_fscanf_s},
    {"gets_s", "char *(char *, size_t)", call_gets_s},
    {"scanf_s", "int (const char *, ...)", call_scanf_s},
    {"sprintf_s", "int (char *, size_t, const char *, ... shown)", call_sprintf_s},
    {"sscanf_s", "int (const char *, const char *, ...)", call_sscanf_s},
    {"tmpfile_s", "int (FILE **)", open_into},
    {"vsnprintf_s", "int (char *, size_t, size_t, const char *, va_list)", call_vsnprintf_s},
    {"vsprintf_s", "int (char *, size_t, const char *, va_list)", call_vsprintf_s},
    {0},
};

const struct standard_header stdio_s_header = {"sec_api/stdio_s.h", "#include <stdio.h>\n",
                                               functions, NULL};
