/* The first line in which a program's output differs from what is expected. */
#ifndef DIFFERENCE_H
#define DIFFERENCE_H

#include "base/host/basics.h"

enum match {
    MATCH_LINES, /* line ends, trailing spaces and trailing blank lines do not count */
    MATCH_WORDS, /* nor do spacing and letter case */
    MATCH_NUMBERS,
    MATCH_BYTES
};

enum { NO_TOLERANCE = -1 };

struct matching {
    enum match match;
    double tolerance; /* how far apart two numbers may be */
};

struct line {
    const char *start; /* NULL past the end of the text */
    size_t length;
    size_t differs_at; /* the part around this is what is shown of a long line */
};

struct difference {
    size_t line; /* of the actual text, from 1; 0 if there is no difference */
    struct line expected, actual;
};

/* Reads a file of expected output into the arena. Returns NULL, or why it could not. */
const char *read_expected(const char *path, enum match match, struct text *expected);

struct difference first_difference(const struct text *expected, const struct text *actual,
                                   struct matching matching);

/* Adds both lines, with spaces, tabs and line ends made visible. */
void add_differing_lines(struct text *out, const struct difference *difference, int indent);

/* The same on one line: expected "6", got "7". */
void add_difference(struct text *out, const struct difference *difference);

/* kept_output.c. The output of the program in hand, less any prompts. */

/* Call it once the session has begun. The run is stopped if it writes over `most` bytes. */
void start_keeping_output(bool without_prompts, uint64_t most);
struct difference difference_in_output(const struct text *expected, struct matching matching);

/* output_pieces.c. Output as --match sees it: a row of words, or of numbers. */

/* Finds the next piece from `*at` and moves past it. Returns where it starts, or NULL if there are
 * no more. `spelling` is set so that pieces that match are spelt alike. */
typedef const char *piece_reader(const struct text *text, size_t *at, struct text *spelling);

/* A run of letters and digits, in lower case; or one mark, so that "a:1" matches "A : 1". */
const char *next_word(const struct text *text, size_t *at, struct text *spelling);

/* A decimal number, by its exact value, so that 2.50 matches 2.5 and 25e-1. */
const char *next_number(const struct text *text, size_t *at, struct text *spelling);

/* Whichever of the two comes next. */
const char *next_word_or_number(const struct text *text, size_t *at, struct text *spelling);

/* The length of any number that starts just at `at` in the string `text`, which it then spells. */
size_t spell_number(const char *text, size_t at, struct text *spelling);

/* Whether two pieces are spelt alike, or are numbers that are near enough. */
bool pieces_match(const struct text *a, const struct text *b, double tolerance);

#endif
