/* What the prescan learns about a program's variables and functions. */
#ifndef PROGRAM_H
#define PROGRAM_H

#include "tokens/tokens.h"

struct variable {
    struct name *name; /* NULL for the hidden ones: compound literals, results, array sizes */
    const struct type *type;
    struct token *declared;
    bool is_static; /* one copy for the whole run: a global or a static local */
    bool in_object; /* an array, a structure, a static, or its address is taken */
    bool is_register, is_parameter, was_array, variably_modified;

    /* A local. */
    uint32_t slot;                /* its place in the frame */
    struct token *block;          /* the { or `for` that it lives and dies with */
    struct variable *next_object; /* in that block */
    struct variable *next;        /* in its function, in order of declaration */

    /* A static. */
    address place;
    unsigned char *bytes; /* NULL until it has storage */
    bool defined, initialized, internal;

    bool has_known_value; /* a C++ const */
    int64_t known_value;
};

struct function {
    struct name *name;
    const struct type *type;
    struct token *declared;
    struct token *start; /* the first token of its definition */
    struct token *loc;   /* the token before its body; NULL if it has none */
    struct token *end;   /* the last token of its body */
    const struct intern_func_type *library;
    address place; /* what a pointer to it holds; 0 until one is needed */
    bool internal;
    bool unbalanced; /* a closing brace is missing, and `end` is a guess */
    bool has_errors; /* that it has no body has been explained */

    struct variable *locals, *last_local; /* parameters first; statics too */
    struct symbol *symbols, *last_symbol; /* every name declared in it, for the debugger */
    struct variable *arguments;           /* holds what `...` receives */
    uint32_t slot_count;
    /* The signature's, at hand, since every call needs them. */
    uint32_t parameter_count;
    const struct type **parameter_types;
    bool plain_parameters; /* all of them just sit in their slots */
    size_t stack_need;     /* bytes of the host's stack that one call can use */
};

/* The note on a call's opening parenthesis. */
struct call_site {
    const struct type *type;         /* of the function, as the caller sees it */
    const struct function *function; /* NULL for a call through a pointer */
    struct variable *result;         /* receives a structure */
};

/* One call in progress. */
struct call_frame {
    const struct function *function;
    struct token *called_at; /* its (; NULL for main */
    size_t base;             /* where its locals start in local_var_stack */
};

struct function_list {
    struct function **items;
    size_t count, capacity;
};

struct variable_list {
    struct variable **items;
    size_t count, capacity;
};

#endif
