#include <ctype.h>

#include "base/host/basics.h"
#include "library/library.h"

enum { ERROR_NUMBERS = 128, LONG_SPAN = 256 };

static address token_rest; /* strtok's place */
static address error_strings[ERROR_NUMBERS];

/* A count that no object can have stays one, even where size_t is narrower than 64 bits. */
static size_t count_of(struct value count)
{
    return count.u > SIZE_MAX ? SIZE_MAX : (size_t)count.u;
}

static struct value found_at(address start, const void *host_start, const void *found)
{
    return pointer_value(
        found != NULL ? start + (uint64_t)((const char *)found - (const char *)host_start) : 0);
}

static void warn_of_overlap(address to, address from, size_t length)
{
    if (to != from && (to > from ? to - from : from - to) < length)
        library_warn("restrict", "the source and the destination overlap; use memmove");
}

static struct value call_memmove(const struct value *args)
{
    if (args[2].u > 0)
        copy_bytes(args[0].p, args[1].p, count_of(args[2]));
    return pointer_value(args[0].p);
}

static struct value call_memcpy(const struct value *args)
{
    const struct value result = call_memmove(args);

    warn_of_overlap(args[0].p, args[1].p, count_of(args[2]));
    return result;
}

static struct value call_memset(const struct value *args)
{
    if (args[2].u > 0)
        memset(bytes_to_write(args[0].p, count_of(args[2])), (int)args[1].i, count_of(args[2]));
    return pointer_value(args[0].p);
}

/* The comparisons give the difference of the first unequal bytes, as glibc's do. */
static struct value call_memcmp(const struct value *args)
{
    const size_t length = count_of(args[2]);
    const unsigned char *const a = length > 0 ? bytes_to_copy(args[0].p, length) : NULL;
    const unsigned char *const b = length > 0 ? bytes_to_copy(args[1].p, length) : NULL;
    size_t count = 0;
    int difference = 0;

    for (; count < length && difference == 0; count++)
        difference = a[count] - b[count];
    check_compared(args[0].p, count);
    check_compared(args[1].p, count);
    return int_value(difference);
}

/* It stops at a match, so the count may be larger than the object. */
static struct value call_memchr(const struct value *args)
{
    const size_t length = count_of(args[2]);
    const size_t room = length > 0 ? room_at(args[0].p) : 0;
    const unsigned char *const bytes = room > 0 ? bytes_to_copy(args[0].p, room) : NULL;
    const void *const found =
        room > 0 ? memchr(bytes, (int)args[1].i, length < room ? length : room) : NULL;

    if (found == NULL && length > room)
        bytes_to_copy(args[0].p, length);
    check_compared(args[0].p,
                   found != NULL ? (size_t)((const unsigned char *)found - bytes) + 1 : length);
    return found_at(args[0].p, bytes, found);
}

static struct value call_strlen(const struct value *args)
{
    size_t length = 0;

    string_at(args[0].p, &length);
    return size_value(length);
}

static struct value call_strnlen(const struct value *args)
{
    size_t length = 0;

    string_prefix_at(args[0].p, count_of(args[1]), &length);
    return size_value(length);
}

/* Writes at most `most` characters of `source`, and a terminator, from `start` in `destination`. */
static struct value put_string(struct value destination, size_t start, address source, size_t most)
{
    size_t length = 0;
    const char *const string = string_prefix_at(source, most, &length);

    check_room(destination, start + length + 1);
    char *const bytes = (char *)bytes_to_write(destination.p + start, length + 1);
    warn_of_overlap(destination.p + start, source, length + (length < most));
    memmove(bytes, string, length);
    bytes[length] = '\0';
    return pointer_value(destination.p);
}

static struct value call_strcpy(const struct value *args)
{
    return put_string(args[0], 0, args[1].p, SIZE_MAX);
}

/* strcpy, but it gives the end of the copy. */
static struct value call_stpcpy(const struct value *args)
{
    call_strcpy(args);
    return pointer_value(args[0].p + call_strlen(args).u);
}

static struct value call_strcat(const struct value *args)
{
    return put_string(args[0], (size_t)call_strlen(args).u, args[1].p, SIZE_MAX);
}

