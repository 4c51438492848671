#include <ctype.h>

#include "base/memory/objects.h"
#include "base/preprocessor/preprocessor.h"
#include "engine/tokens/tokens.h"
#include "tools/page/json.h"
#include "tools/page/recording.h"
#include "tools/trace/event_text.h"

/* The build makes this from littlec.c, parser.c and lclib.c. */
extern const char chapter_text[];

static struct tables {
    struct text tokens;
    bool *is_described; /* by a token's number */
    LIST_OF(const struct source_file *) files;
} tables;

static size_t number_of_file(const struct source_file *file)
{
    size_t i = 0;

    while (i < tables.files.count && tables.files.items[i] != file)
        i++;
    if (i == tables.files.count)
        APPEND(tables.files, file);
    return i;
}

void reset_tables(const struct source_file *program)
{
    tables = (struct tables){0};
    for (; program != NULL; program = program->next)
        number_of_file(program);
}

size_t number_of_function(const struct function *function)
{
    size_t i = 0;

    while (i + 1 < func_table.count && func_table.items[i] != function)
        i++;
    return i;
}

/* A value of `tok`, as the interpreter's own source would write it. */
static unsigned name_of_code(int code)
{
    static const char *const operators[] = {"LE",    "GE",       "EQ",    "NE",    "AND",
                                            "OR",    "INC",      "DEC",   "LS",    "RS",
                                            "ARROW", "ELLIPSIS", "SCOPE", "UPDATE"};
    static const char *const others[] = {"VA_ARG", "NAME", "NUMERAL",  "CHARACTER",
                                         "QUOTED", "EOL",  "FINISHED", "BAD"};
    struct text name = {0};

    if (code < LE)
        return phrase(say("'%c'", code));
    if (code < FIRST_KEYWORD || code >= VA_ARG)
        return phrase(code < FIRST_KEYWORD ? operators[code - LE] : others[code - VA_ARG]);
    for (const char *c = code == END ? "end" : keyword_spelling(code); *c != '\0'; c++) {
        if (*c != '_' || (name.length > 0 && isalpha((unsigned char)c[1])))
            add_char(&name, (char)toupper((unsigned char)*c));
    }
    return phrase(said(&name));
}

static void describe_token(const struct token *word, long number)
{
    const struct span span = span_of(word);
    const int line = line_at(span.file, span.offset);
    const struct span end = {span.file, span.offset + span.length, 0};
    const int last_column =
        line_at(span.file, end.offset) == line ? position_of(end).column : INT16_MAX;

    add_separator(&tables.tokens);
    add_format(&tables.tokens, "\"%ld\":[%zu,%d,%d,%d,%zu,%u,%u,%u]", number,
               number_of_file(span.file), line - 1, position_of(span).column - 1, last_column - 1,
               offset_in_buffer(word), (unsigned)word->length, phrase(category_of(word)),
               name_of_code(word->code));
}

long number_of_token(const struct token *word)
{
    if (word == NULL)
        return -1;
    if (tables.is_described ==
        NULL) /* no token is shorter than a byte, but for those at the ends */
        tables.is_described = new_block(2 * buffer_length() + 2, sizeof(bool));

    const long number = (long)(word - token_records);
    if (!tables.is_described[number])
        describe_token(word, number);
    tables.is_described[number] = true;
    return number;
}

size_t size_of_tokens(void)
{
    return tables.tokens.length;
}

/* Each line with its offset. Blank lines and the standard headers' lines are left out. */
static void add_buffer(struct text *out)
{
    add_string(out, "\"buffer\":[");
    for (size_t at = 0, length = 0; at < buffer_length(); at += length + 1) {
        const size_t blanks = strspn(p_buf + at, " \t");

        length = strcspn(p_buf + at, "\n");
        if (blanks == length || span_in_source(at + blanks, 1).file->built_in)
            continue;
        add_separator(out);
        add_format(out, "[%zu,", at);
        add_json_bytes(out, p_buf + at, length);
        add_char(out, ']');
    }
    add_string(out, "],\n");
}

static void add_entry(struct text *out, const struct name *name, const struct type *type,
                      const struct token *declared)
{
    add_separator(out);
    add_format(out, "{\"name\":%u,\"declaration\":%u,\"where\":%u,", phrase(name->text),
               phrase(declaration_text(type, name->text)),
               declared != NULL ? phrase(line_text(declared)) : 0);
}

static void add_prescan_tables(struct text *out)
{
    add_string(out, "\"functions\":[");
    for (size_t i = 0; i < func_table.count; i++) {
        const struct function *const function = func_table.items[i];
        add_entry(out, function->name, function->type, function->note.declared);
        add_format(out, "\"loc\":%zu}", (size_t)(function->loc - p_buf));
    }
    add_string(out, "],\n\"globals\":[");
    for (size_t i = 0; i < global_vars.count; i++) {
        const struct variable *const global = global_vars.items[i];
        add_entry(out, global->name, global->type, global->note.declared);
        add_format(out, "\"key\":%u}", (unsigned)number_of(global->note.place));
    }
    add_string(out, "],\n");
}

void add_tables(struct text *out)
{
    add_buffer(out);
    add_prescan_tables(out);
    add_string(out, "\"files\":[");
    for (size_t i = 0; i < tables.files.count; i++) {
        add_string(out, i > 0 ? ",[" : "[");
        add_json_string(out, tables.files.items[i]->name);
        add_char(out, ',');
        add_json_text(out, tables.files.items[i]->text, tables.files.items[i]->length);
        add_char(out, ']');
    }
    add_format(out, "],\n\"tokens\":{%s},\n\"chapter\":", string_of(&tables.tokens));
    add_json_string(out, chapter_text);
    add_string(out, ",\n");
}
