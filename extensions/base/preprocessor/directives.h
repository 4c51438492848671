/* What the preprocessor's own files share. */
#ifndef DIRECTIVES_H
#define DIRECTIVES_H

#include "base/lexicon/names.h"
#include "base/preprocessor/preprocessor.h"

/* pp_tokens.c. The preprocessor's own tokens, called words here, and where each was written. */

enum pp_kind { PP_END, PP_NAME, PP_NUMBER, PP_QUOTED, PP_UNCLOSED, PP_OTHER };

/* A file with its spliced lines joined. */
struct input {
    const struct source_file *file;
    const char *text;
    struct {
        struct splice {
            uint32_t offset, removed; /* bytes removed up to and including this one */
        } * items;
        size_t count, capacity;
    } splices;
    bool once, included; /* for #pragma once */
    bool was_read;       /* for any file of the program */
    struct input *next;
};

struct pp_token {
    const char *text;
    struct name *name;
    const struct input *input;
    uint32_t length;
    uint32_t space_before; /* bytes of space and comment before it in its file */
    uint32_t offset,
        extent;     /* where to point in `input`: at the word, or at the macro that made it */
    uint32_t reach; /* where that word, or the whole use of that macro, ends */
    uint8_t kind;   /* enum pp_kind */
    bool after_space, starts_line;
    bool is_final; /* a macro's name met inside that macro: it is never expanded */
};

struct pp_tokens {
    struct pp_token *items;
    size_t count, capacity;
};

struct input *new_input(const struct source_file *file);
struct span span_in_input(const struct input *input, size_t offset, size_t length);
struct span span_of_word(const struct pp_token *word);

/* Reads the word at `*cursor`. With `within_line`, a line end gives PP_END and stays unread. */
struct pp_token read_word(const struct input *input, const char **cursor, bool within_line);

/* Moves on to the line's end, or to anything before that which may open a comment or a string. */
void pass_plain_text(const char **cursor, const struct pp_token *last);
bool word_is(const struct pp_token *word, const char *text);
void word_error(const struct pp_token *word, const char *text);
/* The same, when reading goes on with what was meant. */
void mended_error(const struct pp_token *word, const char *text);

/* A word that the preprocessor makes up, placed where `model` is. PP_END if `text` is not one. */
struct pp_token make_word(const struct text *text, const struct pp_token *model);

/* These count against the limits, so that no macro can run away. */
void add_word(struct pp_tokens *list, const struct pp_token *word);
void drop_last_word(struct pp_tokens *list);
void free_words(struct pp_tokens *list);
void count_work(size_t amount, const struct pp_token *at);
void reset_work(void);

/* Macros: their definitions, and their expansion. */

enum macro_kind {
    MACRO_OBJECT,
    MACRO_OFFERED, /* only # lines see it; see OFFERED_PREFIX */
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

/* Expands a list on its own. In an #if, `defined` and __has_include are worked out too. */
struct pp_tokens expand_words(const struct pp_token *words, size_t count, bool in_condition);

/* directives.c: the next word of the files that is not part of a directive. */
struct pp_token next_source_word(void);

/* directives.c. The lines that start with #, and the stack of files being read. */

extern int directive_errors; /* how many of all errors have been in # lines */

void reset_directives(void);

/* next_source_word() reads from this input until its end, and then goes back to the one before. */
void push_input(struct input *input);

/* The name in "name" or <name>, which macros may make. NULL after an error. */
const char *header_name(const struct pp_tokens *words, const struct pp_token *at, bool *quoted);

/* if_expressions.c. The expression of an #if. It is not C's: it has only 64-bit integers, and no
 * text in p_buf. */

/* False, too, after an error. */
bool condition_holds(const struct pp_tokens *line, const struct pp_token *directive);

/* includes.c. Finding the file that an #include names. */
void reset_includes(const struct preprocessor_options *options);

/* Tells which file is the program's own: --no-files keeps #include within its folder. */
void set_main_file(const struct source_file *file);

/* `quoted` is for "name" as opposed to <name>. NULL after an error. */
struct input *find_include(const char *name, bool quoted, const struct pp_token *at);

/* The same, but it is no error if there is no such file. `*failed` tells of any other. */
struct input *search_for_include(const char *name, bool quoted, const struct pp_token *at,
                                 bool *failed);

/* Text that belongs to the interpreter, such as a standard header. */
struct input *built_in_input(const char *name, const char *text);

/* Lets each header be included again, #pragma once or not. */
void forget_inclusions(void);

/* pragmas.c. #pragma once, pack, push_macro and pop_macro. Any other is ignored, as C says. */
void obey_pragma(const struct pp_tokens *line, struct input *input);

/* The largest alignment that #pragma pack now allows, or 0. */
int current_packing(void);

void reset_pragmas(void);

#endif
