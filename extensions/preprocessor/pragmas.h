/* #pragma once, pack, push_macro and pop_macro. Any other is ignored, as C says. */
#ifndef PRAGMAS_H
#define PRAGMAS_H

#include "preprocessor/pp_tokens.h"

void obey_pragma(const struct pp_tokens *line, struct input *input);

/* The largest alignment that #pragma pack now allows, or 0. */
int current_packing(void);

void reset_pragmas(void);

#endif
