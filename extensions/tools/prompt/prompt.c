#include <ctype.h>
#include <limits.h>

#include "base/lexicon/characters.h"
#include "engine/dialects/dialects.h"
#include "engine/errors/inspection.h"
#include "engine/prescan/scopes.h"
#include "engine/queries/queries.h"
#include "library/streams.h"
#include "tools/cli/session.h"
#include "tools/prompt/entries.h"
#include "tools/prompt/line_editor.h"
#include "tools/trace/event_text.h"

static struct prompt {
    const struct options *options;
    char *file;   /* the last one loaded */
    bool printed; /* the entry in hand has written something */
    bool finished;
    int status;
} prompt;

static const char help[] = "Type declarations, functions, statements and #include lines.\n"
                           "An expression shows its value.\n"
                           "  :load FILE   take in a file's functions and globals\n"
                           "  :edit [FILE] open the file in $EDITOR, and then load it again\n"
                           "  :run         call main()\n"
                           "  :vars        list the variables\n"
                           "  :help        show this text\n"
                           "  :quit        leave; so does the end of input\n";

static const struct {
    const char *word, *command;
} plain_words[] = {{"help", ":help"}, {"quit", ":quit"}, {"exit", ":quit"}};

static void hear(const struct event *event)
{
    if (event->kind == EVENT_OUTPUT && event->length > 0) {
        prompt.printed = true;
    } else if (interrupted) {
        interrupted = 0;
        give_terminal_back();
        sntx_err(MISTAKE, event->at, "interrupted");
    }
}

static void complain(const char *text)
{
    error_count = 0;
    show_error(text);
}

/* printf("hi") is typed for what it prints, and not for the count that it returns. */
static void show_value(struct value value, const struct token *first)
{
    const struct function *const called = function_of(operand_from(first));
    const bool library_call = called != NULL && called->library != NULL;

    if (!is_void(value.type) && !is_stream(value.type) && !(library_call && prompt.printed)) {
        end_output_line();
        puts(value_text(value));
    }
    prompt.printed = false;
}

static void load(const char *path)
{
    const struct reading reading = strcmp(path, "-") != 0
                                       ? read_source(path)
                                       : (struct reading){.reason = "the prompt is reading it"};

    prompt.file = copy_text(path, strlen(path));
    if (reading.file == NULL)
        complain(say("cannot read '%s': %s%s", path, reading.reason, source_meant_by(path)));
    else
        take_file(reading.file);
}

static void edit(const char *path)
{
    const char *const editor = getenv("EDITOR");

    if (editor == NULL || editor[0] == '\0')
        complain("set the EDITOR environment variable to your editor's command");
    else if (!run_editor(editor, path[0] == '-' ? say("./%s", path) : path))
        complain(say("the editor '%s' failed, so '%s' is not loaded again", editor, path));
    else
        load(path);
}

static void run(void)
{
    char untitled[] = "program";
    char *arguments[] = {prompt.file != NULL ? prompt.file : untitled, NULL};

    if (console_input_is_typed())
        console_drop_unread();
    if (intern_string("main")->external == NULL) {
        complain("function undefined: there is no 'main' to run; define one, or :load a file");
    } else if (run_program_again(&(struct run){.argument_count = 1, .arguments = arguments}) &&
               exit_status != STATUS_OK) {
        end_output_line();
        printf("[exit status %d]\n", exit_status);
    }
}

static void list_variables(void)
{
    for (size_t i = 0; i < global_vars.count; i++) {
        const struct variable *const variable = global_vars.items[i];

        if (variable->name->meaning != NULL && variable->name->meaning->variable == variable)
            printf("%s = %s\n", declaration_text(variable->type, variable->name->text),
                   variable_text(variable, NULL));
    }
}

static void obey(char *line)
{
    const size_t length = strcspn(line, " \t");
    char *const argument = line + length + strspn(line + length, " \t");

    for (char *end = argument + strlen(argument); end > argument && strchr(" \t", end[-1]) != NULL;)
        *--end = '\0';
    const char *const path = argument[0] != '\0' ? argument : prompt.file;
    const bool loads = strncmp(line, ":load", length) == 0,
               edits = strncmp(line, ":edit", length) == 0;

    if (strncmp(line, ":help", length) == 0)
        fputs(help, stdout);
    else if ((loads || edits) && path == NULL)
        complain("give the name of a file");
    else if (loads || edits)
        (loads ? load : edit)(path);
    else if (strncmp(line, ":run", length) == 0)
        run();
    else if (strncmp(line, ":vars", length) == 0)
        list_variables();
    else if (strncmp(line, ":quit", length) == 0)
        prompt.finished = true;
    else
        complain(say("there is no command '%.*s'; :help lists them", (int)length, line));
}

