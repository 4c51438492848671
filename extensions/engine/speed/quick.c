/* The chapter's code, compiled a second time for programs that are checked and not closely watched.
 *
 * There is no other interpreter here: only littlec.c and parser.c, included below. With `executing`
 * always true and only QUICK_EVENTS to announce, every other test folds away, and the two files can
 * be inlined into each other. This file says how, so that they need not know. */
#define QUICK true

#include "engine/speed/quick.h"

#include "base/host/basics.h"

/* Here the prescan is over, and the token's record stands in for tok and token_type. */
#define executing true
#define tok (token->code)
#define token_type (token->category)

/* This copy has its own of each function that the two files share with the rest. */
#define main quick_main
#define interpret quick_interpret
#define attempt quick_attempt
#define load_program quick_load_program
#define prescan quick_prescan
#define decl_global quick_decl_global
#define interp_block quick_interp_block
#define find_func quick_find_func
#define call(callee) quick_call(callee)
#define look_up quick_look_up
#define keyword_spelling quick_keyword_spelling
#define error_phrase quick_error_phrase
#define sntx_err quick_sntx_err
#define local_push quick_local_push
#define locate_var quick_locate_var
#define find_var quick_find_var
#define assign_var quick_assign_var
#define run_function quick_run_function
#define eval_exp quick_eval_exp
#define eval_item quick_eval_item
#define get_token quick_get_token
#define putback quick_putback
#define peek quick_peek
#define accept quick_accept
#define expect quick_expect

OUT_OF_LINE int main(int argc, char *argv[]);
OUT_OF_LINE int interpret(struct run *run);
OUT_OF_LINE bool attempt(void (*action)(void *), void *argument);
OUT_OF_LINE void load_program(const struct source_file *file);
OUT_OF_LINE void prescan(void);
OUT_OF_LINE void decl_global(void);
OUT_OF_LINE enum flow interp_block(void);
OUT_OF_LINE struct function *find_func(const struct token *name);
ALWAYS_INLINE struct value call_from_parser(struct value callee);
OUT_OF_LINE enum tokens look_up(struct name *word);
OUT_OF_LINE const char *keyword_spelling(int code);
OUT_OF_LINE const char *error_phrase(enum error_msg error);
OUT_OF_LINE _Noreturn void sntx_err(enum error_msg error, const struct token *at,
                                    const char *detail);
ALWAYS_INLINE void local_push(struct value value);
ALWAYS_INLINE struct variable *locate_var(struct token *name);
ALWAYS_INLINE struct value find_var(struct token *name);
ALWAYS_INLINE struct value assign_var(struct token *name, struct value value);
ALWAYS_INLINE struct value run_function(const struct function *function, struct token *open,
                                        size_t base);
ALWAYS_INLINE struct value eval_exp(void);
ALWAYS_INLINE struct value eval_item(void);
ALWAYS_INLINE void get_token(void);
ALWAYS_INLINE void putback(void);
ALWAYS_INLINE struct token *peek(void);
ALWAYS_INLINE bool accept(int code);
ALWAYS_INLINE void expect(int code);

#include "engine/tokens/cursor.h"

/* Within an expression nothing sets prog, so the next token's record is simply the next in order.
 * Nor does anything read it, so it is brought up to date only on the way out. */
#define record_at_prog() (token + 1)

ALWAYS_INLINE void find_place(void)
{
    token = record_before_prog();
}

ALWAYS_INLINE bool update_prog(bool result)
{
    prog = token->end;
    return result;
}

OUT_OF_LINE struct value call(struct value callee)
{
    update_prog(true);
    const struct value value = call_from_parser(callee);

    find_place();
    return value;
}

#include "engine/prescan/nesting.h"
#include "engine/speed/shortcuts.h"

/* Three rungs may be passed by a shortcut. A rung's definition says (void) and its calls say (), so
 * pasting that word on gives them different names, and the calls come to the functions below. */
#define eval_exp0(none) eval_exp0_##none(none)
#define eval_right_operand(none) eval_right_operand_##none(none)
#define eval_exp4(none) eval_exp4_##none(none)

OUT_OF_LINE struct value eval_exp0(void);
OUT_OF_LINE struct value eval_right_operand(void);
ALWAYS_INLINE struct value eval_exp4(void);

OUT_OF_LINE RARELY_CALLED struct value first_descent(void)
{
    struct token *const first = token;
    const struct value value = eval_exp4_void();

    note_shortcuts(first);
    return value;
}

