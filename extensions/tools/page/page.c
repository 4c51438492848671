#include <errno.h>

#include "tools/cli/session.h"
#include "tools/page/recorders.h"
#include "tools/page/recording.h"

/* The build makes these from page.html, page.css and the scripts. */
extern const char page_html[], page_css[], page_js[];

enum { DRAFT_NAMES = 100 };

static struct job {
    const struct options *options;
    const struct source_file *program;
    int status;
} job;

static _Noreturn void cannot_write(const char *reason)
{
    message_tap = NULL;
    show_error(say("cannot write '%s': %s", job.options->html, reason));
    stop(STATUS_USAGE);
}

static const char *add_up_to(struct text *out, const char *rest, const char *mark)
{
    const char *const found = strstr(rest, mark);

    add_bytes(out, rest, (size_t)(found - rest));
    return found + strlen(mark);
}

static struct text assemble(void)
{
    struct text page = {0};
    const char *rest = add_up_to(&page, page_html, "<link rel=\"stylesheet\" href=\"page.css\">");

    add_format(&page, "<style>\n%s</style>", page_css);
    rest = add_up_to(&page, rest, "{}");
    add_recording(&page);
    rest = add_up_to(&page, rest, "<script type=\"module\" src=\"scripts/page.js\"></script>");
    add_format(&page, "<script type=\"module\">\n%s</script>%s", page_js, rest);
    return page;
}

static bool is_programs_own(const char *path)
{
    for (size_t i = 0; i < job.options->files.count; i++) {
        if (same_file(path, job.options->files.items[i]))
            return true;
    }
    return source_file_at(path) != NULL ||
           (job.options->input != NULL && same_file(path, job.options->input));
}

static bool is_walkthrough(const char *opening)
{
    return strstr(opening, "<!DOCTYPE html>") == opening &&
           strstr(opening, "<title>Little C</title>\n<link rel=\"icon\" href=\"data:,\">") != NULL;
}

/* The page is written under another name and then renamed, so that nobody ever sees half of one.
 * A device such as /dev/stdout is written to directly, and `draft` then stays empty. */
static FILE *open_draft(struct text *draft)
{
    const char *const path = job.options->html;
    FILE *file = NULL;

    if (is_programs_own(path))
        cannot_write("it is one of the program's own files");
    if (is_folder(path))
        cannot_write("it is a folder");
    if (!may_replace(path, is_walkthrough))
        cannot_write("it is there already, and is not a page that littlec wrote; name the page, "
                     "as in --html=walk.html");
    if (is_special_file(path))
        file = fopen(path, "wb");
    for (int i = 0; i < DRAFT_NAMES && file == NULL && !is_special_file(path); i++) {
        cut_text(draft, 0);
        add_format(draft, "%s.%d.part", path, i);
        if (!file_exists(draft->bytes))
            file = fopen(draft->bytes, "wb");
    }
    if (file == NULL)
        cannot_write(strerror(errno));
    return file;
}

static void write_page(void)
{
    struct text page = assemble(), draft = {0};
    FILE *const file = open_draft(&draft);
    const bool written = fwrite(page.bytes, 1, page.length, file) == page.length;

    if (fclose(file) != 0 || !written ||
        (draft.length > 0 && !replace_file(draft.bytes, job.options->html))) {
        const char *const reason = strerror(errno);
        if (draft.length > 0)
            remove(draft.bytes);
        cannot_write(reason);
    }
    free_text(&page);
}

/* A program that never ends still gets its page. */
static void write_early(void)
{
    if (!is_special_file(job.options->html))
        write_page();
}

static void at_interrupt(void)
{
    interrupt_narration();
    write_page();
}

/* Finds out before the run, and not after it, whether the page can be written. */
static void prepare(void *unused)
{
    struct text draft = {0};

    (void)unused;
    job.program = read_program(job.options);
    start_narration(job.program, job.options->html_steps, write_early);
    if (!is_special_file(job.options->html)) {
        fclose(open_draft(&draft));
        remove(draft.bytes);
    }
    before_end_by_interrupt(at_interrupt);
}

static void conclude(void *unused)
{
    (void)unused;
    end_narration(job.status);
    write_page();
    stop(job.status);
}

int write_walkthrough(const struct options *options)
{
    job = (struct job){.options = options};
    job.status = run_to_end(prepare, NULL);
    if (job.status != STATUS_OK)
        return job.status;
    job.status = run_source(options, job.program);
    return run_to_end(conclude, NULL);
}
