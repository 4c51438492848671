/* The expression parser: a ladder of functions, each of which handles the operators of one
 * precedence and asks the rung below for its operands. It works out values as it reads.
 *
 * On each rung, `token` is the next token to be dealt with. In the prescan the same code runs with
 * execution off: add(), assign() and the others then check types and write notes instead.
 * get_token() and sntx_err() are at the end. */
#include "mccommon.h"

#include "diagnostics/errors.h"
#include "lexicon/names.h"
#include "prescan/nesting.h"
#include "run/assignment.h"
#include "run/operands.h"
#include "speed/shortcuts.h"
#include "tokens/cursor.h"
#include "tokens/scanner.h"

static struct value eval_commas(void);
static struct value eval_exp0(void);
static struct value eval_exp1(enum level lowest);
static struct value eval_exp2(void);
static struct value eval_exp3(void);
static struct value eval_factor(void);
static struct value eval_exp4(void);
static struct value eval_exp5(void);
static struct value atom(void);

/* The entry to the parser: evaluates the expression that follows the cursor. */
struct value eval_exp(void)
{
    enter(__func__);
    get_token();
    const struct value value = eval_commas();
    putback();
    return leave(value);
}

/* An operand that no operator follows has nothing to gain from the upper rungs. */
static struct value eval_assignment(void)
{
    return has_shortcut(WHOLE_ITEM) ? eval_factor() : eval_exp0();
}

/* The same as eval_exp(), for one item of a list: a comma ends it. */
struct value eval_item(void)
{
    get_token();
    const struct value value = eval_assignment();
    putback();
    return value;
}

/* exp0 { , exp0 } */
static struct value eval_commas(void)
{
    struct value value = {0};

    for (struct token *comma = NULL;; get_token()) {
        value = eval_assignment();
        if (!executing && comma != NULL)
            value = check_comma(comma, value);
        if (tok != ',')
            return value;
        comma = token;
    }
}

/* exp1 [ = exp0 ], and += and its kin. A variable that is being assigned skips the ladder. */
static struct value eval_exp0(void)
{
    enter(__func__);
    struct value value = token->action == ACT_TARGET && token[1].level == LEVEL_ASSIGN
                             ? target_atom()
                             : eval_exp1(LEVEL_CHOICE);

    if (token->level == LEVEL_ASSIGN) {
        struct token *const op = token;
        nest(NESTING_OPERATORS);
        get_token();
        value = assign(op, value, eval_assignment());
        unnest(NESTING_OPERATORS);
    }
    return leave(value);
}

/* Climbs eval_exp1() again, for an operand that binds more tightly than `level`. */
static struct value eval_tighter(enum level level)
{
    return eval_exp1(level + 1);
}

static struct value eval_right_of(const struct token *op)
{
    return has_shortcut(WHOLE_RIGHT) ? eval_factor() : eval_tighter(op->level);
}

/* && and ||: when the left operand settles it, the right one is skipped. */
static struct value eval_logical(struct token *op, struct value left)
{
    if (!executing)
        return check_logical(op, left, eval_right_of(op));
    if (is_true(left) == (op->code == OR))
        return skip_operand(op, int_value(op->code == OR));
    return int_value(is_true(eval_right_of(op)));
}

/* condition ? exp : exp1. Only the prescan reads both arms. */
static struct value eval_choice(struct token *op, struct value condition)
{
    const bool first = !executing || is_true(condition);

    nest(NESTING_OPERATORS);
    const struct value yes = first ? eval_commas() : skip_operand(op, condition);
    struct token *const colon = token;
    step_over(':');
    const struct value no =
        first && executing ? skip_operand(colon, yes) : eval_tighter(LEVEL_ASSIGN);
    unnest(NESTING_OPERATORS);
    if (!executing)
        return check_choice(op, condition, yes, colon, no);
    return convert(first ? yes : no, op->value.type);
}

/* exp2 { operator exp2 }: the book's comparisons, and every level of C that it lacks, from ?: to
 * <<. Their precedence comes from the table in scanner.c. */
static struct value eval_exp1(enum level lowest)
{
    enter(__func__);
    struct value value = eval_exp2();

    while (token->level >= lowest) {
        struct token *const op = token;
        get_token();
        if (op->level > LEVEL_AND)
            value = combine(op, value, eval_right_of(op));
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
        value = add(op, value, eval_exp3());
    }
    return leave(value);
}

/* A lone name or number, or something as plain as i++, goes straight to its value. */
static struct value eval_factor(void)
{
    struct token *const first = token;

