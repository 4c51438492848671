/* C's operators and punctuation, in the one table of precedence. */
#ifndef OPERATORS_H
#define OPERATORS_H

#include <stddef.h>
#include <stdint.h>

/* A delimiter of one character stands for itself, as '+' does. These are the longer ones. */
enum double_ops {
    /* clang-format off */
    LE = 128, GE, EQ, NE, AND, OR, INC, DEC, LS, RS, ARROW, ELLIPSIS, SCOPE,
    UPDATE, /* += and its kin */
    FIRST_KEYWORD
    /* clang-format on */
};

/* How tightly an operator binds when it follows an operand. */
enum level {
    LEVEL_NONE,
    LEVEL_COMMA,
    LEVEL_ASSIGN,
    LEVEL_CHOICE,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_BIT_OR,
    LEVEL_BIT_XOR,
    LEVEL_BIT_AND,
    LEVEL_EQUALITY,
    LEVEL_RELATION,
    LEVEL_SHIFT,
    LEVEL_ADD,
    LEVEL_MULTIPLY,
    LEVEL_POSTFIX
};

struct delimiter {
    const char *text;
    uint8_t code;      /* its character, or one of enum double_ops */
    uint8_t level;     /* enum level */
    uint8_t operation; /* its arithmetic: '+' for +, += and ++ */
};

/* The longest delimiter that `text` starts with, or NULL. */
const struct delimiter *delimiter_at(const char *text);

const char *delimiter_spelling(int code);

#endif
