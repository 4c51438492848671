/* What the prescan notes about a variable or a function, beyond what the chapter keeps. */
#ifndef TABLE_NOTES_H
#define TABLE_NOTES_H

#include "base/types/value.h"

/* A stretch of p_buf. NULL leaves that end open. */
struct scope {
    const char *first, *last;
};

/* What has been done with a variable so far in the text, for advice. */
struct variable_use {
    const struct token *changed; /* last here */
    struct token *unread;        /* a change that nothing has mentioned it since */
    struct token *input;         /* the call of getchar() that it holds the result of */
    struct token *zero;          /* a 0 that it was given */
    int changes_from_zero;       /* how many changes could make it other than 0 */
    bool is_mentioned, is_addressed, is_multiplied, is_bits;
    bool is_negative, is_rounded, is_text; /* what it was last given */
};

/* The same for a function. */
struct function_use {
    const struct function *last_call; /* its end is reached only if this returns */
    struct {
        const struct token **items;
        size_t count, capacity;
    } calls;
    bool returns, returns_a_value, reaches_end, never_returns, has_effects, has_goto;
    bool has_stores; /* to memory that its caller shares */
};

struct variable_notes {
    struct token *declared;
    bool is_static; /* one copy for the whole run: a global or a static local */
    bool is_register, is_parameter, was_array, variably_modified;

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

    bool has_known_value; /* a C++ const */
    int64_t known_value;

    struct variable_use use;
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
    bool calls_setjmp;
    bool has_unusual_frame; /* complete_unusual_frame() has work to do */
    size_t stack_need;      /* bytes of the host's stack that one call can use */

    struct function_use use;
};

#endif
