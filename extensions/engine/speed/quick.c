/* The quick copy, for a program that has been checked and is not closely watched. It has two parts:
 *
 * Statements and calls are littlec.c itself, included at the end of this file. Here `executing` is
 * a constant and few events are announced, so the compiler drops the tests of both.
 *
 * Expressions are walk.h, which stands in for parser.c from an expression's second turn on.
 *
 * Every token has been read by now, so `token` is the one cursor, and prog just a name for it. */
#define QUICK true

#include "base/host/basics.h"
#include "base/types/value.h"

struct function;
struct run;
struct source_file;
struct variable;

/* A function that is first declared static stays so, whatever mccommon.h and littlec.c then say.
 * So this file has its own of each of these, and they do not clash with the careful copy's. */
ALWAYS_INLINE void get_token(void), putback(void), expect(int code);
ALWAYS_INLINE struct token *peek(void);
ALWAYS_INLINE bool accept(int code);
ALWAYS_INLINE struct value eval_exp(void), eval_item(void);
ALWAYS_INLINE void local_push(struct value value);
ALWAYS_INLINE struct variable *locate_var(struct token *name);
ALWAYS_INLINE struct value find_var(struct token *name);
ALWAYS_INLINE struct value assign_var(struct token *name, struct value value);
ALWAYS_INLINE struct value run_function(const struct function *function, struct token *open,
                                        size_t base);
ALWAYS_INLINE struct value call(struct value callee);

/* littlec.c defines these too, but only the careful copy's are ever called. */
OUT_OF_LINE int unused_main(int argc, char *argv[]), interpret(struct run *run);
OUT_OF_LINE bool attempt(void (*action)(void *), void *argument);
OUT_OF_LINE void load_program(const struct source_file *file), prescan(void), decl_global(void);
OUT_OF_LINE struct function *find_func(const struct token *name);

#include "engine/speed/quick.h"

#define executing true

#include "engine/speed/walk.h"
#include "engine/tokens/cursor.h"

/* In place of parser.c. */

ALWAYS_INLINE void get_token(void)
{
    token++;
}

ALWAYS_INLINE void putback(void)
{
    token--;
}

ALWAYS_INLINE struct token *peek(void)
{
    return token + 1;
}

ALWAYS_INLINE bool accept(int code)
{
    if (peek()->code != code)
        return false;
    get_token();
    return true;
}

ALWAYS_INLINE void expect(int code)
{
    (void)code; /* the prescan has seen that it is there */
    get_token();
}

ALWAYS_INLINE struct value recalled_expression(void)
{
    const struct value value = operand_at(peek());

    putback();
    return value;
}

struct value quick_expression(void)
{
    return recalled_expression();
}

ALWAYS_INLINE struct value eval_exp(void)
{
    return usually(peek()->note.way != NULL) ? recalled_expression() : eval_exp_carefully();
}

ALWAYS_INLINE struct value eval_item(void)
{
    return usually(peek()->note.way != NULL) ? recalled_expression() : eval_item_carefully();
}

struct value by_call(struct token *open, struct value callee)
{
    token = open;
    const struct value value = call(callee);

    get_token();
    return value;
}

/* The small functions of littlec.c that are worth compiling into their callers. */
ALWAYS_INLINE enum flow exec_statement(void), exec_if(void), func_ret(void);
ALWAYS_INLINE bool condition(const struct token *keyword), for_condition(void);
ALWAYS_INLINE void for_step(void), find_eob(void), skip_body(void), get_args(void);
ALWAYS_INLINE void get_params(const struct function *function);
ALWAYS_INLINE void func_push(const struct function *function, struct token *open, size_t base);
OUT_OF_LINE RARELY_CALLED struct variable *search_vars(const struct token *name);

/* What littlec.c's names mean here. A place in the text is now the token that ends there. */
typedef struct token *token_bookmark;
#define bookmark token_bookmark
#define prog token
#define tok (token->code)
#define loc note.before_body                     /* a function's entry point */
#define add_to_p_buf(text) ((void)(text), token) /* only so that load_program() compiles */
#define interp_block quick_interp_block
#define main unused_main

#include "littlec.c" /* NOLINT(bugprone-suspicious-include) */
