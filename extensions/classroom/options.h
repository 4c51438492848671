/* The command line. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include <stddef.h>

#include "classroom/difference.h"
#include "host/folders.h"
#include "host/limits.h"
#include "host/messages.h"

enum trace_kind {
    TRACE_STATEMENTS = 1,
    TRACE_CALLS = 2,
    TRACE_VARS = 4,
    TRACE_TOKENS = 8,
    TRACE_PARSER = 16,
    TRACE_SEARCH = 32
};

struct string_list {
    const char **items;
    size_t count;
};

struct options {
    const char *file;   /* as it was typed */
    struct paths files; /* those that make up the program; see program_files.h */
    char **arguments;   /* the program's argv, starting with `file` */
    int argument_count;

    const char *dialect;
    struct string_list include_folders, definitions, silenced, fatal;
    struct string_list programs; /* to be marked, on the cases in `test` */
    enum warning_mode warning_mode;
    struct limits limits;

    bool help, version, check, tokens, prescan, debug, interactive, leaks, exact, echo_input;
    bool literal, stats, all_warnings, allow_files;
    enum match match;
    unsigned trace;
    const char *lines; /* as typed; any file name ends at the last colon */
    int first_line, last_line;
    const char *input, *html, *expect, *test, *report;
    uint64_t html_steps;
    size_t typed_room; /* no flag changes it */
};

/* Returns NULL, or what is wrong. Either way, call free_options() afterwards. */
const char *read_options(int argc, char *argv[], struct options *options);
void free_options(struct options *options);
struct options default_options(void);

/* Whether a word would have had an effect before the file, where the options go. */
bool is_option(const char *word);

void print_help(void);

#endif
