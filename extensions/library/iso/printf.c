#include <ctype.h>

#include "base/host/limits.h"
#include "base/host/source.h"
#include "base/types/conversions.h"
#include "library/library.h"
#include "library/streams.h"

struct conversion {
    const char *start, *end; /* its text in the format */
    bool left, plus, space, alternate, zeros;
    size_t width;
    int precision; /* -1 if none is given */
    enum type_kind size;
    char letter;
};

struct arguments {
    const struct value *first, *next;
};

static struct text out;

/* The strings that %s has put into `out`. */
static struct {
    struct source {
        address start, end;
    } * items;
    size_t count, capacity;
} sources;

void reset_formatting(void)
{
    out = (struct text){0};
    CLEAR(sources);
}

bool was_formatted_from(address start, size_t length)
{
    for (size_t i = 0; i < sources.count; i++) {
        if (sources.items[i].start < start + length && start < sources.items[i].end)
            return true;
    }
    return false;
}

enum type_kind read_length_modifier(const char **format)
{
    const char letter = **format;
    const bool doubled = (letter == 'h' || letter == 'l') && (*format)[1] == letter;

    if (strncmp(*format, "I64", strlen("I64")) == 0) { /* Microsoft's ll */
        *format += strlen("I64");
        return TYPE_LLONG;
    }
    if (letter == '\0' || strchr("hljztLq", letter) == NULL)
        return TYPE_INT;
    *format += doubled ? 2 : 1;
    if (letter == 'h')
        return doubled ? TYPE_SCHAR : TYPE_SHORT;
    return letter == 'L' || doubled ? TYPE_LLONG : TYPE_LONG;
}

static const char *quoted(const struct conversion *conversion)
{
    const int length = (int)(conversion->end - conversion->start);

    return say("'%.*s'", length - (iscntrl((unsigned char)conversion->end[-1]) != 0),
               conversion->start);
}

static struct value next_argument(const struct conversion *conversion, struct arguments *args)
{
    if (args->next->type == NULL)
        library_error(say("the argument for %s is missing", quoted(conversion)));
    return *args->next++;
}

/* Digits and a $, as in %2$d, choose an argument by its place. Gives NULL if they are not there. */
static const struct value *read_position(const char **p, const struct arguments *args)
{
    const char *end = *p;
    const struct value *chosen = args->first;
    int64_t position = 0;

    for (; *end >= '0' && *end <= '9' && position <= INT32_MAX; end++)
        position = position * 10 + (*end - '0');
    if (*end != '$' || position == 0)
        return NULL;
    *p = end + 1;
    while (--position > 0 && chosen->type != NULL)
        chosen++;
    return chosen;
}

static void choose_argument(struct arguments *args, const struct value *chosen)
{
    if (chosen != NULL)
        args->next = chosen;
}

static const char *mismatch(const struct conversion *conversion, const char *wanted,
                            struct value given)
{
    return say("%s needs %s, but the argument has type '%s'", quoted(conversion), wanted,
               type_name(decayed(given.type)));
}

static struct value next_integer(const struct conversion *conversion, struct arguments *args)
{
    const struct value value = next_argument(conversion, args);

    if (is_address(value.type) &&
        (strchr("c*", conversion->letter) == NULL || conversion->size >= TYPE_LONG))
        library_warn("format-value", say("%s; use %%p", mismatch(conversion, "an integer", value)));
    else if (!is_integer(value.type))
        library_error(mismatch(conversion, "an integer", value));
    else if (conversion->size == TYPE_INT && (value.i < INT32_MIN || value.i > UINT32_MAX))
        library_warn(
            "format-value",
            say("%s, and its value does not fit; add l or ll",
                mismatch(conversion,
                         strchr("uoxXbB", conversion->letter) ? "an unsigned int" : "an int",
                         value)));
    return value;
}

/* Digits, or a * that takes an argument. */
static int64_t read_count(struct conversion *conversion, const char **p, struct arguments *args)
{
    int64_t count = 0;

    if (**p == '*') {
        ++*p;
        choose_argument(args, read_position(p, args));
        conversion->end = *p;
        return (int32_t)next_integer(conversion, args).i;
    }
    for (; isdigit((unsigned char)**p); ++*p)
        count = count > INT32_MAX ? count : count * 10 + (**p - '0');
    return count > INT32_MAX ? INT32_MAX : count;
}

/* % [position$] [flags] [width] [.precision] [length] letter */
static struct conversion read_conversion(const char *start, struct arguments *args)
{
    struct conversion conversion = {
        .start = start, .precision = -1, .letter = '*', .size = TYPE_INT};
    const char *p = start + 1;
    const struct value *const chosen = read_position(&p, args);

