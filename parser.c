/* The expression parser, and after it get_token() and sntx_err().
 *
 * The parser is a ladder of functions. Each rung handles the operators of one precedence, asks the
 * rung below for its operands, and works out values as it reads. A rung starts with `token` on the
 * first token of its operand, and ends with it on the first token that it had no use for.
 * mccommon.h says what notes, checking and watching are. */
#include "mccommon.h"

#include <string.h>

#include "base/lexicon/characters.h"
#include "engine/errors/errors.h"
#include "engine/prescan/nesting.h"
#include "engine/run/library_calls.h"
#include "engine/run/operands.h"
#include "engine/speed/recall.h"
#include "engine/tokens/rare_cases.h"

static struct value eval_commas(void);
static struct value eval_exp0(void);
static struct value eval_exp1(enum level lowest);
static struct value eval_exp2(void);
static struct value eval_exp3(void);
static struct value eval_exp4(void);
static struct value eval_exp5(void);
static struct value atom(void);

/* The entry to the parser: evaluates the expression at prog, and leaves prog just after it. */
struct value eval_exp(void)
{
    struct value value = {0};

    if (recall_exp(&value)) /* it has been down the rungs before */
        return value;
    enter(__func__);
    get_token();
    value = eval_commas();
    putback();
    return leave(value);
}

/* The same for one item of a list, such as an argument: a comma ends it. */
struct value eval_item(void)
{
    struct value value = {0};

    if (recall_exp(&value))
        return value;
    get_token();
    value = eval_exp0();
    putback();
    return value;
}

/* exp0 { , exp0 } */
static struct value eval_commas(void)
{
    for (struct token *comma = NULL;; get_token()) {
        const struct value value = after_comma(comma, eval_exp0());
        if (tok != ',')
            return value;
        comma = token;
    }
}

/* name = exp0 | exp1 [ = exp0 ], and the same with += and its kin. */
static struct value eval_exp0(void)
{
    struct token *const first = token;
    struct value value = {0};

    enter(__func__);
    if (is_assigned_variable(first)) {
        get_token();
        struct token *const op = token;
        get_token();
        value = eval_exp0();
        if (op->code == UPDATE)
            value = operate(op, find_var(first), value);
        return leave(assign_var(first, value));
    }
    value = eval_exp1(LEVEL_CHOICE);
    if (token->level == LEVEL_ASSIGN) { /* to an element or a member, or through a pointer */
        struct token *const op = token;
        get_token();
        value = assign(op, value, NESTED(NESTING_OPERATORS, eval_exp0()));
    }
    return leave(value);
}

/* The operand after the operator just passed: all that binds more tightly than that operator. */
static struct value eval_right_operand(void)
{
    return eval_exp1(token[-1].level + 1);
}

/* && and ||: when the left operand settles it, the right one is skipped. */
static struct value eval_logical(struct token *op, struct value left)
{
    if (executing && is_true(left) == (op->code == OR))
        return skip_operand(op, int_value(op->code == OR));
    return logical(op, left, eval_right_operand());
}

/* condition ? exp : exp1. Only the prescan reads both arms. */
static struct value eval_choice(struct token *op, struct value condition)
{
    const bool first = !executing || is_true(condition), second = !executing || !first;
    const struct value yes = tok == ':' ? condition /* gcc's a ?: b */
                             : first    ? NESTED(NESTING_OPERATORS, eval_commas())
                                        : skip_operand(op, condition);
    struct token *const colon = token;

    step_over(':');
    const struct value no =
        second ? NESTED(NESTING_OPERATORS, eval_exp1(LEVEL_CHOICE)) : skip_operand(colon, yes);
    return choose(op, condition, yes, colon, no);
}

/* exp2 { operator exp2 }: the book's comparisons, and every level of C that it lacks, from ?: to
 * <<. It takes the operators whose level is `lowest` or higher. */
static struct value eval_exp1(enum level lowest)
{
    enter(__func__);
    struct value value = eval_exp2();

    while (token->level >= lowest) {
        struct token *const op = token;
        get_token();
        if (op->level > LEVEL_AND)
            value = compare_or_combine(op, value, eval_right_operand());
        else
            value = op->code == '?' ? eval_choice(op, value) : eval_logical(op, value);
    }
    return leave(value);
}

/* exp3 { + exp3 | - exp3 } */
static struct value eval_exp2(void)
{
    enter(__func__);
    struct value value = eval_exp3();

    while (token->level == LEVEL_ADD) {
        struct token *const op = token;
        get_token();
        value = add_or_subtract(op, value, eval_exp3());
    }
    return leave(value);
}

/* exp4 { * exp4 | / exp4 | % exp4 }. A divisor of zero ends in sntx_err(DIV_BY_ZERO). */
static struct value eval_exp3(void)
{
    enter(__func__);
    struct value value = eval_exp4();

    while (token->level == LEVEL_MULTIPLY) {
        struct token *const op = token;
        get_token();
        value = multiply_or_divide(op, value, eval_exp4());
    }
    return leave(value);
}

