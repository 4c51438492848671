/* The preprocessor's own tokens, called words here, and where each was written. */
#ifndef PP_TOKENS_H
#define PP_TOKENS_H

#include "base/host/source.h"
#include "base/lexicon/names.h"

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

#endif
