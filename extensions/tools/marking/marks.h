/* What the files of marking share: the cases, and the marks that they lead to. */
#ifndef MARKS_H
#define MARKS_H

#include "tools/cli/options.h"

/* cases.c. A folder of cases: each is a NAME.out, with any NAME.in as its input. */

/* The lists run side by side. An input need not exist. */
struct case_list {
    struct paths names, inputs, outputs;
    size_t count;
};

/* Lists the cases, with 2 before 10, and sees that each can be read. Returns NULL, or what is
 * wrong. Either way, call free_cases() afterwards. */
const char *find_cases(const struct options *options, struct case_list *cases);
void free_cases(struct case_list *cases);

/* marks.c. What marking finds. None of it is in the arena, which each run resets. */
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

/* bounds.c. Keeps a program that is being marked away from the cases and from the other programs.
 */

/* Sets the limits on files in `options`, for its program `file`. It keeps both pointers. */
void set_bounds(struct options *options, const struct case_list *cases);

/* table.c. The marks on the screen: a row for each program, shown as soon as it is known. */
void show_heading(const struct marks *marks);
void show_row(const struct marks *marks, const struct mark *mark);

/* On a terminal, says which run is in hand, on a line that the next row replaces. */
void show_progress(const struct marks *marks, const struct mark *mark, size_t case_index);

/* report.c. --report: the marks as CSV or JSON. Both are stored formats, defined in
 * docs/marking.md. */

/* Each returns NULL, or what is wrong. The check changes no file, and comes before the marking. */
const char *check_report_path(const char *path);
const char *write_report(const char *path, const struct marks *marks);

/* case_run.c. One run of one program on one case. */

/* Places in the source, each as a hash, so that the runs of one program can be compared. */
struct places {
    uint32_t items[MAX_WARNINGS];
    size_t count;
};

struct findings {
    struct result result;
    bool never_started; /* so any other case would end in the same way */
    struct places warnings, leaks;
};

/* The options name the program. `findings` is filled in afresh. */
void run_case(const struct options *given, const struct case_list *cases, size_t index,
              struct findings *findings);

/* Sets a result that has no place in the source. */
void set_failure(struct result *result, enum outcome outcome, const char *message);

#endif
