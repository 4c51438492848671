/* An expression that parser.c has worked out before, worked out again without its rungs.
 *
 * The cursor still goes over the tokens from left to right, but nothing here knows any precedence.
 * Each operand and operator is noted with its way: a small function that does that token's work,
 * chosen for the types that the prescan found. A way is given the value so far and gives back the
 * next, and an operator's way gets its right operand from operand_at().
 *
 * A token is also noted as an end if what it yields is no other operator's left operand. That is
 * all that remains of precedence. In a * b + c * d, the ends are b, d, the + and the second *:
 *
 *     a    starts an operand
 *     *    multiplies that by operand_at(b), which takes b and stops
 *     +    adds operand_at(c), which takes c, runs the second *, and stops
 *
 * A way has only the usual case in line. It hands anything else, and every mistake, to the same
 * functions as parser.c does. Like a rung, it leaves `token` on the first token that it had no
 * use for. */
#ifndef WALK_H
#define WALK_H

#include "engine/run/variables.h"

/* The commonest operands are taken in line, with no call of a way. */
enum lone {
    NOT_LONE,
    LONE_CONSTANT, /* all of an operand; a function and a global array are constants too */
    LONE_LOCAL,    /* all of an operand, and it is what the local's entry holds */
    LEADING_LOCAL  /* the same, but the operand goes on */
};

/* A name, a constant or a form such as sizeof, as opposed to a prefix operator. */
ALWAYS_INLINE bool starts_atom(const struct token *first)
{
    return first->note.action < ACT_CAST;
}

ALWAYS_INLINE struct value *entry_of(const struct token *at)
{
    return &frame[at->note.slot].value;
}

ALWAYS_INLINE struct value operand_at(struct token *at)
{
    struct value value = {0};

    if (at->note.lone >= LONE_LOCAL) { /* or LEADING_LOCAL */
        value = warn_if_unset(at, *entry_of(at));
        if (at++->note.lone == LONE_LOCAL) {
            token = at;
            return value;
        }
    }
    for (;; at = token) {
        value = at->note.way(at, value);
        if (at->note.ends_operand)
            return value;
    }
}

/* The operand after `op`, if it is one token that has a value. Otherwise the result has no type.
 * A way that tries this first, and leaves all else to another function, makes no call of its own
 * and so has no registers to save. */
ALWAYS_INLINE struct value lone_after(const struct token *op)
{
    if (op[1].note.lone == LONE_LOCAL)
        return *entry_of(op + 1);
    return op[1].note.lone == LONE_CONSTANT ? op[1].note.value : (struct value){0};
}

/* ways.c notes the expression that starts at `first`. A call's arguments are expressions apart. */
void note_ways(struct token *first);

/* Each of these chooses a way, and makes the notes that it needs. They stand beside their ways. */

/* operand_ways.c */
way_function *way_of_start(struct token *first);
way_function *way_of_group(struct token *origin); /* for the outermost ( round that operand */
way_function *way_of_postfix(struct token *op);

/* operator_ways.c */
way_function *way_of_operator(struct token *op);

/* assignment_ways.c */
way_function *way_of_variable_change(struct token *op);
way_function *way_of_change(struct token *op);

/* The way of a call's ( is in quick.c, since it runs littlec.c's call(). */
way_function by_call;

#endif
