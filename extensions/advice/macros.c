/* Advice on macros that lack parentheses. */
#include "base/preprocessor/macros.h"
#include "advice/advisers.h"
#include "base/preprocessor/preprocessor.h"

enum { LONGEST_USE = 500 }; /* bytes */

bool is_from_macro(const struct token *word)
{
    return is_made_by_macro(offset_in_buffer(word));
}

bool is_same_place(const struct token *one, const struct token *other)
{
    const struct span first = span_of(one), second = span_of(other);

    return first.file == second.file && first.offset == second.offset;
}

/* Only a name's last #define is remembered, and that may come after this use. */
struct span definition_of_macro(const struct token *made)
{
    const struct span use = span_of(made);
    const struct macro *const macro = intern(use.file->text + use.offset, use.length)->macro;

    if (macro == NULL || macro->name.input == NULL)
        return (struct span){0};

    const struct span name = span_of_word(&macro->name);
    return name.file->built_in || (name.file == use.file && name.offset > use.offset)
               ? (struct span){0}
               : name;
}

/* Where the macro that made `word` is used: its name, and any arguments. */
static struct span use_of(const struct token *word)
{
    struct span use = span_of(word);
    const char *const text = use.file->text + use.offset;
    size_t end = use.length;

    while (text[end] == ' ')
        end++;
    if (text[end] != '(')
        return use;
    for (int depth = 0; text[end] != '\0' && end < LONGEST_USE; end++) {
        depth += (text[end] == '(') - (text[end] == ')');
        if (depth == 0)
            break;
    }
    use.length = end;
    return use;
}

static bool lies_in(struct span use, const struct token *word)
{
    const struct span span = span_of(word);

    return span.file == use.file && span.offset >= use.offset &&
           span.offset < use.offset + use.length;
}

/* Whether the macro gives the operator its operands too, unlike `#define MOD %`. */
static bool is_amid(struct span use, const struct token *op)
{
    return lies_in(use, op - 1) && lies_in(use, op + 1);
}

/* (a + b) - c is a + (b - c), and so on. */
static bool may_regroup(const struct token *op, const struct token *operand)
{
    return op->level == operand->level && operand < op &&
           (operand->code == '+' || (operand->code == '*' && op->code != '%') ||
            operand->level < LEVEL_EQUALITY);
}

static void blame_macro(struct token *made, const struct token *other, const char *what,
                        const char *cure)
{
    const struct span name = span_of(made);

    suggest_for_macro(
        made, made, "macro-parentheses",
        say("'%.*s' is replaced as plain text, so %s '%s'; in its #define, put parentheses "
            "round %s",
            (int)name.length, name.file->text + name.offset, what, spelling(other), cure));
}

void advise_on_macro_operand(struct token *op, struct token *operand)
{
    if (!is_binary(operand) || may_regroup(op, operand) || !are_bare(op, operand))
        return;
    if (is_from_macro(op)) {
        const struct span use = use_of(op);
        if (is_amid(use, op) && !lies_in(use, operand))
            blame_macro(op, operand, "only a part of it goes with the", "the whole value");
    }
    if (is_from_macro(operand) && !is_same_place(op, operand)) {
        const struct span use = use_of(operand);
        if (is_amid(use, operand) && lies_in(use, op))
            blame_macro(operand, op, "its argument is torn apart at the", "each parameter");
    }
}

void advise_on_choice(struct token *op, struct value condition, struct token *colon,
                      struct value no)
{
    if (!is_advising())
        return;
    advise_on_test(condition);
    advise_on_macro_operand(op, condition.origin);
    advise_on_macro_operand(colon, no.origin);
}
