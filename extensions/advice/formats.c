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

static bool is_one_of(const struct format *format, const char *letters)
{
    return format->letter != '\0' && strchr(letters, format->letter) != NULL;
}

static void blame(struct format *format, const struct token *at, const char *text)
{
    if (!format->is_given_up && format->asked == NOTHING &&
        suggest(at, "format",
                say("'%.*s' %s", (int)(format->cursor - format->start), format->start, text))) {
        forestall(user_of(format->literal), "format-value");
        if (format->scans && !is_address(type_of(at)))
            forestall(at, "uninitialized"); /* it is read only because its & is missing */
    }
    format->is_given_up = true;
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

static const struct type *as_passed(const struct type *type)
{
    return type->kind == TYPE_FLOAT ? basic_type(TYPE_DOUBLE)
           : is_integer(type)       ? promoted(type)
                                    : decayed(type);
}

/* The conversion that suits a number of this type, or for scanf a variable of it. The letter in
 * hand is kept if it chooses a base or a notation. */
static const char *conversion_for(const struct format *format, const struct type *type)
{
    static const char *const conversions[] = {"%d",   "%hhd", "%hhd", "%hhu", "%hd",
                                              "%hu",  "%d",   "%u",   "%ld",  "%lu",
                                              "%lld", "%llu", "%f",   "%lf",  "%Lf"};
    const char *const usual =
        type->kind == TYPE_DOUBLE && !format->scans ? "%f" : conversions[type->kind];
    if (is_one_of(format, is_integer(type) ? "ioxX" : "eEgGaA"))
        return say("%.*s%c", (int)strlen(usual) - 1, usual, format->letter);
    if (type->kind != TYPE_CHAR)
        return usual;
    return is_one_of(format, "du") ? "%c for a character, or %hhd for a number" : "%c";
}

static const char *cure_for_scanf(const struct format *format, const struct token *argument,
                                  const struct type *wanted)
{
    const struct type *const given = type_of(argument);
    const struct type *const held = is_address(given) ? given->base : given;

    if (argument->code == QUOTED)
        return "; put all the conversions in the first string";
    if (is_array(given) && is_one_of(format, "s["))
        return "; for a string, declare an array of char";
    if (held->kind == TYPE_BOOL)
        return "; read into an int, and assign that";
    if (is_pointer(held) && argument->note.action == ACT_ADDRESS_OF)
        return suits(held, wanted) ? "; leave out the &" : "";
    if (is_character(innermost_element(held)) && (is_array(given) || is_array(held)))
        return "; use %s";
    if (!is_arithmetic(held))
        return "";
    if (is_address(given))
        return say("; use %s", conversion_for(format, held));
    if (variable_at(argument) == NULL && !is_designator(argument))
        return "; give the address of a variable";
    if (is_character(held) && is_one_of(format, "s["))
        return "; for a string, declare an array of char; for one character, use %c and &";
    return suits(held, wanted->base)
               ? "; put & before the variable"
               : say("; put & before the variable, and use %s", conversion_for(format, held));
}

/* Older texts print addresses with %u or %x, and some with %d, so either may have been meant. */
static const char *cure_for_printf(const struct format *format, const struct token *argument,
                                   const struct type *wanted)
{
    const struct type *const given = decayed(type_of(argument));
    const bool is_taken = argument->note.action == ACT_ADDRESS_OF;

    if (!is_scalar(given))
        return "";
    if (!is_pointer(given))
        return say("; use %s", conversion_for(format, given));
    if (is_character(given->base) && !is_taken)
        return "; for the string, use %s; for the address, use %p";
    if (is_function(given->base))
        return "; to call the function, add ( )";
    if (format->letter == 's' && is_integer(given->base))
        return "; for a string, declare an array of char";
    if (!suits(as_passed(given->base), wanted) ||
        (is_unsigned(wanted) && !is_unsigned(given->base)))
        return "; for the address, use %p";
    return say("; for the value, %s%s",
               is_taken ? "leave out the &"
                        : say(is_binary(argument) ? "write *(%s)" : "write *%s", text_of(argument)),
               is_one_of(format, "diuoxX") ? "; for the address, use %p" : "");
}

/* On Windows a DWORD and a LONG are longs, so %lu and %ld are right for them. */
static bool is_windows_long(const struct type *given, const struct type *wanted)
{
    const struct type *const whole = is_pointer(wanted) ? wanted->base : wanted;

    if (whole->kind != TYPE_LONG && whole->kind != TYPE_ULONG)
        return false;
    if (is_pointer(wanted))
        return is_pointer(given) && given->base->size == 4 && is_integer(given->base) &&
               has_included("<windows.h>");
    return is_integer(given) && intern_string("DWORD")->meaning != NULL;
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
    const struct type *const passed = as_passed(given);
    if (!suits(passed, wanted) && !is_windows_long(passed, wanted))
        blame(format, argument,
              say("needs '%s', but is given '%s'%s", type_name(wanted), type_name(given),
                  (format->scans ? cure_for_scanf : cure_for_printf)(format, argument, wanted)));
}

/* What a conversion prints or stores; NULL if there is no such conversion. */
static const struct type *subject_of(char letter, enum type_kind size, bool scans)
{
    const struct type *const character = basic_type(size == TYPE_LONG ? TYPE_INT : TYPE_CHAR);

    if (letter == '\0')
        return NULL;
    if (strchr("diuoxXbn", letter) != NULL) /* each unsigned kind follows its signed one */
        return basic_type((size < TYPE_INT && !scans && letter != 'n' ? TYPE_INT : size) +
                          (strchr("din", letter) == NULL));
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
        format->letter = *format->cursor++;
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

    if (second + strspn(second, gaps) < end && isalpha((unsigned char)text[strspn(text, gaps)]) &&
        suggest(literal, "format",
                "scanf prints nothing, and fails unless these very words are typed; print them "
                "with printf first, and leave only the conversions here"))
        forestall(user_of(literal), "stale-input");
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
    const struct format format = check_format(call, NOTHING);

    if (format.literal == NULL)
        return;
    if (!format.is_given_up && format.next != NOTHING &&
        suggest(format.next, "format-extra-args",
                "the format has no conversion for this argument, so it is ignored; add one, such "
                "as %d"))
        forestall(format.next, "uninitialized");
    if (!format.scans) {
        advise_on_slash(format.literal, string_of_literal(format.literal));
    } else if (calls_one_of(call, " scanf ") && surveyed != NULL) {
        advise_on_prompt(format.literal, string_of_literal(format.literal));
        advise_on_waiting(call, format.literal, string_of_literal(format.literal));
    }
}

void advise_on_negative_hex(const struct token *argument)
{
    const struct type *const type = type_of(argument)->plain;
    const struct token *const call = user_of(argument);
    const struct variable *const variable = variable_at(root_of(argument));

    if (!is_integer(type) || type->size >= basic_type(TYPE_INT)->size)
        return;

    const char *const cure = type->size == 1 ? "unsigned char" : "unsigned short";
    attach_note(variable != NULL ? variable->note.declared : NULL, "it is declared here");
    advise(call, "sign-extension",
           say("'%s' is a negative %s, and is widened to an int with its sign, so eight digits "
               "are printed, led by ff; cast it to %s",
               text_of(argument), type_name(type), cure));
}
