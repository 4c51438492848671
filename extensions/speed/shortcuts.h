/* The commonest operands, taken without the descent through the rungs. Each does just what the
 * rungs would, with the same checks, and leaves the cursor on the token after the operand.
 * Together they save about a third of a run's instructions. */
#ifndef SHORTCUTS_H
#define SHORTCUTS_H

#include "run/operands.h"

/* The prescan's notes. A name's action can change until its whole function has been read, so the
 * LONE_ shortcuts are settled then. */
void note_shortcuts(struct token *first);
void settle_shortcut(struct token *first);

/* Only the quick copy takes shortcuts, so that a trace shows every rung. */
ALWAYS_INLINE bool has_shortcut(unsigned shortcuts)
{
    return QUICK && (token->shortcuts & shortcuts) != 0;
}

ALWAYS_INLINE struct value lone_slot(void)
{
    get_token();
    return read_slot(token - 1);
}

ALWAYS_INLINE struct value lone_constant(void)
{
    get_token();
    return token[-1].value;
}

/* In the prescan: the operand that starts at `first` has just been read. */
ALWAYS_INLINE struct value end_operand(struct token *first, struct value value)
{
    if (!executing)
        note_shortcuts(first);
    return value;
}

ALWAYS_INLINE struct value lone_call(void)
{
    const struct value callee = lone_constant();
    const struct value value = call(token, callee);

    get_token();
    return value;
}

/* The rest are out of line, because each then needs few registers and saves none. */
OUT_OF_LINE struct value lone_member(void)
{
    const struct value record = lone_slot();

    go_to(token + 2);
    return designate(token - 2, record.p + token[-2].value.u);
}

OUT_OF_LINE struct value lone_pointee(void)
{
    get_token();
    const struct value pointer = lone_slot();
    return designate(token - 2, pointer.p);
}

OUT_OF_LINE struct value lone_counter(void)
{
    const enum fixity fixity = tok == NAME ? POSTFIX : PREFIX;
    struct token *const op = fixity == POSTFIX ? token + 1 : token;
    struct value *const counter = &frame[op->target->slot];
    const int64_t before = counter->i, after = op->code == INC ? before + 1 : before - 1;

    go_to(token + 2);
    if (rarely(counter->type == NULL || !fits_int(after)))
        return step_by_one(op, *counter, fixity);
    counter->i = after;
    return make_value((uint64_t)(fixity == POSTFIX ? before : after), counter->type);
}

enum { LONE_PHRASE = LONE_CALL | LONE_MEMBER | LONE_POINTEE | LONE_COUNTER };

ALWAYS_INLINE struct value lone_phrase(void)
{
    if (has_shortcut(LONE_CALL | LONE_COUNTER))
        return has_shortcut(LONE_CALL) ? lone_call() : lone_counter();
    return has_shortcut(LONE_MEMBER) ? lone_member() : lone_pointee();
}

#endif
