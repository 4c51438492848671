/* What people type from the habit of a compiler. */
#ifndef COMPILER_FLAGS_H
#define COMPILER_FLAGS_H

#include <stdbool.h>

/* A flag such as -lm or -O2, which asks for nothing that an interpreter has to do. */
bool is_idle_compiler_flag(const char *word);

/* For -o and -c, which ask for a file that there will not be: what to say. NULL for other words. */
const char *why_not_needed(const char *word);

#endif