/* One of + - ! ~ * & ++ -- sizeof (type), and then exp4 */
static struct value eval_prefix(void)
{
    struct token *const op = token;

    pass_prefix();
    return apply_prefix(op, NESTED(NESTING_OPERATORS, eval_exp4()));
}

/* { prefix } exp5 */
static struct value eval_exp4(void)
{
    enter(__func__);
    return leave(is_prefix(token) ? eval_prefix() : eval_exp5());
}

/* Evaluates what stands between a pair of brackets, and stops on the closing one. */
static struct value eval_enclosed(enum nesting kind, int closing)
{
    get_token();
    const struct value value = NESTED(kind, eval_commas());
    if (!executing && tok != closing)
        missing(closing);
    return value;
}

/* { ( arguments ) | [ exp ] | ++ | -- | . name | -> name } */
static struct value eval_postfix(struct value value)
{
    for (; token->level == LEVEL_POSTFIX; get_token()) {
        struct token *const op = token;

        if (tok == '[')
            value = subscript(op, value, eval_enclosed(NESTING_SUBSCRIPTS, ']'));
        else if (tok == '(')
            value = call(value);
        else if (tok == INC || tok == DEC)
            value = step_by_one(op, value, POSTFIX);
        else
            value = select_member(op, value);
    }
    return value;
}

/* ( exp ) | atom */
static struct value eval_exp5(void)
{
    enter(__func__);
    if (tok != '(')
        return leave(atom());

    const struct value value = is_plain_parenthesis(token) ? eval_enclosed(NESTING_PARENTHESES, ')')
                                                           : rarer_parenthesis(token);
    get_token();
    return leave(eval_postfix(value));
}

/* What a function's name stands for: the program's own function, or else the library's. The book
 * looks in the other order, and so lets no program have a print() of its own. */
static struct value find_callee(struct token *name)
{
    if (!recall_name(name)) {
        struct function *const own = find_func(name);
        note_function(name,
                      own != NULL ? own : from_library(name, internal_func(name->name->text)));
    }
    return name->note.value;
}

/* A constant, a variable or a function, and whatever follows it: for a function, its call. */
static struct value atom(void)
{
    struct value value = {0};

    enter(__func__);
    if (!executing)
        value = check_atom(); /* it notes which of these the token is, and a constant's value */
    else if (token->note.action == ACT_VARIABLE)
        value = find_var(token);
    else if (token->note.action == ACT_FUNCTION)
        value = find_callee(token);
    else if (token->note.action == ACT_CONSTANT)
        value = token->note.value;
    else
        value = special_form(token);
    get_token();
    return leave(eval_postfix(value));
}

/* Tokens. */

static const struct {
    const char *word;
    enum tokens code;
} table[] = {
    /* clang-format off */
    {"if", IF}, {"else", ELSE}, {"for", FOR}, {"do", DO}, {"while", WHILE}, {"char", CHAR},
    {"int", INT}, {"return", RETURN},
    /* the keywords that the chapter lacks */
    {"switch", SWITCH}, {"case", CASE}, {"default", DEFAULT}, {"break", BREAK},
    {"continue", CONTINUE}, {"goto", GOTO},
    {"void", VOID}, {"_Bool", BOOL}, {"short", SHORT}, {"long", LONG},
    {"float", FLOAT}, {"double", DOUBLE}, {"signed", SIGNED}, {"unsigned", UNSIGNED},
    {"struct", STRUCT}, {"union", UNION}, {"enum", ENUM}, {"__typeof__", TYPEOF},
    {"const", CONST}, {"volatile", VOLATILE}, {"restrict", RESTRICT}, {"typedef", TYPEDEF},
    {"extern", EXTERN}, {"static", STATIC}, {"auto", AUTO}, {"register", REGISTER},
    {"inline", INLINE}, {"_Noreturn", INLINE}, {"_Thread_local", INLINE}, {"_Alignas", ALIGNAS},
    {"__attribute__", ATTRIBUTE}, {"_Static_assert", STATIC_ASSERT},
    {"_Complex", UNSUPPORTED}, {"_Imaginary", UNSUPPORTED}, {"_Atomic", UNSUPPORTED},
    {"__int128", UNSUPPORTED},
    {"sizeof", SIZEOF}, {"_Alignof", ALIGNOF}, {"_Generic", GENERIC}, {"__builtin_va_arg", VA_ARG},
    /* clang-format on */
};

/* Searches the table for a word, and returns its code: a keyword's, or else NAME. */
enum tokens look_up(struct name *word)
{
    if (recall_keyword(word))
        return (enum tokens)word->keyword;
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        if (is_same_name(table[i].word, word->text, "the keywords"))
            return note_keyword(word, table[i].code);
    }
    return note_keyword(word, NAME);
}

const char *keyword_spelling(int code)
{
    size_t i = 0;

    while (i + 1 < COUNT_OF(table) && (int)table[i].code != code)
        i++;
    return table[i].word;
}

