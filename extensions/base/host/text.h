/* Building strings of any length. */
#ifndef TEXT_H
#define TEXT_H

#include <stddef.h>

#include "base/host/compiler.h"

/* Start from {0}. After any addition, a zero follows the last byte. The arena owns the bytes. */
struct text {
    char *bytes;
    size_t length, capacity;
};

void add_bytes(struct text *text, const char *bytes, size_t length);
void add_string(struct text *text, const char *string);
void add_char(struct text *text, char c);
void add_repeated(struct text *text, char c, size_t count);
void add_format(struct text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void cut_text(struct text *text, size_t length);
void free_text(struct text *text);

/* The bytes as a string; "" if nothing was ever added. */
const char *string_of(const struct text *text);

/* Formats part of a message. The result is cut at 1,000 bytes and lasts for the next 31 calls. */
const char *say(const char *format, ...) PRINTF_LIKE(1, 2);

/* "s" unless the count is one. */
const char *plural(long long count);

/* "16 MiB" or "1000 bytes", as say() gives it. */
const char *size_text(unsigned long long bytes);

#endif
