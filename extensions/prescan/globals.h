/* Things that last for the whole run: functions, global variables and static locals. Any number of
 * declarations may name one of them, and they must agree. */
#ifndef GLOBALS_H
#define GLOBALS_H

#include "prescan/declarations.h"

struct function *declare_function(const struct declaration *declaration);
struct variable *declare_static(struct declaration *declaration);

/* Gives a defined variable its bytes once its size is known; `extent` may ask for more. */
void give_storage(struct variable *variable, int64_t extent);

/* After the last declaration: sizes what was left open, such as `int a[];`, and links. */
void complete_globals(void);

/* The library's function of this name, if the dialect has it and the program has none. */
struct function *library_function(struct name *name);

/* A function is about to be used. With no body it falls back on the other files, then on the
 * library, or is reported. */
bool link_function(struct function *function);

/* An object with no name: a local in a function, and otherwise static. */
struct variable *new_hidden_variable(const struct type *type, struct token *at);

#endif
