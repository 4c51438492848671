/* Advice on side effects: expressions that have none, and those whose order C leaves open. */
#include "advice/advisers.h"
#include "engine/run/labels.h"

static const char lost_result[] = "the result of this call is thrown away, and its arguments stay "
                                  "as they were; assign the result to a variable";

static bool is_step(const struct token *word)
{
    return word->code == INC || word->code == DEC;
}

static bool is_change(const struct token *word)
{
    return word->level == LEVEL_ASSIGN || is_step(word);
}

/* A cast to void says that a value is dropped on purpose. */
static bool is_effect(const struct token *word)
{
    const int action = word->note.action;

    return is_change(word) || opens_call(word) || action == ACT_STATEMENTS ||
           action == ACT_VA_ARG || (action == ACT_CAST && is_void(word->note.value.type)) ||
           (word->level == LEVEL_SHIFT && word->note.domain == ON_STREAM);
}

static bool has_effect(const struct token *first, const struct token *last)
{
    for (const struct token *word = first; word <= last; word++) {
        if (is_effect(word) || word - first > NEARBY)
            return true;
    }
    return false;
}

bool is_steady(struct words words)
{
    for (const struct token *word = words.first; word <= words.last; word++) {
        const struct variable *const variable = variable_at(word);

        if (word - words.first > NEARBY ||
            (is_effect(word) && !calls_one_of(word, " strcmp strlen toupper tolower abs fabs ")) ||
            (variable != NULL && (variable->type->qualifiers & QUALIFIER_VOLATILE)))
            return false;
    }
    return true;
}

/* Whether a search backwards has left the expression. */
static bool is_before_expression(const struct token *word)
{
    return word->length == 0 || word == context.before_statement || word->code == ';' ||
           word->code == '{' || word->code == RETURN ||
           (context.header != NULL && word == context.header + 1);
}

/* The bracket that is open at `word`; NULL if there is none. */
static const struct token *bracket_round(const struct token *word)
{
    int depth = 0;

    for (int steps = 0; steps < NEARBY && !is_before_expression(--word); steps++) {
        depth += bracket_step(word);
        if (depth > 0)
            return word;
    }
    return NULL;
}

void advise_on_comma(struct token *op)
{
    const struct token *first = op;

    if (!is_advising() || context.unevaluated > 0)
        return;
    if (parts_thousands(op) && bracket_round(op) == NULL) {
        if (!parts_thousands(op - 2))
            suggest(op, "unused-value",
                    "this comma ends the number, and the digits after it are thrown away; write a "
                    "number with no commas, and with a point before any fraction");
        return;
    }
    for (int depth = 0; !is_before_expression(first - 1) && op - first <= NEARBY; first--) {
        depth += bracket_step(first - 1);
        if (depth > 0 || (depth == 0 && first[-1].code == ','))
            break;
    }
    if (!has_effect(first, op - 1) && !is_from_macro(op))
        suggest(op, "unused-value",
                say("the comma throws away '%s', and gives only what follows it; join tests with "
                    "&& or ||, and write subscripts as [i][j]",
                    text_between(first, op - 1)));
}

static bool has_only_a_result(const struct function *function)
{
    return function->note.use.returns_a_value && !function->note.use.has_effects &&
           !function->note.use.reaches_end;
}

/* The call is then made to see whether it fails. */
static bool follows_clearing_of_errno(void)
{
    return latest.assignment != NULL &&
           is_written_between(latest.assignment - 1, latest.assignment, "errno");
}

static void advise_on_discarded_call(struct token *open)
{
    const struct function *const function = open->note.call->function;

    note_call_statement(open);
    if (function == NULL || is_void(function->type->base))
        return;
    if (function->library == NULL) {
        if (function->parameter_count > 0)
            suggest_if(has_only_a_result, function, open, "unused-result", lost_result);
    } else if (calls_one_of(open, " toupper tolower abs fabs sqrt pow round floor ceil strlen "
                                  "strcmp realloc ") &&
               !(open->note.facts & FACT_STATIC) && !follows_clearing_of_errno()) {
        suggest(open, "unused-result", lost_result);
    }
}

static const char *cure_for(struct value value)
{
    const struct token *const origin = value.origin;

    if (is_function(value.type))
        return "this names a function, and does not call it; add ( )";
    if (latest.statement->code == '(' && latest.statement[-1].code == ELSE)
        return "an else takes no test, so this is its whole body; write 'else if (...)' with no "
               "';', or leave the test out";
    if (origin->code == EQ)
        return "this compares, and throws the answer away; to assign, write '='";
    if (origin->code == '*' && origin->note.action == ACT_FETCH && is_step(token))
        return say("this moves the pointer, and throws away what it pointed to; to change that, "
                   "write (*p)%s",
                   spelling(token));
    if (is_binary(origin) && !is_truth_value(origin))
        return say("the result of '%s' is thrown away; to keep it, write '%s=' or assign it",
                   spelling(origin), spelling(origin));
    return "this value is thrown away; assign it, or remove it";
}

