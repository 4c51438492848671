/* Follows what is done to each variable, in the order of the text, and advises on changes that are
 * lost. */
#include "advice/advisers.h"

void note_mention(struct variable *variable)
{
    variable->note.use.is_mentioned = true;
    variable->note.use.unread = NULL;
}

static void forget_value(struct variable *variable, const struct token *at)
{
    struct variable_use *const use = &variable->note.use;

    use->changed = at;
    use->input = NULL;
    use->changes_from_zero++;
    use->is_negative = use->is_rounded = use->is_text = false;
}

void note_address_taken(struct value place)
{
    const struct token *const whole = is_advising() ? whole_of(place.origin) : NULL;

    if (whole != NULL) {
        forget_value(whole->note.variable, whole);
        whole->note.variable->note.use.is_addressed = true;
    }
}

/* A global, or what a global or a parameter points to. A local may point to fresh memory. */
static bool is_shared(const struct token *target, const struct token *whole)
{
    const struct token *first = NULL, *last = NULL;

    if (whole != NULL)
        return whole->note.variable->note.is_static;
    find_ends(target, &first, &last);
    while (first < last && variable_at(first) == NULL)
        first++;

    const struct variable *const root = variable_at(first);
    return root != NULL && (root->note.is_static || root->note.is_parameter);
}

void note_write(struct token *op, struct value target)
{
    const struct token *const whole = whole_of(target.origin);

    if (whole != target.origin || whole->note.variable->in_object)
        latest.store = op;
    if (whole != NULL)
        forget_value(whole->note.variable, op);
    else
        latest.blind_store = op;
    if (context.function != NULL && (whole == NULL || whole->note.variable->note.is_static))
        context.function->note.use.has_effects = true;
    if (context.function != NULL && is_shared(target.origin, whole))
        context.function->note.use.has_stores = true;
}

void note_stream(struct token *op, struct value item)
{
    if (!is_advising() || context.function == NULL)
        return;
    context.function->note.use.has_effects = true;
    if (op->code == RS)
        note_write(op, item);
}

static void note_value(struct variable *variable, struct value source)
{
    struct variable_use *const use = &variable->note.use;
    struct token *const origin = source.origin;
    double number = 0;

    advise_on_mean(variable, origin);
    use->is_negative = !variable->note.is_static && is_number(origin, &number) && number < 0;
    use->is_rounded = is_floating(variable->type) && is_binary(origin) &&
                      (is_inexact_number(origin - 1) || is_inexact_number(origin + 1));
    if (is_character(variable->type) && reads_a_character(origin))
        use->input = origin;
    use->is_text =
        calls_one_of(origin, " getchar ") ||
        (origin->code == CHARACTER && origin->text[1] != '\\' && !variable->note.is_static);
    use->is_bits |= origin->code == NUMERAL && *origin->text == '0' &&
                    (origin->text[1] == 'x' || origin->text[1] == 'X');
}

void note_first_value(struct variable *variable, struct value source)
{
    if (!is_advising())
        return;

    const struct token *const equals = token - 1; /* if the value is a single token */
    variable->note.use.changes_from_zero++;
    if (source.type != NULL && is_scalar(variable->type)) {
        note_value(variable, source);
        if (source.origin == token)
            note_factor(variable, equals, token);
    } else if (is_array(variable->type) && is_character(variable->type->base)) {
        variable->note.use.is_text = token->code == QUOTED && !variable->note.is_static;
    }
}

/* x =+ 1, and s=+i, where the + would do nothing. */
static void advise_on_reversed_update(struct token *op)
{
    const struct token *const sign = op + 1;

    if ((sign->code == '+' || sign->code == '-') && sign->text == op->end &&
        ((*sign->end == ' ' && op->text[-1] == ' ') ||
         (sign->code == '+' && sign[1].code == NAME && sign[1].note.action != ACT_CONSTANT &&
          !is_from_macro(sign))))
        suggest(
            op, "reversed-assignment",
            say("'=%c' assigns a number with a sign; did you mean '%c='?", sign->code, sign->code));
}

void advise_on_assignment(struct token *op, struct value target, struct value source)
{
    if (!is_advising() || context.unevaluated > 0)
        return;

    struct variable *const variable = variable_at(target.origin);
    note_write(op, target);
    if (variable != NULL)
        note_factor(variable, op, source.origin);
    if (op->code == UPDATE) {
        note_bits(op, target.origin);
        if (variable != NULL)
            variable->note.use.is_rounded =
                is_floating(variable->type) && is_inexact_number(source.origin);
        if (is_floating(target.type))
            advise_on_conversion(source, target.type);
        return;
    }
    latest.assignment = op;
    latest.assigned = source;
    advise_on_reversed_update(op);
    if (context.function != NULL && target.type->plain == source.type->plain)
        advise_on_swap(op);
    if (variable == NULL)
        return;
    note_value(variable, source);
    if (variable == variable_at(source.origin) && !is_from_macro(op))
        suggest(
            op, "self-assign",
            say("'%s' is assigned to itself, which changes nothing; one side needs another name",
                spelling(target.origin)));
}

/* free(p); p = NULL; is a habit, and does no harm. */
static bool clears_freed_pointer(const struct token *op)
{
    return op == latest.assignment && (facts_of(latest.assigned) & FACT_ZERO) &&
           latest.call != NULL && calls_one_of(latest.call, " free fclose ");
}

/* In a loop, the text above the change may yet read it. */
void note_unread_change(struct token *op)
{
    const struct token *const whole = whole_of(op->note.target);

    if (whole == NULL || !whole->note.variable->note.is_parameter)
        return;
    for (const struct construct *each = latest.construct; each != NULL; each = each->outer) {
        const int code = each->start->code;
        if (code == WHILE || code == FOR || code == DO)
            return;
    }
    if (!clears_freed_pointer(op) && (op->code == '=' || !is_pointer(whole->note.variable->type)))
        whole->note.variable->note.use.unread = op;
}

void advise_on_parameters(const struct function *function)
{
    for (size_t i = 0; i < function->parameter_count; i++) {
        const struct variable *const parameter = function->parameters[i].variable;
        const struct variable_use *const use = &parameter->note.use;

        if (use->unread != NULL && !use->is_addressed && !function->note.jumps_past_declarations &&
            !is_from_macro(use->unread))
            suggest(use->unread, "unused-but-set-parameter",
                    say("'%s' is a copy of the caller's value, and this change to it is never "
                        "read; return the new value, or pass a pointer to the original",
                        parameter->name->text));
    }
}

/* if (n > best) { int best = n; } */
void advise_on_scope(const struct symbol *symbol)
{
    for (; symbol != NULL && is_advising(); symbol = symbol->previous) {
        if (symbol->kind == SYMBOL_VARIABLE)
            advise_on_product(symbol->variable);
        if (symbol->kind != SYMBOL_VARIABLE || symbol->hidden == NULL ||
            symbol->hidden->kind != SYMBOL_VARIABLE || symbol->variable->note.use.is_mentioned ||
            symbol->declared[1].code != '=' || symbol->hidden->declared > symbol->declared ||
            is_from_macro(symbol->declared))
            continue;
        suggest(symbol->variable->note.declared, "shadow",
                say("this makes a new '%s', which is never used, and leaves the one of line %d as "
                    "it was; to assign to that one, leave out the type",
                    symbol->name->text, line_of(symbol->hidden->declared)));
    }
}
