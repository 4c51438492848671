/* Macros: their definitions, and their expansion. */
#ifndef MACROS_H
#define MACROS_H

#include "base/preprocessor/pp_tokens.h"

enum macro_kind {
    MACRO_OBJECT,
    MACRO_FUNCTION,
    MACRO_LINE,
    MACRO_FILE,
    MACRO_COUNTER,
    MACRO_DATE,
    MACRO_TIME
};

struct macro {
    enum macro_kind kind;
    struct pp_token name;
    struct pp_tokens body;
    int *parameter_at; /* for each word of the body: which parameter it is, or -1 */
    size_t parameter_count;
    int uses; /* of __COUNTER__ */
    bool variadic;
    bool active; /* being expanded */
};

/* macro_definitions.c: `line` is what follows #define. */
void define_macro(const struct pp_tokens *line, const struct pp_token *directive);
void define_dynamic_macros(void);

/* __VA_OPT__ ( ... ) at that place in the body. Its end is its ), or the length of the body. */
bool opens_optional_part(const struct macro *macro, size_t at);
size_t end_of_optional_part(const struct macro *macro, size_t at);

/* macro_expansion.c */
void reset_expansion(void);

/* The next word with macros expanded. It draws on next_source_word() when it has none waiting. */
struct pp_token next_expanded_word(void);

/* Expands a list on its own. In an #if, `defined` is worked out too. */
struct pp_tokens expand_words(const struct pp_token *words, size_t count, bool in_condition);

/* directives.c: the next word of the files that is not part of a directive. */
struct pp_token next_source_word(void);

#endif
