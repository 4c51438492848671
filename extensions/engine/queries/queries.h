/* Questions about the program, answered from what the prescan noted. Advice, messages and the tools
 * ask here, and so none of them reads the grammar again.
 *
 * An operand is named by the token that yields it: the + of a + b, the ( of a call, the [ of an
 * element, or the name or number itself. Brackets that only group are seen through. A statement is
 * named by its first token. Where there is no answer it is NOTHING, an empty token that may be
 * asked about in turn, so questions can be nested with no tests between them. */
#ifndef QUERIES_H
#define QUERIES_H

#include "engine/tokens/tokens.h"

#define NOTHING token_records

/* parts.c. Where an operand lies, and what stands round it. */

struct token *partner_of(const struct token *bracket);
bool is_operand(const struct token *word);
struct token *first_of(const struct token *operand);
struct token *last_of(const struct token *operand);
struct token *outer_first(const struct token *operand); /* with any brackets round it */
struct token *outer_last(const struct token *operand);
bool is_bracketed(const struct token *operand);
bool contains(const struct token *operand, const struct token *word);

/* The widest operand that starts, or ends, at a token. */
struct token *operand_from(const struct token *first);
struct token *operand_to(const struct token *last);

/* An operator's operands. A prefix has only a right one; a call has its function on the left. */
struct token *left_of(const struct token *op);
struct token *right_of(const struct token *op);
struct token *first_part(const struct token *op);
struct token *next_part(const struct token *part);
struct token *argument_of(const struct token *call, size_t index);
size_t index_of_argument(const struct token *argument);
struct token *other_side(const struct token *operand); /* of the operator that takes it */

/* What takes the operand's value: an operator, a call, the = of a declaration, or a keyword. */
struct token *user_of(const struct token *operand);
/* The whole expression that it is part of. */
const struct token *expression_round(const struct token *operand);

/* kinds.c. What an operand is, and what becomes of it. */

const struct type *type_of(const struct token *operand);     /* an array is still one */
const struct type *wanted_type(const struct token *operand); /* it converts to this; or NULL */
bool is_evaluated(const struct token *operand);              /* it is in no sizeof */
bool is_discarded(const struct token *operand);              /* as a whole statement's value is */
bool is_tested(const struct token *operand);                 /* for being true */

bool is_binary(const struct token *op); /* from || up to %, so neither = nor , nor ?: */
bool is_comparison(const struct token *op);
bool is_logical(const struct token *op); /* && or || */
bool is_truth_value(const struct token *operand);
bool is_step(const struct token *op);
bool is_initializer(const struct token *op); /* the = of a declaration; the name is on its left */
bool is_designator(const struct token *op);  /* [ . -> or a prefix * */
bool is_member(const struct token *op);      /* . or -> */
bool is_call(const struct token *op);
const struct function *function_of(const struct token *call); /* NULL if it is not named */
/* Whether it calls one of these library functions, which are given between spaces. */
bool calls_one_of(const struct token *call, const char *names);

/* mentions.c. The places that name one variable, function or member, in the order of the text. Each
 * run of them starts at the name in the declaration. */

struct variable *variable_at(const struct token *word); /* NULL if it names none */
/* The name in the declaration, or in the definition that another file has. */
const struct token *declaration_of(const struct variable *variable);
const struct function *definition_of(const struct function *function);
struct token *next_mention(const struct token *name);
struct token *previous_mention(const struct token *name);
const struct token *last_mention(const struct token *declared);

/* The name of the variable that s.a[i] is part of. NOTHING if a pointer leads there. */
const struct token *whole_of(const struct token *operand);
/* The reverse: from the s, all of s.a[i]. */
const struct token *part_named(const struct token *name);
/* The name that a way through pointers starts from, as p does in (*p)->next[i].n. */
const struct token *root_of(const struct token *operand);
/* The last name on that way, subscripts aside: the . of class[i].marks[k], or else the variable. */
const struct token *holder_of(const struct token *operand);

/* What an =, +=, ++ or cin >> changes. */
const struct token *target_of(const struct token *op);
/* The operator that changes the variable at this mention, or a part of it, or takes its address. */
const struct token *change_at(const struct token *name);
/* The latest such that is done before this mention, in the order of the text. */
const struct token *last_change(const struct token *name);
/* That change, if it is an = to a plain local and every way to this mention leads through it. */
const struct token *sure_assignment(const struct token *name);
/* What an = assigns, or what a variable was last assigned. */
const struct token *source_of(const struct token *operand);

/* statements.c. A label counts as a statement, and a chain of else-ifs as one. */

bool is_statement(const struct token *word);
bool is_label(const struct token *statement);
bool is_loop(const struct token *statement);
struct token *end_of(const struct token *statement);
bool encloses(const struct token *statement, const struct token *word);
const struct token *statement_round(const struct token *word);
struct token *outer_of(const struct token *statement);
const struct token *loop_round(const struct token *word);
const struct function *function_round(const struct token *word);     /* NULL if there is none */
const struct token *statement_before(const struct token *statement); /* in the same block */

/* The parts of an if, a loop or a switch, from its keyword. */
struct token *test_of(const struct token *keyword);
const struct token *body_of(const struct token *keyword); /* of an else too */
const struct token *end_of_body(const struct token *keyword);
const struct token *else_of(const struct token *keyword);
const struct token *next_arm(const struct token *keyword); /* the if of an else if */
int keyword_before(const struct token *close);             /* the code of the token before its ( */
struct token *step_of(const struct token *keyword);        /* the third part of a for */

/* known_values.c. Nothing is called or changed, and no mistake is reported. */

/* The operand's value as things stand. It has no type if that cannot be told. */
struct value peek_operand(const struct token *operand);
bool is_number(const struct token *operand, double *number); /* a constant */
bool is_constant_of(const struct token *operand, int value);
const char *string_of_literal(const struct token *operand); /* NULL for anything else */

/* excerpts.c. Texts are as say() gives them, on one line, and cut short if long. */

const struct token *name_of_call(const struct token *call); /* any other token stands for itself */
/* What a message about `at` should underline: all of a[i] for its [, the name for a call's (. */
struct span extent_of(const struct token *at);
const char *text_between(const struct token *first, const struct token *last);
const char *text_of(const struct token *operand);

#endif
