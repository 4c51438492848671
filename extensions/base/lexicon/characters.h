/* Where words, numbers and quoted text end. The preprocessor and get_token() must agree on it. */
#ifndef CHARACTERS_H
#define CHARACTERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$';
}

static inline bool is_blank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool starts_number(const char *text)
{
    return is_digit(text[0]) || (text[0] == '.' && is_digit(text[1]));
}

size_t foreign_letter_length(const char *text);

/* How many bytes the letter or digit here takes; 0 if there is none. */
static inline size_t letter_or_digit_length(const char *text)
{
    if (is_letter(*text) || is_digit(*text))
        return 1;
    return (unsigned char)*text >= 0x80 ? foreign_letter_length(text) : 0;
}

/* 0 to 35, or 99 for any other character. */
int digit_value(char c);

/* `text` itself if no word starts there. Letters of any alphabet count. */
const char *end_of_word(const char *text);
const char *end_of_number(const char *text);

/* The length of an L, u, U or u8 that stands before a quote, else 0. */
size_t quote_prefix_length(const char *text);

static inline bool starts_quoted(const char *text)
{
    const char quote = text[quote_prefix_length(text)];

    return quote == '"' || quote == '\'';
}

/* Just past the closing quote, or NULL if the line ends first. */
const char *end_of_quoted(const char *quote);

/* Reads a UTF-8 character, or failing that one byte as Windows-1252. Returns its length. */
size_t read_any_character(const char *text, uint32_t *code_point);

#endif
