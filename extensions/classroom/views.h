/* What the debugger shows of a paused program. A call is named by its index in call_stack. */
#ifndef VIEWS_H
#define VIEWS_H

#include "host/source.h"
#include "mccommon.h"

void show_source_lines(const struct source_file *file, int first, int last, int marked);
void show_line_of(const struct token *at);

/* "fact(n = 3) at fact.c:4" */
void show_call_place(size_t depth, const struct token *at);

enum variable_group { LOCALS = 1, PARAMETERS = 2 };
void show_variables(size_t depth, const struct token *at, unsigned groups);
void show_globals(void);

/* local_var_stack from the top down, with the marks that call_stack keeps in it. */
void draw_stack(size_t calls);

/* The call as Louden's C-Minus lays it out in memory. */
void draw_activation_record(size_t depth);

#endif
