/* The static rules of atoms: numbers, strings, names, and the few forms with a grammar of their
 * own. */
#include "base/lexicon/characters.h"
#include "base/memory/objects.h"
#include "base/types/conversions.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/recovery.h"
#include "engine/prescan/rules.h"
#include "engine/prescan/units.h"
#include "engine/queries/outline.h"
#include "engine/tokens/cursor.h"

static struct value constant(struct token *at, struct value value, unsigned facts)
{
    at->note.action = ACT_CONSTANT;
    at->note.value = value;
    if ((is_integer(value.type) || is_pointer(value.type)) && value.u == 0)
        facts |= FACT_ZERO;
    return operand(at, value.type, facts);
}

/* The texts read a number with atoi(), so a leading zero does not mean octal. */
static struct value check_plain_number(void)
{
    const char *const text = token->text;
    const long long number = strtoll(text, NULL, 10);

    if (strspn(text, "0123456789") >= token->length && number <= INT32_MAX)
        return constant(token, int_value((int32_t)number), FACTS_KNOWN);
    require(FEATURE_ANY_NUMBER, token);
    return bad_operand(token);
}

/* As in gcc, it stands for its own character. */
static void warn_of_unknown_escape(void)
{
    const char *p = memchr(token->text, '\\', token->length);

    while (p != NULL && strchr("abefnrtvxuU01234567\\'\"?\n", p[1]) != NULL)
        p = memchr(p + 2, '\\', (size_t)(token->end - (p + 2)));
    if (p == NULL)
        return;

    uint32_t ignored = 0;
    advise(token, "unknown-escape",
           say("'%.*s' is no escape, so the backslash is dropped; %s",
               1 + (int)read_any_character(p + 1, &ignored), p,
               p[1] == '%'   ? "printf shows a % for %%"
               : p[1] == 'N' ? "a new line is \\n"
                             : "to keep it, write \\\\"));
}

static struct value check_number(void)
{
    struct value value = {0};
    const bool character = tok == CHARACTER;
    const char *const problem = character ? read_character(token->text, token->length, &value)
                                          : read_number(token->text, token->length, &value);

    if (!character && !allows(FEATURE_ANY_NUMBER) &&
        (problem == NULL || strspn(token->text, "0123456789") >= token->length))
        return check_plain_number();
    if (problem != NULL) {
        report(character ? QUOTE_EXPECTED : SYNTAX, token, say("%s: %s", spelling(token), problem));
        return bad_operand(token);
    }
    if (character && !is_a_text())
        warn_of_unknown_escape();
    if (character && *token->text == '\'' && (value.i < -128 || value.i > 127))
        warn(token, "multichar",
             "these single quotes hold more than one byte; a string needs double quotes");
    return constant(token, value, FACTS_KNOWN | (character ? FACT_CHARACTER : 0));
}

static void check_string_piece(size_t width, struct text *elements)
{
    const char *const problem = read_quoted(token->text, token->length, width, elements);
    struct name *const once = intern_string("<not UTF-8>");

    if (problem != NULL)
        report(SYNTAX, token, problem);
    else if (!is_a_text())
        warn_of_unknown_escape();
    if (once->seen_by == NULL && !is_utf8(token->text, token->length)) {
        once->seen_by = once;
        warn(token, "invalid-utf8",
             "this string has bytes that are not UTF-8, and they are passed on as they are; save "
             "the file as UTF-8");
    }
}

/* Adjacent strings are one. It gets its object now, and keeps it for the whole run. */
static struct value check_string(void)
{
    struct token *const first = token;
    const struct type *element = basic_type(TYPE_CHAR);
    struct text elements = {0};

