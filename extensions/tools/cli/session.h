/* One program's life in the interpreter, from a clean start to giving all memory back. */
#ifndef SESSION_H
#define SESSION_H

#include "engine/run/loading.h"
#include "library/console.h"
#include "tools/cli/options.h"

void begin_session(const struct options *options, struct console_options console);
void end_session(void);

/* Reads the program's files, chained. If it cannot, it says why and stops the run. */
const struct source_file *read_program(const struct options *options);

/* For a path that cannot be run, such as swap: "; did you mean 'swap.c'?" if there is one, or "".
 */
const char *source_meant_by(const char *path);

/* Runs `action` against --max-time until it returns or jumps, and returns the exit status. The
 * program's memory is still there to look at afterwards. */
int run_to_end(void (*action)(void *), void *argument);

/* Loads, prescans and runs the program, as the options ask. */
int run_files(const struct options *options);
int run_source(const struct options *options, const struct source_file *file);

/* After a run: warns of heap memory that was never freed, and returns a status. */
int list_leaks(void);

/* The way into each tool. Those that give an int return the exit status. */

/* --trace writes a line on standard error for each thing that the options ask for. */
void start_trace(const struct options *options);

/* --stats counts the interpreter's work. Nothing is shown unless the count was started. */
void start_stats(void);
void show_stats(void);

int list_tables(const struct options *options);       /* --tokens and --prescan */
int debug_file(const struct options *options);        /* --debug */
int run_prompt(const struct options *options);        /* -i */
int write_walkthrough(const struct options *options); /* --html */
int compare_with_file(const struct options *options); /* --expect */

/* --test, with no programs after it and with some. These start a session for each run. */
int compare_folder(const struct options *options);
int mark_programs(const struct options *options);

#endif