static struct value call_strncat(const struct value *args)
{
    return put_string(args[0], (size_t)call_strlen(args).u, args[1].p, count_of(args[2]));
}

static struct value call_strncpy(const struct value *args)
{
    size_t length = 0;
    const size_t most = count_of(args[2]);
    const char *const string = string_prefix_at(args[1].p, most, &length);
    char *const bytes = string_to_write(args[0], most);

    memmove(bytes, string, length);
    memset(bytes + length, 0, most - length);
    return pointer_value(args[0].p);
}

static struct value compare_strings(const struct value *args, size_t most, bool fold)
{
    const size_t room_a = room_at(args[0].p), room_b = room_at(args[1].p);
    const unsigned char *const a = bytes_to_copy(args[0].p, room_a);
    const unsigned char *const b = bytes_to_copy(args[1].p, room_b);
    size_t count = 0;
    int difference = 0;
    bool ended = false;

    for (; !ended && count < most && count < room_a && count < room_b; count++) {
        difference = fold ? tolower(a[count]) - tolower(b[count]) : a[count] - b[count];
        ended = difference != 0 || a[count] == '\0';
    }
    /* Only as much as was compared has to be sound, but that includes what it ran off into. */
    count += !ended && count < most;
    string_prefix_at(args[0].p, count, NULL);
    string_prefix_at(args[1].p, count, NULL);
    return int_value(difference);
}

static struct value call_strcmp(const struct value *args)
{
    const struct value result = compare_strings(args, SIZE_MAX, false);

    if (result.i == '\n' || result.i == -'\n')
        note_difference_of_newline(args[result.i < 0].p, args[result.i > 0].p);
    return result;
}

static struct value call_strncmp(const struct value *args)
{
    return compare_strings(args, count_of(args[2]), false);
}

static struct value call_strcasecmp(const struct value *args)
{
    return compare_strings(args, SIZE_MAX, true);
}

static struct value call_strncasecmp(const struct value *args)
{
    return compare_strings(args, count_of(args[2]), true);
}

static struct value call_strxfrm(const struct value *args)
{
    const struct value length = call_strlen(args + 1);

    if (length.u < args[2].u)
        call_strcpy(args);
    return length;
}

/* How many characters are, or are not, in `set`. It looks no further than it must, so that walking
 * through a long text stays linear. */
static size_t string_span(address string, const char *set, bool inside)
{
    const size_t room = room_at(string);
    const char *const bytes = (const char *)bytes_to_copy(string, room);
    size_t length = 0;

    while (length < room && bytes[length] != '\0' &&
           (strchr(set, bytes[length]) != NULL) == inside) {
        if (++length % LONG_SPAN == 0) /* with a huge set, this could outlast any time limit */
            check_time();
    }
    string_prefix_at(string, length + 1, NULL);
    return length;
}

static struct value call_strchr(const struct value *args)
{
    const char sought[] = {(char)args[1].i, '\0'};
    const address end = args[0].p + string_span(args[0].p, sought, false);

    return pointer_value(*bytes_to_copy(end, 1) == (unsigned char)sought[0] ? end : 0);
}

static struct value call_strrchr(const struct value *args)
{
    const char *const string = string_at(args[0].p, NULL);

    return found_at(args[0].p, string, strrchr(string, (int)args[1].i));
}

static struct value call_strstr(const struct value *args)
{
    const char *const string = string_at(args[0].p, NULL);

    return found_at(args[0].p, string, strstr(string, string_at(args[1].p, NULL)));
}

static struct value call_strpbrk(const struct value *args)
{
    const address end = args[0].p + string_span(args[0].p, string_at(args[1].p, NULL), false);

    return pointer_value(*bytes_to_copy(end, 1) != '\0' ? end : 0);
}

static struct value call_strspn(const struct value *args)
{
    return size_value(string_span(args[0].p, string_at(args[1].p, NULL), true));
}

static struct value call_strcspn(const struct value *args)
{
    return size_value(string_span(args[0].p, string_at(args[1].p, NULL), false));
}

static struct value next_token(address *rest, address separators_at)
{
    const char *const separators = string_at(separators_at, NULL);
    const address start = *rest + string_span(*rest, separators, true);
    const address end = start + string_span(start, separators, false);

