/* Dialects: each holds a program to one text. A dialect is a row in one table. */
#ifndef DIALECTS_H
#define DIALECTS_H

#include "mccommon.h"

/* What the default has and some text lacks. */
enum feature {
    FEATURE_PREPROCESSOR,
    FEATURE_COMMENTS,
    FEATURE_LINE_COMMENTS,
    FEATURE_FREE_LINES, /* without it, a line end is a token */
    FEATURE_ANY_NAME,
    FEATURE_LONG_NAMES,
    FEATURE_ANY_NUMBER,
    FEATURE_CHARACTERS,
    FEATURE_STRINGS,
    FEATURE_STRING_VALUES,
    FEATURE_BARE_BODIES,
    FEATURE_BLOCK_LOCALS,
    FEATURE_LATE_LOCALS,
    FEATURE_DECLARATOR_LISTS,
    FEATURE_INITIALIZERS,
    FEATURE_POINTERS,
    FEATURE_PROTOTYPES,
    FEATURE_IMPLICIT_INT,
    FEATURE_EMPTY_PARAMETERS,
    FEATURE_LATE_DECLARATIONS,
    FEATURE_ANY_MAIN,
    FEATURE_LOOSE_RETURNS,
    FEATURE_LOOSE_ARRAYS,
    FEATURE_OWN_LIBRARY_NAMES,
    FEATURE_CHAINED_COMPARISONS,
    FEATURE_SIGNS,
    FEATURE_INNER_SIGNS,
    FEATURE_CASTS,
    FEATURE_SHIFTS,
    FEATURE_LOGICAL_NOT,
    FEATURE_COMMA_OPERATOR,
    FEATURE_ANY_SUBSCRIPT,
    FEATURE_ENCLOSED_TARGETS,
    FEATURE_INNER_ASSIGNMENTS,
    FEATURE_BLOCK_VALUES,
    FEATURE_NAMESPACES,
    FEATURE_LABELS,
    FEATURE_STRAY_SEMICOLONS,
    FEATURE_ANY_LENGTH,
    FEATURE_NESTED_DECLARATORS,
    FEATURE_FOR_DECLARATIONS,
    FEATURE_COUNT
};

enum word_list { KEYWORDS, OPERATORS, PUNCTUATION, LIBRARY_NAMES, WORD_LIST_COUNT };

struct dialect {
    const char *name;  /* for --dialect */
    const char *title; /* for messages */
    uint64_t features;
    const char *words[WORD_LIST_COUNT]; /* each word between spaces; NULL for all of C's */
    bool folds_case;
    bool wide_chars;       /* a char holds any int */
    bool chars_as_numbers; /* cout shows a char variable so */
    bool zeroed_locals;    /* reading a fresh local is no mistake */
    bool status_from_main;
    bool is_calculator; /* no functions: Crenshaw's one-line statements */
};

extern const struct dialect *dialect;

/* NULL if there is none of that name. "c" is the default. */
const struct dialect *find_dialect(const char *name);

static inline bool is_a_text(void)
{
    return dialect->words[KEYWORDS] != NULL;
}

static inline bool allows(enum feature feature)
{
    return (dialect->features >> feature & 1U) != 0;
}

/* A refusal mentions the default dialect only if that accepts the whole program. Whoever can find
 * out says so here. The first refusal then stops the prescan, to be begun again with the answer. */
extern enum default_verdict {
    DEFAULT_UNKNOWN,
    DEFAULT_CAN_BE_ASKED,
    DEFAULT_IS_AWAITED,
    DEFAULT_ACCEPTS
} default_verdict;

/* Reports a feature that the dialect lacks. Reading goes on as in the default. */
void require(enum feature feature, const struct token *at);
void refuse_word(const struct token *word, enum word_list lacking);

bool library_has(const char *name);
struct name *name_in_dialect(const char *text, size_t length);
void hold_main_to_dialect(const struct function *main); /* without FEATURE_ANY_MAIN */
void hold_token_to_dialect(struct token *word);

/* calculator.c. Crenshaw's calculator: a=expression, ?a and !a, one a line, ended by a full stop.
 * Its expressions go through the same parser as everything else. */

/* Declares the 26 variables, and checks the text that follows the cursor. */
void check_calculation(void);
void run_calculation(void);

#endif
