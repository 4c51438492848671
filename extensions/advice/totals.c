/* Advice on sums, products and swaps that lose what they were to keep. */
#include <string.h>

#include "advice/advisers.h"

static bool is_own(const struct variable *variable)
{
    return variable != NULL && !variable->note.is_static && !variable->note.use.is_addressed;
}

/* f *= i, f = f * i or f = i * f */
static bool multiplies(const struct variable *variable, const struct token *op,
                       const struct token *source)
{
    if (op->code == UPDATE)
        return op->operation == '*';
    return source->code == '*' && is_binary(source) &&
           ((source == op + 2 && variable_at(op + 1) == variable) ||
            (variable_at(source + 1) == variable && source[2].code == ';'));
}

void note_factor(struct variable *variable, const struct token *op, struct token *source)
{
    struct variable_use *const use = &variable->note.use;
    double number = 0;

    if (op->code == '=' && source->code == NUMERAL && is_number(source, &number) && number == 0) {
        use->zero = source;
        use->changes_from_zero--;
    } else if (multiplies(variable, op, source)) {
        use->is_multiplied = true;
        use->changes_from_zero--;
    }
}

void advise_on_product(const struct variable *variable)
{
    const struct variable_use *const use = &variable->note.use;

    if (use->zero != NULL && use->is_multiplied && use->changes_from_zero == 0 &&
        is_own(variable) && !variable->note.is_parameter && !is_from_macro(use->zero))
        suggest(use->zero, "zero-product",
                say("'%s' starts at 0 and is only ever multiplied, so it stays 0; start it at 1",
                    variable->name->text));
}

/* mean = a + b + c / 3, where the name and the number of terms both show what was meant. */
void advise_on_mean(const struct variable *variable, struct token *sum)
{
    const char *const name = variable->name->text;
    double terms = 1, divisor = 0;

    if (sum->code != '+' || !is_binary(sum) || variable_at(sum + 1) == NULL || sum[2].code != '/' ||
        !is_number(sum + 3, &divisor) ||
        (strstr(name, "avg") == NULL && strstr(name, "average") == NULL &&
         strstr(name, "mean") == NULL))
        return;
    for (const struct token *each = sum; each->code == '+' && variable_at(each - 1) != NULL;
         each -= 2) {
        if (variable_at(each - 1) == variable)
            return;
        terms++;
    }
    if (terms == divisor)
        suggest(sum + 2, "parentheses",
                say("only '%s' is divided here; for a mean, put parentheses round the sum",
                    spelling(sum + 1)));
}

/* a = b; b = a; */
void advise_on_swap(struct token *op)
{
    const struct token *const first = latest.statement, *const end = semicolon_after(op);

    if (first == NULL || end == NULL || first[-1].code != ';' ||
        first - context.function->note.before_body <= end - first + 1)
        return;

    const struct words left = {first, op - 1}, right = {op + 1, end - 1};
    const struct token *const earlier = first - (end - first + 1);
    const struct token *const equals = earlier + (end - right.first);
    if (equals->code == '=' && earlier->note.opens == OPENS_EXPRESSION &&
        (earlier[-1].code == ';' || earlier[-1].category == BLOCK) &&
        are_same_words((struct words){earlier, equals - 1}, right) &&
        are_same_words((struct words){equals + 1, first - 2}, left) && is_steady(left) &&
        is_steady(right) && !contains_words(left, right) && !contains_words(right, left) &&
        !is_from_macro(op))
        suggest(op, "lost-swap",
                say("'%s' has just been overwritten, so this changes nothing; to swap the two, "
                    "keep its old value in a third variable first",
                    text_between(right.first, right.last)));
}

/* s += i, s++ or s = s + i, as a statement. Gives how often that names the variable, or 0. */
static int mentions_in_update(const struct token *name)
{
    if (name[-1].code == INC && name[-1].note.opens == OPENS_EXPRESSION)
        return 1;
    if (name->note.opens != OPENS_EXPRESSION)
        return 0;
    if (name[1].code == UPDATE || name[1].code == INC)
        return 1;
    return name[1].code == '=' && name[2].name == name->name && is_binary(name + 3) ? 2 : 0;
}

/* `name` starts an assignment that is made on every turn. If nothing else in the loop reads the
 * variable, only the last turn counts. */
static void advise_on_overwriting(const struct construct *loop, struct token *name)
{
    const struct token *update = NULL;
    int others = 0;
    bool is_nested = false;

    for (const struct token *word = loop->start; word <= token; word++) {
        is_nested |= word > name && update == NULL &&
                     (word->code == FOR || word->code == WHILE || word->code == DO);
        if (word == name || word->name != name->name)
            continue;
        if (others++ == 0 && word > name)
            update = word;
    }
    if (others == 0 && name[2].code == '-' && name[2].text == name[1].end && name[3].code == NAME &&
        loop->start->code == FOR && variable_at(name + 3) != NULL)
        suggest(name + 1, "reversed-assignment",
                "'=-' assigns a number with a sign, so only the last turn of the loop counts; did "
                "you mean '-='?");
    else if (update != NULL && !is_nested && others == mentions_in_update(update) &&
             name[2].code == NUMERAL && name[3].code == ';')
        suggest(name, "reset-in-loop",
                say("'%s' starts again from %s on each turn, so only the last turn counts; move "
                    "this above the loop",
                    spelling(name), spelling(name + 2)));
}

void advise_on_totals(const struct construct *loop)
{
    struct token *const body = loop->body;
    int depth = 0;

    if (body == NULL || loop->exit.possible || is_since(latest.way_out, body) ||
        token - loop->start > NEARBY)
        return;
    for (struct token *word = body; word < token; word++) {
        depth += (word->code == '{') - (word->code == '}');
        if (word->note.opens == OPENS_EXPRESSION && word[1].code == '=' &&
            is_own(variable_at(word)) && word->note.variable->note.declared < loop->start &&
            (word == body || (body->code == '{' && depth == 1 &&
                              (word[-1].code == ';' || word[-1].category == BLOCK))))
            advise_on_overwriting(loop, word);
    }
}
