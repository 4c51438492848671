/* Declarations, as the prescan reads them. A run passes over them by the notes. */
#ifndef DECLARATIONS_H
#define DECLARATIONS_H

#include "engine/prescan/scopes.h"

enum setting { AT_FILE_SCOPE, IN_BLOCK, IN_PARAMETERS, IN_RECORD, IN_TYPE_NAME };

struct attributes {
    bool packed, noreturn;
    int alignment;
};

struct declaration {
    enum setting setting;
    /* What all its declarators share. */
    struct token *first;
    const struct type *base;
    int storage; /* TYPEDEF, EXTERN, STATIC, AUTO, REGISTER or 0 */
    bool implicit_int, is_inline, is_noreturn, is_constexpr;
    bool says_auto; /* even beside another storage class, as C23 allows */
    struct attributes attributes;
    /* The declarator just read. */
    size_t count;
    struct token *name; /* NULL if it has none */
    const struct type *type;
    bool has_parameter_list; /* written out in it, as a definition's must be */

    /* What declare() has made of it. */
    struct variable *variable; /* NULL for a function, and for most typedefs */
    bool defines_a_global;     /* for the first time */
};

/* specifiers.c */
bool is_typedef_name(const struct token *word);
bool starts_type(struct token *word);
bool is_offered_type(const struct token *word); /* a built-in name, which gives way */
bool starts_using(struct token *word);
bool starts_declaration(struct token *word);
void read_specifiers(struct declaration *declaration, enum setting setting);
void read_attributes(struct attributes *attributes);

/* c23_words.c. Each makes a keyword of a name such as constexpr, if that is what it is here. */
void settle_specifier(struct token *word);
void settle_operand(struct token *word); /* which is under the cursor, and starts an operand */

/* declarators.c */
void read_declarator(struct declaration *declaration);
const struct type *read_type_name(void);
bool starts_old_style_names(struct token *open); /* (a, b), and then their declarations */
/* The type of a parameter declared with this one: arrays and functions become pointers. */
void give_parameter_type(struct parameter *parameter, const struct type *type);

/* declarations.c. read_type_words() is false when there are no declarators, and then it has read
 * the semicolon. */
bool read_type_words(struct declaration *declaration, enum setting setting);
void declare(struct declaration *declaration);
void read_first_value(const struct declaration *declaration);   /* any = and initialiser */
void check_c23_declarator(struct declaration *declaration);     /* for constexpr and auto */
void infer_type(struct variable *variable, struct value first); /* C23's auto */
enum flow check_local_declaration(void);
bool accept_static_assert(void);

/* Reports a name that the present scope has already. */
bool is_duplicate(const struct token *name);

/* records.c. struct, union and enum. */

/* Reads what follows the keyword under the cursor. */
const struct type *read_tagged_type(void);

/* Looks inside anonymous members too; the offset is from the start of `record`. NULL if none. */
const struct member *find_member(const struct type *record, const struct name *name);

/* record_layout.c: gives the members their offsets and the record its size, as gcc does on x86-64.
 * `packing` is the largest alignment allowed, or 0. */
void lay_out(struct record *record, struct attributes attributes, int packing);

/* function_definitions.c. Function definitions: found in the prescan's first pass, and checked in
 * its second. */

/* Set for the debugger, where &x must work whether or not the program ever takes it. */
extern bool every_local_has_an_address;

bool starts_function_body(const struct declaration *declaration);

/* Checks the heading, and leaves prog just before the body. */
struct function *define_function(struct declaration *declaration);

/* After the body's braces have been counted. If one is missing, it says so and guesses the end. */
void end_definition(struct function *function);

void check_function(struct function *function);

/* For the function's opening brace: its parameters belong to that block. */
void bring_parameters_into_scope(void);

/* After the last statement, when it is known which locals have their address taken. */
void settle_locals(struct function *function);

/* globals.c. Things that last for the whole run: functions, global variables and static locals. Any
 * number of declarations may name one of them, and they must agree. */
struct function *declare_function(const struct declaration *declaration);
struct variable *declare_static(struct declaration *declaration);

/* Gives a defined variable its bytes once its size is known; `extent` may ask for more. */
void give_storage(struct variable *variable, int64_t extent);

/* After the last declaration: sizes what was left open, such as `int a[];`, and links. */
void complete_globals(void);

/* The library's function of this name, if the dialect has it and the program has none. */
struct function *library_function(struct name *name);

/* A function is about to be used. With no body it falls back on the other files, then on the
 * library, or is reported. */
bool link_function(struct function *function);

/* An object with no name: a local in a function, and otherwise static. */
struct variable *new_hidden_variable(const struct type *type, struct token *at);

#endif
