/* Typing a line at a prompt or in the debugger. */
#ifndef LINE_EDITOR_H
#define LINE_EDITOR_H

#include "base/host/basics.h"
#include "mccommon.h"

/* completion.c. What Tab could make of the word before the cursor. */

struct completion {
    const char *line;
    size_t start, end; /* of the word, in the line */
    bool is_command;   /* so a blank follows it */
    const char **items;
    size_t count, capacity;
};

/* Keeps a candidate, if it begins with the word. It must last as long as the completion. */
void offer(struct completion *completion, const char *candidate);

/* The names known at `at` in `function`, which may be NULL; after . or ->, those of members. */
void offer_names(struct completion *completion, const struct function *function,
                 const struct token *at);

void offer_functions(struct completion *completion);

/* The files that a path could name, which starts at this offset in the line. */
void offer_files(struct completion *completion, size_t start);

/* line_editor.c. Reading a line at the prompt or in the debugger: with editing, history and Tab at
 * a terminal that can show them, and plainly anywhere else. */

/* Only a terminal is shown the cue, unless `echo` asks for a transcript of piped lines. False at
 * the end of input, or on Ctrl-C. */
bool ask_for_line(const char *cue, bool echo, void (*complete)(struct completion *),
                  struct text *line);

/* What has arrived already after that line. */
size_t command_bytes_waiting(const char **bytes);

/* line_view.c. Showing the line that is being edited. It is UTF-8, and may take several rows of the
 * terminal. */

/* Start with only the cue, once that has been written. */
struct line_view {
    const char *cue;
    struct text shown;
    size_t cursor, row; /* the cursor's offset in `shown`, and how far it is below the cue */
};

void draw_line(struct line_view *view, const char *line, size_t cursor);

/* Shows all of the line, and goes to the row below it. */
void leave_line(struct line_view *view, const char *line);
void clear_screen_above(struct line_view *view);

/* Offsets in the line. A character takes its accents with it. */
size_t character_before(const char *line, size_t at);
size_t character_after(const char *line, size_t at);

#endif
