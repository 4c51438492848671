#include "engine/errors/errors.h"
#include "engine/errors/mistakes.h"
#include "engine/run/variables.h"
#include "engine/tokens/extents.h"
#include "engine/tokens/token_text.h"

static bool is_size_of_pointer(const struct token *word)
{
    return word->code == SIZEOF && word->note.action == ACT_FOLDED &&
           is_pointer(word->note.operand_type);
}

/* Whether a variable's latest value in the text before `use` is a bare strlen(...). */
static bool holds_a_length(const struct token *use)
{
    for (const struct token *each = use - 1; each >= use->note.variable->note.declared; each--) {
        if (each->code == NAME && each->name == use->name &&
            (each[1].level == LEVEL_ASSIGN || each[1].code == INC))
            return each[1].code == '=' && is_named(each + 2, "strlen") && opens_call(each + 3) &&
                   each[3].note.jump[1].level <= LEVEL_COMMA;
    }
    return false;
}

/* The first token of the arguments that is a string's length, unless a constant is added to it. */
static const struct token *bare_length(const struct token *open)
{
    const struct token *length = NULL;

    for (const struct token *each = open + 1; each < open->note.jump; each++) {
        const bool measures = is_named(each, "strlen") && opens_call(each + 1);

        if (length == NULL && (measures || (names_a_variable(each) && holds_a_length(each))))
            length = each;
        if (each->code == '+' && (each[1].code == NUMERAL || each[-1].code == NUMERAL))
            return NULL;
        if (measures)
            each = each[1].note.jump; /* strlen(s + 1) adds nothing */
    }
    return length;
}

/* The + of strlen(s + 1); otherwise NULL. */
static const struct token *misplaced_addition(const struct token *length)
{
    if (length == NULL || !opens_call(length + 1))
        return NULL;

    const struct token *const close = length[1].note.jump;
    return close[-2].code == '+' && close[-1].code == NUMERAL ? close - 2 : NULL;
}

void explain_heap_size(const struct object *block, int64_t needed)
{
    const struct token *const open = block->made;

    if (block->kind != OBJECT_HEAP || open == NULL || !opens_call(open) || needed <= block->size)
        return;
    for (const struct token *each = open + 1; each < open->note.jump; each++) {
        if (is_size_of_pointer(each) && block->type != NULL && !is_pointer(block->type) &&
            (size_of(block->type) > each->note.value.i || block->size - each->note.value.u <= 1)) {
            attach_note(each, say("the block is too small because '%s' is the size of a pointer, 8 "
                                  "bytes, and not of what it points to",
                                  text_between(each, each->note.jump)));
            return;
        }
    }
    if (needed > (int64_t)block->size + 2 || (block->type != NULL && !is_character(block->type)))
        return;

    const struct token *const length = bare_length(open), *const plus = misplaced_addition(length);
    if (plus != NULL)
        attach_note(plus, "inside the parentheses, this skips a character and makes the block "
                          "smaller; write strlen(s) + 1");
    else
        attach_note(length, "the block has no room for the '\\0' that ends a string, "
                            "which strlen does not count; add 1 to its size");
}
