/* One run of one program on one case. */
#ifndef CASE_RUN_H
#define CASE_RUN_H

#include "tools/marking/marks.h"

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
