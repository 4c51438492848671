/* The preprocessor's output, and the map from it back to the files. What no macro or directive
 * touches is copied as it stands, comments and all, and takes one entry in the map. */
#include "base/host/limits.h"
#include "base/host/messages.h"
#include "base/preprocessor/directives.h"

struct segment {
    const struct input *input;
    uint32_t start;  /* in p_buf */
    uint32_t offset; /* in the input */
    uint32_t extent; /* of the macro's name; 0 for text that is copied */
    uint32_t reach;  /* where the macro's use ends in the input */
    int packing;
};

static const char predefined[] =
    "#define __STDC__ 1\n#define __STDC_HOSTED__ 1\n"
    "#define __STDC_NO_ATOMICS__ 1\n#define __STDC_NO_COMPLEX__ 1\n#define __STDC_NO_THREADS__ 1\n"
    "#define __LITTLEC__ 1\n#define __LP64__ 1\n#define __CHAR_BIT__ 8\n"
    "#define __SIZEOF_INT__ 4\n#define __SIZEOF_LONG__ 8\n#define __SIZEOF_POINTER__ 8\n"
    "#define __SIZE_TYPE__ unsigned long\n#define __PTRDIFF_TYPE__ long\n"
    "#define _Pragma(text)\n#define __FUNCTION__ __func__\n#define __PRETTY_FUNCTION__ __func__\n"
    "#define __has_include __has_include\n" /* for #ifdef; expand_words() works it out */
    /* gcc's other spellings */
    "#define typeof __typeof__\n#define __typeof __typeof__\n#define __attribute __attribute__\n"
    "#define __inline inline\n#define __inline__ inline\n#define __extension__\n"
    "#define __restrict restrict\n#define __restrict__ restrict\n#define __alignof__ _Alignof\n"
    "#define __volatile__ volatile\n#define __const const\n#define __signed__ signed\n"
    "#define __builtin_expect(value, guess) ((long)(value))\n"
    "#define __builtin_offsetof(type, member) ((unsigned long)&((type *)0)->member)\n";

static LIST_OF(struct segment) map;
static struct preprocessor_options options;
static bool started;
bool names_may_be_missing;

void reset_preprocessor(const struct preprocessor_options *new_options)
{
    options = *new_options;
    started = false;
    CLEAR(map);
    reset_includes(new_options);
    reset_pragmas();
}

bool is_c23(void)
{
    return options.c23;
}

void forget_last_file(void)
{
    started = false;
    forget_inclusions();
    reset_pragmas();
}

static bool is_copied(const struct pp_token *word)
{
    return word->text == word->input->text + word->offset;
}

/* Whether two words would read as one if nothing stood between them. */
static bool would_join(const struct pp_token *left, const struct pp_token *right)
{
    const char last = left->text[left->length - 1];

    if (strchr("()[]{};,", last) != NULL || strchr("()[]{};,", right->text[0]) != NULL)
        return false;
    return (left->kind == PP_OTHER) == (right->kind == PP_OTHER) || left->kind == PP_NUMBER ||
           last == '.';
}

/* Whether the word follows the last in its file, with only spaces and comments between them. */
static bool follows(const struct pp_token *last, const struct pp_token *word)
{
    return last->input == word->input && is_copied(last) && is_copied(word) &&
           word->text - word->space_before == last->text + last->length;
}

static void emit(struct text *out, size_t base, const struct pp_token *last,
                 const struct pp_token *word)
{
    if (last != NULL && follows(last, word)) {
        add_bytes(out, word->text - word->space_before, word->space_before + word->length);
        return;
    }
    if (last != NULL && (word->starts_line || last->kind == PP_UNCLOSED))
        add_char(out, '\n');
    else if (last != NULL && (word->after_space || would_join(last, word)))
        add_char(out, ' ');

    const struct segment segment = {word->input,  (uint32_t)(base + out->length),
                                    word->offset, is_copied(word) ? 0 : word->extent,
                                    word->reach,  current_packing()};
    const struct segment *const previous = last != NULL ? &map.items[map.count - 1] : NULL;
    if (previous == NULL || segment.extent == 0 || previous->extent != segment.extent ||
        previous->input != segment.input || previous->offset != segment.offset)
        APPEND(map, segment);
    add_bytes(out, word->text, word->length);
}

