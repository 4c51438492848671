#include "tools/cli/options.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <math.h>

enum option_kind {
    HEADING,
    FLAG,
    TEXT,
    LIST,
    COUNT,
    SIZE,
    SECONDS,
    LINES,
    TRACE,
    MATCH,
    TOLERANCE,
    ENTER,
    QUIET,
    STRICT
};

struct option {
    const char *name;
    const char *value; /* what it takes, for --help; NULL if nothing */
    enum option_kind kind;
    size_t field;
    const char *help;
};

#define AT(member) offsetof(struct options, member)

static const struct option table[] = {
    {.help = "Running"},
    {"--dialect", "NAME", TEXT, AT(dialect),
     "c (the default), littlec, minicpp, cminus or crenshaw"},
    {"--check", NULL, FLAG, AT(check), "report errors, and do not run"},
    {"--input", "FILE", TEXT, AT(input), "give the program this file as its input"},
    {"--enter", "cr|lf", ENTER, 0, "getch() gives Enter as '\\r' or as '\\n'"},
    {"-I", "DIR", LIST, AT(include_folders), "look here too for #include files"},
    {"-D", "NAME[=TEXT]", LIST, AT(definitions), "define a macro"},
    {"-w", NULL, QUIET, 0, "show no warnings"},
    {"-Werror=", "NAME", LIST, AT(fatal), "stop at the warning of this name"},
    {"-Werror", NULL, STRICT, 0, "stop at the first warning that is not only advice"},
    {"-Wall", NULL, FLAG, AT(all_warnings),
     "with -Werror, stop at advice too, which is about legal C"},
    {"-Wno-", "NAME", LIST, AT(silenced), "leave out the warning of this name"},
    {"--leaks", NULL, FLAG, AT(leaks), "list heap memory never freed, and files never closed"},
    {.help = "Watching"},
    {"--tokens", NULL, FLAG, AT(tokens), "list the tokens, and do not run"},
    {"--prescan", NULL, FLAG, AT(prescan), "list func_table and global_vars, and do not run"},
    {"--trace", "KINDS", TRACE, 0, "of statements,calls,vars (default), tokens, parser, search"},
    {"--lines", "A-B", LINES, 0, "trace only these lines; FILE:A-B, only in that file"},
    {"--literal", NULL, FLAG, AT(literal), "read and search every time, as the book does"},
    {"--stats", NULL, FLAG, AT(stats), "count the statements, tokens, characters and names"},
    {"--debug", NULL, FLAG, AT(debug), "step through the program with gdb's commands"},
    {"-i", NULL, FLAG, AT(interactive), "type C at a prompt"},
    {"--html", "OUT", TEXT, AT(html), "write a page that walks through the run"},
    {"--html-steps", "N", COUNT, AT(html_steps), "steps that the page records (10000)"},
    {.help = "Comparing and marking"},
    {"--expect", "FILE", TEXT, AT(expect), "compare the output with this file"},
    {"--test", "DIR", TEXT, AT(test), "run each PROGRAM on each NAME.in and NAME.out in DIR"},
    {"--class", "DIR", TEXT, AT(class_folder), "mark each student in this unpacked export"},
    {"--report", "FILE", TEXT, AT(report), "write the marks to FILE.csv or FILE.json"},
    {"--feedback", "DIR", TEXT, AT(feedback), "write a text file there for each student"},
    {"--match", "HOW", MATCH, 0, "compare lines (the default), words or numbers"},
    {"--tolerance", "X", TOLERANCE, 0, "numbers match if they are within X"},
    {"--ignore-prompts", NULL, FLAG, AT(ignore_prompts),
     "leave out what is printed to ask for input"},
    {"--exact", NULL, FLAG, AT(exact), "line ends and trailing spaces must match too"},
    {"--echo-input", NULL, FLAG, AT(echo_input), "show each line of input as it is read"},
    {.help = "Limits"},
    {"--max-time", "SECONDS", SECONDS, AT(limits.milliseconds),
     "time by the clock (no limit; in marking, 2 of work)"},
    {"--max-steps", "N", COUNT, AT(limits.steps), "statements to run (no limit)"},
    {"--max-memory", "SIZE", SIZE, AT(limits.memory), "memory, such as 16M (1G)"},
    {"--max-depth", "N", COUNT, AT(limits.depth), "calls in progress (100000)"},
    {"--max-output", "SIZE", SIZE, AT(limits.output), "bytes written (no limit; 1M in marking)"},
    {"--no-files", NULL, FLAG, AT(limits.no_files), "let the program touch no file"},
    {"--allow-files", NULL, FLAG, AT(allow_files), "let programs that are being marked use files"},
    {.help = "Other"},
    {"--help", NULL, FLAG, AT(help), "show this text"},
    {"--version", NULL, FLAG, AT(version), "show the version"},
};

