/* Checks a literal format of printf or scanf against the types of the arguments after it. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "advice/advisers.h"
#include "base/memory/objects.h"
#include "engine/run/labels.h"
#include "library/iso/formats.h"

static const char figures[] = "0123456789";

struct format {
    struct token *literal;
    bool scans, reads_keyboard;
    const char *start, *cursor; /* the conversion in hand, and how far it has been read */
    const struct local *next, *end;
    bool is_given_up; /* one fault puts the rest out of step, so only the first is named */
};

static void blame(struct format *format, struct token *at, const char *text)
{
    if (!format->is_given_up)
        suggest(at, "format",
                say("'%.*s' %s", (int)(format->cursor - format->start), format->start, text));
    format->is_given_up = true;
}

/* The conversion that suits a value of this type, or for scanf a variable of it. */
static const char *conversion_for(const struct type *type, bool scans)
{
    static const char *const conversions[] = {"%d",   "%c",   "%hhd", "%hhu", "%hd",
                                              "%hu",  "%d",   "%u",   "%ld",  "%lu",
                                              "%lld", "%llu", "%f",   "%lf",  "%Lf"};

    if (is_pointer(type))
        return is_character(type->base) ? "%s" : "%p";
    return type->kind == TYPE_DOUBLE && !scans ? "%f" : conversions[type->kind];
}

static const char *cure_for(const struct type *given, const struct type *wanted, bool scans)
{
    if (is_pointer(given) && is_function(given->base))
        return "; to call the function, add ( )";
    if (scans && !is_pointer(given))
        return "; put & before the variable";
    if (scans)
        return is_arithmetic(given->base) ? say("; use %s", conversion_for(given->base, true))
               : is_pointer(given->base)  ? "; leave out the &"
                                          : "";
    if (is_pointer(given) && given->base->plain == wanted && !is_character(wanted))
        return "; give the value, and not its address";
    return is_scalar(given) ? say("; use %s", conversion_for(given, false)) : "";
}

/* A difference only in sign, or between long and long long, changes nothing. */
static bool suits(const struct type *given, const struct type *wanted)
{
    if (is_pointer(wanted)) {
        if (!is_pointer(given))
            return false;
        if (is_void(wanted->base) || is_void(given->base))
            return true;
        return suits(is_array(given->base) ? given->base->base : given->base, wanted->base);
    }
    return is_arithmetic(given) && is_integer(given) == is_integer(wanted) &&
           given->size == wanted->size;
}

/* On Windows a DWORD and a LONG are longs, so %lu and %ld are right for them. */
static bool is_windows_long(const struct type *given, const struct type *wanted)
{
    return is_integer(given) && wanted->kind == TYPE_LONG &&
           find_symbol(intern_string("DWORD")) != NULL;
}

static void take_argument(struct format *format, const struct type *wanted)
{
    if (format->next == format->end) {
        blame(format, format->literal,
              "has no argument; add one after the format, or write %% for a % sign");
        return;
    }
    const struct value argument = format->next++->value;
    const struct type *const given = type_as_value(argument);
    const struct type *const passed = given->kind == TYPE_FLOAT ? basic_type(TYPE_DOUBLE)
                                      : is_integer(given)       ? promoted(given)
                                                                : given;
    if (format->scans && strchr("cs]", format->cursor[-1]) != NULL && format->reads_keyboard)
        note_text(argument.origin + (argument.origin->code == '&'));
    if (!suits(passed, wanted) && !is_windows_long(passed, wanted))
        blame(format, argument.origin,
              say("needs '%s', but is given '%s'%s", type_name(wanted), type_name(given),
                  cure_for(given, wanted, format->scans)));
}

/* What a conversion prints or stores; NULL if there is no such conversion. */
static const struct type *subject_of(char letter, enum type_kind size, bool scans)
{
    const struct type *const character = basic_type(size == TYPE_LONG ? TYPE_INT : TYPE_CHAR);

    if (letter == '\0')
        return NULL;
    if (strchr("diuoxXbn", letter) != NULL)
        return basic_type(size < TYPE_INT && !scans && letter != 'n' ? TYPE_INT : size);
    if (strchr("fFeEgGaA", letter) != NULL)
        return basic_type(size == TYPE_LLONG            ? TYPE_LDOUBLE
                          : size == TYPE_LONG || !scans ? TYPE_DOUBLE
                                                        : TYPE_FLOAT);
    if (letter == 'p')
        return pointer_to(basic_type(TYPE_VOID));
    if (scans)
        return strchr("cs[", letter) != NULL ? character : NULL;
    return letter == 'c' ? basic_type(TYPE_INT) : letter == 's' ? pointer_to(character) : NULL;
}

/* A width or a precision of printf. */
static void pass_count(struct format *format)
{
    if (*format->cursor == '*') {
        format->cursor++;
        take_argument(format, basic_type(TYPE_INT));
    }
    format->cursor += strspn(format->cursor, figures);
}

/* The ^abc] of %[^abc]. A ] that comes first is one of the set. */
static void pass_set(struct format *format)
{
    format->cursor += *format->cursor == '^';
    format->cursor += *format->cursor == ']';
    format->cursor += strcspn(format->cursor, "]");
    format->cursor += *format->cursor == ']';
}

