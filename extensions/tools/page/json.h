/* JSON that is safe inside a script element: nothing in it can read as markup. */
#ifndef JSON_H
#define JSON_H

#include "base/host/basics.h"

/* Text as UTF-8; a broken byte becomes the replacement character. */
void add_json_text(struct text *out, const char *text, size_t length);
void add_json_string(struct text *out, const char *string);

/* Each byte as one character, so that the page can cut it at a count of bytes. */
void add_json_bytes(struct text *out, const char *bytes, size_t length);

/* Adds a comma, unless a list has only just begun. */
void add_separator(struct text *out);

#endif
