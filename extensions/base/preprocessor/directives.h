/* The lines that start with #, and the stack of files being read. */
#ifndef DIRECTIVES_H
#define DIRECTIVES_H

#include "base/preprocessor/macros.h"
#include "base/preprocessor/pp_tokens.h"
#include "base/preprocessor/preprocessor.h"

extern int directive_errors; /* how many of all errors have been in # lines */

void reset_directives(void);

/* next_source_word() reads from this input until its end, and then goes back to the one before. */
void push_input(struct input *input);

/* if_expressions.c. The expression of an #if. It is not C's: it has only 64-bit integers, and no
 * text in p_buf. */

/* False, too, after an error. */
bool condition_holds(const struct pp_tokens *line, const struct pp_token *directive);

/* includes.c. Finding the file that an #include names. */
void reset_includes(const struct preprocessor_options *options);

/* Tells which file is the program's own: --no-files keeps #include within its folder. */
void set_main_file(const struct source_file *file);

/* `quoted` is for "name" as opposed to <name>. NULL after an error. */
struct input *find_include(const char *name, bool quoted, const struct pp_token *at);

/* Text that belongs to the interpreter, such as a standard header. */
struct input *built_in_input(const char *name, const char *text);

/* Lets each header be included again, #pragma once or not. */
void forget_inclusions(void);

/* pragmas.c. #pragma once, pack, push_macro and pop_macro. Any other is ignored, as C says. */
void obey_pragma(const struct pp_tokens *line, struct input *input);

/* The largest alignment that #pragma pack now allows, or 0. */
int current_packing(void);

void reset_pragmas(void);

#endif
