#include "base/preprocessor/directives.h"

#include "base/host/limits.h"
#include "base/host/messages.h"

struct open_file {
    struct input *input;
    const char *cursor;
    size_t conditional_base;
};

/* One #if ... #endif in progress. */
struct conditional {
    struct pp_token start;
    bool active;  /* its present group is being kept */
    bool settled; /* no later group can be */
    bool had_else;
};

static LIST_OF(struct open_file) files;
static LIST_OF(struct conditional) conditionals;

int directive_errors;

void reset_directives(void)
{
    CLEAR(files);
    CLEAR(conditionals);
}

static struct open_file *current(void)
{
    return &files.items[files.count - 1];
}

static bool is_skipping(void)
{
    return conditionals.count > 0 && !conditionals.items[conditionals.count - 1].active;
}

void push_input(struct input *input)
{
    const char *const text = input->text;
    const struct open_file file = {
        input, strncmp(text, "#!", 2) == 0 ? text + strcspn(text, "\n") : text, conditionals.count};

    if (!(input->once && input->included))
        APPEND(files, file);
    REMEMBER(input->included);
    input->included = input->was_read = true;
}

static bool is_defined(const struct pp_tokens *line, const struct pp_token *directive)
{
    if (line->count > 0 && line->items[0].kind == PP_NAME)
        return line->items[0].name->macro != NULL;
    word_error(directive, say("#%s needs the name of a macro", directive->name->text));
    return false;
}

/* The test of an #if, #ifdef or #ifndef, or of the same with el before it. */
static bool passes_test(const struct pp_tokens *line, const struct pp_token *directive)
{
    if (strstr(directive->name->text, "def") == NULL)
        return condition_holds(line, directive);
    return is_defined(line, directive) == (strstr(directive->name->text, "ndef") == NULL);
}

static void do_if(const struct pp_tokens *line, const struct pp_token *directive)
{
    struct conditional conditional = {.start = *directive, .settled = true};

    if (!is_skipping()) {
        conditional.active = passes_test(line, directive);
        conditional.settled = conditional.active;
    }
    APPEND(conditionals, conditional);
}

/* #elif, #elifdef, #elifndef, #else and #endif */
static void do_else(const struct pp_tokens *line, const struct pp_token *directive)
{
    if (conditionals.count == current()->conditional_base) {
        word_error(directive, say("this #%s has no #if", directive->name->text));
        return;
    }
    struct conditional *const conditional = &conditionals.items[conditionals.count - 1];
    if (word_is(directive, "endif")) {
        conditionals.count--;
        return;
    }
    if (conditional->had_else)
        word_error(directive, say("this #%s comes after the #else", directive->name->text));
    conditional->had_else = word_is(directive, "else");
    conditional->active =
        !conditional->settled && (conditional->had_else || passes_test(line, directive));
    conditional->settled |= conditional->active;
}

static void do_undef(const struct pp_tokens *line, const struct pp_token *directive)
{
    if (is_defined(line, directive))
        line->items[0].name->macro = NULL;
}

static struct text joined(const struct pp_token *words, size_t count)
{
    struct text text = {0};

    add_string(&text, "");
    for (size_t i = 0; i < count; i++) {
        add_string(&text, i > 0 && words[i].after_space ? " " : "");
        add_bytes(&text, words[i].text, words[i].length);
    }
    return text;
}

const char *header_name(const struct pp_tokens *words, const struct pp_token *at, bool *quoted)
{
    const bool computed = words->count > 0 && words->items[0].kind == PP_NAME;
    struct pp_tokens made =
        computed ? expand_words(words->items, words->count, false) : (struct pp_tokens){0};
    struct text text =
        computed ? joined(made.items, made.count) : joined(words->items, words->count);
    const char *name = NULL;

    *quoted = text.bytes[0] == '"';
    const char *const close =
        *quoted || text.bytes[0] == '<' ? strchr(text.bytes + 1, *quoted ? '"' : '>') : NULL;
    if (close == NULL || close == text.bytes + 1)
        word_error(words->count > 0 ? words->items : at,
                   say("%s needs <header.h> or \"file.h\", in plain quotes",
                       word_is(at, "__has_include") ? "__has_include" : "#include"));
    else
        name = copy_text(text.bytes + 1, (size_t)(close - text.bytes) - 1);
    free_text(&text);
    free_words(&made);
    return name;
}

static void do_include(const struct pp_tokens *line, const struct pp_token *directive)
{
    bool quoted = false;
    const char *const name = header_name(line, directive, &quoted);

    if (name == NULL)
        return;
    if (files.count > MAX_INCLUDE_DEPTH)
        stop_at_limit(
            span_of_word(line->items),
            say("#include is nested too deeply: the limit is %d levels", MAX_INCLUDE_DEPTH));
    struct input *const input = find_include(name, quoted, line->items);
    if (input != NULL)
        push_input(input);
}

static void refuse_embed(const struct pp_tokens *line, const struct pp_token *directive)
{
    (void)line;
    word_error(directive, "#embed is not supported; read the file with fopen and fread");
}

