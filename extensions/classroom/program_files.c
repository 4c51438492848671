#include "classroom/program_files.h"

#include <string.h>

#include "classroom/session.h"
#include "host/system.h"
#include "prescan/linkage.h"

/* What a silent prescan finds. */
struct trial {
    bool has_errors, lacks_main, has_unmet_needs, needs_others;
};

static bool is_c_file(const char *path)
{
    const char *const dot = strrchr(path, '.');

    return dot != NULL && (strcmp(dot, ".c") == 0 || strcmp(dot, ".C") == 0);
}

/* Editors and macOS leave hidden files beside the real ones. */
static bool is_visible_c_file(const char *path)
{
    return is_c_file(path) && strrchr(path, '/')[1] != '.';
}

static bool swallow(const char *message)
{
    (void)message;
    return true;
}

static struct trial try_files(const struct options *given)
{
    struct options options = *given;

    options.check = true;
    options.warning_mode = WARNINGS_SILENT;
    options.leaks = options.stats = options.literal = false;
    begin_session(&options, (struct console_options){.muted = true});
    message_tap = swallow;

    const struct trial trial = {.has_errors = run_files(&options) != STATUS_OK,
                                .lacks_main = p_buf != NULL && find_func(name_of_main()) == NULL,
                                .has_unmet_needs = has_unmet_needs(),
                                .needs_others = first_file_needs_others()};
    end_session();
    return trial;
}

/* Takes in the first `count` arguments, if FILE cannot do without them. */
static bool joins_files(struct options *options, int count)
{
    const struct trial alone = try_files(options);

    if (!alone.lacks_main && !alone.has_unmet_needs)
        return false;
    for (int i = 1; i <= count; i++)
        add_path_to(&options->files, options->arguments[i]);
    if (alone.has_errors)
        return true;

    /* It would run alone, since the library has a function of a name that it declares. */
    const struct trial together = try_files(options);
    if (together.needs_others && !together.has_errors)
        return true;
    free_paths(&options->files);
    add_path_to(&options->files, options->file);
    return false;
}

/* Drops that many arguments after the program's name, and any -- after them. */
static void drop_arguments(struct options *options, int count)
{
    const char *const next = options->arguments[count + 1];

    count += next != NULL && strcmp(next, "--") == 0;
    options->arguments[count] = options->arguments[0];
    options->arguments += count;
    options->argument_count -= count;
}

static bool take_folder(struct options *options)
{
    const char *const problem = add_folder_to(&options->files, options->file, is_visible_c_file);

    if (options->files.count == 0) {
        show_message(SEVERITY_ERROR, (struct span){0},
                     say("cannot read '%s': %s", options->file,
                         problem != NULL ? problem : "it is a folder, with no .c file in it"));
    }
    drop_arguments(options, 0);
    return options->files.count > 0;
}

bool choose_program_files(struct options *options)
{
    int count = 0;

    if (is_folder(options->file))
        return take_folder(options);
    add_path_to(&options->files, options->file);
    while (options->arguments[count + 1] != NULL && is_c_file(options->arguments[count + 1]))
        count++;
    /* A pipe can be read only once, so it cannot be tried first. */
    if (count > 0 && strcmp(options->file, "-") != 0 && !is_special_file(options->file) &&
        joins_files(options, count))
        drop_arguments(options, count);
    return true;
}