    if (first[-1].code != LS && !(first[-1].code == '(' && first[-2].code == NAME))
        require(FEATURE_STRING_VALUES, first);
    for (struct token *piece = first; piece->code == QUOTED; piece = token_after(piece)) {
        const struct type *const own = literal_element_type(piece->text);
        if (own->kind != TYPE_CHAR && element->kind != TYPE_CHAR && own != element)
            report(MISTAKE, piece, "strings with different prefixes cannot be joined");
        element = own->kind != TYPE_CHAR ? own : element;
    }
    do
        check_string_piece((size_t)element->size, &elements);
    while (accept(QUOTED));
    add_repeated(&elements, '\0', (size_t)element->size);

    struct object *const object = new_object(OBJECT_STRING, elements.length, FILL_ZERO, first);
    memcpy(object->bytes, elements.bytes, elements.length);
    object->type = array_of(element, (int64_t)elements.length / element->size);
    object->read_only = true;
    free_text(&elements);
    first->note.action = token == first ? ACT_CONSTANT : ACT_FOLDED;
    first->note.value = make_value(object->start, object->type);
    first->note.jump = token;
    return operand(first, object->type, FACT_LVALUE | FACT_STATIC_PLACE);
}

static void hold_array_to_dialect(const struct variable *variable)
{
    const int next = peek()->code;
    const bool argument =
        (next == ',' || next == ')') &&
        (token[-1].code == ',' || (token[-1].code == '(' && token[-2].code == NAME));

    if ((is_array(variable->type) || variable->note.was_array) && next != '[' && !argument)
        require(FEATURE_LOOSE_ARRAYS, token);
}

/* The prescan needs a name's declaration for its type. Where it is kept, a run searches for. */
static void await_search(enum action action, bool internal)
{
    const bool in_body = context.function != NULL || dialect->is_calculator;
    const bool hides_another_files =
        internal && (variable_defined_as(token->name) || function_defined_as(token->name));

    token->note.action = (uint8_t)action;
    token->note.search = in_body && !hides_another_files ? NOT_SEARCHED : NO_SEARCH;
}

static struct value check_variable(const struct symbol *symbol)
{
    struct variable *variable = symbol->variable;
    const struct type *const type = variable->type;
    unsigned facts = FACT_LVALUE | (variable->note.is_static ? FACT_STATIC_PLACE : 0);

    if (is_bad(type))
        return bad_operand(token);
    if (variable->note.is_static && !variable->note.defined && !context.unevaluated) {
        note_need(variable->name);
        if ((context.function != NULL || context.typed != NULL) && !link_variable(variable)) {
            variable = library_variable(token);
            if (variable == NULL || !compatible(variable->type, type)) {
                report_undefined(MISTAKE, token, "declared extern but never defined");
                return bad_operand(token);
            }
        }
    }
    hold_array_to_dialect(variable);
    note_mention(token, declaration_of(variable));
    designator(token, type, 0);
    token->note.variable = variable;
    token->note.domain =
        variable->note.is_static && symbol->depth > FILE_SCOPE ? OF_STATIC_LOCAL : OF_VARIABLE;
    await_search(ACT_VARIABLE, variable->note.internal);
    if (variable->note.is_from_library)
        token->note.search = NO_SEARCH;
    if (variable->note.has_known_value) {
        token->note.action = ACT_CONSTANT;
        token->note.value.i = variable->note.known_value;
        facts |= FACTS_KNOWN;
    } else if (!is_array(type) && is_const(type) && variable->note.is_static &&
               variable->note.initialized) {
        facts |= FACT_STATIC;
    }
    return operand(token, type, facts);
}

static struct value check_function_name(struct function *function)
{
    if (!link_function(function))
        return bad_operand(token);
    if (peek()->code != '(' && !allows(FEATURE_POINTERS)) {
        report(PAREN_EXPECTED, token, "a function must be called, with ( ) after its name");
        return bad_operand(token);
    }
    note_mention(token, definition_of(function)->note.declared);
    token->note.function = function;
    token->note.value = make_value(address_of_function(function), function->type);
    await_search(ACT_FUNCTION, function->note.internal);
    return operand(token, function->type, FACT_STATIC_PLACE);
}

