#include "tools/prompt/line_editor.h"

#include "base/host/system.h"
#include "engine/prescan/scopes.h"
#include "engine/tokens/tokens.h"

void offer(struct completion *completion, const char *candidate)
{
    if (candidate == NULL || strncmp(candidate, completion->line + completion->start,
                                     completion->end - completion->start) != 0)
        return;
    for (size_t i = 0; i < completion->count; i++) {
        if (strcmp(completion->items[i], candidate) == 0)
            return;
    }
    APPEND(*completion, candidate);
}

static void offer_members(struct completion *completion, const struct type *type)
{
    while (type != NULL && !is_record(type))
        type = type->base;
    for (const struct member *each = type != NULL ? type->record->members : NULL; each != NULL;
         each = each->next)
        offer(completion, each->name != NULL ? each->name->text : NULL);
}

static bool is_from_library(const struct symbol *symbol)
{
    const struct source_file *const file =
        symbol->declared != NULL ? span_of(symbol->declared).file : NULL;

    return file == NULL || file->built_in;
}

/* Those that start with __ are the headers' own business. */
static void offer_library_name(struct completion *completion, const char *name)
{
    if (name != NULL && strncmp(name, "__", 2) != 0)
        offer(completion, name);
}

void offer_functions(struct completion *completion)
{
    for (size_t i = 0; i < func_table.count; i++)
        offer(completion, func_table.items[i]->name->text);
}

static void offer_symbol(struct completion *completion, const struct symbol *symbol, bool members)
{
    if (members)
        offer_members(completion,
                      symbol->kind == SYMBOL_VARIABLE ? symbol->variable->type : symbol->type);
    else if (symbol->name != NULL && symbol->kind != SYMBOL_BAD)
        offer(completion, symbol->name->text);
}

void offer_names(struct completion *completion, const struct function *function,
                 const struct token *at)
{
    const char *const word = completion->line + completion->start;
    const bool members =
        completion->start > 1 && (word[-1] == '.' || strncmp(word - 2, "->", 2) == 0);

    for (const struct symbol *each = function != NULL ? function->note.symbols : NULL; each != NULL;
         each = each->next) {
        if (each->declared <= at && at <= each->scope_end)
            offer_symbol(completion, each, members);
    }
    for (const struct symbol *each = latest_symbol(); each != NULL; each = each->previous) {
        if (each->depth > BUILT_IN_SCOPE && (members || !is_from_library(each)))
            offer_symbol(completion, each, members);
    }
    if (members)
        return;
    for (size_t i = 0; i < global_vars.count; i++)
        offer(completion, global_vars.items[i]->name->text);
    offer_functions(completion);
    /* The program's own names come first: the language's would only crowd them out. */
    if (completion->count > 0)
        return;
    for (const struct symbol *each = latest_symbol(); each != NULL; each = each->previous) {
        if (each->name != NULL && each->kind != SYMBOL_BAD)
            offer_library_name(completion, each->name->text);
    }
    for (size_t i = 0; internal_func_name(i) != NULL; i++)
        offer_library_name(completion, internal_func_name(i));
    for (int code = IF; code <= VA_ARG; code++)
        offer_library_name(completion, keyword_spelling(code));
}

static void offer_file(const char *name, void *completion)
{
    if (name[0] != '.')
        offer(completion, copy_text(name, strlen(name)));
}

void offer_files(struct completion *completion, size_t start)
{
    completion->start = completion->end;
    while (completion->start > start && completion->line[completion->start - 1] != '/')
        completion->start--;
    list_folder(completion->start > start
                    ? copy_text(completion->line + start, completion->start - start)
                    : ".",
                offer_file, completion);
}
