/* Expansion keeps a stack of word lists that are being read again. While a macro's list is on it,
 * the macro is active, and its own name is not expanded. */
#include <time.h>

#include "base/host/limits.h"
#include "base/host/messages.h"
#include "base/preprocessor/directives.h"

struct rescan {
    const struct pp_token *next, *end;
    struct pp_tokens owned;
    struct macro *macro;
    bool is_barrier; /* its end is the end of the input, for expand_words() */
};

/* The arguments of one use of a macro, one after another. */
struct arguments {
    struct pp_tokens words;
    LIST_OF(size_t) starts;     /* one more than there are arguments */
    struct pp_tokens *expanded; /* each is made when first needed */
};

static LIST_OF(struct rescan) rescans;
static int nesting;

void reset_expansion(void)
{
    CLEAR(rescans);
    nesting = 0;
}

static void push(struct pp_tokens words, struct macro *macro)
{
    const struct rescan rescan = {words.items,
                                  words.count > 0 ? words.items + words.count : words.items, words,
                                  macro, false};

    APPEND(rescans, rescan);
    if (macro != NULL)
        macro->active = true;
}

static void push_back(const struct pp_token *word)
{
    struct pp_tokens one = {0};

    add_word(&one, word);
    push(one, NULL);
}

static struct pp_token next_word(void)
{
    while (rescans.count > 0) {
        struct rescan *const top = &rescans.items[rescans.count - 1];

        if (top->next != top->end) {
            struct pp_token word = *top->next++;
            word.is_final |=
                word.name != NULL && word.name->macro != NULL && word.name->macro->active;
            return word;
        }
        if (top->is_barrier)
            return (struct pp_token){.kind = PP_END};
        if (top->macro != NULL)
            top->macro->active = false;
        free_words(&top->owned);
        rescans.count--;
    }
    return next_source_word();
}

static bool read_arguments(const struct macro *macro, struct pp_token *name,
                           struct arguments *arguments)
{
    APPEND(arguments->starts, 0);
    for (int depth = 0;;) {
        struct pp_token word = next_word();
        const bool in_last = macro->variadic && arguments->starts.count == macro->parameter_count;

        if (word.kind == PP_END) {
            word_error(name,
                       say("parentheses expected: the arguments of the macro '%s' are never closed",
                           name->name->text));
            return false;
        }
        depth += word_is(&word, "(") - word_is(&word, ")");
        word.starts_line = false;
        if (word.input == name->input && word.reach > name->reach)
            name->reach = word.reach;
        if (depth < 0 || (depth == 0 && !in_last && word_is(&word, ",")))
            APPEND(arguments->starts, arguments->words.count);
        else
            add_word(&arguments->words, &word);
        if (depth < 0)
            break;
    }
    if (macro->variadic && arguments->starts.count == macro->parameter_count)
        APPEND(arguments->starts, arguments->words.count);

    const size_t count = arguments->starts.count - 1;
    if (count == macro->parameter_count ||
        (count == 1 && macro->parameter_count + arguments->words.count == 0))
        return true;
    word_error(name, say("parameter error: the macro '%s' takes %zu argument%s, but is given %zu",
                         name->name->text, macro->parameter_count,
                         plural((long long)macro->parameter_count), count));
    return false;
}

static struct pp_tokens raw_argument(const struct arguments *arguments, int index)
{
    const size_t start = arguments->starts.items[index],
                 count = arguments->starts.items[index + 1] - start;

    return (struct pp_tokens){count > 0 ? arguments->words.items + start : NULL, count, 0};
}

static struct pp_tokens expanded_argument(struct arguments *arguments, int index)
{
    const struct pp_tokens raw = raw_argument(arguments, index);

    if (arguments->expanded[index].items == NULL)
        arguments->expanded[index] = expand_words(raw.items, raw.count, false);
    return arguments->expanded[index];
}

static void add_escaped(struct text *text, const char *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '"' || bytes[i] == '\\')
            add_char(text, '\\');
        add_char(text, bytes[i]);
    }
}

static struct pp_token finish_word(struct text *text, const struct pp_token *model,
                                   const char *problem)
{
    struct pp_token word = make_word(text, model);

    if (word.kind == PP_END) {
        word_error(model, say("%s '%s', which is not one token", problem, string_of(text)));
        word = *model;
    }
    free_text(text);
    return word;
}

static struct pp_token stringized(struct pp_tokens words, const struct pp_token *model)
{
    struct text text = {0};

