#include "tools/cli/command_line.h"

#include <errno.h>

#include "engine/dialects/dialects.h"
#include "tools/cli/session.h"

/* The host's stack is only reserved, not used, so these can be generous. */
enum { STACK_PER_CALL = 4096, STACK_FOR_NESTING = 16 * 1024 * 1024 };

/* AddressSanitizer cannot follow a longjmp across more than 64 MiB of stack. */
#ifdef ADDRESS_SANITIZER
enum { MOST_CALLS_RESERVED = 11000 };
#else
enum { MOST_CALLS_RESERVED = 900000 };
#endif

struct invocation {
    struct options *options;
    int status;
};

static int usage_error(const char *problem)
{
    struct text visible = {0};

    add_visible_text(&visible, problem, strlen(problem));
    fprintf(
        stderr,
        "littlec: error: %s\nUsage: littlec [options] FILE [arguments]; --help lists the options\n",
        visible.bytes);
    free_text(&visible);
    return STATUS_USAGE;
}

static int run_tool(const struct options *options)
{
    if (options->tokens || options->prescan)
        return list_tables(options);
    if (options->interactive)
        return run_prompt(options);
    if (options->html != NULL)
        return write_walkthrough(options);
    if (options->expect != NULL)
        return compare_with_file(options);
    return options->debug ? debug_file(options) : run_files(options);
}

static int run_with_input(const struct options *options)
{
    FILE *const input = options->input == NULL || strcmp(options->input, "-") == 0
                            ? stdin
                            : fopen(options->input, "rb");

    if (input == NULL || (input != stdin && is_folder(options->input))) {
        show_error(say("cannot read '%s': %s", options->input,
                       input == NULL ? strerror(errno) : "it is a folder"));
        if (input != NULL)
            fclose(input);
        return STATUS_USAGE;
    }
    begin_session(options,
                  (struct console_options){input, options->echo_input, options->expect != NULL});
    const int status = run_tool(options);
    end_session();
    if (input != stdin)
        fclose(input);
    return status;
}

static void run_on_stack(size_t usable, void *argument)
{
    struct invocation *const invocation = argument;
    struct options *const options = invocation->options;

    set_stack_size(usable);
    for (size_t i = 0; i < options->fatal.count; i++) {
        if (number_of_warning(options->fatal.items[i]) == 0)
            show_note(say("no warning here is named '%s', so -Werror=%s does nothing",
                          options->fatal.items[i], options->fatal.items[i]));
    }
    if (is_marking(options))
        invocation->status = mark_programs(options);
    else if (options->test != NULL)
        invocation->status = compare_folder(options);
    else if (options->interactive || choose_program_files(options))
        invocation->status = run_with_input(options);
    else
        invocation->status = STATUS_USAGE;
}

static int follow(struct options *options)
{
    const uint64_t calls =
        options->limits.depth < MOST_CALLS_RESERVED ? options->limits.depth : MOST_CALLS_RESERVED;
    struct invocation invocation = {options, STATUS_OK};

    if (options->help)
        print_help();
    else if (options->version)
        puts("littlec " LITTLEC_VERSION);
    else if (find_dialect(options->dialect) == NULL)
        return usage_error(
            say("there is no dialect '%s'; choose c, littlec, minicpp, cminus or crenshaw",
                options->dialect));
    else
        run_on_deep_stack((size_t)calls * STACK_PER_CALL + STACK_FOR_NESTING, run_on_stack,
                          &invocation);
    if ((fflush(stdout) == 0 && !ferror(stdout)) || invocation.status == STATUS_USAGE)
        return invocation.status;
    fprintf(stderr, "littlec: error: cannot write the output: %s\n", strerror(errno));
    return STATUS_USAGE;
}

int follow_command_line(int argc, char *argv[])
{
    struct options options;

    prepare_process();
    const char *const problem = read_options(argc, argv, &options);
    const int status = problem != NULL ? usage_error(problem) : follow(&options);
    free_options(&options);
    return status;
}
