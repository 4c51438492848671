/* Finding the file that an #include names. */
#ifndef INCLUDES_H
#define INCLUDES_H

#include "preprocessor/pp_tokens.h"
#include "preprocessor/preprocessor.h"

void reset_includes(const struct preprocessor_options *options);

/* Tells which file is the program's own: --no-files keeps #include within its folder. */
void set_main_file(const struct source_file *file);

/* `quoted` is for "name" as opposed to <name>. NULL after an error. */
struct input *find_include(const char *name, bool quoted, const struct pp_token *at);

/* Text that belongs to the interpreter, such as a standard header. */
struct input *built_in_input(const char *name, const char *text);

/* Lets each header be included again, #pragma once or not. */
void forget_inclusions(void);

#endif