static struct value check_named_constant(const struct symbol *symbol)
{
    const struct value value = constant(token, make_value((uint64_t)symbol->constant, symbol->type),
                                        is_stream(symbol->type) ? 0 : FACTS_KNOWN);

    if (symbol->type->kind == TYPE_ISTREAM) { /* it turns false when a read fails */
        token->note.action = ACT_CIN;
        token->note.jump = token;
    }
    return value;
}

static struct value check_symbol(const struct symbol *symbol)
{
    if (symbol->declared != NULL && symbol->declared > token && symbol->kind != SYMBOL_BAD)
        require(FEATURE_LATE_DECLARATIONS, token);
    switch (symbol->kind) {
    case SYMBOL_VARIABLE:
        return check_variable(symbol);
    case SYMBOL_FUNCTION:
        return check_function_name(symbol->function);
    case SYMBOL_CONSTANT:
        return check_named_constant(symbol);
    case SYMBOL_TYPEDEF:
        sntx_err(SYNTAX, token, say("'%s' is a type, and a value is needed here", spelling(token)));
    default:
        return bad_operand(token);
    }
}

/* __func__ */
static struct value check_own_name(void)
{
    const struct name *const name = context.function->name;
    struct object *const object = new_object(OBJECT_STRING, name->length + 1, FILL_ZERO, token);

    memcpy(object->bytes, name->text, name->length);
    object->type = array_of(qualified(basic_type(TYPE_CHAR), QUALIFIER_CONST), object->size);
    object->read_only = true;
    return constant(token, make_value(object->start, object->type),
                    FACT_LVALUE | FACT_STATIC_PLACE);
}

/* A linker would find it, but only a prototype lets a compiler check the call. */
static struct value check_undeclared_function(struct function *function)
{
    note_need(function->name);
    if (context.function != NULL && function->name->seen_by != context.function &&
        internal_func(function->name->text) == NULL) {
        function->name->seen_by = context.function;
        attach_note(function->note.declared, "it is defined here");
        warn(token, "implicit-function-declaration",
             say("'%s' is not declared in this file; add its prototype, or #include its header",
                 function->name->text));
    }
    return check_function_name(function);
}

static struct value check_name(void)
{
    const struct symbol *const symbol = find_symbol(token->name);

    if (symbol != NULL)
        return check_symbol(symbol);
    if (function_defined_as(token->name) != NULL && token->name->meaning == NULL)
        return check_undeclared_function(function_defined_as(token->name));
    if (variable_defined_as(token->name) != NULL &&
        context.typed != NULL) /* the debugger sees all */
        return check_variable(&(struct symbol){.variable = variable_defined_as(token->name)});

    struct function *const function = library_function(token->name);
    if (function != NULL)
        return check_function_name(function);

    struct variable *const variable = token->name->meaning == NULL ? library_variable(token) : NULL;
    if (variable != NULL)
        return check_variable(&(struct symbol){.variable = variable});
    if (context.function != NULL && is_named(token, "__func__"))
        return check_own_name();
    return unknown_name(token);
}

/* std::cout */
static struct value check_qualified_name(void)
{
    struct token *const first = token;

    expect(SCOPE);
    expect(NAME);
    const struct symbol *symbol = token->name->meaning;
    while (symbol != NULL && symbol->depth != BUILT_IN_SCOPE)
        symbol = symbol->hidden;
    const struct value value = symbol != NULL ? check_symbol(symbol) : check_name();
    if (!is_bad(value.type) && token->note.action != ACT_CONSTANT &&
        token->note.action != ACT_FUNCTION && token->note.action != ACT_CIN)
        return reject(token, say("'%s' is not a member of std", spelling(token)));
    first->note.action = token->note.action == ACT_CIN ? ACT_CIN : ACT_FOLDED;
    first->note.value = token->note.value;
    first->note.jump = token;
    return value;
}