    add_char(&text, '"');
    for (size_t i = 0; i < words.count; i++) {
        const struct pp_token *const word = &words.items[i];

        count_work(word->length, model);
        add_string(&text, i > 0 && word->after_space ? " " : "");
        if (word->kind == PP_QUOTED)
            add_escaped(&text, word->text, word->length);
        else
            add_bytes(&text, word->text, word->length);
    }
    add_char(&text, '"');
    return finish_word(&text, model, "# makes");
}

static void paste(struct pp_token *left, const struct pp_token *right)
{
    struct text text = {0};

    add_bytes(&text, left->text, left->length);
    add_bytes(&text, right->text, right->length);
    *left = finish_word(&text, left, "## makes");
}

/* Adds what one word of the body stands for. With `joins`, its start is pasted on. */
static void add_piece(struct pp_tokens *out, struct pp_tokens piece, bool after_space, bool joins)
{
    for (size_t i = 0; i < piece.count; i++) {
        if (i == 0 && joins) {
            paste(&out->items[out->count - 1], piece.items);
            continue;
        }
        add_word(out, &piece.items[i]);
        if (i == 0)
            out->items[out->count - 1].after_space = after_space;
    }
}

static struct pp_tokens substitute(const struct macro *macro, const struct pp_token *use,
                                   struct arguments *arguments, size_t first, size_t end);

/* What the word at `*at` in the body stands for, if it is __VA_OPT__; `*at` moves to its ). */
static struct pp_tokens optional_part(const struct macro *macro, const struct pp_token *use,
                                      struct arguments *arguments, size_t *at)
{
    const size_t first = *at + 2;

    *at = end_of_optional_part(macro, *at);
    if (expanded_argument(arguments, (int)macro->parameter_count - 1).count == 0)
        return (struct pp_tokens){0};
    return substitute(macro, use, arguments, first, *at);
}

/* The words of the body from `first` up to `end`, with the arguments put in. */
static struct pp_tokens substitute(const struct macro *macro, const struct pp_token *use,
                                   struct arguments *arguments, size_t first, size_t end)
{
    const struct pp_tokens *const body = &macro->body;
    struct pp_tokens out = {0};
    size_t chain = 0; /* where the words joined by ## start */

    for (size_t i = first; i < end; i++) {
        const bool pasted = word_is(&body->items[i], "##");
        i += pasted;
        chain = pasted ? chain : out.count;

        struct pp_token word = body->items[i];
        struct pp_tokens piece = {&word, 1, 0}, optional = {0};
        const int parameter = macro->parameter_at[i];
        word.input = use->input;
        word.offset = use->offset;
        word.extent = use->extent;
        word.reach = use->reach;
        word.starts_line = false;
        if (opens_optional_part(macro, i))
            piece = optional = optional_part(macro, use, arguments, &i);
        else if (macro->kind == MACRO_FUNCTION && word_is(&word, "#"))
            word = stringized(raw_argument(arguments, macro->parameter_at[++i]), &word);
        else if (parameter >= 0 &&
                 (pasted || (i + 1 < body->count && word_is(&body->items[i + 1], "##"))))
            piece = raw_argument(arguments, parameter);
        else if (parameter >= 0)
            piece = expanded_argument(arguments, parameter);

        /* gcc's `, ## __VA_ARGS__` drops the comma when there are no arguments. */
        const bool comma = pasted && macro->variadic &&
                           (size_t)parameter + 1 == macro->parameter_count && out.count > chain &&
                           word_is(&out.items[out.count - 1], ",");
        if (comma && piece.count == 0)
            drop_last_word(&out);
        add_piece(&out, piece, word.after_space, pasted && !comma && out.count > chain);
        free_words(&optional);
    }
    return out;
}

static struct pp_token dynamic_word(struct macro *macro, const struct pp_token *use)
{
    const enum macro_kind kind = macro->kind;
    const struct position position = position_of(span_of_word(use));
    struct text text = {0};

    if (kind == MACRO_LINE || kind == MACRO_COUNTER) {
        add_format(&text, "%d", kind == MACRO_LINE ? position.line : macro->uses++);
    } else if (kind == MACRO_FILE) {
        add_char(&text, '"');
        add_escaped(&text, position.name, strlen(position.name));
        add_char(&text, '"');
    } else {
        const time_t now = time(NULL);
        const char *const date = ctime(&now); /* "Sun Sep 16 01:03:52 1973" */
        if (kind == MACRO_DATE)
            add_format(&text, "\"%.7s%.4s\"", date + 4, date + 20);
        else
            add_format(&text, "\"%.8s\"", date + 11);
    }
    return finish_word(&text, use, "this makes");
}