    if (has_shortcut(LONE_SLOT))
        return lone_slot();
    if (has_shortcut(LONE_CONSTANT))
        return lone_constant();
    return has_shortcut(LONE_PHRASE) ? lone_phrase() : end_operand(first, eval_exp4());
}

/* exp4 { * exp4 | / exp4 | % exp4 } */
static struct value eval_exp3(void)
{
    enter(__func__);
    struct value value = eval_factor();

    while (token->level == LEVEL_MULTIPLY) {
        struct token *const op = token;
        get_token();
        value = multiply(op, value, eval_factor());
    }
    return leave(value);
}

static struct value eval_prefix(struct token *op)
{
    nest(NESTING_OPERATORS);
    begin_prefix(op);
    const struct value value = apply_prefix(op, eval_factor());
    unnest(NESTING_OPERATORS);
    return value;
}

/* { + - ! ~ * & ++ -- sizeof (type) } exp5 */
static struct value eval_exp4(void)
{
    enter(__func__);
    return leave(is_prefix(token) ? eval_prefix(token) : eval_exp5());
}

/* Evaluates what stands between a pair of brackets, and stops on the closing one. */
static struct value eval_enclosed(enum nesting kind, int closing)
{
    nest(kind);
    get_token();
    const struct value value = eval_commas();
    if (!executing && tok != closing)
        missing(closing);
    unnest(kind);
    return value;
}

static struct value eval_subscript(struct token *op, struct value array)
{
    return subscript(op, array, eval_enclosed(NESTING_SUBSCRIPTS, ']'));
}

/* { [ exp ] | ( arguments ) | . name | -> name | ++ | -- } */
static struct value eval_postfix(struct value value)
{
    for (; token->level == LEVEL_POSTFIX; get_token()) {
        struct token *const op = token;

        if (tok == '[')
            value = eval_subscript(op, value);
        else if (tok == '(')
            value = call(op, value);
        else if (op->operation != 0)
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

    const struct value value =
        token->action == ACT_NONE ? eval_enclosed(NESTING_PARENTHESES, ')') : enclosed_value(token);
    get_token();
    return leave(eval_postfix(value));
}

/* A number, a string, a variable or a function, and whatever postfix operators follow it. */
static struct value atom(void)
{
    struct value value = {0};

    enter(__func__);
    if (!executing)
        value = check_atom();
    else if (token->action == ACT_CONSTANT)
        value = token->value;
    else if (token->action == ACT_SLOT)
        value = read_slot(token);
    else if (token->action == ACT_VARIABLE)
        value = find_var(token);
    else if (token->action != ACT_TARGET)
        value = rarer_atom(token);
    get_token();
    return leave(eval_postfix(value));
}

/* Moves the cursor on by one token. Its characters are read only the first time. */
void get_token(void)
{
    token++;
    if (!executing && tok == UNREAD)
        scan_token();
    notify(EVENT_TOKEN, token);
}

/* Returns the last token to the input. */
void putback(void)
{
    notify(EVENT_PUTBACK, token);
    token--;
}

#ifndef LITTLEC_QUICK

static const struct {
    const char *word;
    enum tokens code;
} table[] = {
    /* clang-format off */
    {"if", IF}, {"else", ELSE}, {"for", FOR}, {"do", DO}, {"while", WHILE}, {"return", RETURN},
    {"switch", SWITCH}, {"case", CASE}, {"default", DEFAULT}, {"break", BREAK},
    {"continue", CONTINUE}, {"goto", GOTO},
    {"void", VOID}, {"_Bool", BOOL}, {"char", CHAR}, {"short", SHORT}, {"int", INT}, {"long", LONG},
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

/* Marks each keyword's name once, so that look_up() has nothing to search. */
void load_keywords(void)
{
    for (size_t i = 0; i < COUNT_OF(table); i++)
        intern_string(table[i].word)->keyword = table[i].code;
}

/* A word's internal form: a keyword's code, or NAME. */
enum tokens look_up(const struct name *word)
{
    return word->keyword != 0 ? (enum tokens)word->keyword : NAME;
}

const char *keyword_spelling(int code)
{
    size_t i = 0;

    while (i + 1 < COUNT_OF(table) && (int)table[i].code != code)
        i++;
    return table[i].word;
}

/* Reports an error, and jumps back to the nearest safe point. */
void sntx_err(enum error_msg error, const struct token *at, const char *detail)
{
    report(error, at, detail);
    give_up(at);
}

#endif
