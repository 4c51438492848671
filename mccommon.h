/* What littlec.c, parser.c and lclib.c share: the cursor, the tables, and each other's functions.
 *
 * Start reading at interpret() in littlec.c. docs/companion.md is a guide for the chapter. */
#ifndef MCCOMMON_H
#define MCCOMMON_H

#include "host/compiler.h"
#include "host/jumps.h"  /* e_buf */
#include "run/program.h" /* tokens, values, variables and functions */

/* The chapter's code is compiled twice. As it stands it also serves the prescan and the classroom
 * tools. In extensions/speed/quick.c, QUICK is true: there the compiler knows that the
 * program is checked and that nobody is watching, and leaves those tests out. */
#ifdef LITTLEC_QUICK
#define QUICK true
#define CHAPTER static
#define executing true
#else
#define QUICK false
#define CHAPTER extern
extern bool executing; /* false while the prescan only reads and checks */
#endif

/* The cursor. `token` is the last token read, and the book's other three follow from it. */
extern const char *p_buf;
extern struct token *token;
#define tok (token->code)
#define token_type (token->category)
#define prog (p_buf + token->offset + token->length)

/* What the prescan finds. */
extern struct function_list func_table;
extern struct variable_list global_vars;

/* The calls in progress and their locals. */
extern struct call_frame *call_stack;
extern size_t functos;
extern struct value *local_var_stack;
extern size_t lvartos;
extern struct value *frame; /* where the running function's locals start */
extern struct value ret_value;

/* How a statement ended. */
enum flow { FLOW_NEXT, FLOW_BREAK, FLOW_CONTINUE, FLOW_RETURN, FLOW_GOTO };

/* The texts' error messages. MISTAKE is for those that they have no phrase for. */
enum error_msg {
    SYNTAX,
    UNBAL_PARENS,
    NO_EXP,
    EQUALS_EXPECTED,
    NOT_VAR,
    PARAM_ERR,
    SEMI_EXPECTED,
    UNBAL_BRACES,
    FUNC_UNDEF,
    TYPE_EXPECTED,
    NEST_FUNC,
    RET_NOCALL,
    PAREN_EXPECTED,
    WHILE_EXPECTED,
    QUOTE_EXPECTED,
    NOT_STRING,
    TOO_MANY_LVARS,
    DUP_VAR,
    DUP_FUNC,
    DIV_BY_ZERO,
    BRACE_EXPECTED,
    COLON_EXPECTED,
    MISTAKE
};

/* littlec.c */
struct source_file;
struct run;
int interpret(const struct source_file *file, const struct run *run);
void load_program(const struct source_file *file);
void prescan(void);
void decl_global(void);
CHAPTER enum flow interp_block(void);
CHAPTER void decl_local(void);
CHAPTER struct value call(struct token *open, struct value callee);
CHAPTER struct value run_function(const struct function *function, struct token *open, size_t base);
CHAPTER struct value find_var(struct token *name);
CHAPTER void assign_var(struct token *name, struct value value);

/* parser.c */
CHAPTER struct value eval_exp(void);
CHAPTER struct value eval_item(void);
CHAPTER void get_token(void);
CHAPTER void putback(void);
enum tokens look_up(const struct name *word);
void load_keywords(void);
const char *keyword_spelling(int code);
_Noreturn void sntx_err(enum error_msg error, const struct token *at, const char *detail);

/* lclib.c */
const struct intern_func_type *internal_func(const char *name);
const char *internal_func_name(size_t index);
int read_number_line(void);

#endif
