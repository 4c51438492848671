/* A folder of cases: each is a NAME.out, with any NAME.in as its input. */
#ifndef CASES_H
#define CASES_H

#include "classroom/options.h"

/* The lists run side by side. An input need not exist. */
struct case_list {
    struct paths names, inputs, outputs;
    size_t count;
};

/* Lists the cases, with 2 before 10, and sees that each can be read. Returns NULL, or what is
 * wrong. Either way, call free_cases() afterwards. */
const char *find_cases(const struct options *options, struct case_list *cases);
void free_cases(struct case_list *cases);

#endif
