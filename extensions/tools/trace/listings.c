#include "engine/dialects/dialects.h"
#include "engine/prescan/units.h"
#include "engine/tokens/cursor.h"
#include "tools/cli/session.h"
#include "tools/trace/event_text.h"

static const char *place_of(const struct token *word, const struct source_file *program,
                            bool with_column)
{
    const struct span span = span_of(word);
    const struct position position = position_of(span);
    const bool plain = span.file == program && !has_several_files();

    return say("%s%s%d%s", plain ? "" : position.name, plain ? "" : ":", position.line,
               with_column ? say(":%d", position.column) : "");
}

/* The built-in headers' own tokens are left out. */
static void list_tokens(const struct source_file *program)
{
    struct text text = {0};

    for (get_token(); tok != FINISHED && !ferror(stdout); get_token()) {
        if (span_of(token).file->built_in || tok == EOL)
            continue;
        cut_text(&text, 0);
        add_visible_text(&text, token->text, token->length);
        printf("%-10s %-11s %s\n", place_of(token, program, true),
               tok == BAD ? "(error)" : category_of(token), string_of(&text));
        if (dialect->is_calculator && tok == '.')
            break;
    }
}

static void list_prescan(const struct source_file *program)
{
    printf("func_table\n  %-3s %-6s %s\n", "#", "Line", "Function");
    for (size_t i = 0; i < func_table.count; i++) {
        const struct function *const function = func_table.items[i];
        printf("  %-3zu %-6s %s\n", i, place_of(function->note.declared, program, false),
               declaration_text(function->type, function->name->text));
    }
    printf("global_vars\n  %-3s %-6s %s\n", "#", "Line", "Variable");
    for (size_t i = 0; i < global_vars.count; i++) {
        const struct variable *const variable = global_vars.items[i];
        printf("  %-3zu %-6s %s = %s\n", i,
               variable->note.declared != NULL ? place_of(variable->note.declared, program, false)
                                               : "-",
               declaration_text(variable->type, variable->name->text),
               variable_text(variable, NULL));
    }
}

static void list(void *argument)
{
    const struct options *const options = *(const struct options **)argument;
    const struct source_file *const program = read_program(options);

    load_program(program);
    if (error_count > 0)
        return;
    struct token *const start = token;
    if (options->tokens) {
        printf("%-10s %-11s %s\n", "Position", "Category", "Token");
        do
            list_tokens(program);
        while (go_to_next_file());
    }
    if (options->prescan) {
        go_to(start);
        prescan();
        if (error_count == 0)
            list_prescan(program);
    }
}

int list_tables(const struct options *options)
{
    return run_to_end(list, &options);
}
