/* The first line in which two texts differ. */
#ifndef DIFFERENCE_H
#define DIFFERENCE_H

#include <stdbool.h>

#include "host/text.h"

struct line {
    const char *start; /* NULL past the end of the text */
    size_t length;
};

struct difference {
    size_t line; /* from 1; 0 if there is no difference */
    struct line expected, actual;
};

/* Unless `exact`, line ends, trailing spaces and trailing blank lines do not count. */
struct difference first_difference(const struct text *expected, const struct text *actual,
                                   bool exact);

/* Prints both lines, with spaces, tabs and line ends made visible. */
void show_difference(const struct difference *difference);

#endif