/* Moves prog past blanks and comments. */
static void skip_blanks(void)
{
    for (;;) {
        if (blank_length(prog) > 0) {
            prog += blank_length(prog);
        } else if (opens_comment("//")) {
            hold_line_comment_to_dialect();
            prog += strcspn(prog, "\n");
        } else if (opens_comment("/*")) {
            const char *const close = strstr(prog + 2, "*/");
            if (close == NULL)
                return; /* get_rare_token() reports it */
            prog = close + 2;
        } else {
            return;
        }
    }
}

/* A keyword or an identifier. */
static void get_word(void)
{
    while (letter_or_digit_length(prog) > 0)
        prog += letter_or_digit_length(prog);
    token->name = name_in_dialect(token->text, (size_t)(prog - token->text));
    tok = (uint8_t)look_up(token->name);
    token_type = tok == NAME ? IDENTIFIER : KEYWORD;
}

/* A string, or a character constant, which counts as a number. */
static void get_quoted(void)
{
    const char *const quote = prog + quote_prefix_length(prog); /* the L of L"wide" */
    const char *const end = end_of_quoted(quote);

    if (end == NULL) {
        get_unclosed_quote(quote);
        return;
    }
    prog = end;
    tok = *quote == '"' ? QUOTED : CHARACTER;
    token_type = *quote == '"' ? STRING : NUMBER;
}

/* A brace, an operator or a mark of punctuation: the longest that matches, so <= and not <. */
static void get_delimiter(void)
{
    const struct delimiter *const delimiter = delimiter_at(prog);

    if (delimiter == NULL || opens_comment("/*")) {
        get_rare_token();
        return;
    }
    prog += strlen(delimiter->text);
    tok = delimiter->code;
    token_type = tok == '{' || tok == '}' ? BLOCK : DELIMITER;
    token->level = delimiter->level;
    token->operation = delimiter->operation;
}

/* Reads the token at prog, moves prog past it, and sets token, tok and token_type. */
void get_token(void)
{
    token = record_at_prog(); /* blank, the first time that prog comes here */
    if (!recall_token()) {
        skip_blanks();
        token->text = prog;
        if (*prog == '\0') {
            tok = FINISHED;
            token_type = DELIMITER;
        } else if (starts_number(prog)) {
            prog = end_of_number(prog);
            tok = NUMERAL;
            token_type = NUMBER;
        } else if (starts_quoted(prog)) {
            get_quoted();
        } else if (letter_or_digit_length(prog) > 0) {
            get_word();
        } else {
            get_delimiter();
        }
        note_token();
    }
    notify_token();
}

/* Moves prog back over the last token, so that get_token() reads it again. Unlike the book's, it
 * also takes token, tok and token_type back to the one before. */
void putback(void)
{
    notify(EVENT_PUTBACK, token);
    token--;
    prog = token->end;
    tok = token->code;
    token_type = token->category;
}

/* The next token, left unread. */
struct token *peek(void)
{
    get_token();
    struct token *const next = token;
    putback();
    return next;
}

/* Reads the next token if it is `code`. */
bool accept(int code)
{
    get_token();
    if (tok == code)
        return true;
    putback();
    return false;
}

/* Reads the next token, which must be `code`. Once the prescan has passed, it is. */
void expect(int code)
{
    get_token();
    if (!executing && tok != code)
        missing(code); /* it words the message, and calls sntx_err() */
}

/* Errors. */

/* The words that open each message. */
const char *error_phrase(enum error_msg error)
{
    static const char *const phrases[] = {
        [SYNTAX] = "syntax error",
        [UNBAL_PARENS] = "unbalanced parentheses",
        [NO_EXP] = "no expression present",
        [EQUALS_EXPECTED] = "equals sign expected",
        [NOT_VAR] = "not a variable",
        [PARAM_ERR] = "parameter error",
        [SEMI_EXPECTED] = "semicolon expected",
        [UNBAL_BRACES] = "unbalanced braces",
        [FUNC_UNDEF] = "function undefined",
        [TYPE_EXPECTED] = "type specifier expected",
        [NEST_FUNC] = "too many nested function calls",
        [RET_NOCALL] = "return without call",
        [PAREN_EXPECTED] = "parentheses expected",
        [WHILE_EXPECTED] = "while expected",
        [QUOTE_EXPECTED] = "closing quote expected",
        [NOT_STRING] = "not a string",
        [TOO_MANY_LVARS] = "too many local variables",
        [DUP_VAR] = "duplicate variable name",
        [DUP_FUNC] = "duplicate function name",
        [DIV_BY_ZERO] = "division by zero",
        [BRACE_EXPECTED] = "{ expected (control statements must use blocks)",
        [COLON_EXPECTED] = "colon expected",
        [MISTAKE] = NULL,
    };

    return phrases[error];
}

/* Shows an error with its line, and jumps out of every rung, statement and call in between to the
 * nearest attempt() in littlec.c. Tables own all the memory, so the jump leaks nothing. */
void sntx_err(enum error_msg error, const struct token *at, const char *detail)
{
    report(error, at, detail);
    notify(EVENT_ERROR, at);
    exit_status = STATUS_ERROR;
    longjmp(*e_buf, 1);
}
