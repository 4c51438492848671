#include "base/host/limits.h"
#include "base/host/messages.h"
#include "base/lexicon/operators.h"
#include "base/preprocessor/directives.h"
#include "base/types/conversions.h"

struct number {
    uint64_t bits;
    bool is_unsigned;
};

struct reader {
    struct pp_tokens words;
    size_t next;
    const struct pp_token *directive;
    int depth;
    bool failed;
    bool true_is_one; /* as in C23 */
    const struct pp_token *first_true;
};

static struct number read_level(struct reader *reader, enum level lowest, bool live);

static const struct pp_token *upcoming(const struct reader *reader)
{
    static const struct pp_token end;

    return reader->next < reader->words.count && !reader->failed
               ? &reader->words.items[reader->next]
               : &end;
}

/* Its level is LEVEL_NONE if what comes next is no operator. */
static struct delimiter upcoming_operator(const struct reader *reader)
{
    const struct pp_token *const word = upcoming(reader);
    const struct delimiter *const op = word->length > 0 ? delimiter_at(word->text) : NULL;

    return op != NULL && strlen(op->text) == word->length ? *op : (struct delimiter){0};
}

static struct number fail(struct reader *reader, const char *text)
{
    if (!reader->failed)
        word_error(upcoming(reader)->kind != PP_END ? upcoming(reader) : reader->directive, text);
    reader->failed = true;
    return (struct number){0};
}

static void expect_word(struct reader *reader, const char *text)
{
    if (!word_is(upcoming(reader), text))
        fail(reader, say("'%s' is missing in this #if", text));
    reader->next++;
}

static struct value read_true(struct reader *reader)
{
    if (reader->first_true == NULL)
        reader->first_true = upcoming(reader);
    return int_value(reader->true_is_one);
}

static struct number read_literal(struct reader *reader)
{
    const struct pp_token *const word = upcoming(reader);
    struct value value = int_value(0);
    const char *problem = NULL;

    if (word->kind == PP_NUMBER)
        problem = read_number(word->text, word->length, &value);
    else if (word->kind == PP_QUOTED && word->text[word->length - 1] == '\'')
        problem = read_character(word->text, word->length, &value);
    else if (word_is(word, "__has_embed") || word_is(word, "__has_c_attribute"))
        problem = say("'%s' is not supported", word->name->text);
    else if (word_is(word, "true"))
        value = read_true(reader);
    else if (word->kind != PP_NAME) /* a name that is no macro counts as 0 */
        problem = "a value is missing in this #if";
    if (problem != NULL || !is_integer(value.type))
        return fail(reader, problem != NULL ? problem : "an #if can hold only integers");
    reader->next++;

    const bool suffix = word->kind == PP_NUMBER && (memchr(word->text, 'u', word->length) ||
                                                    memchr(word->text, 'U', word->length));
    return (struct number){value.u, suffix || (value.i < 0 && is_unsigned(value.type))};
}

static struct number read_operand(struct reader *reader, bool live)
{
    const struct pp_token *const word = upcoming(reader);
    const char op = (char)(word->kind == PP_OTHER && word->length == 1 ? word->text[0] : '\0');

    if (op == '\0' || strchr("(+-~!", op) == NULL)
        return read_literal(reader);
    reader->next++;

    const struct number value = read_level(reader, op == '(' ? LEVEL_CHOICE : LEVEL_POSTFIX, live);
    if (op == '(')
        expect_word(reader, ")");
    if (op == '!')
        return (struct number){value.bits == 0, false};
    return (struct number){op == '-'   ? 0 - value.bits
                           : op == '~' ? ~value.bits
                                       : value.bits,
                           value.is_unsigned};
}

static uint64_t divide(int operation, struct number a, struct number b)
{
    if (a.is_unsigned || b.is_unsigned)
        return operation == '/' ? a.bits / b.bits : a.bits % b.bits;
    if (b.bits == UINT64_MAX)
        return operation == '/' ? 0 - a.bits : 0;
    return (uint64_t)(operation == '/' ? (int64_t)a.bits / (int64_t)b.bits
                                       : (int64_t)a.bits % (int64_t)b.bits);
}

