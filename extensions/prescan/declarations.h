/* Declarations, as the prescan reads them. A run passes over them by the notes. */
#ifndef DECLARATIONS_H
#define DECLARATIONS_H

#include "prescan/scopes.h"

enum setting { AT_FILE_SCOPE, IN_BLOCK, IN_PARAMETERS, IN_RECORD, IN_TYPE_NAME };

struct attributes {
    bool packed;
    int alignment;
};

struct declaration {
    enum setting setting;
    /* What all its declarators share. */
    struct token *first;
    const struct type *base;
    int storage; /* TYPEDEF, EXTERN, STATIC, AUTO, REGISTER or 0 */
    bool implicit_int, is_inline;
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
bool starts_type(const struct token *word);
bool starts_using(struct token *word);
bool starts_declaration(struct token *word);
void read_specifiers(struct declaration *declaration, enum setting setting);
void read_attributes(struct attributes *attributes);

/* declarators.c */
void read_declarator(struct declaration *declaration);
const struct type *read_type_name(void);
/* The type of a parameter declared with this one: arrays and functions become pointers. */
void give_parameter_type(struct parameter *parameter, const struct type *type);

/* declarations.c. read_type_words() is false when there are no declarators, and then it has read
 * the semicolon. */
bool read_type_words(struct declaration *declaration, enum setting setting);
void declare(struct declaration *declaration);
void read_first_value(const struct declaration *declaration); /* any = and initialiser */
enum flow check_local_declaration(void);
bool accept_static_assert(void);

/* Reports a name that the present scope has already. */
bool is_duplicate(const struct token *name);

#endif
