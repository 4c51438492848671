/* Errors and warnings at a token. sntx_err(), in parser.c, is report() followed by the jump. */
#ifndef ERRORS_H
#define ERRORS_H

#include "base/host/source.h"
#include "mccommon.h"

/* The message opens with the book's phrase for `error`; `detail` may be NULL. At run time the
 * call stack follows. */
void report(enum error_msg error, const struct token *at, const char *detail);

/* For what a dialect lacks: one such message a line is enough. */
void report_refusal(const struct token *at, const char *text);

/* The error at `at` is likely to be why the rest of its line makes no sense, so that draws none. */
void spoil_line(const struct token *at);

/* Reports, and returns an operand that causes no further errors. */
struct value reject(struct token *at, const char *text);
struct value bad_operand(struct token *at);

/* Adds a note under the next error or warning. */
void attach_note(const struct token *at, const char *text);
void attach_note_in_source(struct span span, const char *text);
void drop_notes(void); /* when there turns out to be none */

/* Each warning is given once at any one place. Asking first saves building its text. */
bool should_warn(const struct token *at, const char *name);
void warn(const struct token *at, const char *name, const char *text);
void advise(const struct token *at, const char *name, const char *text); /* about legal C */
void close_matter(const struct token *at, const char *name); /* as if it had been given there */

/* Reports, then ends the run with the status of a limit. */
_Noreturn void limit_err(enum error_msg error, const struct token *at, const char *detail);

void reset_errors(void);

/* syntax_errors.c. Saying what is missing. Each takes the cursor on the token that was found in its
 * place. */

/* Returns only for a semicolon missing at the end of a line, with the cursor as if it were there.
 */
void missing(int code);

_Noreturn void missing_expression(void);

/* shown_values.c. The values on the line of a mistake. They are looked up and never evaluated: a
 * call, ++ or = is passed over, and whatever depends on it is left out. */

/* Adds a line such as "  with k = 1, a[k] = 0" under the last message, if there is any to show. */
void show_line_values(const struct token *at);

/* Attaches a note for each loop in progress round `at`, with the values that its header uses. */
void note_loops_round(const struct token *at);

/* Whether `at` is in the running function, so that the values of its variables can be found. */
bool is_running_here(const struct token *at);

/* backtrace.c. The call stack in words. */

/* "sort(a, low = 0, high = 11)", for the call at that depth; main is 0. */
void add_call(struct text *out, size_t depth);

/* Lists the calls in progress under a message, leaving out the middle of a deep stack. */
void show_call_stack(void);

#endif