struct options default_options(void)
{
    return (struct options){.dialect = "c",
                            .limits = default_limits,
                            .matching = {MATCH_LINES, NO_TOLERANCE},
                            .last_line = INT_MAX,
                            .html_steps = DEFAULT_HTML_STEPS,
                            .typed_room = MAX_TYPED_BYTES};
}

void print_help(void)
{
    puts("Usage: littlec [options] FILE [arguments]\n"
         "       littlec [options] FILE.c... [-- arguments]\n"
         "       littlec [options] DIR [arguments]\n"
         "       littlec [options] -i [FILE]\n"
         "       littlec [options] --test=DIR [PROGRAM...]\n"
         "       littlec [options] --test=DIR --class=DIR\n\n"
         "Runs a C program straight from its text. FILE may be - for standard input.\n"
         "If FILE is not a whole program, the .c files after it are part of it.\n"
         "DIR stands for all the .c files in that folder.\n"
         "With no PROGRAM, --test runs each program in DIR that has a NAME.out.\n"
         "A compiler's flags, such as -lm, -std=c99, -g and -O2, are accepted and ignored.");
    for (const struct option *each = table; each < table + COUNT_OF(table); each++) {
        const char *const joint = each->kind == TRACE       ? "[="
                                  : each->kind != LIST      ? "="
                                  : strlen(each->name) == 2 ? " "
                                                            : "";

        if (each->kind == HEADING)
            printf("\n%s:\n", each->help);
        else if (each->value == NULL)
            printf("  %-19s%s\n", each->name, each->help);
        else
            printf("  %-19s%s\n",
                   say("%s%s%s%s", each->name, joint, each->value, each->kind == TRACE ? "]" : ""),
                   each->help);
    }
    puts("\nExit status: the program's own; 1 for an error in the program; 2 for a wrong\n"
         "command line or a file that cannot be read; 3 when a limit stops the run.");
}

/* A positive number, perhaps with K, M or G after it. 0 if it is not one. */
static uint64_t read_amount(const char *text, uint64_t thousand)
{
    static const char units[] = "KMG";
    char *end = NULL;

    errno = 0;
    uint64_t amount = strtoull(text, &end, 10);
    const char *const unit = *end != '\0' ? strchr(units, toupper((unsigned char)*end)) : NULL;
    if (!isdigit((unsigned char)text[0]) || errno != 0 || amount > INT64_MAX)
        return 0;
    for (const char *each = units; unit != NULL && each <= unit; each++)
        amount = amount <= INT64_MAX / thousand ? amount * thousand : 0;
    end += unit != NULL;
    const bool as_bytes = thousand == 1024 && (strcmp(end, "B") == 0 || strcmp(end, "iB") == 0);
    return *end == '\0' || as_bytes ? amount : 0;
}

/* Seconds such as 2 or 0.5, as milliseconds. 0 if that is not what they are. */
static uint64_t read_seconds(const char *text)
{
    enum { MOST_SECONDS = 1000000 };
    char *end = NULL;
    const double seconds = strtod(text, &end);
    const bool is_plain =
        text + strspn(text, "0123456789.") == end && (*end == '\0' || strcmp(end, "s") == 0);

    return is_plain && seconds <= MOST_SECONDS ? (uint64_t)llround(seconds * 1000) : 0;
}

double read_decimal(const char *text)
{
    char *end = NULL;
    const double number = strtod(text, &end);
    const bool is_plain = strspn(text, "0123456789.") > 0 && *end == '\0' &&
                          text[strspn(text, "0123456789.eE+-")] == '\0';

    return is_plain && isfinite(number) ? number : -1;
}

static bool read_match(const char *text, enum match *match)
{
    static const char *const names[] = {
        [MATCH_LINES] = "lines", [MATCH_WORDS] = "words", [MATCH_NUMBERS] = "numbers"};

    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(text, names[i]) == 0) {
            *match = (enum match)i;
            return true;
        }
    }
    return false;
}

/* 0 if any word is not a kind of trace. */
static unsigned read_trace_kinds(const char *text)
{
    static const char *const names[] = {"statements", "calls",  "vars",
                                        "tokens",     "parser", "search"};

    for (unsigned kinds = 0;; text++) {
        const size_t length = strcspn(text, ",");
        size_t i = 0;

        while (i < COUNT_OF(names) &&
               (strlen(names[i]) != length || strncmp(names[i], text, length) != 0))
            i++;
        if (i == COUNT_OF(names))
            return 0;
        kinds |= 1U << i;
        text += length;
        if (*text == '\0')
            return kinds;
    }
}