/* The width of %9s does not count the '\0'. */
static void check_width(struct format *format, struct value target)
{
    const long long width = strtoll(format->start + 1, NULL, 10);

    if (is_array(target.type) && is_character(target.type->base) && target.type->length > 0 &&
        width >= target.type->length)
        blame(format, target.origin,
              say("can store that many characters and a '\\0', but the array holds %lld in all; "
                  "make the width %lld",
                  (long long)target.type->length, (long long)target.type->length - 1));
}

static void check_one_conversion(struct format *format)
{
    const bool skips = format->scans && *format->cursor == '*';

    format->cursor += strspn(format->cursor, format->scans ? "*0123456789" : "-+ #0'");
    if (!format->scans)
        pass_count(format);
    if (!format->scans && *format->cursor == '.') {
        format->cursor++;
        pass_count(format);
    }
    const enum type_kind size = read_length_modifier(&format->cursor);
    const char letter = *format->cursor;
    const struct type *const subject = subject_of(letter, size, format->scans);

    format->cursor += letter > ' ';
    if (letter == '[' && format->scans)
        pass_set(format);
    if (format->scans && (letter == 's' || letter == '[') && format->next != format->end)
        check_width(format, format->next->value);
    if (letter != '\0' && strchr("$mCS", letter) != NULL)
        format->is_given_up = true; /* POSIX's own, which whoever uses them knows */
    else if (subject == NULL)
        blame(format, format->literal,
              letter == '.' ? "starts a precision, which scanf does not take; leave it out"
                            : "is not a conversion; for a percent sign, write %%");
    else if (!skips)
        take_argument(format, format->scans || letter == 'n' ? pointer_to(subject) : subject);
}

/* Then white space at the end of a format cannot be there to clear the way for another read. */
static bool is_last_read(const struct token *open)
{
    const struct token *const end = context.function->note.end;

    if (context.enclosure->loop != NULL || end - open > NEARBY ||
        !is_named(context.function->note.declared, "main"))
        return false;
    for (const struct token *word = open; word < end; word++) {
        if (word->code == NAME && word[1].code == '(' && !is_named(word, "printf") &&
            !is_named(word, "puts"))
            return false;
    }
    return true;
}

/* scanf("%d\n"), straight after a prompt or with no more to read. */
static void advise_on_waiting(const struct token *open, struct token *literal, const char *text)
{
    const size_t length = strlen(text);

    if (length > 1 && strchr(" \n", text[length - 1]) != NULL &&
        ((latest.call != NULL && latest.call->note.jump + 3 == open &&
          calls_one_of(latest.call, " printf puts ")) ||
         is_last_read(open)))
        suggest(literal, "format",
                "the white space that ends this format makes scanf wait for more input; remove it");
}

/* Other words may be those of the data, as in scanf("Case %d"). */
static void advise_on_prompt(struct token *literal)
{
    static const char *const requests[] = {"enter ", "enter:", "please ", "input ",
                                           "give ",  "what ",  "how "};

    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        if (is_written_between(literal, literal + 1, say("\"%s", requests[i])))
            suggest(literal, "format",
                    "scanf prints nothing, and fails unless these very words are typed; print them "
                    "with printf first, and leave only the conversions here");
    }
}

/* "Hello/n", but not "y/n", "1/n", or "sum/n" where there is a variable called sum. */
static void advise_on_slash(struct token *literal, const char *text)
{
    const size_t length = strlen(text);

    if (length < 2 || strcmp(text + length - 2, "/n") != 0)
        return;

    const char *const slash = text + length - 2, *word = slash;
    while (word > text && isalnum((unsigned char)word[-1]))
        word--;
    if (word == slash || (word > text && word[-1] == '%') ||
        (slash[-1] == 'f' && strchr(text, '%') != NULL) ||
        (slash - word > 1 && find_symbol(intern(word, (size_t)(slash - word))) == NULL))
        suggest(literal, "slash-n",
                "'/n' is printed as it stands; for a new line, write '\\n', with a backslash");
}

void advise_on_format(struct token *open, const struct local *arguments, size_t count)
{
    const size_t fixed = open->note.call->type->signature->count;
    const bool scans = calls_one_of(open, " scanf fscanf sscanf ");

    if (fixed == 0 || count < fixed ||
        !(scans || calls_one_of(open, " printf fprintf sprintf snprintf ")))
        return;

    const struct value literal = arguments[fixed - 1].value;
    if (literal.origin->code != QUOTED || !is_character(literal.type->base))
        return;

    const char *const text = (const char *)entry_for(literal.origin->note.value.p)->bytes;
    struct format format = {
        literal.origin,    scans, calls_one_of(open, " scanf "), text, text, arguments + fixed,
        arguments + count, false};
    while (!format.is_given_up && (format.start = strchr(format.cursor, '%')) != NULL) {
        format.cursor = format.start + 1;
        if (*format.cursor == '%')
            format.cursor++;
        else
            check_one_conversion(&format);
    }
    if (!format.is_given_up && format.next != format.end)
        suggest(format.next->value.origin, "format-extra-args",
                "the format has no conversion for this argument, so it is ignored; add one, such "
                "as %d");
    if (!scans) {
        advise_on_slash(literal.origin, text);
    } else if (format.reads_keyboard && context.function != NULL) {
        advise_on_prompt(literal.origin);
        advise_on_waiting(open, literal.origin, text);
    }
}
