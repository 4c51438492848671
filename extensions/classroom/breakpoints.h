/* The debugger's breakpoints and watchpoints. They share one series of numbers, as in gdb. */
#ifndef BREAKPOINTS_H
#define BREAKPOINTS_H

#include "run/observer.h"

void reset_breakpoints(void);

/* Whether the debugger pauses before this statement. As in gdb, `int n;` has nothing to run. */
bool is_stopping_place(const struct token *first);

/* `where` is LINE, FILE:LINE, FUNCTION or nothing, and perhaps `if CONDITION`. */
void add_breakpoint(const char *where, const struct token *here);
void add_watchpoint(const char *expression, size_t depth, const struct token *here);

/* With no numbers, all of them. */
void delete_breakpoints(const char *numbers);
void list_breakpoints(void);

/* The number of the one that is hit, or 0. `entered` is true for the first statement of a call. */
size_t breakpoint_hit(const struct token *statement, bool new_line, bool entered);

/* Lines that tell of each watched value that has changed; "" if none has. */
const char *changed_watchpoints(void);

/* Ends the watchpoints on locals of any calls but this many, which go on. */
void drop_watchpoints(size_t remaining);

#endif
