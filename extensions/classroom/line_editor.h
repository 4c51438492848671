/* Reading a line at the prompt or in the debugger: with editing, history and Tab at a terminal that
 * can show them, and plainly anywhere else. */
#ifndef LINE_EDITOR_H
#define LINE_EDITOR_H

#include "classroom/completion.h"

/* Only a terminal is shown the cue, unless `echo` asks for a transcript of piped lines. False at
 * the end of input, or on Ctrl-C. */
bool ask_for_line(const char *cue, bool echo, void (*complete)(struct completion *),
                  struct text *line);

#endif
