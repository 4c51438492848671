#include "engine/prescan/units.h"
#include "engine/run/variables.h"
#include "tools/cli/session.h"

static bool is_c_file(const char *path)
{
    return has_ending(path, " .c .C ");
}

static bool is_visible_c_file(const char *path)
{
    return is_c_file(path) && is_visible(path);
}

static bool swallow(const char *message)
{
    (void)message;
    return true;
}

static size_t count_mains(void)
{
    size_t count = 0;

    for (size_t i = 0; i < func_table.count; i++)
        count += strcmp(func_table.items[i]->name->text, "main") == 0;
    return count;
}

static bool uses_a_parameter(const struct function *function)
{
    for (const struct token *each = function->note.before_body; each < function->note.end; each++) {
        if (names_a_variable(each) && each->note.variable->note.is_parameter)
            return true;
    }
    return false;
}

struct trial try_files(const struct options *given)
{
    struct options options = *given;

    options.check = true;
    options.warning_mode = WARNINGS_SILENT;
    options.leaks = options.stats = options.literal = false;
    options.is_trial = true;
    begin_session(&options, (struct console_options){.muted = true});
    message_tap = swallow;

    const bool has_errors = run_files(&options) != STATUS_OK;
    const struct function *const main = p_buf != NULL ? find_func(name_of_main()) : NULL;
    const struct trial trial = {.has_errors = has_errors,
                                .lacks_main = p_buf != NULL && main == NULL,
                                .mains = count_mains(),
                                .takes_no_arguments = main != NULL && main->parameter_count == 0,
                                .reads_arguments = main != NULL && uses_a_parameter(main),
                                .has_unmet_needs = has_unmet_needs(),
                                .needs_others = first_file_needs_others()};
    end_session();
    return trial;
}

static void add_arguments(struct options *options, int count)
{
    free_paths(&options->files);
    add_path_to(&options->files, options->file);
    for (int i = 1; i <= count; i++) {
        if (!has_ending(options->arguments[i], " .h "))
            add_path_to(&options->files, options->arguments[i]);
    }
}

/* Takes in the first `count` arguments, if FILE cannot do without them. */
static bool joins_files(struct options *options, int count)
{
    const struct trial alone = try_files(options);

    add_arguments(options, count);
    if (alone.lacks_main || (alone.has_errors && alone.has_unmet_needs))
        return true;

    /* The library may stand in for a function that the others define. They are left out only if
     * FILE runs, declares no such function, and may well want them as its arguments. */
    if (alone.has_errors || alone.has_unmet_needs || !alone.reads_arguments) {
        const struct trial together = try_files(options);
        if (together.needs_others && together.mains == 1 &&
            !(together.has_errors && !alone.has_errors && alone.reads_arguments))
            return true;
    }
    add_arguments(options, 0);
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
        show_error(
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

/* How many of the arguments could be further files. Visual Studio names C files .cpp. */
static int count_sources(const struct options *options, bool past_headers)
{
    const bool in_cpp = has_ending(options->file, " .cpp ");
    int count = 0;

    for (int i = 1; options->arguments[i] != NULL; i++) {
        const char *const word = options->arguments[i];
        if ((is_c_file(word) || (in_cpp && has_ending(word, " .cpp "))) && can_be_tried(word))
            count = i;
        else if (!past_headers || !has_ending(word, " .h "))
            break;
    }
    return count;
}

/* A header ends the list, like any other argument, unless the program then lacks something. */
static void take_files(struct options *options)
{
    const int up_to_header = count_sources(options, false), all = count_sources(options, true);

    add_arguments(options, 0);
    if (all == 0 || !can_be_tried(options->file))
        return;

    int taken = up_to_header > 0 && joins_files(options, up_to_header) ? up_to_header : 0;
    if (all > up_to_header && try_files(options).has_errors) {
        taken = joins_files(options, all) ? all : taken;
        add_arguments(options, taken);
    }
    if (taken > 0)
        drop_arguments(options, taken);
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
    show_note(is_option(late_option)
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
    if (late_option != NULL && can_be_tried(options->file) && try_files(options).takes_no_arguments)
        point_out(late_option, options->file);
    return true;
}
