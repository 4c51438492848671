/* The families of printf and scanf: where the text goes, and where it comes from. */
#include "library/library.h"
#include "library/streams.h"

static struct value print_to(struct file_stream *stream, const struct text *text)
{
    return int_value(write_to(stream, text->bytes, text->length) ? (int32_t)text->length : EOF);
}

static struct value print_into(struct value buffer, uint64_t size, const struct text *text)
{
    const size_t length = text->length < size ? text->length : (size_t)size - 1;

    if (size > 0) {
        char *const bytes = string_to_write(buffer, length + 1);
        if (was_formatted_from(buffer.p, length + 1))
            library_warn("format-overlap", "the buffer is also read by a '%s'; format into "
                                           "another, or append at buffer + strlen(buffer)");
        memcpy(bytes, text->bytes, length);
        bytes[length] = '\0';
    }
    return int_value((int32_t)text->length);
}

static struct value print_to_descriptor(int64_t descriptor, const struct text *text)
{
    return int_value(host_succeeded(write_descriptor(descriptor, text->bytes, text->length))
                         ? (int32_t)text->length
                         : EOF);
}

static struct value print_into_new_block(address result, const struct text *text)
{
    const struct value block = pointer_value(heap_allocate_string(text->length + 1));

    write_scalar(result, block.type, block);
    return print_into(block, UINT64_MAX, text);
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
WITH_AND_WITHOUT_LIST(dprintf, 2, print_to_descriptor(args[0].i, format_text(args[1].p, rest)))
WITH_AND_WITHOUT_LIST(asprintf, 2, print_into_new_block(args[0].p, format_text(args[1].p, rest)))
WITH_AND_WITHOUT_LIST(scanf, 1,
                      int_value(scan_text(standard_stream(STANDARD_INPUT), 0, args[0].p, rest)))
WITH_AND_WITHOUT_LIST(fscanf, 2, int_value(scan_text(stream_at(args[0].p), 0, args[1].p, rest)))
WITH_AND_WITHOUT_LIST(sscanf, 2, int_value(scan_text(NULL, args[0].p, args[1].p, rest)))

static const struct intern_func_type functions[] = {
    {"printf", "int (const char *, ... shown)", call_printf},
    {"scanf", "int (const char *, ...)", call_scanf},
    {"asprintf", "int (char **, const char *, ... shown)", call_asprintf},
    {"dprintf", "int (int, const char *, ... shown)", call_dprintf},
    {"fprintf", "int (FILE *, const char *, ... shown)", call_fprintf},
    {"fscanf", "int (FILE *, const char *, ...)", call_fscanf},
    {"snprintf", "int (char *, size_t, const char *, ... shown)", call_snprintf},
    {"sprintf", "int (char *, const char *, ... shown)", call_sprintf},
    {"sscanf", "int (const char *, const char *, ...)", call_sscanf},
    {"vasprintf", "int (char **, const char *, va_list)", call_vasprintf},
    {"vdprintf", "int (int, const char *, va_list)", call_vdprintf},
    {"vfprintf", "int (FILE *, const char *, va_list)", call_vfprintf},
    {"vfscanf", "int (FILE *, const char *, va_list)", call_vfscanf},
    {"vprintf", "int (const char *, va_list)", call_vprintf},
    {"vscanf", "int (const char *, va_list)", call_vscanf},
    {"vsnprintf", "int (char *, size_t, const char *, va_list)", call_vsnprintf},
    {"vsprintf", "int (char *, const char *, va_list)", call_vsprintf},
    {"vsscanf", "int (const char *, const char *, va_list)", call_vsscanf},
    {0},
};

const struct standard_header stdio_formatted_part = {"stdio.h", "", functions, reset_formatting};
