/* Ways past the rungs that have nothing to do, for the quick copy alone. The first time, an operand
 * goes down every rung, and its shape is noted. Each shortcut then does just what the rungs did,
 * with the same checks, and leaves the cursor on the token after the operand. */
#ifndef SHORTCUTS_H
#define SHORTCUTS_H

#include "engine/run/operands.h"

enum shortcut {
    LONE_SLOT = 1,      /* a local, with no postfix operator after it */
    LONE_CONSTANT = 2,  /* the same for a constant, or the address of a global array */
    WHOLE_ITEM = 4,     /* no operator follows the operand, unless a comma */
    WHOLE_RIGHT = 8,    /* none follows that binds more tightly than the one before it */
    LONE_CALL = 16,     /* f(...) */
    LONE_MEMBER = 32,   /* p->m or s.m, of a local */
    LONE_COUNTER = 64,  /* i++ or --i, of a local int */
    LONE_POINTEE = 128, /* *p, of a local */
    LONE_OBJECT = 256,  /* a global, or a local that has an address, as all do in the debugger */
    LONE_ELEMENT = 512, /* a[i], where i is a local */
    EVERY_RUNG = 1024,  /* it has none of those shapes */
    PAIR_ITEM = 2048,   /* a whole item such as i < n: two locals or constants, and an operator */
    PAIR_RIGHT = 4096,  /* the same as a whole right operand */
    LONE_PHRASE = LONE_CALL | LONE_MEMBER | LONE_POINTEE | LONE_COUNTER | LONE_OBJECT | LONE_ELEMENT
};

/* The operand that starts at `first` has just been evaluated. */
void note_shortcuts(struct token *first);

ALWAYS_INLINE bool has_shortcut(unsigned shortcuts)
{
    return (token->note.shortcuts & shortcuts) != 0;
}

ALWAYS_INLINE struct value read_slot(struct token *name)
{
    return warn_if_unset(name, frame[name->note.slot].value);
}

ALWAYS_INLINE struct value lone_slot(void)
{
    token++;
    return read_slot(token - 1);
}

ALWAYS_INLINE struct value lone_constant(void)
{
    token++;
    return token[-1].note.value;
}

ALWAYS_INLINE struct value lone_slot_or_constant(void)
{
    return has_shortcut(LONE_SLOT) ? lone_slot() : lone_constant();
}

ALWAYS_INLINE struct value lone_call(void)
{
    const struct value value = call(lone_constant());

    get_token();
    return value;
}

/* The rest are out of line, because each then needs few registers and saves none. */
OUT_OF_LINE struct value lone_member(void)
{
    const struct value record = lone_slot();

    token += 2;
    return designate_from(token - 2, record, token[-2].note.value.u);
}

OUT_OF_LINE struct value lone_pointee(void)
{
    token++;
    const struct value pointer = lone_slot();
    return designate_from(token - 2, pointer, 0);
}

OUT_OF_LINE struct value lone_object(void)
{
    token++;
    return read_object(token - 1, token[-1].note.variable);
}

OUT_OF_LINE struct value lone_element(void)
{
    const struct value array = token->note.variable->note.is_static ? lone_constant() : lone_slot();

    token++;
    const struct value index = lone_slot();
    const struct value element = subscript(token - 2, array, index);
    token++;
    return element;
}

OUT_OF_LINE struct value lone_pair(void)
{
    const struct value left = lone_slot_or_constant();
    struct token *const op = token;

    token++;
    const struct value right = lone_slot_or_constant();
    if (op->level < LEVEL_ADD)
        return compare_or_combine(op, left, right);
    return op->level == LEVEL_ADD ? add_or_subtract(op, left, right)
                                  : multiply_or_divide(op, left, right);
}

OUT_OF_LINE struct value lone_counter(void)
{
    const enum fixity fixity = tok == NAME ? POSTFIX : PREFIX;
    struct token *const op = fixity == POSTFIX ? token + 1 : token;
    struct value *const counter = &frame[token->note.slot].value;
    const int64_t before = counter->i, after = op->code == INC ? before + 1 : before - 1;

    token += 2;
    if (rarely(counter->type == NULL || !fits_int(after)))
        return step_by_one(op, *counter, fixity);
    counter->i = after;
    return make_value((uint64_t)(fixity == POSTFIX ? before : after), counter->type);
}

ALWAYS_INLINE struct value lone_phrase(void)
{
    if (has_shortcut(LONE_CALL | LONE_COUNTER))
        return has_shortcut(LONE_CALL) ? lone_call() : lone_counter();
    if (has_shortcut(LONE_MEMBER | LONE_ELEMENT))
        return has_shortcut(LONE_MEMBER) ? lone_member() : lone_element();
    return has_shortcut(LONE_POINTEE) ? lone_pointee() : lone_object();
}

#endif
