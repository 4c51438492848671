/* Output as --match sees it: a row of words, or of numbers. */
#ifndef OUTPUT_PIECES_H
#define OUTPUT_PIECES_H

#include "host/text.h"

/* Finds the next piece from `*at` and moves past it. Returns where it starts, or NULL if there are
 * no more. `spelling` is set so that pieces that match are spelt alike. */
typedef const char *piece_reader(const struct text *text, size_t *at, struct text *spelling);

/* A run of letters and digits, in lower case; or one mark, so that "a:1" matches "A : 1". */
const char *next_word(const struct text *text, size_t *at, struct text *spelling);

/* A decimal number, by its exact value, so that 2.50 matches 2.5 and 25e-1. */
const char *next_number(const struct text *text, size_t *at, struct text *spelling);

#endif
