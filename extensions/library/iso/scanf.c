#include <ctype.h>
#include <errno.h>
#include <limits.h>

#include "base/host/limits.h"
#include "base/lexicon/characters.h"
#include "base/preprocessor/preprocessor.h"
#include "library/console.h"
#include "library/course/course.h"
#include "library/library.h"
#include "library/streams.h"

struct scanner {
    struct file_stream *stream;
    const char *string;
    size_t length;
    size_t count; /* characters taken so far */
    size_t room;  /* how many more the present field may take */
    bool sized;   /* as for scanf_s, a size follows each buffer */
    int last;     /* the last character that a field took */
    bool ran_out; /* it has met the end of the input */
};

struct conversion {
    const char *start, *end;
    bool skipped;         /* %*d */
    size_t width;         /* 0 if none is given */
    uint64_t buffer_size; /* as scanf_s is given it */
    enum type_kind size;
    char letter;
    bool set[UCHAR_MAX + 1];
};

static struct text *const field = &partial_input.field;

static int next(struct scanner *scanner)
{
    int c = EOF;

    if (scanner->stream != NULL)
        c = read_from(scanner->stream);
    else if (scanner->count < scanner->length)
        c = (unsigned char)scanner->string[scanner->count];
    scanner->count += c != EOF;
    scanner->ran_out |= c == EOF;
    return c;
}

static void give_back(struct scanner *scanner, int c)
{
    scanner->count -= c != EOF;
    if (scanner->stream != NULL)
        unread_to(scanner->stream, c);
}

static void skip_space(struct scanner *scanner)
{
    int c = 0;

    do
        c = next(scanner);
    while (isspace(c));
    give_back(scanner, c);
}

/* Adds the next character to the field if it is one of `choices`, in either case, or a digit of
 * `base`, or in `set`. */
static bool take(struct scanner *scanner, const char *choices, int base, const bool *set)
{
    if (scanner->room == 0 || scanner->ran_out)
        return false;

    const int c = next(scanner);
    if (c == EOF || !(digit_value((char)c) < base || (set != NULL && set[c]) ||
                      (c != 0 && strchr(choices, tolower(c)) != NULL))) {
        give_back(scanner, c);
        return false;
    }
    if (field->length > limits.memory)
        library_limit("this field is over the memory limit; --max-memory raises it");
    add_char(field, (char)c);
    scanner->room--;
    scanner->last = c;
    return true;
}

static bool take_one(struct scanner *scanner, const char *choices)
{
    return take(scanner, choices, 0, NULL);
}

static bool take_digits(struct scanner *scanner, int base)
{
    const size_t before = field->length;

    while (take(scanner, "", base, NULL))
        continue;
    return field->length > before;
}

static bool take_word(struct scanner *scanner, const char *word)
{
    while (*word != '\0' && take_one(scanner, (const char[]){*word, '\0'}))
        word++;
    return *word == '\0';
}

static void start_field(struct scanner *scanner, size_t width)
{
    cut_text(field, 0);
    scanner->room = width != 0 ? width : SIZE_MAX;
}

/* `base` is 0 for %i. Returns a value of no type if there is no number. */
static struct value take_integer(struct scanner *scanner, int base, bool is_signed)
{
    take_one(scanner, "+-");
    const bool zero = take_one(scanner, "0");
    if (zero && (base == 0 || base == 16) && take_one(scanner, "x"))
        base = 16;
    if (base == 0)
        base = zero ? 8 : 10;
    if (!take_digits(scanner, base) && !zero)
        return (struct value){0};
    errno = 0;
    const struct value value = is_signed ? long_value(strtoll(field->bytes, NULL, base))
                                         : size_value(strtoull(field->bytes, NULL, base));
    if (errno != 0)
        set_errno(errno);
    return value;
}

static bool take_real_text(struct scanner *scanner)
{
    take_one(scanner, "+-");
    if (take_one(scanner, "n"))
        return take_word(scanner, "an");
    if (take_one(scanner, "i"))
        return take_word(scanner, "nf") && (!take_one(scanner, "i") || take_word(scanner, "nity"));

    bool digits = take_one(scanner, "0");
    const int base = digits && take_one(scanner, "x") ? 16 : 10;
    digits |= take_digits(scanner, base);
    if (take_one(scanner, "."))
        digits |= take_digits(scanner, base);
    if (digits && take_one(scanner, base == 16 ? "p" : "e")) {
        take_one(scanner, "+-");
        take_digits(scanner, 10);
    }
    return digits;
}

static struct value take_real(struct scanner *scanner, const struct type *type)
{
    if (!take_real_text(scanner))
        return (struct value){0};
    return double_value(type->kind == TYPE_FLOAT ? strtof(field->bytes, NULL)
                                                 : strtod(field->bytes, NULL));
}

struct value scan_number(const struct type *type)
{
    struct scanner scanner = {.stream = standard_stream(STANDARD_INPUT)};

