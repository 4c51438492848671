/* What littlec.c, parser.c and lclib.c share: the cursor, the token, the tables and the stacks.
 *
 * Start reading at interpret() in littlec.c. Four things in those files are not in the chapter.
 *
 * Checking. Before the run, the prescan reads every body through interp_block() and eval_exp()
 * with `executing` false. Operators then check types, and the check_ functions find mistakes.
 *
 * Notes. What has been worked out about a place in the text is kept there, in a member called
 * `note`. The check notes what the chapter has no code for: types, the values of constants, and
 * what kind of thing a statement or a name is. Other notes only remember the chapter's own work.
 * A line that says recall_ takes the answer from such a note, and skips the work under it; with
 * --literal it does not, and that work is done every time.
 *
 * Watching. enter(), leave(), finish() and notify() tell the trace, the debugger and the page what
 * is going on, and hand back whatever they are given. observed(f) is f(), announced to them.
 *
 * The rest of C is left to helpers in extensions/, which also defines the variables declared here.
 * On a first reading, pass over the lines that say begin_, end_, jump or label: they count steps,
 * end inner blocks, and serve goto and switch. NESTED(kind, e) is e, with a limit on depth. */
#ifndef MCCOMMON_H
#define MCCOMMON_H

#include "base/host/jumps.h"            /* e_buf, the jmp_buf of the nearest safe point */
#include "base/lexicon/names.h"         /* struct name: one for each spelling, so == compares two */
#include "base/lexicon/operators.h"     /* the codes of <= and its kin; the levels of precedence */
#include "base/types/value.h"           /* struct value: a number or an address, and its type */
#include "engine/prescan/table_notes.h" /* the notes on a variable and on a function */
#include "engine/tokens/notes.h"        /* the notes on a token */

/* The cursor. */

extern const char *p_buf; /* the program's text */
extern const char *prog;  /* the next character of it to be read */

typedef const char *bookmark; /* a place in the text, to which prog is set back later */

/* The token. */

enum tok_types { DELIMITER, IDENTIFIER, NUMBER, KEYWORD, STRING, BLOCK };

/* The codes of tokens. A delimiter's code is its own character, as in tok == ';'. */
enum tokens {
    /* clang-format off */
    UNREAD,
    /* words of a statement */
    IF = FIRST_KEYWORD, ELSE, FOR, DO, WHILE, SWITCH, CASE, DEFAULT, BREAK, CONTINUE, RETURN, GOTO,
    END,
    /* words of a declaration */
    VOID, BOOL, CHAR, SHORT, INT, LONG, FLOAT, DOUBLE, SIGNED, UNSIGNED, STRUCT, UNION, ENUM,
    TYPEOF, CONST, VOLATILE, RESTRICT, ATTRIBUTE, ALIGNAS, UNSUPPORTED, TYPEDEF, EXTERN, STATIC,
    AUTO, REGISTER, INLINE, STATIC_ASSERT,
    /* words of an expression */
    SIZEOF, ALIGNOF, GENERIC, VA_ARG,
    /* everything else; BAD has been reported already */
    NAME, NUMERAL, CHARACTER, QUOTED, EOL, FINISHED, BAD
    /* clang-format on */
};

/* Each token of p_buf has one of these, and they lie in order: token - 1 is the one before.
 * An empty one stands before the first. */
struct token {
    const char *text, *end; /* where it stands in p_buf */
    uint32_t length;
    uint8_t code, category;   /* tok and token_type, as they were when it was read */
    uint8_t level, operation; /* of an operator: its precedence, and '+' for all of + += ++ */
    struct name *name;        /* of a word */
    struct token_notes note;
};

extern struct token *token;       /* the last token read */
extern int tok;                   /* its code */
extern enum tok_types token_type; /* its category */

/* The tables, which the prescan fills. */

struct variable {
    struct name *name;
    const struct type *type;
    struct scope scope; /* the stretch of text in which its name means it */
    uint32_t slot;      /* of a local: its entry is frame[slot], in whichever call is running */
    bool in_object;     /* a global, an array, or one with an address: its value is in memory */
    struct variable_notes note;
};

struct function {
    struct name *name;
    const struct type *type;
    struct scope scope;
    const char *loc;                        /* its entry point: just before the { of its body */
    const struct intern_func_type *library; /* or else its row in intern_func */
    const struct parameter *parameters;
    uint32_t parameter_count;
    uint32_t slot_count; /* its parameters and locals together */
    struct function_notes note;
};

extern struct function_list {
    struct function **items;
    size_t count, capacity;
} func_table;

extern struct variable_list {
    struct variable **items;
    size_t count, capacity;
} global_vars;

/* The stacks. lvartos and functos count the entries in use. */

struct local {
    struct variable *variable; /* NULL until a declaration names the entry */
    struct value value;        /* it has no type until it is given a value */
};

struct call_frame {
    const struct function *function;
    struct token *called_at; /* the ( of the call; NULL for main */
    size_t base;             /* the call's mark: where its entries start in local_var_stack */
};

extern struct local *local_var_stack;
extern size_t lvartos;
extern struct call_frame *call_stack;
extern size_t functos;
extern struct local *frame; /* local_var_stack from the running call's mark upwards */

extern struct value ret_value; /* what the last return gave */
extern bool executing;         /* false while the prescan only reads and checks */

/* How a statement ended. Anything but FLOW_NEXT is passed outwards until something takes it. */
enum flow { FLOW_NEXT, FLOW_BREAK, FLOW_CONTINUE, FLOW_RETURN, FLOW_GOTO };

/* The error messages of the chapter and its successors. MISTAKE is for any other. */
enum error_msg {
    /* clang-format off */
    SYNTAX, UNBAL_PARENS, NO_EXP, EQUALS_EXPECTED, NOT_VAR, PARAM_ERR, SEMI_EXPECTED, UNBAL_BRACES,
    FUNC_UNDEF, TYPE_EXPECTED, NEST_FUNC, RET_NOCALL, PAREN_EXPECTED, WHILE_EXPECTED,
    QUOTE_EXPECTED, NOT_STRING, TOO_MANY_LVARS, DUP_VAR, DUP_FUNC, DIV_BY_ZERO, BRACE_EXPECTED,
    COLON_EXPECTED, MISTAKE
    /* clang-format on */
};

/* littlec.c */
struct source_file;
struct run;
int interpret(struct run *run);
bool attempt(void (*action)(void *), void *argument);
void load_program(const struct source_file *file);
void prescan(void);
void decl_global(void);
enum flow interp_block(void);
void local_push(struct value value);
struct variable *locate_var(struct token *name);
struct value find_var(struct token *name);
struct value assign_var(struct token *name, struct value value);
struct function *find_func(const struct token *name);
struct value call(struct value callee);
struct value run_function(const struct function *function, struct token *open, size_t base);

/* parser.c */
struct value eval_exp(void);
struct value eval_item(void);
void get_token(void);
void putback(void);
struct token *peek(void);
bool accept(int code);
void expect(int code);
enum tokens look_up(struct name *word);
const char *keyword_spelling(int code);
const char *error_phrase(enum error_msg error);
_Noreturn void sntx_err(enum error_msg error, const struct token *at, const char *detail);

/* lclib.c */
const struct intern_func_type *internal_func(const char *name);
const char *internal_func_name(size_t index);
int read_number_line(void);

#endif