    for (; *p != '\0' && strchr("-+ #0'", *p) != NULL; p++) {
        conversion.left |= *p == '-';
        conversion.plus |= *p == '+';
        conversion.space |= *p == ' ';
        conversion.alternate |= *p == '#';
        conversion.zeros |= *p == '0';
    }
    const int64_t width = read_count(&conversion, &p, args);
    conversion.left |= width < 0;
    conversion.width = (size_t)(width < 0 ? -width : width);
    if (*p == '.') {
        p++;
        const int64_t precision = read_count(&conversion, &p, args);
        conversion.precision = precision < 0 ? -1 : (int)precision;
    }
    conversion.size = read_length_modifier(&p);
    conversion.letter = *p;
    conversion.end = p + (*p != '\0');
    if (*p == 'C' || *p == 'S') { /* old spellings of lc and ls */
        conversion.size = TYPE_LONG;
        conversion.letter = (char)tolower(*p);
    }
    choose_argument(args, chosen);
    if (conversion.width > MAX_FIELD_WIDTH || (conversion.precision > MAX_FIELD_WIDTH && *p != 's'))
        library_limit(say("%s is over the field limit of %s", quoted(&conversion),
                          size_text(MAX_FIELD_WIDTH)));
    return conversion;
}

/* Pads what has been added since `start`. Zeros go after its first `prefix` bytes. */
static void pad(const struct conversion *conversion, size_t start, size_t prefix, bool with_zeros)
{
    const size_t length = out.length - start;

    if (length >= conversion->width)
        return;
    const size_t padding = conversion->width - length;
    add_repeated(&out, ' ', padding);
    if (conversion->left)
        return;
    char *const gap = out.bytes + start + (with_zeros ? prefix : 0);
    memmove(gap + padding, gap, length - (with_zeros ? prefix : 0));
    memset(gap, with_zeros ? '0' : ' ', padding);
}

static void add_sign(const struct conversion *conversion, bool negative)
{
    if (negative || conversion->plus || conversion->space)
        add_char(&out, (char)(negative ? '-' : conversion->plus ? '+' : ' '));
}

static void add_integer(const struct conversion *conversion, struct value value)
{
    const char letter = conversion->letter;
    const bool is_signed = letter == 'd' || letter == 'i';
    const char *const figures = letter == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
    const size_t start = out.length;
    char digits[64];
    size_t first = sizeof digits;

    value = change_type(value, basic_type(is_signed ? conversion->size : conversion->size + 1));
    uint64_t rest = is_signed && value.i < 0 ? 0 - value.u : value.u;
    if (is_signed || letter == 'u') {
        for (; rest > 0; rest /= 10)
            digits[--first] = figures[rest % 10];
    }
    const unsigned bits = letter == 'o' ? 3 : letter == 'b' || letter == 'B' ? 1 : 4;
    for (; rest > 0; rest >>= bits)
        digits[--first] = figures[rest & ((1U << bits) - 1)];
    if (is_signed)
        add_sign(conversion, value.i < 0);
    else if (conversion->alternate && value.u != 0 && letter != 'o' && letter != 'u')
        add_format(&out, "0%c", letter);

    const size_t prefix = out.length - start, count = sizeof digits - first;
    const size_t least = conversion->precision < 0 ? 1 : (size_t)conversion->precision;
    if (least > count || (conversion->alternate && letter == 'o'))
        add_repeated(&out, '0', least > count ? least - count : 1);
    add_bytes(&out, digits + first, count);
    pad(conversion, start, prefix, conversion->zeros && conversion->precision < 0);
}

/* Written out, since C libraries differ over which digit comes before the point. */
static void add_hexadecimal(const struct conversion *conversion, double x)
{
    enum { FRACTION_DIGITS = 13, LEAST_EXPONENT = -1022 };
    const int exponent = x == 0 ? 0 : ilogb(x) < LEAST_EXPONENT ? LEAST_EXPONENT : ilogb(x);
    const int wanted = conversion->precision;
    int count = wanted >= 0 && wanted < FRACTION_DIGITS ? wanted : FRACTION_DIGITS;
    uint64_t digits = (uint64_t)rint(ldexp(x, 4 * count - exponent));

    for (; wanted < 0 && count > 0 && digits % 16 == 0; count--)
        digits /= 16;
    const char *const text = say("%0*llx", count + 1, (unsigned long long)digits);
    add_format(&out, "0x%c%s%s", text[0], count > 0 || conversion->alternate ? "." : "", text + 1);
    add_repeated(&out, '0', wanted > count ? (size_t)(wanted - count) : 0);
    add_format(&out, "p%+d", exponent);
}

static void add_magnitude(const struct conversion *conversion, double x)
{
    const int precision = conversion->precision;
    const bool alternate = conversion->alternate;

    if (!isfinite(x))
        add_string(&out, isnan(x) ? "nan" : "inf");
    else if (tolower(conversion->letter) == 'f')
        add_format(&out, alternate ? "%#.*f" : "%.*f", precision, x);
    else if (tolower(conversion->letter) == 'e')
        add_format(&out, alternate ? "%#.*e" : "%.*e", precision, x);
    else if (tolower(conversion->letter) == 'g')
        add_format(&out, alternate ? "%#.*g" : "%.*g", precision, x);
    else
        add_hexadecimal(conversion, x);
}