static bool read_lines(const char *typed, struct options *options)
{
    const char *const text = strrchr(typed, ':') != NULL ? strrchr(typed, ':') + 1 : typed;
    char *end = NULL;
    const long first = strtol(text, &end, 10);
    const long last = *end != '-'      ? first
                      : end[1] == '\0' ? (end++, INT_MAX)
                                       : strtol(end + 1, &end, 10);

    options->lines = typed;
    options->first_line = (int)first;
    options->last_line = (int)last;
    return isdigit((unsigned char)text[0]) && *end == '\0' && first >= 1 && first <= last &&
           last <= INT_MAX;
}

/* Returns NULL, or a description of what the value should have been. */
static const char *apply(const struct option *option, const char *value, struct options *options)
{
    void *const field = (char *)options + option->field;
    struct string_list *const list = field;

    switch (option->kind) {
    case TEXT:
        *(const char **)field = value;
        return NULL;
    case LIST:
        list->items[list->count++] = value;
        return NULL;
    case COUNT:
    case SIZE:
        *(uint64_t *)field = read_amount(value, option->kind == SIZE ? 1024 : 1000);
        return *(uint64_t *)field != 0 ? NULL
               : option->kind == SIZE  ? "a size such as 65536 or 16M"
                                       : "a number above 0";
    case SECONDS:
        *(uint64_t *)field = read_seconds(value);
        return *(uint64_t *)field != 0 ? NULL : "a number of seconds from 0.001 to 1000000";
    case MATCH:
        return read_match(value, &options->matching.match) ? NULL : "lines, words or numbers";
    case TOLERANCE:
        options->matching.tolerance = read_decimal(value);
        return options->matching.tolerance >= 0 ? NULL : "a number such as 0.01";
    case ENTER:
        options->enter = strcmp(value, "cr") == 0 ? ENTER_CR : ENTER_LF;
        return options->enter == ENTER_CR || strcmp(value, "lf") == 0 ? NULL : "cr or lf";
    case LINES:
        return read_lines(value, options) ? NULL : "a range of lines such as 3-10";
    case TRACE:
        options->trace = read_trace_kinds(value);
        return options->trace != 0 ? NULL : "some of statements,calls,vars,tokens,parser,search";
    case QUIET:
    case STRICT:
        options->warning_mode = option->kind == QUIET ? WARNINGS_SILENT : WARNINGS_ARE_ERRORS;
        return NULL;
    default:
        *(bool *)field = true;
        return NULL;
    }
}

/* `*value` is set if it is attached, as in --name=value or -Ivalue. */
static const struct option *find_option(const char *word, const char **value)
{
    for (const struct option *each = table; each < table + COUNT_OF(table); each++) {
        const char *const rest =
            each->name != NULL && strncmp(word, each->name, strlen(each->name)) == 0
                ? word + strlen(each->name)
                : NULL;

        if (rest == NULL || (*rest != '\0' && *rest != '=' && each->kind != LIST))
            continue;
        *value = *rest == '\0' ? NULL : rest + (*rest == '=');
        return each;
    }
    return strcmp(word, "-h") == 0 ? find_option("--help", value) : NULL;
}

bool is_option(const char *word)
{
    const char *value = NULL;

    return find_option(word, &value) != NULL;
}

/* Reads the option at `(*words)[0]`, and moves past it. The list ends with NULL. */
static const char *read_option(char ***words, struct options *options)
{
    const char *const word = *(*words)++;
    const char *value = NULL;
    const struct option *const option = find_option(word, &value);

    if (option == NULL && is_idle_compiler_flag(word)) {
        note_standard(word, options);
        return NULL;
    }
    if (option == NULL && why_not_needed(word) != NULL)
        return why_not_needed(word);
    if (option == NULL)
        return say("unknown option '%s'", word);
    if (option->value == NULL && value != NULL)
        return say("%s takes no value", option->name);
    if (option->kind == TRACE && value == NULL &&
        (**words == NULL || read_trace_kinds(**words) == 0))
        value = "statements,calls,vars";
    if (option->value != NULL && value == NULL && **words != NULL)
        value = *(*words)++;
    if (option->value != NULL && (value == NULL || value[0] == '\0'))
        return say("%s needs %s after it", option->name, option->value);

    const char *const wanted = apply(option, value != NULL ? value : "", options);
    return wanted != NULL ? say("%s needs %s, not '%s'", option->name, wanted, value) : NULL;
}

