/* The notes that are kept beside each token of p_buf. */
#ifndef NOTES_H
#define NOTES_H

#include "base/types/value.h"

/* What kind of statement starts at a token. */
enum opening { OPENS_NOTHING, OPENS_EXPRESSION, OPENS_DECLARATION, OPENS_LABELS, OPENS_OTHER };

/* What is known of where a name leads. */
enum search {
    NOT_SEARCHED,
    SEARCHED,
    NO_SEARCH /* the prescan's answer holds: no call runs here, or it takes linkage to tell */
};

/* What a token in an expression does. */
enum action {
    ACT_NONE,
    /* Atoms. */
    ACT_CONSTANT, /* yields `value`: a number, or the address of a string */
    ACT_VARIABLE, /* yields its value, which for an array or a structure is its address */
    ACT_FUNCTION, /* yields its address */
    ACT_TARGET,   /* a variable about to be assigned: nothing is read */
    ACT_OBJECT,   /* a variable after &: yields its address */
    ACT_FOLDED,   /* yields `value` for all tokens up to `jump`, such as sizeof(int) */
    ACT_MEASURE,  /* sizeof, of a variable-length array */
    ACT_GENERIC,
    ACT_VA_ARG,
    ACT_CIN,
    /* An opening parenthesis. */
    ACT_LITERAL,    /* (type){ ... } */
    ACT_STATEMENTS, /* ({ ... }) */
    /* Prefix operators. */
    ACT_CAST,
    ACT_UNARY,
    ACT_STEP,
    ACT_ADDRESS_OF,
    ACT_FETCH,  /* *, and also [ . and ->: yields what lies at the address */
    ACT_ADDRESS /* the same operators: yields the address itself */
};

/* What an operator works on, or what a name is the name of. */
enum domain {
    ON_INT,
    ON_UINT,
    ON_LONG,
    ON_ULONG,
    ON_DOUBLE,   /* both operands are floating already */
    ON_MIXED,    /* floating, after conversion */
    ON_POINTER,  /* a pointer and an integer, in that order */
    ON_ARRAY,    /* the same, within `bound` */
    ON_ANY_SIZE, /* the same in either order, or with a size known only at run time */
    ON_POINTERS, /* their difference */
    ON_STREAM,
    OF_VARIABLE,
    OF_STATIC_LOCAL /* or of a variable that its block declares extern */
};

/* What the prescan knows about the operand that a token yields. */
enum fact {
    FACT_LVALUE = 1,
    FACT_STATIC = 2,          /* it can initialise a global */
    FACT_CONSTANT = 4,        /* it can also be an array length or a case */
    FACT_STATIC_PLACE = 8,    /* its address is FACT_STATIC */
    FACT_CONSTANT_PLACE = 16, /* its address is FACT_CONSTANT, as in offsetof */
    FACT_ZERO = 32,           /* a null pointer constant */
    FACT_CHARACTER = 64,      /* cout shows it as a character */
    FACT_USED = 128,          /* of a call: something needs its value */
    FACTS_KNOWN = FACT_CONSTANT | FACT_STATIC
};

/* The note on a call's opening parenthesis. */
struct call_site {
    const struct type *type;         /* of the function, as the caller sees it */
    const struct function *function; /* NULL for a call through a pointer */
    const struct type *checked_type; /* a function of this type needs no check at run time */
    bool disagrees;                  /* with the file that defines it; there has been a warning */
    bool enter_is_cr;                /* of a getch */
    size_t return_point;             /* of a setjmp: its number, from 1 */
    struct variable *result;         /* receives a structure */
};

typedef struct value way_function(struct token *at, struct value so_far);

/* The enums are kept in single bytes, since a large program has millions of tokens. */
struct token_notes {
    /* A memory of the chapter's own work, which --literal does without. */
    bool was_read;
    bool is_mended; /* a dialect or an error has made it other than its characters say */
    uint8_t search; /* enum search */

    /* The prescan's. */
    uint8_t opens;  /* enum opening */
    uint8_t action; /* enum action */
    uint8_t domain; /* enum domain */
    uint8_t facts;  /* enum fact */
    uint8_t access; /* enum type_kind: what is read or written */
    uint8_t width;  /* and its size; 0 for a bit-field, an array or a structure */

    /* The quick copy's, which speed/walk.h explains. So is `way`, below. */
    bool was_evaluated; /* an expression starts here, and has been down the rungs in a run */
    bool ends_operand;
    uint8_t lone; /* enum lone */

    union {
        uint32_t slot;  /* a local's place in its frame; for a group, how many ( open together */
        uint32_t bound; /* [: subscripts must be below it; for ON_ANY_SIZE, add the length */
    };
    struct value value; /* the result's type, with a constant, an element size or a member offset */
    way_function *way;
    struct token *jump; /* the last token of what may be skipped from here */
    union {
        struct variable *variable;       /* a name, a declarator, or the objects of a block */
        struct function *function;       /* a function's name */
        struct call_site *call;          /* ( of a call */
        struct token *target;            /* = ++ and >>: what changes; &: its member array */
        const struct member *member;     /* . and -> */
        const struct type *operand_type; /* sizeof, and ON_ANY_SIZE */
        struct initializer *initializer; /* = in a declaration, or a compound literal's { */
        struct label *label;             /* goto */
        struct cases *cases;             /* switch */
        struct token *body_end;          /* the token before a body */
    };
};

#endif