/* With #define N 5; the statement a = N + 1; is two, and the second is + 1; */
static bool is_cut_off_by_macro(void)
{
    const struct token *const first = latest.statement;

    return first[-1].code == ';' &&
           (first->code == '+' || first->code == '-' || first->code == '*') &&
           is_from_macro(first - 1) && !is_from_macro(first) &&
           line_of(first - 1) == line_of(first);
}

/* A lone variable or constant, as in for (i; i < n; i++), was not expected to do anything. */
void advise_on_discarded(struct value value)
{
    struct token *const origin = value.origin;

    if (!is_advising() || context.enclosure->expression != NULL)
        return;
    if (opens_call(origin)) {
        advise_on_discarded_call(origin);
    } else if (is_change(origin)) {
        note_unread_change(origin);
    } else if (origin->level != LEVEL_NONE && origin->level <= LEVEL_AND ? has_effect(origin, token)
                                                                         : is_effect(origin)) {
        return;
    } else if (is_cut_off_by_macro()) {
        suggest_for_macro(latest.statement - 1, latest.statement, "macro-semicolon",
                          "the macro before this ends the statement with a ';', so the rest is "
                          "thrown away; remove the ';' from its #define");
    } else if (!(value.type->qualifiers & QUALIFIER_VOLATILE) && !parts_thousands(origin) &&
               !is_from_macro(origin) && variable_at(origin) == NULL &&
               !(facts_of(value) & FACT_CONSTANT)) {
        suggest(origin, "unused-value", cure_for(value));
    }
}

static bool opens_arguments(const struct token *open)
{
    return open != NULL && open->code == '(' && open[-1].code == NAME;
}

/* Whether C fixes the order of two places. The loosest operator between them decides. */
static bool are_ordered(const struct token *first, const struct token *last)
{
    int depth = 0, lowest = 0;
    bool ordered = false, in_call = false;

    for (const struct token *word = first; word < last; word++) {
        depth += bracket_step(word);
        in_call |= opens_arguments(word);
        if (depth < lowest) {
            lowest = depth;
            ordered = false;
        }
        if (depth == lowest && !ordered)
            ordered = word->code == AND || word->code == OR || word->code == '?' ||
                      word->code == ':' || (cplusplus && word->level == LEVEL_SHIFT) ||
                      (word->code == ',' && !opens_arguments(bracket_round(word)));
    }
    return ordered || (first[1].code == '=' && first[-1].code != '*' && in_call);
}

static bool is_another_use(const struct token *word, const struct token *name)
{
    return word != name && word->name == name->name && word[-1].code != '.' &&
           word[-1].code != ARROW && word[-1].code != '&' && word[-1].code != SIZEOF &&
           word[-2].code != SIZEOF && word[-2].code != TYPEOF;
}

/* Only the nearest use on each side is looked at. */
static void advise_on_order(struct token *op, const struct token *name)
{
    const struct token *word = name, *earlier = NULL, *later = NULL;
    int depth = 0;

    while (name - word < NEARBY && !is_before_expression(word - 1))
        word--;
    for (; later == NULL && word - name < NEARBY && word->length > 0 && word->code != ';' &&
           word->category != BLOCK && (depth += bracket_step(word)) >= 0;
         word++) {
        if (is_another_use(word, name))
            *(word < name ? &earlier : &later) = word;
    }
    if (earlier != NULL && (is_step(earlier - 1) || is_step(earlier + 1)))
        earlier = NULL; /* that one has looked at this */
    if ((earlier == NULL && later == NULL) || is_from_macro(op))
        return;
    if (later != NULL && is_same_place(later, name))
        suggest(op, "macro-side-effects",
                say("the macro repeats its argument, so this '%s' can be done twice; do it in a "
                    "statement of its own",
                    spelling(op)));
    else if ((earlier != NULL && !are_ordered(earlier, name)) ||
             (later != NULL && !are_ordered(name, later)))
        suggest(op, "sequence-point",
                say("'%s' is changed here and also used elsewhere in the expression, and C does "
                    "not say which comes first; do the '%s' in a statement of its own",
                    spelling(name), spelling(op)));
}

static bool changes_memory(const struct function *function)
{
    return function->note.use.has_stores;
}

/* f(pop(), pop()). Calls with other arguments, as in a recursion, seldom share what they change. */
void advise_on_twin_calls(const struct token *one, struct token *other)
{
    if (opens_call(one) && opens_call(other) && other[-1].note.action == ACT_FUNCTION &&
        !is_from_macro(other) &&
        are_same_words((struct words){one - 1, one->note.jump},
                       (struct words){other - 1, other->note.jump}))
        suggest_if(changes_memory, other[-1].note.function, other, "sequence-point",
                   say("each call of '%s' changes what the next finds, and C does not say which of "
                       "the two comes first; keep the first result in a variable",
                       spelling(other - 1)));
}

void advise_on_step(struct token *op, struct value target)
{
    if (!is_advising() || context.unevaluated > 0)
        return;
    note_write(op, target);
    if (variable_at(target.origin) != NULL)
        advise_on_order(op, target.origin);
}
