/* The command line. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include <stddef.h>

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
    const char *file;
    char **arguments; /* the program's argv, starting with `file` */
    int argument_count;

    const char *dialect;
    struct string_list include_folders, definitions;
    enum warning_mode warning_mode;
    struct limits limits;

    bool help, version, check, tokens, prescan, debug, interactive, leaks, exact, echo_input;
    bool literal, stats;
    unsigned trace;
    int first_line, last_line;
    const char *input, *html, *expect, *test;
    uint64_t html_steps;
    size_t typed_room; /* no flag changes it */
};

/* Returns NULL, or what is wrong. Either way, call free_options() afterwards. */
const char *read_options(int argc, char *argv[], struct options *options);
void free_options(struct options *options);
struct options default_options(void);

void print_help(void);

#endif
