#include "library/library.h"

#include <ctype.h>
#include <errno.h>

#include "base/host/basics.h"

/* A number ends at the first character that cannot be in one, so that is as far as the string has
 * to be sound. Reading numbers one by one from a long text then stays linear. */
static const char *number_at(address string)
{
    const size_t room = room_at(string);
    const char *const bytes = (const char *)bytes_to_copy(string, room);
    size_t length = 0;

    while (length < room && isspace((unsigned char)bytes[length]))
        length++;
    while (length < room && bytes[length] != '\0' &&
           (isalnum((unsigned char)bytes[length]) || strchr("+-._()", bytes[length]) != NULL))
        length++;
    return string_prefix_at(string, length + 1, NULL);
}

/* Passes on the host's errno, and tells the program where the number ended. */
static struct value finish(const struct value *args, const char *start, const char *end,
                           struct value result)
{
    if (errno == ERANGE) /* musl also sets EINVAL where there is no number, and glibc does not */
        set_errno(errno);
    if (args[1].p != 0)
        write_scalar(args[1].p, basic_type(TYPE_ULONG),
                     pointer_value(args[0].p + (uint64_t)(end - start)));
    return result;
}

struct value call_strtol(const struct value *args)
{
    const char *const start = number_at(args[0].p);
    const int base = (int)args[2].i;
    char *end = NULL;

    errno = 0;
    if (base < 0 || base == 1 || base > 36) {
        set_errno(EINVAL);
        return finish(args, start, start, long_value(0));
    }
    const struct value result = is_unsigned(result_type()) ? size_value(strtoull(start, &end, base))
                                                           : long_value(strtoll(start, &end, base));
    return finish(args, start, end, result);
}

struct value call_strtod(const struct value *args)
{
    const char *const start = number_at(args[0].p);
    char *end = NULL;

    errno = 0;
    const double result =
        result_type()->kind == TYPE_FLOAT ? strtof(start, &end) : strtod(start, &end);
    return finish(args, start, end, double_value(result));
}

struct value call_atol(const struct value *args)
{
    return call_strtol((const struct value[]){args[0], pointer_value(0), int_value(10)});
}

struct value call_atof(const struct value *args)
{
    return call_strtod((const struct value[]){args[0], pointer_value(0)});
}

struct value call_labs(const struct value *args)
{
    return size_value(args[0].i < 0 ? 0 - args[0].u : args[0].u);
}

/* Serves div, ldiv and their kin: the two members have the type of the arguments. */
struct value call_div(const struct value *args)
{
    const struct type *const type = args[0].type;
    const int64_t a = args[0].i, b = args[1].i;
    const address quotient = shared_object("div's result", 2 * sizeof(int64_t));

    if (b == 0)
        library_error("division by zero");
    write_scalar(quotient, type, b == -1 ? size_value(0 - args[0].u) : long_value(a / b));
    write_scalar(quotient + (uint64_t)type->size, type, long_value(b == -1 ? 0 : a % b));
    return pointer_value(quotient);
}

const char *number_text(struct value number)
{
    if (is_floating(number.type))
        return say("%g", number.f);
    return is_unsigned(number.type) ? say("%llu", (unsigned long long)number.u)
                                    : say("%lld", (long long)number.i);
}
