/* The command line. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "base/host/limits.h"
#include "base/host/messages.h"
#include "engine/run/checked_calls.h"
#include "tools/marking/difference.h"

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
    struct paths files; /* those that make up the program; see program_files.c */
    char **arguments;   /* the program's argv, starting with `file` */
    int argument_count;

    const char *dialect;
    struct string_list include_folders, definitions, silenced, fatal;
    struct string_list programs; /* to be marked, on the cases in `test` */
    enum warning_mode warning_mode;
    struct limits limits;

    bool help, version, check, tokens, prescan, debug, interactive, leaks, exact, echo_input;
    bool literal, c23, stats, all_warnings, allow_files, ignore_prompts;
    bool is_trial; /* nobody will read its errors, so no repairs are sought */
    struct matching matching;
    enum enter_key enter;
    unsigned trace;
    const char *lines; /* as typed; any file name ends at the last colon */
    int first_line, last_line;
    const char *input, *html, *expect, *test, *report, *class_folder, *feedback;
    uint64_t html_steps;
    size_t typed_room; /* no flag changes it */
};

/* Returns NULL, or what is wrong. Either way, call free_options() afterwards. */
const char *read_options(int argc, char *argv[], struct options *options);
void free_options(struct options *options);
struct options default_options(void);

static inline bool is_marking(const struct options *options)
{
    return options->programs.count > 0 || options->class_folder != NULL;
}

/* A number with no sign, such as 2, 0.5 or 1e-6. Negative if the text is anything else. */
double read_decimal(const char *text);

/* Whether a word would have had an effect before the file, where the options go. */
bool is_option(const char *word);

void print_help(void);

/* compiler_flags.c. What people type from the habit of a compiler. */

/* A flag such as -lm or -O2, which asks for nothing that an interpreter has to do. */
bool is_idle_compiler_flag(const char *word);

/* Of those flags, -std= does say whether C23's meanings hold. As in gcc, the last one counts. */
void note_standard(const char *flag, struct options *options);

/* For -o and -c, which ask for a file that there will not be: what to say. NULL for other words. */
const char *why_not_needed(const char *word);

/* program_files.c. Which words of the command line are the program, and which are its arguments. */

/* Fills in options->files, and takes them out of options->arguments. A folder gives its .c files.
 * A file that is not a whole program takes in the .c files after it, up to -- or anything else.
 * It points out any option among the arguments of a main that takes none. False after an error. */
bool choose_program_files(struct options *options);

/* What a silent prescan of options->files finds. It takes a session of its own. */
struct trial {
    bool has_errors, has_unmet_needs, needs_others;
    size_t mains;
    bool lacks_main, takes_no_arguments, reads_arguments;
};

struct trial try_files(const struct options *given);

/* Adds the .c files of a folder that is one program. Returns NULL, or why there are none. */
const char *add_program_folder(struct paths *files, const char *folder);

/* output_files.c. The rule for every option that writes a file: it may replace only a file of its
 * own kind. A forgotten name, as in `littlec --html a.c b.c`, then costs nobody a program. */

/* Whether writing to `path` loses nothing: there is no file there, or an empty one, or a device, or
 * one that `is_own_kind` knows by its opening, which is its first 1,000 bytes as a string. */
bool may_replace(const char *path, bool (*is_own_kind)(const char *opening));

#endif
