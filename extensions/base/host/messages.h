/* The layout of errors, warnings and notes on standard error. */
#ifndef MESSAGES_H
#define MESSAGES_H

#include "base/host/source.h"

enum severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE };
enum warning_mode { WARNINGS_SHOWN, WARNINGS_SILENT, WARNINGS_ARE_ERRORS };

extern enum warning_mode warning_mode;
extern int error_count;

/* If set, hears each message as plain text; it returns true to keep it off standard error. */
extern bool (*message_tap)(const char *text);
bool swallow_message(const char *text); /* a tap that hides them all */

/* If set, takes the parts of each error and warning, before any tap. Nothing at all is shown. */
extern void (*message_taker)(enum severity severity, struct span span, const char *text);

/* If set, is offered each error. True leaves that out, with its notes; the rewriter may have put
 * others in its place with post_message(), which counts nothing. */
extern bool (*error_rewriter)(struct span span, const char *text);
void post_message(enum severity severity, struct span span, const char *text);

/* Shows "FILE:LINE:COLUMN: error: TEXT" and the line, marked; with no file, "littlec: ...".
 * A note shares the fate of the message before it. Too many errors stop the run. */
void show_message(enum severity severity, struct span span, const char *text);

/* The same, for what has no place in the source. */
void show_error(const char *text);
void show_note(const char *text);

/* Adds a line of plain text under the last message. */
void show_detail(const char *text);

/* Shows an error and stops the run with the status of a limit. */
_Noreturn void stop_at_limit(struct span span, const char *text);

/* The prescan makes two passes, so its messages wait and come out in the order of their keys. */
void hold_messages(void);
void set_message_key(size_t key);
void release_messages(void);
void drop_messages(void);
struct span first_held_error(void); /* the first found; it has no file if there is none */

/* Adds text with each control character and each broken byte shown as a question mark. */
void add_visible_text(struct text *out, const char *text, size_t length);

/* What the first error to be shown said, without its place; "" if there has been none. */
const char *first_error_text(void);

void reset_messages(void);

/* warnings.c. Every warning has a name, which ends its text as [-Wname]. docs/checks.md lists them.
 */

/* What the command line says of them. */
extern struct named_warnings {
    const char *const *silenced; /* -Wno-name */
    size_t silenced_count;
    const char *const *fatal; /* -Werror=name */
    size_t fatal_count;
    bool all; /* -Wall */
} named_warnings;

/* Advice is about legal C, so -Werror stops on it only along with -Wall. */
enum gravity { ADVICE, FAULT };

extern const char *const warning_names[];
uint8_t number_of_warning(const char *name); /* its place there; 0 if there is no such warning */

bool is_warning_wanted(const char *name);
bool is_warning_fatal(const char *name, enum gravity gravity);
const char *with_warning_name(const char *text, const char *name, bool is_fatal);

/* For a fault that has no token to be remembered at. False if it is not wanted. */
bool show_warning(struct span span, const char *name, const char *text);

/* guesses.c. Guessing which word a misspelt one was meant to be. */

struct guess {
    const char *written;
    size_t length;
    const char *text; /* the best so far; NULL while none is near enough */
    size_t cost;
};

struct guess no_guess(const char *written);
void consider(struct guess *guess, const char *text);
void consider_words(struct guess *guess, const char *const *words); /* ended by NULL */

/* "; did you mean 'x'?" or "", as say() gives it. */
const char *suggestion(const struct guess *guess);

#endif
