#include "engine/prescan/scopes.h"

#include "base/preprocessor/preprocessor.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/units.h"
#include "engine/run/labels.h"
#include "library/library.h"

struct context context;
const char *end_of_checked_bodies;
bool cplusplus;

static struct symbol *latest;

static struct symbol **binding_of(enum symbol_kind kind, struct name *name)
{
    return kind == SYMBOL_TAG ? &name->tag : &name->meaning;
}

void open_scope(void)
{
    context.depth++;
}

static void unbind_latest(void)
{
    *binding_of(latest->kind, latest->name) = latest->hidden;
    latest->scope_end = token;
    latest = latest->previous;
}

struct symbol *close_scope(void)
{
    struct symbol *const first = latest != NULL && latest->depth >= context.depth ? latest : NULL;

    while (latest != NULL && latest->depth >= context.depth) {
        struct symbol *const closed = latest;
        unbind_latest();
        if (latest == NULL || latest->depth < context.depth)
            closed->previous = NULL;
    }
    context.depth--;
    return first;
}

static bool is_offered(enum symbol_kind kind, const struct name *name)
{
    return (kind == SYMBOL_TYPEDEF || kind == SYMBOL_CONSTANT || kind == SYMBOL_TAG) &&
           context.depth == FILE_SCOPE &&
           strncmp(name->text, OFFERED_PREFIX, strlen(OFFERED_PREFIX)) == 0;
}

/* It goes beneath whatever the program has declared by that name already. */
static struct symbol *add_offered(enum symbol_kind kind, struct name *name)
{
    struct symbol *const symbol = NEW(struct symbol);
    struct symbol **link = binding_of(kind, name);

    while (*link != NULL && (*link)->depth > BUILT_IN_SCOPE)
        link = &(*link)->hidden;
    *symbol = (struct symbol){.kind = kind, .name = name, .depth = BUILT_IN_SCOPE, .hidden = *link};
    *link = symbol;
    return symbol;
}

struct symbol *add_symbol(enum symbol_kind kind, struct name *name, const struct token *declared)
{
    if (is_offered(kind, name))
        return add_offered(kind, intern_string(name->text + strlen(OFFERED_PREFIX)));

    struct symbol *const symbol = NEW(struct symbol);
    struct symbol **const binding = binding_of(kind, name);
    struct function *const function = context.function;

    *symbol = (struct symbol){.kind = kind,
                              .name = name,
                              .depth = context.depth,
                              .declared = declared,
                              .hidden = *binding,
                              .previous = latest};
    *binding = latest = symbol;
    if (function != NULL && context.parameter_lists == 0) {
        *(function->note.last_symbol ? &function->note.last_symbol->next
                                     : &function->note.symbols) = symbol;
        function->note.last_symbol = symbol;
    }
    return symbol;
}

void add_copy(const struct symbol *symbol)
{
    struct symbol *const copy = add_symbol(symbol->kind, symbol->name, symbol->declared);

    copy->type = symbol->type;
    copy->constant = symbol->constant;
    copy->variable = symbol->variable;
    copy->function = symbol->function;
}

struct symbol *latest_symbol(void)
{
    return latest;
}

void forget_symbols_after(const struct symbol *last_kept)
{
    while (latest != NULL && latest != last_kept)
        unbind_latest();
}

static bool is_below_cursor(const struct symbol *symbol)
{
    return symbol != NULL && symbol->depth == FILE_SCOPE && symbol->declared != NULL &&
           symbol->declared > token + 1;
}

static bool is_visible_everywhere(const struct symbol *symbol)
{
    if (symbol->kind != SYMBOL_VARIABLE)
        return symbol->kind == SYMBOL_FUNCTION || symbol->kind == SYMBOL_BAD;
    return symbol->variable->type == basic_type(TYPE_INT) ||
           symbol->variable->type == basic_type(TYPE_CHAR) || !allows(FEATURE_LATE_DECLARATIONS);
}

struct symbol *find_symbol(const struct name *name)
{
    struct symbol *symbol = name->meaning;

    while (is_below_cursor(symbol) && !is_visible_everywhere(symbol))
        symbol = symbol->hidden;
    return symbol;
}

