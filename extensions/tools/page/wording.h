/* Values in words that agree with the picture. Each result lasts as say()'s does. */
#ifndef WORDING_H
#define WORDING_H

#include "mccommon.h"

/* As value_text(), but an enum is its name, a char is 'a', an array is its address, and a pointer
 * to a character is an address like any other: &buffer[3]. */
const char *drawn_text(struct value value);

/* What a pointer points to, such as "buffer[3]"; NULL unless it points to living memory. */
const char *pointee_text(struct value value);

/* The running call, such as "fact(n = 3)"; a pointer is shown with an arrow. */
const char *drawn_call(void);

/* Bytes of input or output, in quotes, cut short after LONGEST_QUOTE. */
enum { LONGEST_QUOTE = 60 };
struct text;
const char *quotation(const struct text *bytes);

#endif
