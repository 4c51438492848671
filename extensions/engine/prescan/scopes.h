/* What each name means where the prescan stands.  */
#ifndef SCOPES_H
#define SCOPES_H

#include "mccommon.h"

enum symbol_kind {
    SYMBOL_VARIABLE,
    SYMBOL_FUNCTION,
    SYMBOL_TYPEDEF,
    SYMBOL_CONSTANT,
    SYMBOL_TAG,
    SYMBOL_BAD /* already reported, so its uses are not */
};

/* The texts' own names lie outside the file's scope, so anything declared hides them. */
enum { BUILT_IN_SCOPE, FILE_SCOPE };

struct symbol {
    enum symbol_kind kind;
    struct name *name;
    int depth;
    const struct token *declared, *scope_end;
    const struct type *type; /* of a typedef, a tag or a constant */
    int64_t constant;
    struct variable *variable;
    struct function *function;
    struct symbol *hidden;   /* what the name meant before */
    struct symbol *previous; /* declared before it, and still in scope */
    struct symbol *next;     /* in its function */
};

/* Where the prescan stands. Error recovery saves and restores it as a whole. */
struct context {
    int depth;
    struct function *function;
    struct token *block; /* that new locals belong to */
    struct enclosure *enclosure;
    struct token *before_statement; /* where the statement in hand could be started again */
    struct token *header;           /* the keyword whose ( ... ) is being read */
    const struct variable *array;   /* the latest variable-length array in scope */
    int unevaluated;                /* inside this many sizeofs */
    int parameter_lists;
    /* The start of what was just typed at a prompt or loaded into it; otherwise NULL. It may
     * declare again what came before, and its globals may have any initialiser. */
    const struct token *typed;
};

extern struct context context;
extern const char *end_of_checked_bodies; /* in p_buf; NULL before the first */
extern bool cplusplus; /* the program says `using namespace`, as <iostream> does for it */

void open_scope(void);
/* Returns the symbols that were declared in it, latest first, linked by `previous`. */
struct symbol *close_scope(void);

struct symbol *add_symbol(enum symbol_kind kind, struct name *name, const struct token *declared);
/* Brings an existing symbol's meaning into the present scope. */
void add_copy(const struct symbol *symbol);
/* The latest symbol in scope; `previous` leads to all others. */
struct symbol *latest_symbol(void);
void forget_symbols_after(const struct symbol *last_kept);

/* Bodies are checked after the whole file has been seen, so these hide what is declared below the
 * cursor. As in the book, functions and plain int and char globals are visible everywhere. */
struct symbol *find_symbol(const struct name *name);
struct symbol *find_tag(const struct name *name);
/* Whether declaring the symbol's name here would be declaring it twice. */
bool is_in_this_scope(const struct symbol *symbol);
bool is_from_earlier_entry(const struct token *declared);
bool is_complete(const struct type *type);

/* The program's struct of that tag, or a new incomplete one. */
const struct type *file_scope_struct(struct name *tag);

/* Adds a local to the function being checked. It is hidden if `name` is NULL. */
struct variable *new_local(struct name *name, const struct type *type, struct token *declared);
void adopt_local(struct variable *variable);

/* A file starts with only the built-in names. */
void start_file_scope(void);
void resume_file_scope(struct symbol *last_declared);

void reset_scopes(void);

#endif