    *rest = end;
    if (*bytes_to_read(end, 1) != '\0')
        *bytes_to_write((*rest)++, 1) = '\0';
    return pointer_value(end > start ? start : 0);
}

static struct value call_strtok(const struct value *args)
{
    if (args[0].p != 0)
        token_rest = args[0].p;
    return next_token(&token_rest, args[1].p);
}

static struct value call_strtok_r(const struct value *args)
{
    const struct type *const pointer = basic_type(TYPE_ULONG);
    address rest = args[0].p != 0 ? args[0].p : read_scalar(args[2].p, pointer).p;
    const struct value found = next_token(&rest, args[1].p);

    write_scalar(args[2].p, pointer, pointer_value(rest));
    return found;
}

static struct value duplicate(address source, size_t most)
{
    size_t length = 0;

    string_prefix_at(source, most, &length);
    return put_string(pointer_value(heap_allocate_string(length + 1)), 0, source, most);
}

static struct value call_strdup(const struct value *args)
{
    return duplicate(args[0].p, SIZE_MAX);
}

static struct value call_strndup(const struct value *args)
{
    return duplicate(args[0].p, count_of(args[1]));
}

static struct value call_strerror(const struct value *args)
{
    const char *const words = error_words((int)args[0].i);

    /* Each number has its own string, since a program may hold several at once. */
    if (args[0].u < COUNT_OF(error_strings) && error_strings[args[0].u] != 0)
        return pointer_value(error_strings[args[0].u]);
    const address string = library_string("strerror's result", words);
    if (args[0].u < COUNT_OF(error_strings))
        error_strings[args[0].u] = string;
    return pointer_value(string);
}

static void reset(void)
{
    token_rest = 0;
    memset(error_strings, 0, sizeof error_strings);
}

static const struct intern_func_type functions[] = {
    {"memchr", "void *(const void *, int, size_t)", call_memchr},
    {"memcmp", "int (const void *, const void *, size_t)", call_memcmp},
    {"memcpy", "void *(void *, const void *, size_t)", call_memcpy},
    {"memmove", "void *(void *, const void *, size_t)", call_memmove},
    {"memset", "void *(void *, int, size_t)", call_memset},
    {"strcat", "char *(char *, const char *)", call_strcat},
    {"strchr", "char *(const char *, int)", call_strchr},
    {"strcmp", "int (const char *, const char *)", call_strcmp},
    {"strcoll", "int (const char *, const char *)", call_strcmp},
    {"strcpy", "char *(char *, const char *)", call_strcpy},
    {"strcspn", "size_t (const char *, const char *)", call_strcspn},
    {"strerror", "char *(int)", call_strerror},
    {"strlen", "pure size_t (const char *)", call_strlen},
    {"strncat", "char *(char *, const char *, size_t)", call_strncat},
    {"strncmp", "int (const char *, const char *, size_t)", call_strncmp},
    {"strncpy", "char *(char *, const char *, size_t)", call_strncpy},
    {"strpbrk", "char *(const char *, const char *)", call_strpbrk},
    {"strrchr", "char *(const char *, int)", call_strrchr},
    {"strspn", "size_t (const char *, const char *)", call_strspn},
    {"strstr", "char *(const char *, const char *)", call_strstr},
    {"strtok", "char *(char *, const char *)", call_strtok},
    {"strxfrm", "size_t (char *, const char *, size_t)", call_strxfrm},
    /* POSIX */
    {"stpcpy", "char *(char *, const char *)", call_stpcpy},
    {"strcasecmp", "int (const char *, const char *)", call_strcasecmp},
    {"strdup", "char *(const char *)", call_strdup},
    {"strncasecmp", "int (const char *, const char *, size_t)", call_strncasecmp},
    {"strndup", "char *(const char *, size_t)", call_strndup},
    {"strnlen", "size_t (const char *, size_t)", call_strnlen},
    {"strtok_r", "char *(char *, const char *, char **)", call_strtok_r},
    {0},
};

const struct standard_header string_header = {"string.h", SIZE_AND_NULL, functions, reset};
