/* What the debugger's files share: how the program is going on, and where it is paused. */
#ifndef DEBUGGER_H
#define DEBUGGER_H

#include "engine/errors/inspection.h"
#include "engine/run/observer.h"
#include "tools/debugger/fragments.h"
#include "tools/prompt/line_editor.h"

enum pace { PAUSED, STEP, NEXT, UNTIL_LINE, LEAVE_LOOP, FINISH, CONTINUE_RUNNING };

extern struct debugger {
    enum pace pace;
    size_t pace_depth;        /* `next`, `until` and `finish` pause at this many calls or fewer */
    const struct token *goal; /* of `until`: the statement, or the end of the loop */
    long repeats;
    const struct token *last; /* the last statement heard, and how deep */
    size_t last_depth;
    bool entered, started, failed, ended, restarting, quit;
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

/* Where the call at this index of call_stack is paused, or waits. */
const struct token *place_in(size_t depth);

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
void show_variables(size_t depth, const struct token *at, unsigned groups, const char *indent);
void show_globals(void);

/* What `info frame` says of the chosen call. */
void describe_frame(void);

/* local_var_stack from the top down, with the marks that call_stack keeps in it. */
void draw_stack(size_t calls);

/* The call as Louden's C-Minus lays it out in memory. */
void draw_activation_record(size_t depth);

/* examining.c. The debugger's commands that take an expression, which is read in the selected call.
 */

/* What `print` and `display` take: [/FORMAT] EXPRESSION [@ COUNT] */
struct question {
    char format; /* 0 if there is none */
    const char *expression;
    struct fragment value, count; /* count.before is NULL if there is no @ */
};

/* Each is false after a mistake, which it has reported. A void value adds nothing to `out`. */
bool read_question(const char *text, struct question *question);
bool add_answer(struct text *out, const struct question *question);

/* Gives a value that is being shown the next $N. */
unsigned number_value(struct value value);

void print_expression(const char *text);
void set_variable(const char *assignment);
void print_type(const char *text);
void print_type_name(const char *text);
void examine_memory(const char *text);

/* print_formats.c. Values in the formats of gdb's print/F. A format of 0 is the usual one. */

/* `padded` fills the width of the value with zeros, as `x` does. */
void add_number(struct text *out, struct value value, char format, bool padded);
void add_formatted(struct text *out, struct spot spot, char format);

/* *start@count. As with `x`, what lies in the object is shown, and then where that ends. */
void add_artificial_array(struct text *out, struct value start, int64_t count, char format);

/* breakpoints.c. The debugger's breakpoints and watchpoints. They share one series of numbers, as
 * in gdb. */

void reset_breakpoints(void);

/* `where` is a place or nothing. Either text may end with `if CONDITION`. */
void add_breakpoint(const char *where, const struct token *here, bool is_temporary);
void add_watchpoint(const char *expression, size_t depth, const struct token *here);

/* With no numbers, all of them. */
enum point_change { DELETE_POINT, DISABLE_POINT, ENABLE_POINT };
void change_breakpoints(const char *numbers, enum point_change change);
void clear_breakpoints(const char *place, const struct token *here);
void change_condition(const char *text); /* N [CONDITION] */
void ignore_hits(const char *text);      /* N COUNT */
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