    start_field(&scanner, 0);
    return is_floating(type) ? take_real(&scanner, type)
                             : take_integer(&scanner, 10, !is_unsigned(type));
}

/* [abc], [^abc] and [a-z]. Returns the closing bracket, or the end of the format. */
static const char *read_set(const char *p, bool *set)
{
    const bool inverted = *p == '^';
    const char *const first = p + inverted;

    for (p = first; *p != '\0' && (*p != ']' || p == first); p++) {
        const bool range = *p == '-' && p > first && p[1] != ']' && p[1] != '\0' &&
                           (unsigned char)p[-1] <= (unsigned char)p[1];
        for (int c = (unsigned char)p[range ? -1 : 0]; c <= (unsigned char)p[range ? 1 : 0]; c++)
            set[c] = true;
    }
    for (int c = 0; inverted && c <= UCHAR_MAX; c++)
        set[c] = !set[c];
    return p;
}

static const char *quoted(const struct conversion *conversion)
{
    return say("'%.*s'", (int)(conversion->end - conversion->start), conversion->start);
}

/* % [*] [width] [length] letter */
static void read_conversion(const char *p, struct conversion *conversion)
{
    conversion->start = p++;
    conversion->skipped = *p == '*';
    conversion->width = 0;
    for (p += conversion->skipped; is_digit(*p); p++)
        conversion->width = conversion->width > INT_MAX / 10
                                ? INT_MAX
                                : conversion->width * 10 + (size_t)(*p - '0');
    conversion->size = read_length_modifier(&p);
    conversion->letter = *p;
    for (int c = 0; strchr("sc[", *p) != NULL && c <= UCHAR_MAX; c++)
        conversion->set[c] = *p == 'c' || (*p == 's' && !isspace(c));
    if (*p == '[')
        p = read_set(p + 1, conversion->set);
    conversion->end = p + (*p != '\0');
    if (*p == '\0' || strchr("diuoxXpnaAeEfFgGsc[%", conversion->letter) == NULL)
        library_error(say("%s is not a conversion that scanf has", quoted(conversion)));
    if (strchr("sc[", conversion->letter) != NULL && conversion->size != TYPE_INT)
        library_error(say("%s, which reads wide characters, is not supported", quoted(conversion)));
}

static const struct type *type_stored_by(const struct conversion *conversion)
{
    if (strchr("sc[", conversion->letter) != NULL)
        return basic_type(TYPE_CHAR);
    if (strchr("aAeEfFgG", conversion->letter) != NULL)
        return basic_type(conversion->size == TYPE_LLONG  ? TYPE_LDOUBLE
                          : conversion->size == TYPE_LONG ? TYPE_DOUBLE
                                                          : TYPE_FLOAT);
    if (strchr("uoxX", conversion->letter) != NULL)
        return basic_type(conversion->size + 1); /* the unsigned kind */
    return basic_type(conversion->letter == 'p' ? TYPE_LONG : conversion->size);
}

/* Windows' long has 32 bits, so its programs read a DWORD or a LONG with %lu or %ld. */
static bool reads_windows_long(const struct conversion *conversion, const struct value *argument)
{
    return conversion->size == TYPE_LONG && conversion->end[-2] == 'l' &&
           strchr("diuoxXn", conversion->letter) != NULL && argument->type != NULL &&
           is_address(argument->type) && size_of(innermost_element(argument->type->base)) == 4 &&
           has_included("<windows.h>");
}

/* An integer too wide for the conversion is only partly filled, which works if it was zero. */
static struct value checked_target(const struct conversion *conversion, const struct type *stored,
                                   const struct value *argument)
{
    if (argument->type == NULL)
        library_error(say("the argument for %s is missing", quoted(conversion)));

    const struct type *const held =
        is_address(argument->type) ? innermost_element(argument->type->base) : NULL;
    if (held != NULL && (is_void(held) || (is_record(held) && is_character(stored)) ||
                         (is_pointer(held) && conversion->letter == 'p') ||
                         (is_floating(held) == is_floating(stored) && is_arithmetic(held) &&
                          held->size == stored->size)))
        return *argument;

    const char *const text = say(
        "%s needs '%s *', but the argument has type '%s'%s", quoted(conversion), type_name(stored),
        type_name(decayed(argument->type)), held == NULL ? "; is & missing?" : "");
    if (held == NULL || !is_integer(held) || !is_integer(stored) || held->size < stored->size)
        library_error(text);
    library_warn("format-value", text);
    return *argument;
}

/* Visual Studio reads the size as an unsigned int. */
static uint64_t checked_size(const struct conversion *conversion, struct value buffer,
                             const struct value *argument)
{
    if (argument->type == NULL || !is_integer(argument->type))
        library_error(
            say("the size for %s is missing: it must follow the buffer", quoted(conversion)));
    check_stated_size(buffer, (uint32_t)argument->u);
    return (uint32_t)argument->u;
}

