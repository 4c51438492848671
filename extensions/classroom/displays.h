/* Expressions that the debugger shows at each pause. */
#ifndef DISPLAYS_H
#define DISPLAYS_H

#include <stdbool.h>

#include "host/text.h"

void reset_displays(void);
void add_display(const char *text);
void remove_displays(const char *numbers); /* with no numbers, all of them */
void list_displays(void);

/* One that uses locals is shown only where they exist. */
void show_displays(void);

/* For a restart, as with breakpoints. False if the line is not a display's. */
void pack_displays(struct text *out);
bool unpack_display(const char *line);

#endif
