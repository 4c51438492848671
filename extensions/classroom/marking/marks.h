/* What marking finds. None of it is in the arena, which each run resets. */
#ifndef MARKS_H
#define MARKS_H

#include "classroom/marking/cases.h"

enum outcome { PASSES, DOES_NOT_COMPILE, WRONG_OUTPUT, MAKES_MISTAKE, REACHES_LIMIT };

enum { RESULT_TEXT_BYTES = 512 };

/* Of one program on one case. */
struct result {
    enum outcome outcome;
    int line; /* in `file`, or in wrong output; 0 if there is none */
    char file[RESULT_TEXT_BYTES], message[RESULT_TEXT_BYTES];
};

/* Of one program. Warnings and leaks count once, however many of the cases meet them. */
struct mark {
    const char *program;
    struct result *results; /* one for each case */
    size_t passed, warnings, leaks;
    size_t first_failure; /* an index of `results`, unless all have passed */
};

struct marks {
    struct case_list cases;
    struct mark *items;
    size_t count;
};

/* One word for a cell, such as "wrong", and a few for a cause, such as "wrong output". */
const char *outcome_word(enum outcome outcome);
const char *outcome_phrase(enum outcome outcome);

#endif
