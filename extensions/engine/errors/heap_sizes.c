#include "engine/errors/errors.h"
#include "engine/errors/mistakes.h"
#include "engine/queries/queries.h"

static bool is_size_of_pointer(const struct token *word)
{
    return word->code == SIZEOF && word->note.action == ACT_FOLDED &&
           is_pointer(word->note.operand_type);
}

static bool adds_a_constant(const struct token *op)
{
    return op->code == '+' &&
           ((left_of(op)->note.facts | right_of(op)->note.facts) & FACT_CONSTANT);
}

/* The first operand of the call that is a string's length, unless a constant is added to it. */
static const struct token *bare_length(const struct token *call)
{
    const struct token *length = NOTHING;

    for (const struct token *each = call; each < last_of(call); each++) {
        const bool measures = calls_one_of(each, " strlen ");

        if (length == NOTHING && (measures || calls_one_of(source_of(each), " strlen ")))
            length = each;
        if (adds_a_constant(each))
            return NOTHING;
        if (measures)
            each = last_of(each); /* strlen(s + 1) adds nothing */
    }
    return length;
}

void explain_heap_size(const struct object *block, int64_t needed)
{
    const struct token *const open = block->made;

    if (block->kind != OBJECT_HEAP || open == NULL || !is_call(open) || needed <= block->size)
        return;
    for (const struct token *each = open + 1; each < open->note.jump; each++) {
        if (is_size_of_pointer(each) && block->type != NULL && !is_pointer(block->type) &&
            (size_of(block->type) > each->note.value.i || block->size - each->note.value.u <= 1)) {
            attach_note(each, say("the block is too small because '%s' is the size of a pointer, 8 "
                                  "bytes, and not of what it points to",
                                  text_of(each)));
            return;
        }
    }
    if (needed > (int64_t)block->size + 2 || (block->type != NULL && !is_character(block->type)))
        return;

    const struct token *const length = bare_length(open);
    if (adds_a_constant(right_of(length)))
        attach_note(right_of(length),
                    "inside the parentheses, this skips a character and makes the block "
                    "smaller; write strlen(s) + 1");
    else if (length != NOTHING)
        attach_note(first_of(length), "the block has no room for the '\\0' that ends a string, "
                                      "which strlen does not count; add 1 to its size");
}