static void do_line(const struct pp_tokens *line, const struct pp_token *directive)
{
    struct pp_tokens words = expand_words(line->items, line->count, false);
    const struct pp_token *const name = words.count > 1 ? &words.items[1] : NULL;
    const struct open_file *const file = current();
    const bool numbered =
        words.count > 0 && strspn(words.items[0].text, "0123456789") >= words.items[0].length;
    const long long number = numbered ? strtoll(words.items[0].text, NULL, 10) : -1;

    if (number < 0 || number > INT32_MAX ||
        (name != NULL && (name->kind != PP_QUOTED || name->text[0] != '"'))) {
        word_error(directive, "#line needs a line number, and perhaps a \"file name\"");
    } else {
        const struct span end =
            span_in_input(file->input, (size_t)(file->cursor - file->input->text), 0);
        renumber_lines(end.file, end.offset + 1, (int)number,
                       name != NULL ? copy_text(name->text + 1, name->length - 2)
                                    : position_of(end).name);
    }
    free_words(&words);
}

/* #error and #warning */
static void do_message(const struct pp_tokens *line, const struct pp_token *directive)
{
    struct text text = joined(line->items, line->count);

    if (word_is(directive, "error"))
        show_message(SEVERITY_ERROR, span_of_word(directive), say("#error %s", text.bytes));
    else
        show_warning(span_of_word(directive), "cpp", say("#warning %s", text.bytes));
    free_text(&text);
}

static void do_pragma(const struct pp_tokens *line, const struct pp_token *directive)
{
    (void)directive;
    obey_pragma(line, current()->input);
}

static const struct {
    const char *name;
    void (*obey)(const struct pp_tokens *line, const struct pp_token *directive);
} directives[] = {
    {"define", define_macro}, {"include", do_include}, {"if", do_if},
    {"ifdef", do_if},         {"ifndef", do_if},       {"elif", do_else},
    {"else", do_else},        {"endif", do_else},      {"undef", do_undef},
    {"line", do_line},        {"error", do_message},   {"warning", do_message},
    {"pragma", do_pragma},    {"elifdef", do_else},    {"elifndef", do_else},
    {"embed", refuse_embed},
};

/* The directive's row in the table, or the nearest one's after an error; otherwise past the end. */
static size_t find_directive(const struct pp_token *name)
{
    for (size_t i = 0; i < COUNT_OF(directives); i++) {
        if (word_is(name, directives[i].name))
            return i;
    }
    if (is_skipping() || name->kind == PP_NUMBER || name->kind == PP_END)
        return COUNT_OF(directives);

    struct guess guess = no_guess(say("%.*s", (int)name->length, name->text));
    size_t row = 0;
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        consider(&guess, directives[i].name);
    while (row < COUNT_OF(directives) && directives[row].name != guess.text)
        row++;
    (guess.text != NULL ? mended_error : word_error)(
        name, say("#%s is not a preprocessor directive%s", guess.written, suggestion(&guess)));
    return row;
}

static void read_directive(void)
{
    struct open_file *const file = current();
    const struct pp_token name = read_word(file->input, &file->cursor, true);
    struct pp_tokens line = {0};
    const int earlier_errors = error_count;
    const size_t i = find_directive(&name);

    if (name.kind == PP_NUMBER) /* # 12 "file", as gcc -E leaves it */
        add_word(&line, &name);
    for (struct pp_token word; (word = read_word(file->input, &file->cursor, true)).kind != PP_END;)
        add_word(&line, &word);
    if (i < COUNT_OF(directives)) {
        if (!is_skipping() || directives[i].obey == do_if || directives[i].obey == do_else)
            directives[i].obey(&line, &name);
    } else if (!is_skipping() && name.kind == PP_NUMBER) {
        do_line(&line, &name);
    }
    directive_errors += error_count - earlier_errors;
    free_words(&line);
}

static void close_file(void)
{
    for (; conditionals.count > current()->conditional_base; conditionals.count--)
        word_error(&conditionals.items[conditionals.count - 1].start, "this #if has no #endif");
    files.count--;
}

/* What git leaves round two versions of some lines. Only the first of a conflict's is reported. */
static bool passes_conflict_marker(const struct pp_token *word)
{
    enum { MARKER_LENGTH = 7 };
    const char mark = *word->text;

    if ((mark != '<' && mark != '=' && mark != '>') ||
        strspn(word->text, (char[]){mark, '\0'}) != MARKER_LENGTH)
        return false;
    if (mark == '<' || error_count == directive_errors)
        word_error(word, "this is a merge conflict marker; keep one version of the lines between "
                         "<<<<<<< and >>>>>>>, and delete the three marker lines");
    current()->cursor += strcspn(current()->cursor, "\n");
    return true;
}

struct pp_token next_source_word(void)
{
    while (files.count > 0) {
        const struct pp_token word = read_word(current()->input, &current()->cursor, false);

        if (word.kind == PP_END)
            close_file();
        else if (word.starts_line && word_is(&word, "#"))
            read_directive();
        else if (is_skipping())
            pass_plain_text(&current()->cursor, &word);
        else if (!word.starts_line || !passes_conflict_marker(&word))
            return word;
    }
    return (struct pp_token){.kind = PP_END};
}