static void add_real(const struct conversion *conversion, struct value value)
{
    const size_t start = out.length;

    if (!is_floating(value.type))
        library_error(mismatch(conversion, "a floating number", value));
    add_sign(conversion, signbit(value.f) != 0);

    const size_t prefix =
        out.length - start + (tolower(conversion->letter) == 'a' ? strlen("0x") : 0);
    add_magnitude(conversion, fabs(value.f));
    for (size_t i = start; isupper(conversion->letter) && i < out.length; i++)
        out.bytes[i] = (char)toupper(out.bytes[i]);
    pad(conversion, start, prefix, conversion->zeros && isfinite(value.f));
}

static void add_wide(struct value c)
{
    add_utf8(&out, c.u <= 0x10FFFF ? (uint32_t)c.u : '?');
}

static void add_guest_string(const struct conversion *conversion, struct value value)
{
    const size_t most = conversion->precision < 0 ? SIZE_MAX : (size_t)conversion->precision;
    const size_t start = out.length;
    size_t length = 0;

    if (!is_address(value.type) || is_floating(value.type->base) || is_pointer(value.type->base))
        library_error(mismatch(conversion, "a string", value));
    if (conversion->size != TYPE_LONG) {
        const char *const string = string_prefix_at(value.p, most, &length);
        add_bytes(&out, string, length);
        APPEND(sources, ((struct source){value.p, value.p + length + (length < most)}));
        return;
    }
    for (struct value c; length < most && (c = read_scalar(value.p, basic_type(TYPE_UINT))).u != 0;
         value.p += sizeof(int32_t)) {
        add_wide(c);
        if (out.length - start > most)
            cut_text(&out, start + length);
        length = out.length - start == length ? most : out.length - start;
    }
}

static void add_pointer(const struct conversion *conversion, struct value value)
{
    if (is_floating(value.type) || is_record(value.type))
        library_error(mismatch(conversion, "a pointer", value));
    if (is_integer(value.type) && value.u != 0)
        library_warn("format-value", mismatch(conversion, "a pointer", value));
    if (value.p == 0)
        add_string(&out, "(nil)");
    else
        add_format(&out, "0x%llx", (unsigned long long)value.p);
}

/* The conversions that give text, which is padded with spaces. False for any other letter. */
static bool add_words(const struct conversion *conversion, struct arguments *args)
{
    const size_t start = out.length;
    const char letter = conversion->letter;

    if (letter == 's')
        add_guest_string(conversion, next_argument(conversion, args));
    else if (letter == 'c' && conversion->size == TYPE_LONG)
        add_wide(next_integer(conversion, args));
    else if (letter == 'c')
        add_char(&out, (char)next_integer(conversion, args).i);
    else if (letter == 'p')
        add_pointer(conversion, next_argument(conversion, args));
    else if (letter == 'm')
        add_format(&out, "%.*s", conversion->precision, error_words(get_errno()));
    else
        return false;
    pad(conversion, start, 0, false);
    return true;
}

static void add_conversion(const struct conversion *conversion, struct arguments *args)
{
    const char letter = conversion->letter;

    if (add_words(conversion, args))
        return;
    if (letter != '\0' && strchr("diuoxXbB", letter) != NULL) {
        const struct value value = next_integer(conversion, args);

        if (value.i < 0 && tolower(letter) == 'x' && conversion->size >= TYPE_INT)
            note_negative_hex(args->next - 1);
        add_integer(conversion, value);
    } else if (letter != '\0' && strchr("fFeEgGaA", letter) != NULL) {
        add_real(conversion, next_argument(conversion, args));
    } else if (letter == '%') {
        add_char(&out, '%');
    } else if (letter == 'n') {
        write_scalar(next_argument(conversion, args).p, basic_type(conversion->size),
                     size_value(out.length));
    } else {
        library_warn(
            "format-value",
            say("%s is not a conversion; to print a percent sign, write %%%%", quoted(conversion)));
        add_bytes(&out, conversion->start,
                  letter == '\0' ? 0 : (size_t)(conversion->end - conversion->start));
    }
}

const struct text *format_text(address format, const struct value *args)
{
    size_t length = 0;
    const char *p = string_at(format, &length);
    const char *const end = p + length;
    struct arguments arguments = {args, args};

    sources.count = 0;
    cut_text(&out, 0);
    add_string(&out, "");
    while (p < end) {
        const char *const percent = memchr(p, '%', (size_t)(end - p));

        add_bytes(&out, p, (size_t)((percent != NULL ? percent : end) - p));
        if (percent == NULL)
            break;
        const struct conversion conversion = read_conversion(percent, &arguments);
        add_conversion(&conversion, &arguments);
        p = conversion.end;
        /* %n could have written over the format's own terminator. */
        if (*end != '\0')
            library_error("%n has overwritten the format");
        if (out.length > limits.memory)
            library_limit("the text is over the memory limit; --max-memory raises it");
    }
    return &out;
}
