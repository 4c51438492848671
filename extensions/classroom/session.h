/* One program's life in the interpreter, from a clean start to giving all memory back. */
#ifndef SESSION_H
#define SESSION_H

#include "classroom/options.h"
#include "library/console.h"
#include "run/loading.h"

void begin_session(const struct options *options, struct console_options console);
void end_session(void);

/* Reads a program. If it cannot, it says why and stops the run. */
const struct source_file *read_program(const char *path);

/* Runs `action`, which ends by returning or by a jump, and returns the exit status. The program's
 * memory is still there to look at afterwards. */
int run_to_end(void (*action)(void *), void *argument);

/* Loads, prescans and runs a file, as the options ask. */
int run_file(const struct options *options, const char *path);
int run_source(const struct options *options, const struct source_file *file);

#endif
