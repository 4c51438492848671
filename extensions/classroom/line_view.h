/* Showing the line that is being edited. It is UTF-8, and may take several rows of the terminal. */
#ifndef LINE_VIEW_H
#define LINE_VIEW_H

#include "host/text.h"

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
