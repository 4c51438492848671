/* Advice on macros that lack parentheses. */
#include "advice/advisers.h"
#include "base/preprocessor/directives.h"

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
void point_to_macro(const struct token *made)
{
    const struct span use = span_of(made);
    const struct macro *const macro = intern(use.file->text + use.offset, use.length)->macro;

    if (macro == NULL || macro->name.input == NULL)
        return;

    const struct span name = span_of_word(&macro->name);
    if (!name.file->built_in && (name.file != use.file || name.offset < use.offset))
        attach_note_in_source(name, "the macro is defined here");
}

/* Whether `word` comes from the same use of a macro as `made`, or from one of its arguments. */
static bool lies_with(const struct token *made, const struct token *word)
{
    const struct span use = use_of_macro(offset_in_buffer(made)), span = span_of(word);

    return span.file == use.file && span.offset >= use.offset &&
           span.offset < use.offset + use.length;
}

/* Whether a macro gives the operator its operands too, unlike `#define MOD %`. */
static bool is_amid_macro(const struct token *op)
{
    return is_from_macro(op) && lies_with(op, op - 1) && lies_with(op, op + 1);
}

/* (a + b) - c is a + (b - c), and so on. */
static bool may_regroup(const struct token *op, const struct token *operand)
{
    return op->level == operand->level && operand < op &&
           (operand->code == '+' || (operand->code == '*' && op->code != '%') ||
            operand->level < LEVEL_EQUALITY);
}

static void blame_macro(const struct token *made, const struct token *other, const char *what,
                        const char *cure)
{
    const struct span name = span_of(made);

    point_to_macro(made);
    suggest(made, "macro-parentheses",
            say("'%.*s' is replaced as plain text, so %s '%s'; in its #define, put parentheses "
                "round %s",
                (int)name.length, name.file->text + name.offset, what, spelling(other), cure));
}

/* Between ? and : an operand is as good as in brackets. */
void advise_on_macro_operand(const struct token *operand)
{
    const struct token *op = user_of(operand);

    if (op->code == '?' && last_of(operand) == last_of(op))
        op = outer_first(operand) - 1;
    else if (!is_binary(op) && !(op->code == '?' && operand < op))
        return;
    if (is_bracketed(operand) || may_regroup(op, operand) || op->note.domain == ON_STREAM)
        return;
    if (is_amid_macro(op) && !lies_with(op, operand))
        blame_macro(op, operand, "only a part of it goes with the", "the whole value");
    if (is_amid_macro(operand) && !is_same_place(op, operand) && lies_with(operand, op))
        blame_macro(operand, op, "its argument is torn apart at the", "each parameter");
}