static void free_arguments(struct arguments *arguments)
{
    for (size_t i = 0; arguments->expanded != NULL && i < arguments->starts.count; i++)
        free_words(&arguments->expanded[i]);
    free_block(arguments->expanded);
    free_block(arguments->starts.items);
    free_words(&arguments->words);
}

/* Puts the macro's replacement on the stack. False if it is a function-like one with no ( after. */
static bool expand(struct macro *macro, struct pp_token *name)
{
    struct arguments arguments = {0};
    struct pp_tokens out = {0};

    if (macro->kind == MACRO_FUNCTION) {
        const struct pp_token next = next_word();
        if (!word_is(&next, "(")) {
            if (next.kind != PP_END)
                push_back(&next);
            return false;
        }
        if (read_arguments(macro, name, &arguments))
            arguments.expanded = new_block(arguments.starts.count, sizeof *arguments.expanded);
    }
    if (macro->kind == MACRO_OBJECT || arguments.expanded != NULL)
        out = substitute(macro, name, &arguments, 0, macro->body.count);
    free_arguments(&arguments);
    if (out.count > 0) {
        out.items[0].after_space = name->after_space;
        out.items[0].starts_line = name->starts_line;
    }
    push(out, macro);
    return true;
}

struct pp_token next_expanded_word(void)
{
    for (bool after_space = false, starts_line = false;;) {
        struct pp_token word = next_word();
        struct macro *const macro = word.name != NULL && !word.is_final ? word.name->macro : NULL;

        /* A macro that leaves nothing passes its spacing on. */
        after_space = word.after_space |= after_space;
        starts_line = word.starts_line |= starts_line;
        if (macro != NULL && macro->kind > MACRO_FUNCTION)
            return dynamic_word(macro, &word);
        if (macro == NULL || macro->kind == MACRO_OFFERED || !expand(macro, &word))
            return word;
    }
}

static struct pp_token truth_word(bool truth, struct pp_token model)
{
    model.kind = PP_NUMBER;
    model.text = truth ? "1" : "0";
    model.length = 1;
    return model;
}

/* defined NAME  or  defined ( NAME ) */
static struct pp_token read_defined(const struct pp_token *keyword)
{
    struct pp_token name = next_word();
    const bool enclosed = word_is(&name, "(");

    if (enclosed)
        name = next_word();
    const struct pp_token close = enclosed ? next_word() : name;
    if (name.kind != PP_NAME || (enclosed && !word_is(&close, ")")))
        word_error(keyword, "'defined' needs the name of a macro");
    return truth_word(name.name != NULL && name.name->macro != NULL, *keyword);
}

/* __has_include ( <name> )  or  __has_include ( "name" ) */
static struct pp_token read_has_include(const struct pp_token *keyword)
{
    const struct pp_token open = next_word();
    struct pp_token word = open;
    struct pp_tokens words = {0};
    bool quoted = false, failed = false;

    for (int depth = word_is(&open, "("); depth > 0 && (word = next_word()).kind != PP_END;) {
        depth += word_is(&word, "(") - word_is(&word, ")");
        add_word(&words, &word);
    }
    if (word.kind == PP_END)
        free_words(&words); /* never closed, so it names nothing */

    const char *const name = header_name(&words, keyword, &quoted);
    free_words(&words);
    return truth_word(name != NULL && search_for_include(name, quoted, keyword, &failed) != NULL,
                      *keyword);
}

/* What a word stands for in an #if, once its macros have been expanded. */
static void work_out(struct pp_token *word)
{
    const struct macro *const macro = word->kind == PP_NAME ? word->name->macro : NULL;

    if (word_is(word, "defined")) {
        *word = read_defined(word);
    } else if (word_is(word, "__has_include")) {
        *word = read_has_include(word);
    } else if (macro != NULL && macro->kind == MACRO_OFFERED) {
        push(substitute(macro, word, &(struct arguments){0}, 0, macro->body.count), NULL);
        *word = next_word();
    }
}

struct pp_tokens expand_words(const struct pp_token *words, size_t count, bool in_condition)
{
    struct pp_tokens out = {0};

    if (count == 0)
        return out;
    if (++nesting > MAX_NESTING || stack_position() < stack_floor)
        stop_at_limit(
            span_of_word(words),
            say("macro calls are nested too deeply: the nesting limit is %d levels", MAX_NESTING));

    const struct rescan barrier = {.next = words, .end = words + count, .is_barrier = true};
    APPEND(rescans, barrier);
    for (struct pp_token word; (word = next_expanded_word()).kind != PP_END;
         add_word(&out, &word)) {
        if (in_condition)
            work_out(&word);
    }
    rescans.count--;
    nesting--;
    return out;
}
