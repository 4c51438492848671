/* The way into each tool. Those that give an int return the exit status. */
#ifndef TOOLS_H
#define TOOLS_H

#include "tools/cli/options.h"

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
