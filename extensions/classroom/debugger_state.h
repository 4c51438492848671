/* What the debugger's files share: how the program is going on, and where it is paused. */
#ifndef DEBUGGER_STATE_H
#define DEBUGGER_STATE_H

#include "host/text.h"
#include "mccommon.h"

enum pace { PAUSED, STEP, NEXT, UNTIL_LINE, LEAVE_LOOP, FINISH, CONTINUE_RUNNING };

extern struct debugger {
    enum pace pace;
    size_t pace_depth;        /* `next`, `until` and `finish` pause at this many calls or fewer */
    const struct token *goal; /* of `until`: the statement, or the end of the loop */
    long repeats;
    const struct token *last; /* the last statement heard, and how deep */
    size_t last_depth;
    bool entered, line_open, started, failed, ended, restarting, quit;
    bool moved; /* beyond the first pause */
    /* While paused. */
    const struct token *at;
    bool at_loop_test;
    size_t calls, selected;
    const struct source_file *listed_file;
    int next_listed; /* 0 if nothing has been listed at this pause */
    unsigned printed;
    struct text previous_command;
} debugger;

/* Of the call that `up`, `down` or `frame` has chosen. The function is NULL if there is no call. */
const struct token *selected_place(void);
const struct function *selected_function(void);

/* The last token of a `for` or a `while`. The `while` of a `do` is its end already. */
const struct token *end_of_loop(const struct token *test);

/* Runs the program from its beginning. With no arguments, it has those that it had before. */
void restart(enum pace pace, const char *arguments);
_Noreturn void quit_debugger(void);

#endif
