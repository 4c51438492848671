/* A token: a stretch of p_buf, and the notes that the prescan has written beside it. */
#ifndef TOKENS_H
#define TOKENS_H

#include "lexicon/names.h"
#include "lexicon/operators.h"
#include "types/value.h"

enum tok_types { DELIMITER, IDENTIFIER, NUMBER, KEYWORD, STRING, BLOCK };

/* A one-character operator stands for itself, as '+' does. These are the rest. */
enum tokens {
    UNREAD,
    /* clang-format off */
    /* statements */
    IF = FIRST_KEYWORD, ELSE, FOR, DO, WHILE, SWITCH, CASE, DEFAULT, BREAK, CONTINUE, RETURN, GOTO,
    END,
    /* statements that no keyword announces */
    DECLARATION, LABEL, EXPRESSION, BLOCK_START,
    /* words of a declaration, VOID to STATIC_ASSERT */
    VOID, BOOL, CHAR, SHORT, INT, LONG, FLOAT, DOUBLE, SIGNED, UNSIGNED, STRUCT, UNION, ENUM,
    TYPEOF, CONST, VOLATILE, RESTRICT, ATTRIBUTE, ALIGNAS, UNSUPPORTED, TYPEDEF, EXTERN, STATIC,
    AUTO, REGISTER, INLINE, STATIC_ASSERT,
    /* words of an expression */
    SIZEOF, ALIGNOF, GENERIC, VA_ARG,
    /* everything else */
    NAME, NUMERAL, CHARACTER, QUOTED, EOL, FINISHED,
    BAD /* already reported */
    /* clang-format on */
};

/* What a token in an expression does. */
enum action {
    ACT_NONE,
    /* Atoms. */
    ACT_CONSTANT, /* yields `value`: a number, or the address of a global array or a function */
    ACT_SLOT,     /* yields what a local's slot holds: its value, or the address of its array */
    ACT_VARIABLE, /* yields the value of a variable that lives in an object */
    ACT_TARGET,   /* a variable about to be assigned: nothing is read */
    ACT_OBJECT,   /* a local after &: yields its address */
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

/* What an operator works on, or where a variable lives. */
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
    IN_SLOT,
    IN_LOCAL_OBJECT,
    IN_STATIC_OBJECT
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

/* Ways past the rungs that have nothing to do, noted on the first token of an operand. */
enum shortcut {
    LONE_SLOT = 1,     /* a local, with no postfix operator after it */
    LONE_CONSTANT = 2, /* the same for a constant */
    WHOLE_ITEM = 4,    /* no operator follows the operand, unless a comma */
    WHOLE_RIGHT = 8,   /* none follows that binds more tightly than the one before it */
    LONE_CALL = 16,    /* f(...) */
    LONE_MEMBER = 32,  /* p->m or s.m, of a local */
    LONE_COUNTER = 64, /* i++ or --i, of a local int */
    LONE_POINTEE = 128 /* *p, of a local */
};

/* The enums are kept in single bytes, so that a token fills one cache line and no more. */
struct token {
    uint32_t offset, length; /* where it stands in p_buf */
    uint8_t code;            /* enum tokens */
    uint8_t category;        /* enum tok_types */
    uint8_t level;           /* enum level */
    uint8_t operation;       /* the operator's arithmetic: '+' for +, += and ++ */

    /* The prescan's notes. */
    uint8_t opens;  /* enum tokens: the kind of statement that starts here */
    uint8_t action; /* enum action */
    uint8_t domain; /* enum domain */
    uint8_t facts;  /* enum fact */
    uint8_t access; /* enum type_kind: what is read or written */
    uint8_t width;  /* and its size; 0 for a bit-field or a structure */
    uint8_t warned; /* enum warning: those already given here */
    union {
        uint8_t outcomes;  /* a signed comparison is true for these: 1 less, 2 equal, 4 greater */
        uint8_t shortcuts; /* enum shortcut */
    };
    union {
        uint32_t slot;  /* a local's place in its frame */
        uint32_t bound; /* [: subscripts must be below it; for ON_ANY_SIZE, add the length */
    };
    struct value value; /* the result's type, with a constant, an element size or a member offset */
    struct token *jump; /* the last token of what may be skipped from here */
    union {
        struct variable *variable;       /* a name, a declarator, or the objects of a block */
        const struct function *function; /* a function's name */
        struct call_site *call;          /* ( of a call */
        struct token *target;            /* = ++ and >>: the token that names what changes */
        const struct member *member;     /* . and -> */
        const struct type *operand_type; /* sizeof, and ON_ANY_SIZE */
        struct initializer *initializer; /* = in a declaration, or a compound literal's { */
        struct label *label;             /* goto */
        struct cases *cases;             /* switch */
        struct token *body_end;          /* the token before a body */
    };

    struct name *name; /* of an identifier or keyword */
};

#endif
