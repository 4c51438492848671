/* What the prescan notes about a variable or a function, beyond what the chapter keeps. */
#ifndef TABLE_NOTES_H
#define TABLE_NOTES_H

#include "base/types/value.h"

/* A stretch of p_buf. NULL leaves that end open. */
struct scope {
    const char *first, *last;
};

/* What a function does, as advice sums it up. */
struct function_use {
    bool returns_a_value, reaches_end, never_returns, has_effects;
    bool has_stores;  /* to memory that its caller shares */
    bool takes_input; /* from standard input */
};

struct variable_notes {
    struct token *declared;
    bool is_static; /* one copy for the whole run: a global or a static local */
    bool is_register, is_parameter, was_array, variably_modified;
    bool is_inferred;  /* C23's auto: its initialiser gives it its type */
    bool is_addressed; /* & is applied to it, or to a part of it */

    /* A local. Those with no name hold compound literals, results and the sizes of arrays. */
    struct token *block;          /* the { or `for` that it lives and dies with */
    struct variable *next_object; /* in that block */
    struct variable *next;        /* in its function, in order of declaration */

    /* A static. */
    address place;
    unsigned char *bytes; /* NULL until it has storage */
    bool defined, initialized, internal;
    bool is_linked;       /* another file defines it */
    bool is_from_library; /* so it is not in global_vars */

    bool has_known_value; /* a constexpr, or a C++ const */
    int64_t known_value;
};

struct function_notes {
    struct token *declared;
    struct token *start;         /* the first token of its definition */
    struct token *before_body;   /* the token that ends at `loc` */
    struct token *end;           /* the last token of its body */
    address place;               /* what a pointer to it holds; 0 until one is needed */
    struct function *definition; /* if another file has it */
    bool internal;
    bool unbalanced; /* a closing brace is missing, and `end` is a guess */
    bool has_errors; /* that it has no body has been explained */

    struct variable *locals, *last_local; /* parameters first; statics too */
    struct symbol *symbols, *last_symbol; /* every name declared in it */
    struct variable *arguments;           /* holds what `...` receives */
    bool jumps_past_declarations;         /* a goto or a switch may do so */
    bool has_goto, calls_setjmp, is_noreturn;
    bool has_unusual_frame; /* complete_unusual_frame() has work to do */
    size_t stack_need;      /* bytes of the host's stack that one call can use */

    struct function_use use;
};

#endif
