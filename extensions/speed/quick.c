/* The chapter's code, compiled a second time for programs that are checked and unwatched.
 *
 * There is nothing here but littlec.c and parser.c. With QUICK true, every `if (!executing)` and
 * every word to the observer folds away, and the two files can be inlined into each other.
 * run_function() comes here for a function's body whenever no tool is listening. */
#define LITTLEC_QUICK

#include "mccommon.h"

#include "prescan/nesting.h"

/* Declared first so that the chapter's files need no hints of their own. An expression is then
 * two real calls deep, whatever its rungs: eval_exp0() for the operators, eval_exp5() for an
 * operand that is more than a name or a number. */
ALWAYS_INLINE void get_token(void);
ALWAYS_INLINE void putback(void);
ALWAYS_INLINE struct value eval_exp(void);
ALWAYS_INLINE struct value eval_item(void);
ALWAYS_INLINE struct value eval_assignment(void);
ALWAYS_INLINE struct value eval_commas(void);
NEVER_INLINE static struct value eval_exp0(void);
ALWAYS_INLINE struct value eval_exp1(enum level lowest);
NEVER_INLINE static struct value eval_tighter(enum level level);
ALWAYS_INLINE struct value eval_right_of(const struct token *op);
ALWAYS_INLINE struct value eval_exp2(void);
ALWAYS_INLINE struct value eval_exp3(void);
ALWAYS_INLINE struct value eval_factor(void);
ALWAYS_INLINE struct value eval_exp4(void);
NEVER_INLINE static struct value eval_prefix(struct token *op);
NEVER_INLINE static struct value eval_exp5(void);
ALWAYS_INLINE struct value eval_logical(struct token *op, struct value left);
ALWAYS_INLINE struct value eval_enclosed(enum nesting kind, int closing);
ALWAYS_INLINE struct value eval_subscript(struct token *op, struct value array);
NEVER_INLINE static struct value call(struct token *open, struct value callee);
ALWAYS_INLINE struct value eval_postfix(struct value value);
ALWAYS_INLINE struct value atom(void);
ALWAYS_INLINE struct value find_var(struct token *name);
ALWAYS_INLINE void assign_var(struct token *name, struct value value);

ALWAYS_INLINE enum flow exec_statement(void);
ALWAYS_INLINE enum flow exec_if(void);
ALWAYS_INLINE enum flow func_ret(void);
ALWAYS_INLINE bool condition(void);
ALWAYS_INLINE bool for_condition(void);
ALWAYS_INLINE void for_step(void);
ALWAYS_INLINE void find_eob(void);
ALWAYS_INLINE void get_args(void);
ALWAYS_INLINE void get_params(const struct function *function, size_t base);
ALWAYS_INLINE void func_push(const struct function *function, struct token *open, size_t base);
ALWAYS_INLINE void func_pop(void);
ALWAYS_INLINE void local_push(const struct variable *variable);
ALWAYS_INLINE struct value run_function(const struct function *function, struct token *open,
                                        size_t base);

#include "littlec.c" /* NOLINT(bugprone-suspicious-include) */
#include "parser.c"  /* NOLINT(bugprone-suspicious-include) */

struct value eval_item_quickly(void)
{
    return eval_item();
}

enum flow interp_block_quickly(void)
{
    return interp_block();
}