ALWAYS_INLINE struct value eval_exp4_(void)
{
    if (has_shortcut(LONE_SLOT))
        return lone_slot();
    if (has_shortcut(LONE_CONSTANT))
        return lone_constant();
    if (has_shortcut(EVERY_RUNG))
        return eval_exp4_void();
    return has_shortcut(LONE_PHRASE) ? lone_phrase() : first_descent();
}

ALWAYS_INLINE struct value eval_right_operand_(void)
{
    if (has_shortcut(WHOLE_RIGHT))
        return eval_exp4_();
    return has_shortcut(PAIR_RIGHT) ? lone_pair() : eval_right_operand_void();
}

ALWAYS_INLINE struct value eval_exp0_(void)
{
    if (has_shortcut(WHOLE_ITEM))
        return eval_exp4_();
    return has_shortcut(PAIR_ITEM) ? lone_pair() : eval_exp0_void();
}

/* With these, an expression is two real calls deep, whatever its rungs: eval_exp0() for the
 * operators, and eval_exp5() for an operand that is more than a name or a number. */
ALWAYS_INLINE struct value eval_commas(void);
ALWAYS_INLINE struct value eval_logical(struct token *op, struct value left);
OUT_OF_LINE struct value eval_choice(struct token *op, struct value condition);
ALWAYS_INLINE struct value eval_exp1(enum level lowest);
ALWAYS_INLINE struct value eval_exp2(void);
ALWAYS_INLINE struct value eval_exp3(void);
OUT_OF_LINE struct value eval_prefix(void);
OUT_OF_LINE struct value eval_exp5(void);
ALWAYS_INLINE struct value eval_enclosed(enum nesting kind, int closing);
ALWAYS_INLINE struct value eval_postfix(struct value value);
ALWAYS_INLINE struct value atom(void);
ALWAYS_INLINE enum flow exec_statement(void);
ALWAYS_INLINE enum flow exec_if(void);
ALWAYS_INLINE enum flow func_ret(void);
ALWAYS_INLINE bool condition(const struct token *keyword);
ALWAYS_INLINE bool for_condition(void);
ALWAYS_INLINE void for_step(void);
ALWAYS_INLINE void find_eob(void);
ALWAYS_INLINE void skip_body(void);
ALWAYS_INLINE void get_args(void);
ALWAYS_INLINE void get_params(const struct function *function);
ALWAYS_INLINE void func_push(const struct function *function, struct token *open, size_t base);
OUT_OF_LINE RARELY_CALLED struct variable *search_vars(const struct token *name);

#include "parser.c" /* NOLINT(bugprone-suspicious-include) */

/* littlec.c does set and read prog, so each of its calls into parser.c first finds its place, and
 * then leaves prog right. Those that end with putback() do so anyway. */
#undef get_token
#undef peek
#undef accept
#undef expect
#undef eval_exp
#undef eval_item
#undef call
#define get_token() (find_place(), quick_get_token(), update_prog(true))
#define peek() (find_place(), quick_peek())
#define accept(code) (find_place(), update_prog(quick_accept(code)))
#define expect(code) (find_place(), quick_expect(code), update_prog(true))
#define eval_exp() (find_place(), quick_eval_exp())
#define eval_item() (find_place(), quick_eval_item())
#define call(callee) call_from_parser(callee)

#include "littlec.c" /* NOLINT(bugprone-suspicious-include) */

/* The ways in, where the plain names mean the careful copy again. */
#undef eval_exp
#undef eval_item
#undef interp_block
#undef run_function

static bool can_be_quick(void)
{
    return !is_watched && !literal;
}

struct value eval_exp_quickly(void)
{
    return can_be_quick() ? (find_place(), quick_eval_exp()) : eval_exp();
}

struct value eval_item_quickly(void)
{
    return can_be_quick() ? (find_place(), quick_eval_item()) : eval_item();
}

enum flow interp_block_quickly(void)
{
    return can_be_quick() ? quick_interp_block() : interp_block();
}

struct value run_function_quickly(const struct function *function, struct token *open, size_t base)
{
    return can_be_quick() ? quick_run_function(function, open, base)
                          : run_function(function, open, base);
}

bool can_hand_over(void)
{
    return can_be_quick() && token->note.opens == OPENS_OTHER && tok >= IF && tok <= GOTO;
}

enum flow hand_over(void)
{
    steps.in_round++; /* it is about to be counted again */
    go_to(token - 1);
    return quick_interp_block();
}
