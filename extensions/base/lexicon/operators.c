#include "base/lexicon/operators.h"

#include "base/host/basics.h"

/* Longer ones come first, so that the longest match wins. */
static const struct delimiter delimiters[] = {
    {";", ';', LEVEL_NONE, 0},         {"(", '(', LEVEL_POSTFIX, 0},
    {")", ')', LEVEL_NONE, 0},         {",", ',', LEVEL_COMMA, 0},
    {"{", '{', LEVEL_NONE, 0},         {"}", '}', LEVEL_NONE, 0},
    {"[", '[', LEVEL_POSTFIX, 0},      {"]", ']', LEVEL_NONE, 0},
    {"==", EQ, LEVEL_EQUALITY, EQ},    {"=", '=', LEVEL_ASSIGN, 0},
    {"++", INC, LEVEL_POSTFIX, '+'},   {"+=", UPDATE, LEVEL_ASSIGN, '+'},
    {"+", '+', LEVEL_ADD, '+'},        {"--", DEC, LEVEL_POSTFIX, '-'},
    {"-=", UPDATE, LEVEL_ASSIGN, '-'}, {"->", ARROW, LEVEL_POSTFIX, 0},
    {"-", '-', LEVEL_ADD, '-'},        {"*=", UPDATE, LEVEL_ASSIGN, '*'},
    {"*", '*', LEVEL_MULTIPLY, '*'},   {"/=", UPDATE, LEVEL_ASSIGN, '/'},
    {"/", '/', LEVEL_MULTIPLY, '/'},   {"%=", UPDATE, LEVEL_ASSIGN, '%'},
    {"%>", '}', LEVEL_NONE, 0},        {"%", '%', LEVEL_MULTIPLY, '%'},
    {"<<=", UPDATE, LEVEL_ASSIGN, LS}, {"<<", LS, LEVEL_SHIFT, LS},
    {"<=", LE, LEVEL_RELATION, LE},    {"<%", '{', LEVEL_NONE, 0},
    {"<:", '[', LEVEL_POSTFIX, 0},     {"<", '<', LEVEL_RELATION, '<'},
    {">>=", UPDATE, LEVEL_ASSIGN, RS}, {">>", RS, LEVEL_SHIFT, RS},
    {">=", GE, LEVEL_RELATION, GE},    {">", '>', LEVEL_RELATION, '>'},
    {"!=", NE, LEVEL_EQUALITY, NE},    {"!", '!', LEVEL_NONE, 0},
    {"&&", AND, LEVEL_AND, 0},         {"&=", UPDATE, LEVEL_ASSIGN, '&'},
    {"&", '&', LEVEL_BIT_AND, '&'},    {"||", OR, LEVEL_OR, 0},
    {"|=", UPDATE, LEVEL_ASSIGN, '|'}, {"|", '|', LEVEL_BIT_OR, '|'},
    {"^=", UPDATE, LEVEL_ASSIGN, '^'}, {"^", '^', LEVEL_BIT_XOR, '^'},
    {"...", ELLIPSIS, LEVEL_NONE, 0},  {".", '.', LEVEL_POSTFIX, 0},
    {"::", SCOPE, LEVEL_NONE, 0},      {":>", ']', LEVEL_NONE, 0},
    {":", ':', LEVEL_NONE, 0},         {"?", '?', LEVEL_CHOICE, 0},
    {"~", '~', LEVEL_NONE, 0},
};

const struct delimiter *delimiter_at(const char *text)
{
    for (size_t i = 0; i < COUNT_OF(delimiters); i++) {
        const char *const sought = delimiters[i].text;
        if (sought[0] == text[0] && strncmp(sought, text, strlen(sought)) == 0)
            return &delimiters[i];
    }
    return NULL;
}

const char *delimiter_spelling(int code)
{
    size_t i = 0;

    while (i + 1 < COUNT_OF(delimiters) && delimiters[i].code != code)
        i++;
    return delimiters[i].text;
}