static struct number apply(int code, struct number a, struct number b)
{
    const bool is_unsigned_pair = a.is_unsigned || b.is_unsigned;
    const bool less = is_unsigned_pair ? a.bits < b.bits : (int64_t)a.bits < (int64_t)b.bits;
    const bool equal = a.bits == b.bits;
    const unsigned shift = (unsigned)(b.bits % 64);

    switch (code) {
    case '+':
    case '-':
        return (struct number){code == '+' ? a.bits + b.bits : a.bits - b.bits, is_unsigned_pair};
    case '*':
        return (struct number){a.bits * b.bits, is_unsigned_pair};
    case '/':
    case '%':
        return (struct number){b.bits != 0 ? divide(code, a, b) : 0, is_unsigned_pair};
    case '&':
    case '|':
        return (struct number){code == '&' ? a.bits & b.bits : a.bits | b.bits, is_unsigned_pair};
    case '^':
        return (struct number){a.bits ^ b.bits, is_unsigned_pair};
    case LS:
        return (struct number){a.bits << shift, a.is_unsigned};
    case RS:
        return (struct number){
            a.is_unsigned ? a.bits >> shift : (uint64_t)((int64_t)a.bits >> shift), a.is_unsigned};
    case AND:
    case OR:
        return (struct number){code == AND ? a.bits && b.bits : a.bits || b.bits, false};
    case EQ:
    case NE:
        return (struct number){equal == (code == EQ), false};
    case '<':
    case GE:
        return (struct number){less == (code == '<'), false};
    default:
        return (struct number){(less || equal) == (code == LE), false};
    }
}

static struct number read_choice(struct reader *reader, bool first, bool live)
{
    const struct number yes = read_level(reader, LEVEL_CHOICE, live && first);

    expect_word(reader, ":");
    const struct number no = read_level(reader, LEVEL_CHOICE, live && !first);
    return (struct number){first ? yes.bits : no.bits, yes.is_unsigned || no.is_unsigned};
}

/* `live` is false in an operand that && || or ?: leaves out, where dividing by zero is harmless. */
static struct number read_level(struct reader *reader, enum level lowest, bool live)
{
    if (++reader->depth > MAX_NESTING + 1 || stack_position() < stack_floor)
        stop_at_limit(
            span_of_word(reader->directive),
            say("this #if is nested too deeply: the nesting limit is %d levels", MAX_NESTING));

    struct number left = read_operand(reader, live);
    for (;;) {
        const struct delimiter op = upcoming_operator(reader);
        if (op.level < lowest || op.level == LEVEL_POSTFIX)
            break;
        reader->next++;
        if (op.code == '?') {
            left = read_choice(reader, left.bits != 0, live);
            continue;
        }
        const bool needed =
            live && (op.code == AND ? left.bits != 0 : op.code != OR || left.bits == 0);
        const struct number right = read_level(reader, op.level + 1, needed);
        if (live && right.bits == 0 && (op.code == '/' || op.code == '%'))
            fail(reader, "division by zero in this #if");
        left = apply(op.code, left, right);
    }
    reader->depth--;
    return left;
}

/* Reads the condition again as C23 would, and speaks only if that gives the other answer. */
static void advise_on_true(struct reader reader, bool held)
{
    const char *const name = "c23-compat";
    const bool is_fatal = is_warning_fatal(name, ADVICE);

    reader.next = 0;
    reader.true_is_one = true;
    if ((read_level(&reader, LEVEL_CHOICE, false).bits != 0) != held && is_warning_wanted(name))
        show_message(is_fatal ? SEVERITY_ERROR : SEVERITY_WARNING, span_of_word(reader.first_true),
                     with_warning_name("'true' is 0 in this #if, as before C23; for 1, add "
                                       "#include <stdbool.h> or use -std=c23",
                                       name, is_fatal));
}

bool condition_holds(const struct pp_tokens *line, const struct pp_token *directive)
{
    struct reader reader = {.words = expand_words(line->items, line->count, true),
                            .directive = directive,
                            .true_is_one = is_c23()};
    const struct number value = read_level(&reader, LEVEL_CHOICE, true);

    if (upcoming(&reader)->kind != PP_END)
        fail(&reader, "an operator is missing in this #if");
    if (reader.first_true != NULL && !reader.failed)
        advise_on_true(reader, value.bits != 0);
    free_words(&reader.words);
    return value.bits != 0 && !reader.failed;
}
