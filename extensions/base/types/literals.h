/* The values of numbers, character constants and strings as written. */
#ifndef LITERALS_H
#define LITERALS_H

#include "base/host/text.h"
#include "base/types/value.h"

/* Each returns NULL, or what is wrong with the literal. */
const char *read_number(const char *text, size_t length, struct value *value);
const char *read_character(const char *text, size_t length, struct value *value);

/* char, or the wider type that the prefix of a quoted literal asks for. */
const struct type *literal_element_type(const char *text);

/* Appends a quoted literal's characters as elements of `width` bytes. */
const char *read_quoted(const char *text, size_t length, size_t width, struct text *elements);

bool is_utf8(const char *text, size_t length);

#endif
