#include "tools/marking/marks.h"

static const struct options *run;
static const struct case_list *hidden_cases;

/* The file need not exist yet. A folder that holds the target counts, since it could be moved. */
static bool leads_to(const char *path, const char *folder, const char *target)
{
    return same_file(path, target) || (is_folder(path) && is_inside(target, path)) ||
           (strcmp(without_folders(path), without_folders(target)) == 0 &&
            same_file(folder, folder_of(target)));
}

static bool may_use(const char *path)
{
    const char *const folder = folder_of(path);

    for (size_t i = 0; i < hidden_cases->count; i++) {
        if (leads_to(path, folder, hidden_cases->outputs.items[i]) ||
            leads_to(path, folder, hidden_cases->inputs.items[i]))
            return false;
    }
    for (size_t i = 0; i < run->programs.count; i++) {
        const char *const other = run->programs.items[i];
        const bool is_within =
            is_folder(other) && !is_inside(run->file, other) &&
            (is_inside(path, other) || is_inside(folder, other) || same_file(folder, other));

        if ((is_within || leads_to(path, folder, other)) && !same_file(other, run->file))
            return false;
    }
    return true;
}

static bool lies_directly_in(const char *path, const char *folder)
{
    struct file_facts facts = {0};

    return describe_path(path, false, &facts) && facts.kind == ORDINARY_FILE &&
           same_file(folder_of(path), folder);
}

/* Beside bob.c, bob.h is Bob's. */
static bool is_header_of_another(const char *path)
{
    const char *const name = without_folders(path);
    const size_t stem = (size_t)(strrchr(name, '.') + 1 - name);

    for (size_t i = 0; i < run->programs.count; i++) {
        const char *const other = run->programs.items[i];

        if (strncmp(without_folders(other), name, stem) == 0 && !same_file(other, run->file) &&
            same_file(folder_of(other), folder_of(path)))
            return true;
    }
    return false;
}

/* The usual files are known for what they are without a look at every other program. */
static bool is_offered_by(const char *folder, const char *path)
{
    if (is_header(path) && lies_directly_in(path, folder))
        return !is_header_of_another(path);
    return is_inside(path, folder) && may_use(path);
}

/* A program that is one file shares its folder with the class, so it may take only headers. */
static bool may_include(const char *path)
{
    for (size_t i = 0; i < run->include_folders.count; i++) {
        if (is_offered_by(run->include_folders.items[i], path))
            return true;
    }
    if (is_folder(run->file))
        return is_offered_by(run->file, path);
    return is_header(path) && lies_directly_in(path, folder_of(run->file)) &&
           !is_header_of_another(path);
}

void set_bounds(struct options *options, const struct case_list *cases)
{
    run = options;
    hidden_cases = cases;
    options->limits.no_files = !options->allow_files;
    options->limits.may_include = may_include;
    options->limits.may_use = may_use;
}
