#ifndef PROMPT_H
#define PROMPT_H

#include "classroom/options.h"

/* -i: reads C from standard input, entry by entry, until :quit or the end of input. */
int run_prompt(const struct options *options);

#endif