/* The predefined macros and -D are obeyed as lines of a file that comes first. */
static void push_definitions(void)
{
    struct text text = {0};

    define_dynamic_macros();
    add_string(&text, predefined);
    add_format(&text, "#define __STDC_VERSION__ %s\n", is_c23() ? "202311L" : "201112L");
    for (size_t i = 0; i < options.definition_count; i++) {
        const char *const definition = options.definitions[i];
        const int length = (int)strcspn(definition, "=\r\n");
        const char *const body = definition[length] == '=' ? definition + length + 1 : "1";
        add_format(&text, "#define %.*s %.*s /**/\n", length, definition,
                   (int)strcspn(body, "\r\n"), body);
    }
    struct input *const input = built_in_input("<command line>", text.bytes);
    if (input == NULL)
        show_error("a -D option is not plain text");
    else
        push_input(input);
    free_text(&text);
}

/* Text that was given up after an error never reached p_buf. */
static void start_map(const struct input *input, size_t base)
{
    while (map.count > 0 && map.items[map.count - 1].start >= base)
        map.count--;
    const struct segment whole = {.input = input, .start = (uint32_t)base};
    APPEND(map, whole);
}

struct text preprocess(const struct source_file *file, size_t base)
{
    struct input *const input = new_input(file);
    struct text out = {0};
    struct pp_token last = {0};

    if (error_count == 0) {
        directive_errors = 0;
        names_may_be_missing = false;
    }
    reset_work();
    reset_expansion();
    reset_directives();
    set_main_file(file);
    start_map(input, base);
    push_input(input);
    if (!started)
        push_definitions();
    REMEMBER(started);
    started = true;
    set_message_key(base);
    for (struct pp_token word; (word = next_expanded_word()).kind != PP_END; last = word) {
        emit(&out, base, out.length > 0 ? &last : NULL, &word);
        set_message_key(base + out.length);
        if (out.length > MAX_SOURCE_BYTES)
            stop_at_limit(span_of_word(&word), say("after macro expansion and #include, the "
                                                   "program is over the source limit of %s",
                                                   size_text(MAX_SOURCE_BYTES)));
    }
    return out;
}

bool has_only_directive_errors(void)
{
    return error_count == directive_errors;
}

struct text copy_source(const struct source_file *file, size_t base)
{
    struct input *const input = NEW(struct input);
    struct text out = {0};

    *input = (struct input){.file = file, .text = file->text};
    start_map(input, base);
    add_bytes(&out, file->text, file->length);
    if (strncmp(file->text, "#!", 2) == 0)
        memset(out.bytes, ' ', strcspn(file->text, "\n"));
    return out;
}

static const struct segment *segment_at(size_t offset)
{
    size_t low = 0, high = map.count;

    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        *(map.items[middle].start <= offset ? &low : &high) = middle;
    }
    return &map.items[low];
}

struct span span_in_source(size_t offset, size_t length)
{
    const struct segment *const segment = segment_at(offset);

    if (segment->extent != 0)
        return span_in_input(segment->input, segment->offset, segment->extent);
    return span_in_input(segment->input, segment->offset + (offset - segment->start), length);
}

bool is_made_by_macro(size_t offset)
{
    return segment_at(offset)->extent != 0;
}

struct span use_of_macro(size_t offset)
{
    const struct segment *const use = segment_at(offset);

    return span_in_input(use->input, use->offset,
                         use->reach > use->offset ? use->reach - use->offset : use->extent);
}

int packing_at(size_t offset)
{
    return segment_at(offset)->packing;
}
