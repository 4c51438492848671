/* The ways of = and its compound forms, and of ++ and --. */
#define QUICK true

#include "engine/speed/quick.h"
#define executing true
#include "engine/run/assignment.h"
#include "engine/speed/walk.h"

ALWAYS_INLINE struct value combined(struct token *op, struct value a, struct value b)
{
    if (op->note.domain == ON_INT && (op->operation == '+' || op->operation == '-')) {
        const int64_t sum = op->operation == '+' ? a.i + b.i : a.i - b.i;
        if (usually(fits_int(sum)))
            return make_value((uint64_t)sum, op->note.value.type);
    } else if (op->note.domain == ON_POINTER && a.type == op->note.value.type) {
        return make_value(move_pointer(a.p, b.i, op->note.value.i), a.type);
    } else if (op->note.domain == ON_DOUBLE && op->operation == '+') {
        return make_value(real_bits(a.f + b.f, a.f, b.f), op->note.value.type);
    }
    return operate(op, a, b);
}

/* A variable that has its name next to the operator. These ways start at the name, or at a prefix.
 */

ALWAYS_INLINE struct value value_in(struct token *name, bool is_local)
{
    return is_local ? warn_if_unset(name, *entry_of(name)) : read_object(name, name->note.variable);
}

ALWAYS_INLINE struct value put_in(struct token *name, bool is_local, struct value value)
{
    value = convert(value, name->note.value.type);
    if (is_local)
        *entry_of(name) = value;
    else
        write_object(name, name->note.variable, value);
    return value;
}

static struct value set_local(struct token *name, struct value none)
{
    (void)none;
    return put_in(name, true, operand_at(name + 2));
}

static struct value set_object(struct token *name, struct value none)
{
    (void)none;
    return put_in(name, false, operand_at(name + 2));
}

static struct value update_variable(struct token *name, struct value none)
{
    (void)none;
    const struct value operand = operand_at(name + 2);
    const bool is_local = !name->note.variable->in_object;

    return put_in(name, is_local, combined(name + 1, value_in(name, is_local), operand));
}

static struct value step_variable(struct token *first, struct value none)
{
    struct token *const op = first + (first->code == NAME), *const name = op->note.target;
    const bool is_local = !name->note.variable->in_object;
    const struct value before = value_in(name, is_local);

    (void)none;
    token = first + 2;
    const struct value after = put_in(name, is_local, combined(op, before, int_value(1)));
    return first == op ? after : before;
}

ALWAYS_INLINE struct value count(struct token *first, struct value none, enum fixity fixity)
{
    const struct token *const op = first + (fixity == POSTFIX);
    struct value *const counter = entry_of(first + (fixity == PREFIX));
    const int64_t before = counter->i, after = before + op->note.value.i;

    if (rarely(counter->type == NULL || !fits_int(after)))
        return step_variable(first, none);
    token = first + 2;
    counter->i = after;
    return make_value((uint64_t)(fixity == POSTFIX ? before : after), counter->type);
}

static struct value count_before(struct token *op, struct value none)
{
    return count(op, none, PREFIX);
}

static struct value count_after(struct token *name, struct value none)
{
    return count(name, none, POSTFIX);
}

way_function *way_of_variable_change(struct token *op)
{
    struct token *const name = op->note.target;
    const bool is_local = !name->note.variable->in_object;

    name->note.slot = name->note.variable->slot;
    if (op->level == LEVEL_ASSIGN)
        return op->code == UPDATE ? update_variable : is_local ? set_local : set_object;
    if (!is_local || name->note.access != TYPE_INT)
        return step_variable;
    op->note.value.i = op->code == INC ? 1 : -1;
    return op < name ? count_before : count_after;
}

/* Anything else. The value so far is its address. */

ALWAYS_INLINE struct value put_at(struct token *site, struct value place, struct value value)
{
    return store(site, place.p, convert(value, site->note.value.type));
}

static struct value set_place(struct token *op, struct value place)
{
    return put_at(op->note.target, place, operand_at(op + 1));
}

/* Returns what was there before, and leaves what is there now in `*value`. */
ALWAYS_INLINE struct value change_at(struct token *op, struct value place, struct value *value)
{
    const struct value before = fetch(op->note.target, place.p);

    *value = put_at(op->note.target, place, combined(op, before, *value));
    return before;
}

static struct value update_place(struct token *op, struct value place)
{
    struct value value = operand_at(op + 1);

    change_at(op, place, &value);
    return value;
}

static struct value step_place(struct token *op, struct value place)
{
    struct value value = int_value(1);

    if (op->note.action == ACT_STEP) {
        change_at(op, operand_at(op + 1), &value);
        return value;
    }
    token = op + 1;
    return change_at(op, place, &value);
}

/* What is rare, such as (x) = 1, is left to the functions that parser.c uses. */

static struct value by_any_change(struct token *op, struct value place)
{
    if (op->level == LEVEL_ASSIGN)
        return assign(op, place, operand_at(op + 1));
    if (op->note.action == ACT_STEP)
        return step_by_one(op, operand_at(op + 1), PREFIX);
    token = op + 1;
    return step_by_one(op, place, POSTFIX);
}

way_function *way_of_change(struct token *op)
{
    if (op->note.target->note.action == ACT_TARGET)
        return by_any_change;
    return op->code == '=' ? set_place : op->code == UPDATE ? update_place : step_place;
}
