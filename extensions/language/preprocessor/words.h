/* The preprocessor's view of a file: words, which are its tokens, and where each was written. */
#ifndef WORDS_H
#define WORDS_H

#include "host/source.h"
#include "language/text/names.h"

enum word_kind { WORD_END, WORD_NAME, WORD_NUMBER, WORD_QUOTED, WORD_UNCLOSED, WORD_OTHER };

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

struct word {
    const char *text;
    struct name *name;
    const struct input *input;
    uint32_t length;
    uint32_t space_before; /* bytes of space and comment before it in its file */
    uint32_t offset,
        extent;   /* where to point in `input`: at the word, or at the macro that made it */
    uint8_t kind; /* enum word_kind */
    bool after_space, starts_line;
    bool is_final; /* a macro's name met inside that macro: it is never expanded */
};

struct word_list {
    struct word *items;
    size_t count, capacity;
};

struct input *new_input(const struct source_file *file);
struct span span_in_input(const struct input *input, size_t offset, size_t length);
struct span span_of_word(const struct word *word);

/* Reads the word at `*cursor`. With `within_line`, a line end gives WORD_END and stays unread. */
struct word read_word(const struct input *input, const char **cursor, bool within_line);

bool word_is(const struct word *word, const char *text);
void word_error(const struct word *word, const char *text);

/* A word that the preprocessor makes up, placed where `model` is. WORD_END if `text` is not one. */
struct word make_word(const struct text *text, const struct word *model);

/* These count against the limits, so that no macro can run away. */
void add_word(struct word_list *list, const struct word *word);
void drop_last_word(struct word_list *list);
void free_words(struct word_list *list);
void count_work(size_t amount, const struct word *at);
void reset_work(void);

#endif
