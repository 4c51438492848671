/* What the debugger's files share: how the program is going on, and where it is paused. */
#ifndef DEBUGGER_H
#define DEBUGGER_H

#include <stdbool.h>

#include "base/host/source.h"
#include "base/host/text.h"
#include "mccommon.h"
#include "tools/prompt/completion.h"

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

/* debugger_commands.c. The debugger's commands, which are gdb's. */
void obey_command(struct text *line);
void complete_command(struct completion *completion);

/* displays.c. Expressions that the debugger shows at each pause. */
void reset_displays(void);
void add_display(const char *text);
void remove_displays(const char *numbers); /* with no numbers, all of them */
void list_displays(void);

/* One that uses locals is shown only where they exist. */
void show_displays(void);

/* For a restart, as with breakpoints. False if the line is not a display's. */
void pack_displays(struct text *out);
bool unpack_display(const char *line);

/* views.c. What the debugger shows of a paused program. A call is named by its index in call_stack.
 */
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
