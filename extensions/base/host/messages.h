/* The layout of errors, warnings and notes on standard error. */
#ifndef MESSAGES_H
#define MESSAGES_H

#include <stdbool.h>

#include "base/host/source.h"

enum severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE };
enum warning_mode { WARNINGS_SHOWN, WARNINGS_SILENT, WARNINGS_ARE_ERRORS };

extern enum warning_mode warning_mode;
extern int error_count;

/* If set, hears each message as plain text; it returns true to keep it off standard error. */
extern bool (*message_tap)(const char *text);

/* If set, takes the parts of each error and warning, and nothing at all is shown. */
extern void (*message_taker)(enum severity severity, struct span span, const char *text);

/* Shows "FILE:LINE:COLUMN: error: TEXT" and the line, marked; with no file, "littlec: ...".
 * A note shares the fate of the message before it. Too many errors stop the run. */
void show_message(enum severity severity, struct span span, const char *text);

/* Adds a line of plain text under the last message. */
void show_detail(const char *text);

/* Shows an error and stops the run with the status of a limit. */
_Noreturn void stop_at_limit(struct span span, const char *text);

/* The prescan makes two passes, so its messages wait and come out in the order of their keys. */
void hold_messages(void);
void set_message_key(size_t key);
void release_messages(void);
void drop_messages(void);
bool is_first_error_from(struct span place); /* of those that wait */

/* Adds text with each control character and each broken byte shown as a question mark. */
void add_visible_text(struct text *out, const char *text, size_t length);

void reset_messages(void);

#endif
