#include "classroom/program_files.h"

#include <string.h>

#include "classroom/compiler_flags.h"
#include "classroom/session.h"
#include "host/system.h"
#include "prescan/linkage.h"

/* What a silent prescan finds. */
struct trial {
    bool has_errors, lacks_main, has_unmet_needs, needs_others, ignores_arguments;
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

    const bool has_errors = run_files(&options) != STATUS_OK;
    const struct function *const main = p_buf != NULL ? find_func(name_of_main()) : NULL;
    const struct trial trial = {.has_errors = has_errors,
                                .lacks_main = p_buf != NULL && main == NULL,
                                .ignores_arguments = main != NULL && main->parameter_count == 0,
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

const char *add_program_folder(struct paths *files, const char *folder)
{
    const char *const problem = add_folder_to(files, folder, is_visible_c_file);

    return problem == NULL && files->count == 0 ? "it is a folder, with no .c file in it" : problem;
}

static bool take_folder(struct options *options)
{
    const char *const problem = add_program_folder(&options->files, options->file);

    if (problem != NULL) {
        show_message(
            SEVERITY_ERROR, (struct span){0},
            say("cannot read '%s': %s%s", options->file, problem, source_meant_by(options->file)));
    }
    drop_arguments(options, 0);
    return problem == NULL;
}

/* A pipe can be read only once. */
static bool can_be_tried(const char *path)
{
    return strcmp(path, "-") != 0 && !is_special_file(path);
}

static void take_files(struct options *options)
{
    int count = 0;

    add_path_to(&options->files, options->file);
    while (options->arguments[count + 1] != NULL && is_c_file(options->arguments[count + 1]))
        count++;
    if (count > 0 && can_be_tried(options->file) && joins_files(options, count))
        drop_arguments(options, count);
}

/* After a --, the user has said that the words are the program's. */
static const char *first_late_option(char *const *words)
{
    for (; *words != NULL && strcmp(*words, "--") != 0; words++) {
        if (is_option(*words) || why_not_needed(*words) != NULL)
            return *words;
    }
    return NULL;
}

static void point_out(const char *late_option, const char *file)
{
    show_message(
        SEVERITY_NOTE, (struct span){0},
        is_option(late_option)
            ? say("'%s' comes after the file, so it goes to main, which takes no arguments; "
                  "put options before '%s'",
                  late_option, file)
            : why_not_needed(late_option));
}

bool choose_program_files(struct options *options)
{
    const char *const late_option = first_late_option(options->arguments + 1);

    if (!is_folder(options->file))
        take_files(options);
    else if (!take_folder(options))
        return false;
    if (late_option != NULL && can_be_tried(options->file) && try_files(options).ignores_arguments)
        point_out(late_option, options->file);
    return true;
}
