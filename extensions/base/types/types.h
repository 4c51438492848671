/* C's types, with the sizes that gcc gives them on x86-64, whatever the host. */
#ifndef TYPES_H
#define TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct member_array;
struct name;
struct symbol;
struct token;
struct variable;

/* The order matters: integers by rank, then floating types, then the pointer. */
enum type_kind {
    TYPE_BOOL,
    TYPE_CHAR,
    TYPE_SCHAR,
    TYPE_UCHAR,
    TYPE_SHORT,
    TYPE_USHORT,
    TYPE_INT,
    TYPE_UINT,
    TYPE_LONG,
    TYPE_ULONG,
    TYPE_LLONG,
    TYPE_ULLONG,
    TYPE_FLOAT,
    TYPE_DOUBLE,
    TYPE_LDOUBLE, /* takes 16 bytes, but holds a double */
    TYPE_POINTER,
    TYPE_ARRAY,
    TYPE_FUNCTION,
    TYPE_STRUCT,
    TYPE_UNION,
    TYPE_VOID,
    TYPE_ISTREAM, /* cin */
    TYPE_OSTREAM, /* cout */
    TYPE_BAD,     /* of anything already reported as wrong; it never causes a second error */
    TYPE_KINDS
};

enum qualifier { QUALIFIER_CONST = 1, QUALIFIER_VOLATILE = 2, QUALIFIER_SETS = 4 };
enum { UNKNOWN_LENGTH = -1 };

struct member {
    struct name *name; /* NULL for an anonymous structure or a padding bit-field */
    const struct type *type;
    int64_t offset;
    bool is_bit_field;
    int bit_offset, bit_width; /* from the lowest bit of the byte at `offset` */
    int alignment;             /* asked for by an attribute, or 0 */
    bool packed;
    const struct token *declared;
    struct member *next;
};

/* What all qualified forms of one struct, union or enum share. */
struct record {
    struct name *tag;
    const char *alias; /* the first typedef of an untagged type, for messages */
    bool is_enum, has_const_member;
    bool has_errors;                /* so some of its members may be missing */
    const struct token *definition; /* its opening brace */
    const struct token *completed;  /* its closing brace; NULL while incomplete */
    int64_t size;
    int alignment, depth;
    struct member *members;
    const struct symbol *last_enumerator; /* `previous` leads from it to the others */
    struct type *type;
    size_t unit;                      /* which file of the program declares it */
    const struct record *agrees_with; /* the last one in another file that it was compared with */
};

struct parameter {
    struct name *name; /* NULL if it has none */
    const struct type *type;
    struct variable *variable; /* the local that receives it; NULL in the library */
};

struct parameter_list {
    struct parameter *items;
    size_t count, capacity;
};

struct signature {
    struct parameter *parameters;
    size_t count;
    bool variadic;
    bool shows_rest;    /* like printf, it may only show a pointer that `...` receives */
    bool returns_twice; /* setjmp */
    bool pure; /* gcc works out a call of it on constants, which can then initialise a global */
    bool prototyped;       /* false for `f()` and for old-style definitions */
    bool listed;           /* the parameters are known: a prototype or a definition */
    struct symbol *others; /* tags and enumerators declared among the parameters */
};

struct type {
    enum type_kind kind;
    unsigned qualifiers;
    const struct type *plain; /* the same without qualifiers */
    const struct type *base;  /* what it points to, holds or returns */
    int64_t size;             /* use size_of() */
    int64_t length;           /* of an array */
    int depth;                /* how many types it is built on, to bound recursion */
    struct record *record;
    struct signature *signature;
    struct token *length_at;           /* a variable-length array: the token before its length */
    struct variable *size_variable;    /* and the hidden local that holds its size in bytes */
    struct derived_types *derived;     /* private to types.c */
    const struct member_array *within; /* only in a value's type: see memory/access.h */
};

extern struct type basic_types[TYPE_KINDS];

static inline const struct type *basic_type(enum type_kind kind)
{
    return &basic_types[kind];
}

static inline bool is_integer(const struct type *type)
{
    return type->kind <= TYPE_ULLONG;
}

static inline bool is_floating(const struct type *type)
{
    return type->kind >= TYPE_FLOAT && type->kind <= TYPE_LDOUBLE;
}

static inline bool is_arithmetic(const struct type *type)
{
    return type->kind <= TYPE_LDOUBLE;
}

static inline bool is_scalar(const struct type *type)
{
    return type->kind <= TYPE_POINTER;
}

static inline bool is_character(const struct type *type)
{
    return type->kind >= TYPE_CHAR && type->kind <= TYPE_UCHAR;
}

static inline bool is_pointer(const struct type *type)
{
    return type->kind == TYPE_POINTER;
}

static inline bool is_array(const struct type *type)
{
    return type->kind == TYPE_ARRAY;
}

static inline bool is_function(const struct type *type)
{
    return type->kind == TYPE_FUNCTION;
}

/* A pointer, or an array or function that stands for one. */
static inline bool is_address(const struct type *type)
{
    return type->kind >= TYPE_POINTER && type->kind <= TYPE_FUNCTION;
}

static inline bool is_record(const struct type *type)
{
    return type->kind == TYPE_STRUCT || type->kind == TYPE_UNION;
}

static inline bool is_void(const struct type *type)
{
    return type->kind == TYPE_VOID;
}

static inline bool is_stream(const struct type *type)
{
    return type->kind == TYPE_ISTREAM || type->kind == TYPE_OSTREAM;
}

static inline bool is_bad(const struct type *type)
{
    return type->kind == TYPE_BAD;
}

/* In bytes; 0 for a variable-length array, whose size only a running call knows. */
static inline int64_t size_of(const struct type *type)
{
    return is_record(type) ? type->record->size : type->size;
}

/* int for an int[2][3]; anything but an array is its own. */
static inline const struct type *innermost_element(const struct type *type)
{
    while (is_array(type))
        type = type->base;
    return type;
}

/* The first member that holds the byte at `offset`, or NULL. */
const struct member *member_around(const struct type *record, int64_t offset);

bool is_unsigned(const struct type *type);
bool is_const(const struct type *type);
bool is_variably_modified(const struct type *type);
int alignment_of(const struct type *type);

const struct type *pointer_to(const struct type *base);
const struct type *qualified(const struct type *type, unsigned qualifiers);
struct type *array_of(const struct type *element, int64_t length);
struct type *function_returning(const struct type *result, struct signature *signature);
struct type *new_record(enum type_kind kind, struct name *tag);

/* The type of an operand's value: arrays and functions become pointers, qualifiers go. */
const struct type *decayed(const struct type *type);
const struct type *promoted(const struct type *type);
/* The usual arithmetic conversions. */
const struct type *common_type(const struct type *a, const struct type *b);
bool compatible(const struct type *a, const struct type *b);
bool is_same_record(const struct type *a, const struct type *b);

/* As C writes it, such as "const char *" or, with a name, "int (*f)(void)". Lasts as say() does. */
const char *type_name(const struct type *type);
const char *declaration_text(const struct type *type, const char *name);

void reset_types(void);

#endif