/* For scanf_s, a field that does not fit is a failure to match, and leaves an empty string. */
static bool refuse_field(const struct conversion *conversion, struct value buffer, size_t needed)
{
    library_warn("buffer-size",
                 say("the buffer for %s is too small, so nothing is stored: its size is given "
                     "as %llu, and the input needs %zu",
                     quoted(conversion), (unsigned long long)conversion->buffer_size, needed));
    if (conversion->buffer_size > 0)
        *string_to_write(buffer, 1) = '\0';
    return false;
}

static bool scan_characters(struct scanner *scanner, const struct conversion *conversion,
                            const struct value *target)
{
    const bool terminated = conversion->letter != 'c';

    if (!terminated && conversion->width == 0)
        scanner->room = 1;
    while (take(scanner, "", 0, conversion->set))
        continue;
    if (field->length == 0 || target == NULL)
        return field->length > 0;

    const size_t needed = field->length + terminated;
    if (scanner->sized && needed > conversion->buffer_size)
        return refuse_field(conversion, *target, needed);
    if (terminated && !is_array(target->type) && is_lone_character(target->p))
        library_error(say("%s stores a string and its terminator, '\\0', but there is room for "
                          "only one char; read one character with \" %%c\", or a string into an "
                          "array",
                          quoted(conversion)));
    memcpy(string_to_write(*target, needed), field->bytes, needed);
    return true;
}

/* `target` is NULL for a field that is skipped. */
static bool scan_field(struct scanner *scanner, const struct conversion *conversion,
                       const struct value *target)
{
    const struct type *const stored = type_stored_by(conversion);
    const char letter = conversion->letter;
    struct value value = size_value(scanner->count);

    if (strchr("c[n", letter) == NULL)
        skip_space(scanner);
    start_field(scanner, conversion->width);
    if (letter == '%')
        return take_one(scanner, "%");
    if (strchr("sc[", letter) != NULL)
        return scan_characters(scanner, conversion, target);
    if (is_floating(stored))
        value = take_real(scanner, stored);
    else if (letter != 'n')
        value = take_integer(scanner,
                             letter == 'i'           ? 0
                             : letter == 'o'         ? 8
                             : strchr("xXp", letter) ? 16
                                                     : 10,
                             letter == 'd' || letter == 'i');
    if (value.type != NULL && target != NULL)
        write_scalar(target->p, stored, value);
    return value.type != NULL;
}

static bool match_literal(struct scanner *scanner, char wanted)
{
    if (isspace((unsigned char)wanted)) {
        skip_space(scanner);
        return true;
    }
    const int c = next(scanner);
    if (c != (unsigned char)wanted)
        give_back(scanner, c);
    return c == (unsigned char)wanted;
}

static int scan(struct scanner scanner, address string, address format, const struct value *args)
{
    struct file_stream *const stream = scanner.stream;
    const struct value *unfilled = args;
    struct conversion conversion = {0};
    int assigned = 0;
    bool matched = true;

    if (stream == NULL)
        scanner.string = string_at(string, &scanner.length);
    cut_text(&partial_input.format, 0); /* a copy, since a field may be stored over the format */
    add_string(&partial_input.format, string_at(format, NULL));
    for (const char *p = partial_input.format.bytes; *p != '\0' && matched;) {
        if (*p != '%') {
            matched = match_literal(&scanner, *p++);
            continue;
        }
        read_conversion(p, &conversion);
        p = conversion.end;

        const bool stores = !conversion.skipped && conversion.letter != '%';
        if (stores && reads_windows_long(&conversion, args))
            conversion.size = TYPE_INT;
        if (stores && stream != NULL && stream->newline_is_left)
            check_leftover_newline(conversion.letter, conversion.set, args);
        const struct value target =
            stores ? checked_target(&conversion, type_stored_by(&conversion), args++) : no_value();
        if (stores && scanner.sized && strchr("sc[", conversion.letter) != NULL)
            conversion.buffer_size = checked_size(&conversion, target, args++);
        matched = scan_field(&scanner, &conversion, stores ? &target : NULL);
        assigned += matched && stores && conversion.letter != 'n';
        scanner.ran_out &= matched || field->length == 0;
        unfilled = matched ? args : unfilled;
    }
    if (!matched)
        note_failed_scan(stream, stream == NULL ? scanner.string + scanner.count : NULL, unfilled);
    else if (stream != NULL && scanner.count > 0)
        note_end_of_scan(stream, scanner.last, conversion.letter == 'c');
    if (!matched && !scanner.ran_out && scanner.count == 0 && stream != NULL &&
        stream->kind == STANDARD_INPUT)
        count_stuck_scan();
    return !matched && scanner.ran_out && assigned == 0 ? EOF : assigned;
}

int scan_text(struct file_stream *stream, address string, address format, const struct value *args)
{
    return scan((struct scanner){.stream = stream}, string, format, args);
}

int scan_sized_text(struct file_stream *stream, address string, address format,
                    const struct value *args)
{
    return scan((struct scanner){.stream = stream, .sized = true}, string, format, args);
}
