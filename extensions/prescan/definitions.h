/* Function definitions: found in the prescan's first pass, and checked in its second. */
#ifndef DEFINITIONS_H
#define DEFINITIONS_H

#include "prescan/declarations.h"

/* Set for the debugger, where &x must work whether or not the program ever takes it. */
extern bool every_local_has_an_address;

bool starts_function_body(const struct declaration *declaration);

/* Checks the heading, and leaves prog just before the body. */
struct function *define_function(struct declaration *declaration);

/* After the body's braces have been counted. If one is missing, it says so and guesses the end. */
void end_definition(struct function *function);

void check_function(struct function *function);

/* For the function's opening brace: its parameters belong to that block. */
void bring_parameters_into_scope(void);

/* After the last statement, when it is known which locals have their address taken. */
void settle_locals(struct function *function);

#endif
