/* Comparing a program's output with what is expected. */
#ifndef COMPARISON_H
#define COMPARISON_H

#include "classroom/options.h"

/* --expect, within a session. */
int compare_with_file(const struct options *options);

/* --test with no programs after it, which starts a session for each program. */
int compare_folder(const struct options *options);

#endif