/* Each gives the name of an option of its kind that is in use, or NULL. */
static const char *loosening_option(const struct options *options)
{
    return options->matching.match != MATCH_LINES ? "--match"
           : options->matching.tolerance >= 0     ? "--tolerance"
                                                  : NULL;
}

static const char *comparing_option(const struct options *options)
{
    return options->exact            ? "--exact"
           : options->ignore_prompts ? "--ignore-prompts"
                                     : loosening_option(options);
}

static const char *marking_option(const struct options *options)
{
    return options->allow_files        ? "--allow-files"
           : options->report != NULL   ? "--report"
           : options->feedback != NULL ? "--feedback"
                                       : NULL;
}

static const char *check_comparing(const struct options *options)
{
    const bool marks = is_marking(options);

    if (options->class_folder != NULL && (options->test == NULL || options->programs.count > 0))
        return "--class goes with --test=CASES, in place of any PROGRAM; put quotes round a name "
               "that has spaces";
    if (options->expect == NULL && options->test == NULL && comparing_option(options) != NULL)
        return say("%s goes with --expect or --test", comparing_option(options));
    if (options->exact && loosening_option(options) != NULL)
        return say("choose one of --exact and %s", loosening_option(options));
    if (options->ignore_prompts && options->echo_input)
        return "choose one of --ignore-prompts and --echo-input";
    if (!marks && marking_option(options) != NULL)
        return say("%s goes with marking: --test=CASES, and PROGRAM... or --class",
                   marking_option(options));
    if (options->allow_files && options->limits.no_files)
        return "choose one of --allow-files and --no-files";
    if (marks && (options->input != NULL || options->trace != 0 || options->stats))
        return "--input, --trace and --stats are for one run, and do not go with marking";
    return NULL;
}

static const char *check_together(const struct options *options)
{
    const int tools = options->check + (options->tokens || options->prescan) + options->debug +
                      options->interactive + (options->html != NULL) + (options->expect != NULL) +
                      (options->test != NULL);

    if (options->help || options->version)
        return NULL;
    if (tools > 1)
        return "choose one of --check, --tokens or --prescan, --debug, -i, --html, --expect and "
               "--test";
    if (options->first_line != 0 && options->trace == 0)
        return "--lines narrows a --trace, and there is none";
    if (check_comparing(options) != NULL)
        return check_comparing(options);
    if (options->file == NULL)
        return options->interactive || options->test != NULL ? NULL : "no program to run";
    if (strcmp(options->file, "-") == 0 && (options->debug || options->interactive))
        return "the program cannot come from standard input, since the commands do";
    return NULL;
}

/* A * in the shell brings in -Ivan.c, and nobody would notice a student who is missing. */
static bool is_meant_as_option(const char *word, const struct options *options)
{
    const bool could_be_program = options->test != NULL || has_ending(word, " .c .C .cpp ");

    return word[0] == '-' && word[1] != '\0' && !(could_be_program && file_exists(word));
}

const char *read_options(int argc, char *argv[], struct options *options)
{
    struct string_list *const lists[] = {&options->include_folders, &options->definitions,
                                         &options->silenced, &options->fatal, &options->programs};
    char **words = argv + (argc > 0);
    const char *problem = NULL;
    bool options_ended = false;

    *options = default_options();
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        lists[i]->items = calloc((size_t)argc + 1, sizeof(char *));
        if (lists[i]->items == NULL)
            return "out of memory";
    }
    while (*words != NULL && problem == NULL) {
        if (!options_ended && strcmp(*words, "--") == 0) {
            options_ended = true;
            words++;
        } else if (!options_ended && is_meant_as_option(*words, options)) {
            problem = read_option(&words, options);
        } else if (options->test != NULL) { /* these take no arguments, so options may follow */
            if (!is_header(*words))         /* as a * in the shell brings in */
                options->programs.items[options->programs.count++] = *words;
            words++;
        } else {
            break;
        }
    }
    options->file = *words;
    options->arguments = words;
    options->argument_count = argc - (int)(words - argv);
    problem = problem != NULL ? problem : check_together(options);
    if (options->exact)
        options->matching.match = MATCH_BYTES;
    return problem;
}

void free_options(struct options *options)
{
    free(options->include_folders.items);
    free(options->definitions.items);
    free(options->silenced.items);
    free(options->fatal.items);
    free(options->programs.items);
    free_paths(&options->files);
}
