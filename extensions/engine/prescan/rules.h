/* The static rules of expressions. In the prescan an operand has no value: it is a type and the
 * token that yields it. Each check reports what is wrong, writes its notes on the operator's token,
 * and returns the operand that results. */
#ifndef RULES_H
#define RULES_H

#include "mccommon.h"

/* operand_rules.c */
struct value operand(struct token *origin, const struct type *type, unsigned facts);
unsigned facts_of(struct value value);
bool is_in_register(struct value place);
bool is_bit_field(struct value value);
const struct type *type_as_value(struct value value);

/* Reports a type that is incomplete where its size is needed. */
struct value unknown_size(struct token *at, const struct type *type);
/* The operand as a value: an array becomes a pointer, and void is refused. */
struct value used(struct value value);
/* As used(), and it must be something that can be true or false. */
struct value tested(struct value value);
/* Notes that `op` designates an object of this type. */
struct value designator(struct token *op, const struct type *type, unsigned facts);
/* The facts about an object that follow from those about a pointer to it. */
unsigned place_facts(struct value pointer);
enum domain domain_of(const struct type *promoted_type);
/* The operand must be something that `op` can change. Returns its type, which may be bad. */
const struct type *make_target(struct token *op, struct value target);
/* From one number to another. Nothing can be wrong, so nobody need word a `what`. */
bool converts_plainly(struct value source, const struct type *type);
/* Whether the operand converts as by assignment. `what` names the receiver, for a message. */
bool check_conversion(struct token *at, struct value source, const struct type *type,
                      const char *what);

/* atom_rules.c */
struct value check_atom(void);
struct value check_enclosed(struct token *open);

/* prefix_rules.c. settle_prefix() leaves the cursor where it was. */
bool settle_prefix(struct token *op);
struct value check_prefix(struct token *op, struct value value);

/* postfix_rules.c */
struct value check_subscript(struct token *op, struct value array, struct value index);
struct value check_member(struct token *op, struct value record);
struct value check_call(struct token *open, struct value callee, size_t base);

/* operator_rules.c */
struct value check_binary(struct token *op, struct value left, struct value right);
struct value check_assignment(struct token *op, struct value target, struct value source);
struct value check_step(struct token *op, struct value target);
struct value check_logical(struct token *op, struct value left, struct value right);
struct value check_choice(struct token *op, struct value condition, struct value yes,
                          struct token *colon, struct value no);
struct value check_comma(struct token *op, struct value right);

/* constants.c: the prescan works out a constant by running its text. */
struct value evaluate_now(struct token *before);
bool is_null_constant(struct value operand);
/* Reads an integer constant expression. False after an error. */
bool read_constant(const char *what, struct value *value);

/* statement_rules.c. The static rules of statements, and the notes that let a run jump. */

void begin_function(struct function *function);
void end_function(void);

/* Reads one statement through interp_block(), and recovers from any error in it. */
enum flow check_statement(void);
/* The same for the body of an if, a loop or a switch; notes its end on the token before it. */
enum flow check_body(void);
/* A statement typed at a prompt, as the whole of `function`. */
void check_lone_statement(struct function *function);
struct value check_statement_expression(struct token *open);

void check_block_start(struct token *start);
bool check_block_ends(struct token *open);

void check_header(void);
bool is_in_header_of(enum tokens keyword);
bool check_for_declares(void);
void check_for_step(void (*read_step)(void));
bool check_condition(struct value condition);
void check_discarded(struct value value);
void check_switch(struct token *keyword, struct value value);
enum flow check_return(struct token *keyword, struct value value);

/* label_rules.c */
enum flow check_jump(enum flow flow);
/* Reads any labels that follow the cursor. True if there were some. */
bool read_labels(void);
/* Gives the setjmp() that opens here a label, for longjmp() to go to. */
void note_return_point(struct token *open);

/* Matches each goto of the function with its label. */
void settle_labels(void);
void forget_labels(void);
void reset_labels(void);

#endif
