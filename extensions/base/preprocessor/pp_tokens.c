#include "base/preprocessor/directives.h"

#include "base/host/limits.h"
#include "base/host/messages.h"
#include "base/lexicon/characters.h"

enum { BYTES_PER_WORK = 8 }; /* passing over a comment is cheaper than handling a word */

static size_t work, held_words;

/* gcc allows spaces between the backslash and the line end. */
static size_t splice_length(const char *text)
{
    const size_t length = *text == '\\' ? 1 + strspn(text + 1, " \t") : 0;

    return length > 0 && text[length] == '\n' ? length + 1 : 0;
}

struct input *new_input(const struct source_file *file)
{
    struct input *const input = NEW(struct input);
    struct text joined = {0};
    const char *copied = file->text;

    *input = (struct input){.file = file, .text = file->text};
    for (const char *p = strchr(copied, '\\'); p != NULL; p = strchr(p + 1, '\\')) {
        if (splice_length(p) == 0)
            continue;
        add_bytes(&joined, copied, (size_t)(p - copied));
        copied = p + splice_length(p);
        const struct splice splice = {(uint32_t)joined.length,
                                      (uint32_t)((size_t)(copied - file->text) - joined.length)};
        APPEND(input->splices, splice);
    }
    if (input->splices.count > 0) {
        add_string(&joined, copied);
        input->text = joined.bytes;
    }
    return input;
}

static size_t offset_in_file(const struct input *input, size_t offset)
{
    size_t low = 0, high = input->splices.count;

    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (input->splices.items[middle].offset <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return offset + (low > 0 ? input->splices.items[low - 1].removed : 0);
}

struct span span_in_input(const struct input *input, size_t offset, size_t length)
{
    const size_t start = offset_in_file(input, offset);

    return (struct span){input->file, start,
                         length > 0 ? offset_in_file(input, offset + length - 1) + 1 - start : 0};
}

struct span span_of_word(const struct pp_token *word)
{
    return word->input != NULL ? span_in_input(word->input, word->offset, word->extent)
                               : (struct span){0};
}

static const char *skip_space(const char *p, bool within_line, bool *new_line)
{
    for (;;) {
        const char *const close = p[0] == '/' && p[1] == '*' ? strstr(p + 2, "*/") : NULL;

        if (*p == '\n' && within_line)
            return p;
        *new_line |= *p == '\n';
        if (is_blank(*p))
            p++;
        else if (close != NULL)
            p = close + 2;
        else if (p[0] == '/' && p[1] == '/')
            p += strcspn(p, "\n");
        else if ((unsigned char)*p >= 0x80 && exotic_space_length(p) > 0)
            p += exotic_space_length(p);
        else
            return p;
    }
}

static const char *end_of_other(const char *p)
{
    static const char *const longer[] = {"<<=", ">>=", "...", "->", "++", "--", "<<", ">>",
                                         "<=",  ">=",  "==",  "!=", "&&", "||", "+=", "-=",
                                         "*=",  "/=",  "%=",  "&=", "|=", "^=", "##", "::"};
    uint32_t ignored = 0;

    /* What is not closed is left for the scanner to report. */
    if (p[0] == '/' && p[1] == '*')
        return p + strlen(p);
    if (p[1] != '\0' && strchr("<>=.+-&|#:", p[1]) != NULL) {
        for (size_t i = 0; i < COUNT_OF(longer); i++) {
            if (p[0] == longer[i][0] && strncmp(p, longer[i], strlen(longer[i])) == 0)
                return p + strlen(longer[i]);
        }
    }
    return p + read_any_character(p, &ignored);
}

static void measure_word(struct pp_token *word)
{
    const char *const start = word->text;
    const char *const quote = start + quote_prefix_length(start);
    const char *end = end_of_word(start);

    if (*quote == '"' || *quote == '\'') {
        end = end_of_quoted(quote);
        word->kind = end != NULL ? PP_QUOTED : PP_UNCLOSED;
        end = end != NULL ? end : quote + strcspn(quote, "\n");
    } else if (starts_number(start)) {
        word->kind = PP_NUMBER;
        end = end_of_number(start);
    } else if (end != start) {
        word->kind = PP_NAME;
        word->name = intern(start, (size_t)(end - start));
    } else if (*start != '\0' && *start != '\n') {
        word->kind = PP_OTHER;
        end = end_of_other(start);
    }
    word->length = (uint32_t)(end - start);
}

struct pp_token read_word(const struct input *input, const char **cursor, bool within_line)
{
    const char *const from = *cursor;
    struct pp_token word = {.input = input, .starts_line = from == input->text};

    word.text = skip_space(from, within_line, &word.starts_line);
    measure_word(&word);
    word.space_before = (uint32_t)(word.text - from);
    word.after_space = word.text != from;
    word.offset = (uint32_t)(word.text - input->text);
    word.extent = word.length;
    word.reach = word.offset + word.length;
    *cursor = word.text + word.length;
    count_work(1 + (size_t)(*cursor - from) / BYTES_PER_WORK, &word);
    return word;
}

void pass_plain_text(const char **cursor, const struct pp_token *last)
{
    const size_t length = strcspn(*cursor, "\n/\"'");

    *cursor += length;
    count_work(length / BYTES_PER_WORK, last);
}

bool word_is(const struct pp_token *word, const char *text)
{
    return word->length > 0 && word->text[0] == text[0] && word->length == strlen(text) &&
           memcmp(word->text, text, word->length) == 0;
}

void word_error(const struct pp_token *word, const char *text)
{
    names_may_be_missing = true;
    mended_error(word, text);
}

void mended_error(const struct pp_token *word, const char *text)
{
    show_message(SEVERITY_ERROR, span_of_word(word), text);
}

struct pp_token make_word(const struct text *text, const struct pp_token *model)
{
    struct pp_token word = *model;

    count_work(text->length, model);
    word.text = copy_text(text->bytes, text->length);
    word.name = NULL;
    word.kind = PP_END;
    word.is_final = false;
    measure_word(&word);
    if (word.length != text->length || strncmp(word.text, "/*", 2) == 0)
        word.kind = PP_END;
    return word;
}

static _Noreturn void too_much(const struct pp_token *at)
{
    if (is_out_of_time())
        stop_at_limit(span_of_word(at), time_limit_text());
    stop_at_limit(span_of_word(at),
                  say("macro expansion and #include go past the source limit of %s",
                      size_text(MAX_SOURCE_BYTES)));
}

void count_work(size_t amount, const struct pp_token *at)
{
    work += amount;
    if (work > MAX_MACRO_WORK)
        too_much(at);
}

void add_word(struct pp_tokens *list, const struct pp_token *word)
{
    count_work(1, word);
    if (++held_words > MAX_MACRO_TOKENS)
        too_much(word);
    APPEND(*list, *word);
}

void drop_last_word(struct pp_tokens *list)
{
    list->count--;
    held_words--;
}

void free_words(struct pp_tokens *list)
{
    held_words -= list->count;
    free_block(list->items);
    *list = (struct pp_tokens){0};
}

void reset_work(void)
{
    work = held_words = 0;
}
