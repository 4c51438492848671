/* The debugger's breakpoints and watchpoints. They share one series of numbers, as in gdb. */
#ifndef BREAKPOINTS_H
#define BREAKPOINTS_H

#include "base/host/text.h"
#include "engine/run/observer.h"

void reset_breakpoints(void);

/* `where` is a place or nothing, and perhaps `if CONDITION`. */
void add_breakpoint(const char *where, const struct token *here, bool is_temporary);
void add_watchpoint(const char *expression, size_t depth, const struct token *here);

/* With no numbers, all of them. */
enum point_change { DELETE_POINT, DISABLE_POINT, ENABLE_POINT };
void change_breakpoints(const char *numbers, enum point_change change);
void clear_breakpoints(const char *place, const struct token *here);
void list_breakpoints(void);

/* For a restart: each is written as a line, and set again from it once the program is loaded. */
void pack_breakpoints(struct text *out);
void unpack_breakpoint(const char *line, const struct token *here);

/* A quick look: at a token whose mark is false, no point can pause the program. Tokens far apart
 * share a mark, which costs only time. Renew them before the program goes on. */
enum { PAUSE_MARKS = 64 * 1024 };
extern bool pause_marks[PAUSE_MARKS];
void renew_pause_marks(void);

static inline bool *mark_of(const struct token *at)
{
    return &pause_marks[(size_t)(at->text - p_buf) % PAUSE_MARKS];
}

/* "Breakpoint 2" or "Temporary breakpoint 2", as say() gives it. A pause ends a temporary one. */
const char *breakpoint_title(size_t number);
void note_pause_at_breakpoint(size_t number);

/* The number of the one that is hit, or 0. `entered` is true for the first statement of a call. */
size_t breakpoint_hit(const struct token *statement, bool new_line, bool entered);

/* Lines that tell of each watched value that has changed; "" if none has. */
const char *changed_watchpoints(void);

/* Ends the watchpoints on locals of any calls but this many, which go on. */
void drop_watchpoints(size_t remaining);

#endif