struct symbol *find_tag(const struct name *name)
{
    return is_below_cursor(name->tag) ? NULL : name->tag;
}

bool is_from_earlier_entry(const struct token *declared)
{
    return context.typed != NULL && declared < context.typed;
}

bool is_in_this_scope(const struct symbol *symbol)
{
    return symbol != NULL && symbol->depth == context.depth && symbol->kind != SYMBOL_BAD &&
           !is_from_earlier_entry(symbol->declared);
}

bool is_complete(const struct type *type)
{
    if (type->record != NULL)
        return type->record->completed != NULL && type->record->completed <= token;
    if (is_array(type))
        return type->length != UNKNOWN_LENGTH || type->size_variable != NULL;
    return !is_void(type) && !is_function(type);
}

const struct type *file_scope_struct(struct name *tag)
{
    const struct symbol *outermost = tag->tag;

    while (outermost != NULL && outermost->hidden != NULL)
        outermost = outermost->hidden;
    if (outermost != NULL)
        return outermost->type;

    const struct type *const unseen = new_record(TYPE_STRUCT, tag);
    unseen->record->unit = unit_in_hand;
    return unseen;
}

void adopt_local(struct variable *variable)
{
    struct function *const function = context.function;

    if (!variable->note.is_static)
        variable->slot = function->slot_count++;
    variable->note.block = context.block;
    if (context.enclosure != NULL && context.enclosure->choice != NULL)
        function->note.jumps_past_declarations = true;
    variable->note.next = NULL;
    *(function->note.last_local ? &function->note.last_local->note.next : &function->note.locals) =
        variable;
    function->note.last_local = variable;
}

struct variable *new_local(struct name *name, const struct type *type, struct token *declared)
{
    struct variable *const variable = NEW(struct variable);

    *variable = (struct variable){.name = name,
                                  .type = type,
                                  .scope.first = prog,
                                  .note.declared = declared,
                                  .in_object = is_array(type) || is_record(type),
                                  .note.variably_modified = is_variably_modified(type)};
    if (context.function != NULL)
        adopt_local(variable);
    return variable;
}

static void add_built_in(enum symbol_kind kind, const char *name, enum type_kind type, int constant)
{
    if (library_has(name)) {
        struct symbol *const symbol = add_symbol(kind, intern_string(name), NULL);
        symbol->type = basic_type(type);
        symbol->constant = constant;
    }
}

void resume_file_scope(struct symbol *last_declared)
{
    latest = last_declared;
}

void start_file_scope(void)
{
    latest = NULL;
    context = (struct context){.depth = BUILT_IN_SCOPE};
    add_built_in(SYMBOL_TYPEDEF, "bool", TYPE_BOOL, 0);
    add_built_in(SYMBOL_CONSTANT, "false", is_c23() ? TYPE_BOOL : TYPE_INT, 0);
    add_built_in(SYMBOL_CONSTANT, "true", is_c23() ? TYPE_BOOL : TYPE_INT, 1);
    add_built_in(SYMBOL_CONSTANT, "cin", TYPE_ISTREAM, STREAM_STANDARD);
    add_built_in(SYMBOL_CONSTANT, "cout", TYPE_OSTREAM, STREAM_STANDARD);
    add_built_in(SYMBOL_CONSTANT, "cerr", TYPE_OSTREAM, STREAM_ERROR);
    add_built_in(SYMBOL_CONSTANT, "endl", TYPE_OSTREAM, STREAM_ENDL);
    add_built_in(SYMBOL_CONSTANT, "flush", TYPE_OSTREAM, STREAM_FLUSH);
    /* NULL is this one token, where ((void *)0) would be seven to read each time. */
    add_symbol(SYMBOL_CONSTANT, intern_string("__null"), NULL)->type =
        pointer_to(basic_type(TYPE_VOID));
    if (library_has("nullptr"))
        add_symbol(SYMBOL_CONSTANT, intern_string("nullptr"), NULL)->type =
            pointer_to(basic_type(TYPE_VOID));
    context.depth = FILE_SCOPE;
}

void reset_scopes(void)
{
    end_of_checked_bodies = NULL;
    cplusplus = false;
    start_file_scope();
}
