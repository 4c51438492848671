/* Errors and warnings at a token. sntx_err(), in parser.c, is report() followed by the jump. */
#ifndef ERRORS_H
#define ERRORS_H

#include "base/host/source.h"
#include "base/host/text.h"
#include "mccommon.h"

/* Each is given once at any one place. */
enum warning {
    WARN_UNSET = 1,
    WARN_OVERFLOW = 2,
    WARN_SHIFT = 4,
    WARN_NO_RESULT = 8,
    WARN_OTHER = 16,
    WARN_NAMED = 32, /* by the prescan */
    WARN_NAMED_IN_RUN = 64
};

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

/* Whether warn() would speak; it saves building the text. */
bool should_warn(const struct token *at, enum warning warning);
void warn(struct token *at, enum warning warning, const char *text);

/* A named warning ends with [-Wname], and -Wno-name turns it off. Advice is a named warning about
 * legal C: -Werror stops on it only along with -Wall. */
extern struct named_warnings {
    const char *const *silenced;
    size_t silenced_count;
    const char *const *fatal; /* -Werror=name */
    size_t fatal_count;
    bool all; /* -Wall */
} named_warnings;

bool should_warn_of(const struct token *at, const char *name);
void warn_of(struct token *at, const char *name, const char *text);
void advise(struct token *at, const char *name, const char *text);

/* Reports, then ends the run with the status of a limit. */
_Noreturn void limit_err(enum error_msg error, const struct token *at, const char *detail);

void reset_errors(void);

/* syntax_errors.c. Saying what is missing. Each takes the cursor on the token that was found in its
 * place. */

/* Returns only for a semicolon missing at the end of a line, with the cursor as if it were there.
 */
void missing(int code);

_Noreturn void missing_expression(void);

/* line_values.c. The values on the line of a mistake. They are looked up and never evaluated: a
 * call, ++ or = is passed over, and whatever depends on it is left out. */

/* Adds a line such as "  with k = 1, a[k] = 0" under the last message, if there is any to show. */
void show_line_values(const struct token *at);

/* The last pointer that was followed to reach the [, *, . or -> at `site`. False if unknown. */
bool peek_followed_pointer(const struct token *site, address *pointer);

/* backtrace.c. The call stack in words. */

/* "sort(a, low = 0, high = 11)", for the call at that depth; main is 0. */
void add_call(struct text *out, size_t depth);

/* Lists the calls in progress under a message, leaving out the middle of a deep stack. */
void show_call_stack(void);

#endif
