/* Checks a literal format of printf or scanf against the types of the arguments after it. */
#include <ctype.h>

#include "advice/advisers.h"
#include "base/preprocessor/preprocessor.h"
#include "base/types/conversions.h"
#include "library/streams.h"

static const char figures[] = "0123456789";

struct format {
    const struct token *literal, *next; /* the next argument */
    bool scans;
    const char *start, *cursor; /* the conversion in hand, and how far it has been read */
    bool is_given_up;          /* one fault puts the rest out of step, so only the first is named */
    const struct token *asked; /* if only the conversion of this argument is wanted */
    char letter, answer;
};

static void blame(struct format *format, const struct token *at, const char *text)
{
    if (!format->is_given_up && format->asked == NULL)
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
    if (is_pointer(given) && is_pointer(wanted))
        return given->base->size == 4 && is_integer(given->base) &&
               wanted->base->kind == TYPE_LONG && has_included("<windows.h>");
    return is_integer(given) && wanted->kind == TYPE_LONG &&
           intern_string("DWORD")->meaning != NULL;
}

static void take_argument(struct format *format, const struct type *wanted)
{
    const struct token *const argument = format->next;

    if (argument == NOTHING) {
        blame(format, format->literal,
              "has no argument; add one after the format, or write %% for a % sign");
        return;
    }
    format->next = next_part(argument);
    if (argument == format->asked)
        format->answer = format->letter;

    const struct type *const given = decayed(type_of(argument));
    const struct type *const passed = given->kind == TYPE_FLOAT ? basic_type(TYPE_DOUBLE)
                                      : is_integer(given)       ? promoted(given)
                                                                : given;
    if (!suits(passed, wanted) && !is_windows_long(passed, wanted))
        blame(format, argument,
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
static void check_width(struct format *format, const struct type *target)
{
    const long long width = strtoll(format->start + 1, NULL, 10);

    if (is_array(target) && is_character(target->base) && target->length > 0 &&
        width >= target->length)
        blame(format, format->next,
              say("can store that many characters and a '\\0', but the array holds %lld in all; "
                  "make the width %lld",
                  (long long)target->length, (long long)target->length - 1));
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
    const char letter = format->letter = *format->cursor;
    const struct type *const subject = subject_of(letter, size, format->scans);

    format->cursor += letter > ' ';
    if (letter == '[' && format->scans)
        pass_set(format);
    if (format->scans && (letter == 's' || letter == '[') && !skips)
        check_width(format, type_of(format->next));
    if (letter != '\0' && strchr("$mCS", letter) != NULL)
        format->is_given_up = true; /* POSIX's own, which whoever uses them knows */
    else if (subject == NULL)
        blame(format, format->literal,
              letter == '.' ? "starts a precision, which scanf does not take; leave it out"
                            : "is not a conversion; for a percent sign, write %%");
    else if (!skips)
        take_argument(format, format->scans || letter == 'n' ? pointer_to(subject) : subject);
}

/* The nearest call on one side of `call` that prints, or that may read. */
static const struct token *nearest_exchange(const struct token *call, const struct token *limit)
{
    for (const struct token *word = call; word != limit;) {
        word += word < limit ? 1 : -1;

        const struct function *const function = function_of(word);
        if (reads_input(word) || (word < call && calls_one_of(word, " printf puts ")) ||
            (function != NULL && function->library == NULL && function->note.use.has_effects))
            return word;
    }
    return NOTHING;
}

/* scanf("%d\n"), after a prompt, or with no later read that it could be clearing the way for. */
static void advise_on_waiting(const struct token *call, const struct token *literal,
                              const char *text)
{
    const size_t length = strlen(text);

    if (length < 2 || strchr(" \n", text[length - 1]) == NULL)
        return;

    const struct token *const prompt = nearest_exchange(call, outer_of(statement_round(call)));
    if ((calls_one_of(prompt, " printf puts ") &&
         outer_of(statement_round(prompt)) == outer_of(statement_round(call))) ||
        (is_named(surveyed->note.declared, "main") && loop_round(call) == NOTHING &&
         !is_loop(statement_round(call)) && nearest_exchange(call, surveyed->note.end) == NOTHING))
        suggest(literal, "format",
                "the white space that ends this format makes scanf wait for more input; remove it");
}

/* One word may be a part of the data, as in scanf("Case %d"). More are a prompt, in any language.
 */
static void advise_on_prompt(const struct token *literal, const char *text)
{
    const char *const gaps = " \t\n,;=()", *const end = text + strcspn(text, "%");
    const char *const second = text + strspn(text, gaps) + strcspn(text + strspn(text, gaps), gaps);

    if (second + strspn(second, gaps) < end && isalpha((unsigned char)text[strspn(text, gaps)]))
        suggest(literal, "format",
                "scanf prints nothing, and fails unless these very words are typed; print them "
                "with printf first, and leave only the conversions here");
}

static bool is_a_local(const char *word, size_t length)
{
    const struct variable *each = surveyed != NULL ? surveyed->note.locals : NULL;

    while (each != NULL && each->name != intern(word, length))
        each = each->note.next;
    return each != NULL;
}

/* "Hello/n", but not "y/n", "1/n", or "sum/n" where there is a variable called sum. */
static void advise_on_slash(const struct token *literal, const char *text)
{
    const size_t length = strlen(text);

    if (length < 2 || strcmp(text + length - 2, "/n") != 0)
        return;

    const char *const slash = text + length - 2, *word = slash;
    while (word > text && isalnum((unsigned char)word[-1]))
        word--;
    if (word == slash || (word > text && word[-1] == '%') ||
        (slash[-1] == 'f' && strchr(text, '%') != NULL) ||
        (slash - word > 1 && !is_a_local(word, (size_t)(slash - word))))
        suggest(literal, "slash-n",
                "'/n' is printed as it stands; for a new line, write '\\n', with a backslash");
}

/* Goes through the call's format. That has no literal if there is none to go through. */
static struct format check_format(const struct token *call, const struct token *asked)
{
    struct format format = {.scans = calls_one_of(call, " scanf fscanf sscanf "), .asked = asked};

    if (!format.scans && !calls_one_of(call, " printf fprintf sprintf snprintf "))
        return format;

    const struct token *const literal =
        argument_of(call, call->note.call->type->signature->count - 1);
    format.cursor = string_of_literal(literal);
    format.literal = format.cursor != NULL ? literal : NULL;
    format.next = next_part(literal);
    while (format.literal != NULL && !format.is_given_up &&
           (format.start = strchr(format.cursor, '%')) != NULL) {
        format.cursor = format.start + 1;
        if (*format.cursor == '%')
            format.cursor++;
        else
            check_one_conversion(&format);
    }
    return format;
}

char conversion_of(const struct token *argument)
{
    return check_format(user_of(argument), argument).answer;
}

void advise_on_format(const struct token *call)
{
    const struct format format = check_format(call, NULL);

    if (format.literal == NULL)
        return;
    if (!format.is_given_up && format.next != NOTHING)
        suggest(format.next, "format-extra-args",
                "the format has no conversion for this argument, so it is ignored; add one, such "
                "as %d");
    if (!format.scans) {
        advise_on_slash(format.literal, string_of_literal(format.literal));
    } else if (calls_one_of(call, " scanf ") && surveyed != NULL) {
        advise_on_prompt(format.literal, string_of_literal(format.literal));
        advise_on_waiting(call, format.literal, string_of_literal(format.literal));
    }
}
