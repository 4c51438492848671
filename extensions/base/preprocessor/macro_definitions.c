#include "base/host/messages.h"
#include "base/preprocessor/directives.h"

struct parameters {
    struct pp_tokens names;
    size_t next; /* the index in the line of the word after the list */
};

static bool read_parameters(const struct pp_tokens *line, struct macro *macro,
                            struct parameters *parameters)
{
    const struct pp_token *const end = line->items + line->count;
    const struct pp_token *word = line->items + 2;

    for (bool first = true; word < end && !(first && word_is(word, ")")); word++, first = false) {
        struct pp_token name = *word;

        if (word_is(word, "..."))
            name.name = intern_string("__VA_ARGS__");
        else if (word->kind != PP_NAME)
            break;
        else if (word + 1 < end && word_is(word + 1, "..."))
            word++;
        add_word(&parameters->names, &name);
        macro->variadic = word_is(word++, "...");
        if (word == end || macro->variadic || !word_is(word, ","))
            break;
    }
    parameters->next = (size_t)(word - line->items) + 1;
    macro->parameter_count = parameters->names.count;
    if (word < end && word_is(word, ")") && !word_is(word - 1, ","))
        return true;
    word_error(word < end ? word : end - 1,
               "a macro's parameters are names, between ( and ), with commas");
    return false;
}

static bool find_parameters(struct macro *macro, const struct pp_tokens *names)
{
    bool distinct = true;

    macro->parameter_at = allocate(macro->body.count * sizeof(int));
    for (size_t i = 0; i < names->count; i++) {
        if (names->items[i].name->parameter != 0) {
            word_error(&names->items[i], "this macro has two parameters of one name");
            distinct = false;
        }
        names->items[i].name->parameter = (int)i + 1;
    }
    for (size_t i = 0; i < macro->body.count; i++)
        macro->parameter_at[i] =
            macro->body.items[i].name != NULL ? macro->body.items[i].name->parameter - 1 : -1;
    for (size_t i = 0; i < names->count; i++)
        names->items[i].name->parameter = 0;
    return distinct;
}

bool opens_optional_part(const struct macro *macro, size_t at)
{
    return macro->variadic && at + 1 < macro->body.count &&
           word_is(&macro->body.items[at], "__VA_OPT__") &&
           word_is(&macro->body.items[at + 1], "(");
}

size_t end_of_optional_part(const struct macro *macro, size_t at)
{
    for (int depth = 0; ++at < macro->body.count;) {
        depth += word_is(&macro->body.items[at], "(") - word_is(&macro->body.items[at], ")");
        if (depth == 0)
            break;
        if (opens_optional_part(macro, at))
            return macro->body.count;
    }
    return at;
}

static bool is_sound_optional_part(const struct macro *macro, size_t at)
{
    const size_t end = end_of_optional_part(macro, at);

    return end < macro->body.count && !word_is(&macro->body.items[at + 2], "##") &&
           !word_is(&macro->body.items[end - 1], "##");
}

static bool check_body(const struct macro *macro)
{
    const size_t count = macro->body.count;

    for (size_t i = 0; i < count; i++) {
        const struct pp_token *const word = &macro->body.items[i];

        if (word_is(word, "##") && (i == 0 || i + 1 == count || word_is(word + 1, "##")))
            word_error(word, "## needs something on each side");
        else if (word_is(word, "#") && macro->kind == MACRO_FUNCTION &&
                 (i + 1 == count || macro->parameter_at[i + 1] < 0))
            word_error(word, "# must be followed by one of the macro's parameters");
        else if (opens_optional_part(macro, i) && !is_sound_optional_part(macro, i))
            word_error(word,
                       "__VA_OPT__( needs its ), with no other inside it and no ## at either end");
        else if (word->length >= 2 && strncmp(word->text, "/*", 2) == 0)
            word_error(word, "syntax error: this comment is never closed; add */");
        else
            continue;
        return false;
    }
    return true;
}

static bool is_same(const struct macro *a, const struct macro *b)
{
    bool same = a->kind == b->kind && a->parameter_count == b->parameter_count &&
                a->body.count == b->body.count;

    for (size_t i = 0; same && i < a->body.count; i++) {
        const struct pp_token *const x = &a->body.items[i], *const y = &b->body.items[i];
        same = x->length == y->length && memcmp(x->text, y->text, x->length) == 0;
    }
    return same;
}

/* A header's __offered_TRUE is a macro for TRUE. False if the program has one already. */
static bool settle_offer(struct macro *macro)
{
    const char *const text = macro->name.name->text;

    if (!macro->name.input->file->built_in ||
        strncmp(text, OFFERED_PREFIX, strlen(OFFERED_PREFIX)) != 0)
        return true;
    macro->kind = MACRO_OFFERED;
    macro->name.name = intern_string(text + strlen(OFFERED_PREFIX));
    return macro->name.name->macro == NULL;
}

static void install(struct macro *macro)
{
    struct name *const name = macro->name.name;
    const struct macro *const old = name->macro;

    if (old != NULL && old->name.input != NULL && !old->name.input->file->built_in &&
        !macro->name.input->file->built_in && !is_same(old, macro) &&
        show_warning(span_of_word(&macro->name), "macro-redefined",
                     say("the macro '%s' is redefined", name->text)))
        show_message(SEVERITY_NOTE, span_of_word(&old->name), "it was first defined here");
    REMEMBER(name->macro);
    name->macro = macro;
}

void define_macro(const struct pp_tokens *line, const struct pp_token *directive)
{
    struct parameters parameters = {.next = 1};
    struct macro *const macro = NEW(struct macro);
    bool valid = true;

    if (line->count == 0 || line->items[0].kind != PP_NAME || word_is(line->items, "defined")) {
        word_error(line->count > 0 ? line->items : directive, "#define needs the name of a macro");
        return;
    }
    macro->name = line->items[0];
    if (line->count > 1 && word_is(&line->items[1], "(") && !line->items[1].after_space) {
        macro->kind = MACRO_FUNCTION;
        valid = read_parameters(line, macro, &parameters);
    }
    if (parameters.next < line->count) {
        macro->body.count = line->count - parameters.next;
        macro->body.items = allocate(macro->body.count * sizeof(struct pp_token));
        memcpy(macro->body.items, line->items + parameters.next,
               macro->body.count * sizeof(struct pp_token));
    }
    if (valid && find_parameters(macro, &parameters.names) && check_body(macro) &&
        settle_offer(macro))
        install(macro);
    free_words(&parameters.names);
}

void define_dynamic_macros(void)
{
    static const char *const names[] = {
        [MACRO_LINE] = "__LINE__", "__FILE__", "__COUNTER__", "__DATE__", "__TIME__"};

    for (int kind = MACRO_LINE; kind <= MACRO_TIME; kind++) {
        struct macro *const macro = NEW(struct macro);
        macro->kind = (enum macro_kind)kind;
        intern_string(names[kind])->macro = macro;
    }
}
