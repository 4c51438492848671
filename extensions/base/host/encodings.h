/* Text as people save it and paste it. */
#ifndef ENCODINGS_H
#define ENCODINGS_H

#include <stddef.h>
#include <stdint.h>

#include "base/host/text.h"

/* Fills an empty text with a file's bytes: UTF-16 and UTF-32 become UTF-8, line ends become LF, and
 * a byte-order mark and closing Ctrl-Z go. Returns NULL, or why the bytes are not text. */
const char *decode_text(const char *bytes, size_t length, struct text *decoded);

/* The length of the UTF-8 character at `text`, or 0 if there is none. A zero byte ends `text`. */
size_t read_utf8(const char *text, uint32_t *code_point);
void add_utf8(struct text *text, uint32_t code_point);

/* The length of the no-break or other exotic space at `text`, or 0. A lone 0xA0 byte counts. */
size_t exotic_space_length(const char *text);

/* A character that word processors and PDFs put in place of plain punctuation. */
struct look_alike {
    const char *name;  /* "left double quotation mark" */
    const char *plain; /* what to type: "\"" */
};

/* The name is NULL for any other character. */
struct look_alike look_alike_of(uint32_t code_point);

#endif