struct offers {
    const struct type **items;
    size_t count, capacity;
};

/* type : or default :, for which it returns NULL */
static const struct type *read_offer(struct offers *offers)
{
    const struct type *const offered = accept(DEFAULT) ? NULL : read_type_name();

    check_depth((int)offers->count, "the choices of a _Generic");
    for (size_t i = 0; i < offers->count; i++) {
        const struct type *const earlier = offers->items[i];
        if (offered == NULL || earlier == NULL
                ? offered == earlier
                : !is_bad(offered) && !is_bad(earlier) && compatible(offered, earlier))
            report(MISTAKE, token, "this _Generic has this choice already");
    }
    APPEND(*offers, offered);
    expect(':');
    return offered;
}

/* _Generic ( exp , type : exp , ... ): the result is the chosen operand itself. */
static struct value check_generic(struct token *keyword)
{
    struct offers offers = {0};
    struct value chosen = {0};
    bool matched = false;

    expect('(');
    context.unevaluated++;
    const struct type *const type = decayed(eval_item().type);
    while (accept(',')) {
        const struct type *const offered = read_offer(&offers);
        const bool taken = offered != NULL ? compatible(offered, type) : !matched;
        struct token *const before = token;

        context.unevaluated -= taken;
        const struct value value = eval_item();
        context.unevaluated += taken;
        if (taken) {
            chosen = value;
            keyword->note.target = before;
        }
        matched |= taken && offered != NULL;
    }
    context.unevaluated--;
    expect(')');
    keyword->note.action = ACT_GENERIC;
    keyword->note.value.type = chosen.type;
    keyword->note.jump = token;
    if (is_bad(type))
        return bad_operand(keyword);
    if (chosen.type == NULL)
        return reject(keyword, say("no type in this _Generic matches '%s'", type_name(type)));
    return chosen;
}

/* __builtin_va_arg ( exp , type ) */
static struct value check_va_arg(struct token *keyword)
{
    expect('(');
    keyword->note.target = token;
    const struct value list = used(eval_item());
    expect(',');
    const struct type *const type = read_type_name()->plain;
    expect(')');
    keyword->note.action = ACT_VA_ARG;
    keyword->note.jump = token;
    keyword->note.value.type = type;
    if (is_bad(list.type) || is_bad(type))
        return bad_operand(keyword);
    if (!is_pointer(list.type) || !is_complete(type) || is_array(type))
        return reject(keyword, "va_arg takes a va_list and the type of an argument");
    return operand(keyword, type, 0);
}

static struct value check_keyword_form(void)
{
    nest(NESTING_CALLS);
    const struct value value = tok == GENERIC ? check_generic(token) : check_va_arg(token);
    unnest(NESTING_CALLS);
    return value;
}

static struct value read_atom(void)
{
    struct token *const first = token;

    switch (tok) {
    case NUMERAL:
    case CHARACTER:
        return check_number();
    case QUOTED:
        return check_string();
    case NAME:
        return is_named(token, "std") && peek()->code == SCOPE ? check_qualified_name()
                                                               : check_name();
    case GENERIC:
    case VA_ARG:
        return check_keyword_form();
    case SIZEOF: /* of a type, which settle_prefix() has read */
    case ALIGNOF:
        go_to(first->note.jump);
        return operand(first, first->note.value.type, first->note.facts);
    case BAD:
        return bad_operand(token);
    default:
        missing_expression();
    }
}

struct value check_atom(void)
{
    const struct token *const first = token;
    const struct value value = read_atom();

    note_atom(first);
    return value;
}

struct value check_enclosed(struct token *open)
{
    struct value value = {0};

    if (open->note.action == ACT_STATEMENTS) {
        value = check_statement_expression(open);
    } else {
        value = (struct value){.origin = open->note.jump + 1, .type = open->note.value.type};
        go_to(value.origin->note.jump);
    }
    note_atom(open);
    return value;
}
