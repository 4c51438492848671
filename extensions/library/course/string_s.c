/* Visual Studio's forms of the string and time functions. Each takes the size of its buffer, and
 * returns 0 for success. */
#include "base/host/basics.h"
#include "library/course/course.h"
#include "library/library.h"

static uint64_t length_within(struct value string, uint64_t most)
{
    return call_standard("strnlen", (const struct value[]){string, size_value(most)}).u;
}

/* Puts at most `count` characters of args[2] after the first `kept` of args[0]. */
static struct value put_within(const struct value *args, uint64_t kept, uint64_t count)
{
    const uint64_t length = length_within(args[2], count);

    require_stated_size(args[0], args[1].u, kept + length + 1);
    check_room(args[0], (size_t)(kept + length + 1));
    if (length > 0)
        copy_bytes(args[0].p + kept, args[2].p, (size_t)length);
    *bytes_to_write(args[0].p + kept + length, 1) = '\0';
    return int_value(0);
}

/* The same, where args[3] is the count or _TRUNCATE. */
static struct value put_part_within(const struct value *args, uint64_t kept)
{
    if (args[3].u != AS_MUCH_AS_FITS || args[1].u <= kept)
        return put_within(args, kept, args[3].u);

    const uint64_t fitting = args[1].u - kept - 1;
    const bool cut = length_within(args[2], fitting + 1) > fitting;
    put_within(args, kept, fitting);
    return int_value(cut ? WAS_TRUNCATED : 0);
}

static struct value call_strcpy_s(const struct value *args)
{
    return put_within(args, 0, UINT64_MAX);
}

static struct value call_strcat_s(const struct value *args)
{
    return put_within(args, length_within(args[0], UINT64_MAX), UINT64_MAX);
}

static struct value call_strncpy_s(const struct value *args)
{
    return put_part_within(args, 0);
}

static struct value call_strncat_s(const struct value *args)
{
    return put_part_within(args, length_within(args[0], UINT64_MAX));
}

static struct value call_strnlen_s(const struct value *args)
{
    return size_value(args[0].p != 0 ? length_within(args[0], args[1].u) : 0);
}

/* memcpy_s and its kin are the usual functions with the size put in second. */
static struct value call_without_size(const struct value *args)
{
    if (args[3].u > 0)
        require_stated_size(pointer_value(args[0].p), args[1].u, args[3].u);
    call_plain_form((const struct value[]){args[0], args[2], args[3]});
    return int_value(0);
}

static struct value change_in_place(const struct value *args)
{
    require_stated_size(args[0], args[1].u, length_within(args[0], UINT64_MAX) + 1);
    call_plain_form(args);
    return int_value(0);
}

/* Words that do not fit are cut off, and that is no mistake. */
static struct value call_strerror_s(const struct value *args)
{
    const char *const words = error_words((int)args[2].i);
    const bool cut = args[1].u > 0 && args[1].u <= strlen(words);

    return store_within(args[0], args[1].u, words, cut ? (size_t)args[1].u - 1 : strlen(words));
}

/* These return errno for a time that no date can show. */
static struct value split_time(const struct value *args)
{
    const address shared = call_plain_form(args + 1).p;

    if (shared == 0)
        return int_value(get_errno());
    copy_bytes(args[0].p, shared, room_at(shared));
    return int_value(0);
}

static struct value write_time(const struct value *args)
{
    const struct value shared = call_plain_form(args + 2);

    return shared.p != 0 ? call_strcpy_s((const struct value[]){args[0], args[1], shared})
                         : int_value(get_errno());
}

/* Visual Studio has a macro. A function gives way to the program's own, and can see a pointer. */
static struct value call_countof(const struct value *args)
{
    const struct type *const type = args[0].type;

    if (!is_address(type) || type->size <= 0 || type->base->size <= 0)
        library_error(say("this is '%s', not an array of fixed length", type_name(type)));
    if (is_pointer(type))
        library_warn("buffer-size",
                     "this is a pointer, so the result is not the length of its array");
    return long_value(type->size / type->base->size);
}

static const struct intern_func_type functions[] = {
    {"_countof", "size_t (any)", call_countof},
    {"_strlwr_s", "int (char *, size_t)", change_in_place},
    {"_strupr_s", "int (char *, size_t)", change_in_place},
    {"asctime_s", "int (char *, size_t, const struct tm *)", write_time},
    {"ctime_s", "int (char *, size_t, const long *)", write_time},
    {"gmtime_s", "int (struct tm *, const long *)", split_time},
    {"localtime_s", "int (struct tm *, const long *)", split_time},
    {"memcpy_s", "int (void *, size_t, const void *, size_t)", call_without_size},
    {"memmove_s", "int (void *, size_t, const void *, size_t)", call_without_size},
    {"memset_s", "int (void *, size_t, int, size_t)", call_without_size},
    {"strcat_s", "int (char *, size_t, const char *)", call_strcat_s},
    {"strcpy_s", "int (char *, size_t, const char *)", call_strcpy_s},
    {"strerror_s", "int (char *, size_t, int)", call_strerror_s},
    {"strncat_s", "int (char *, size_t, const char *, size_t)", call_strncat_s},
    {"strncpy_s", "int (char *, size_t, const char *, size_t)", call_strncpy_s},
    {"strnlen_s", "size_t (const char *, size_t)", call_strnlen_s},
    {0},
};

const struct standard_header string_s_header = {"sec_api/string_s.h", "#include <string.h>\n",
                                                functions, NULL};
