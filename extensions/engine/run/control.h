/* What littlec.c hands over: scopes, jumps and the count of steps. Each calls the static rules in
 * the prescan, and does its work in a run. */
#ifndef CONTROL_H
#define CONTROL_H

#include "engine/prescan/rules.h"
#include "engine/prescan/scopes.h"
#include "engine/run/calls.h"
#include "engine/run/labels.h"
#include "engine/run/steps.h"
#include "engine/run/variables.h"

/* Counts a step. Labels do nothing when control falls through them, so it also passes those. */
ALWAYS_INLINE void begin_statement(void)
{
    if (rarely(token->note.opens == OPENS_LABELS)) {
        go_to(token->note.jump);
        get_token();
    }
    count_step();
    notify(EVENT_STATEMENT, token);
}

ALWAYS_INLINE bool is_jumping(void)
{
    return rarely(sought_label != NULL);
}

/* A goto or a switch enters each statement around its label in turn. If one is under way, this
 * moves the cursor to the part of the statement at `start` that leads there. */
ALWAYS_INLINE bool follow_jump(const struct token *start)
{
    return is_jumping() && step_towards_label(start);
}

ALWAYS_INLINE bool moves_to_label_in(const struct token *open)
{
    return open <= sought_label->before && sought_label->before < open->note.jump &&
           step_towards_label(open);
}

ALWAYS_INLINE void begin_block(struct token *open)
{
    if (!executing)
        check_block_start(open);
    count_step();
    follow_jump(open);
}

ALWAYS_INLINE bool accept_closing_brace(struct token *open)
{
    return executing ? accept('}') : check_block_ends(open);
}

ALWAYS_INLINE void end_block(struct token *start)
{
    if (!executing) {
        close_scope();
    } else if (rarely(start->note.variable != NULL)) {
        notify(EVENT_BLOCK_END, start->note.jump);
        end_objects(start);
    }
}

ALWAYS_INLINE void begin_for(struct token *keyword)
{
    if (!executing) {
        check_block_start(keyword);
        check_header();
    }
}

/* A jump into a for's body runs neither its start nor its condition. */
ALWAYS_INLINE bool jump_passes_part(void)
{
    return is_jumping() && pass_part_of_for();
}

ALWAYS_INLINE bool for_declares(void)
{
    return executing ? token[1].note.opens == OPENS_DECLARATION : check_for_declares();
}

/* Tells error recovery that a parenthesised header follows the cursor, and then a body. */
ALWAYS_INLINE void begin_header(void)
{
    if (!executing)
        check_header();
}

/* In the prescan, every condition is false. */
ALWAYS_INLINE bool is_true_in_a_run(struct value value)
{
    if (!executing)
        return check_condition(value);
    notify_value(EVENT_TEST, token, value);
    return is_true(value);
}

ALWAYS_INLINE void discard(struct value value)
{
    if (!executing)
        check_discarded(value);
}

ALWAYS_INLINE bool leaves_loop(enum flow flow)
{
    return flow != FLOW_NEXT && flow != FLOW_CONTINUE;
}

/* A break stops at its loop; a return or a goto goes on outwards. */
ALWAYS_INLINE enum flow after_loop(const struct token *start, enum flow flow)
{
    if (flow == FLOW_BREAK)
        go_to(start->note.jump);
    return flow == FLOW_RETURN || flow == FLOW_GOTO ? flow : FLOW_NEXT;
}

/* break, continue and goto */
ALWAYS_INLINE enum flow jump(enum flow flow)
{
    if (!executing)
        return check_jump(flow);
    if (flow == FLOW_GOTO)
        sought_label = token->note.label;
    return flow;
}

/* The book's `end` statement. */
ALWAYS_INLINE enum flow end_program(void)
{
    if (executing)
        stop(STATUS_OK);
    expect(';');
    return FLOW_NEXT;
}

ALWAYS_INLINE void aim_at_case(struct token *start, struct value value)
{
    if (!executing) {
        check_switch(start, value);
        return;
    }
    notify_value(EVENT_TEST, token, value);
    sought_label = find_case(start->note.cases, value.u);
}

/* What `return` gives back; it has no type if there was no expression. */
ALWAYS_INLINE struct value as_result(struct token *start, struct value value)
{
    if (value.type == NULL)
        return value;
    value = convert(value, start->note.value.type);
    return rarely(start->note.access == TYPE_STRUCT) ? return_record(start, value) : value;
}

/* Passes over a type and a declarator. Returns the variable, unless there is nothing to do. */
ALWAYS_INLINE struct variable *pass_declarator(void)
{
    get_token();
    const struct token *const first = token;
    go_to(first->note.jump);
    if (first->note.variable != NULL && rarely(first->note.variable->note.variably_modified))
        measure(first->note.variable->type, first);
    return first->note.variable;
}

#endif