/* If `more_may_follow`, it leaves in `typed` a last statement that stops half way. */
static void take(struct text *typed, bool more_may_follow)
{
    const size_t end = dialect->is_calculator ? 0 : balance_of(typed->bytes).end;
    const bool supplies = end > 0 && typed->bytes[end - 1] != ';';
    struct text text = {0};

    add_bytes(&text, typed->bytes, end);
    add_format(&text, "%s%s", supplies ? ";" : "", typed->bytes + end);

    const struct source_file *const file = make_source("<prompt>", text.bytes, text.length).file;
    struct typed_entry entry = {
        .file = file, .show = show_value, .more_may_follow = more_may_follow};

    free_text(&text);
    cut_text(typed, 0);
    prompt.printed = false;
    if (file == NULL) {
        complain("that is not text");
        return;
    }
    entry.end = balance_of(file->text).end - supplies;
    if (take_entry(&entry) && stopping) {
        prompt.finished = true;
        prompt.status = exit_status;
    } else if (entry.is_unfinished) {
        add_bytes(typed, file->text + entry.taken, entry.end - entry.taken);
        add_string(typed, file->text + entry.end + supplies);
    }
}

static void complete(struct completion *completion)
{
    static const char *const commands[] = {"load", "edit", "run", "vars", "help", "quit"};
    const bool after_colon = completion->line[0] == ':';

    completion->is_command = after_colon && completion->start == 1;
    for (size_t i = 0; completion->is_command && i < COUNT_OF(commands); i++)
        offer(completion, commands[i]);
    for (size_t i = 0; completion->start == 0 && i < COUNT_OF(plain_words); i++)
        offer(completion, plain_words[i].word);
    if (!after_colon)
        offer_names(completion, NULL, NULL);
    else if (completion->start > 1)
        offer_files(completion, strcspn(completion->line, " ") + 1);
}

static bool is_declared(const struct name *name)
{
    return name->macro != NULL ||
           (name->meaning != NULL && name->meaning->depth >= FILE_SCOPE &&
            (name->meaning->kind != SYMBOL_FUNCTION || name->meaning->function->library == NULL));
}

/* Turns a line that is only `quit` or the like into its command. */
static void translate_plain_word(struct text *line)
{
    const char *const word = line->bytes + strspn(line->bytes, " \t");
    const char *const end = end_of_word(word);

    if (end == word || end[strspn(end, " \t;")] != '\0')
        return;
    const struct name *const name = intern(word, (size_t)(end - word));
    for (size_t i = 0; i < COUNT_OF(plain_words) && !is_declared(name); i++) {
        if (strcmp(name->text, plain_words[i].word) == 0) {
            cut_text(line, 0);
            add_string(line, plain_words[i].command);
        }
    }
}

/* In a paste, comments may stand before the else. */
static bool else_is_waiting(void)
{
    const char *bytes = NULL;
    const size_t count = command_bytes_waiting(&bytes);
    const char *const waiting = say("%.*s", count < INT_MAX ? (int)count : INT_MAX, bytes);

    return starts_with_else(waiting) &&
           (is_terminal(stdin) || waiting[strspn(waiting, " \t\r\n")] == 'e');
}

/* Ctrl-C drops what has been typed so far, and a :command cuts an unfinished entry short. */
static void read_and_take(struct text *entry, struct text *line)
{
    bool is_cut_short;

    interrupted = 0;
    do {
        is_cut_short = true;
        end_output_line();
        if (!ask_for_line(entry->length == 0 ? "c> " : ".. ", prompt.options->echo_input, complete,
                          line)) {
            prompt.finished = !interrupted;
            break;
        }
        if (entry->length == 0)
            translate_plain_word(line);
        if (line->bytes[0] == ':' && isalpha((unsigned char)line->bytes[1]))
            break;
        add_format(entry, "%s\n", line->bytes);
        cut_text(line, 0);
        is_cut_short = false;
    } while (!dialect->is_calculator && (balance_of(entry->bytes).is_open || else_is_waiting()));
    if (console_input_is_typed())
        clear_end_of_standard_input(); /* a Ctrl-D ends the input of only one entry */
    if (entry->length > 0 && !interrupted)
        take(entry, !is_cut_short && !dialect->is_calculator);
    else
        cut_text(entry, 0);
    if (line->bytes[0] == ':' && !interrupted)
        obey(line->bytes);
}

static void converse(void *unused)
{
    struct text entry = {0}, line = {0};

    (void)unused;
    if (is_terminal(stdin))
        puts("Little C " LITTLEC_VERSION ". Type C, or :help.");
    if (prompt.options->file != NULL)
        load(prompt.options->file);
    while (!prompt.finished && !ferror(stdout))
        read_and_take(&entry, &line);
    stop(prompt.status);
}

int run_prompt(const struct options *options)
{
    prompt = (struct prompt){.options = options};
    catch_interrupts();
    add_listener(EVENT_BIT(EVENT_STATEMENT) | EVENT_BIT(EVENT_AGAIN) | EVENT_BIT(EVENT_OUTPUT),
                 hear);
    return run_to_end(converse, NULL);
}
