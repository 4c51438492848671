/* The ways of = and its compound forms, and of ++ and --. */
#define QUICK true

#include "engine/run/assignment.h"
#include "engine/speed/walk.h"

/* The arithmetic of a += or a ++. The commonest sums are in line. */
ALWAYS_INLINE struct value combined(struct token *op, struct value a, struct value b)
{
    const bool adds = op->operation == '+';

    if (op->note.domain == ON_INT && (adds || op->operation == '-')) {
        const int64_t sum = adds ? a.i + b.i : a.i - b.i;
        if (usually(fits_int(sum)))
            return make_value((uint64_t)sum, op->note.value.type);
    } else if (op->note.domain == ON_POINTER) {
        return make_value(move_pointer(a.p, b.i, op->note.value.i), a.type);
    } else if (op->note.domain == ON_DOUBLE && adds) {
        return make_value(real_bits(a.f + b.f, a.f, b.f), op->note.value.type);
    }
    return operate(op, a, b);
}

/* A variable, with its name next to the operator. One way does both, at whichever comes first. */

ALWAYS_INLINE struct value value_in(struct token *name)
{
    return name->note.variable->in_object ? read_object(name, name->note.variable)
                                          : warn_if_unset(name, *entry_of(name));
}

ALWAYS_INLINE struct value put_in(struct token *name, bool in_object, struct value value)
{
    value = convert(value, name->note.value.type);
    if (in_object)
        write_object(name, name->note.variable, value);
    else
        *entry_of(name) = value;
    return value;
}

static struct value set_local(struct token *name, struct value none)
{
    (void)none;
    return put_in(name, false, operand_at(name + 2));
}

static struct value set_object(struct token *name, struct value none)
{
    (void)none;
    return put_in(name, true, operand_at(name + 2));
}

static struct value update_variable(struct token *name, struct value none)
{
    (void)none;
    const struct value operand = operand_at(name + 2);

    return put_in(name, name->note.variable->in_object,
                  combined(name + 1, value_in(name), operand));
}

static struct value step_variable(struct token *first, struct value none)
{
    (void)none;
    struct token *const op = first->code == NAME ? first + 1 : first, *const name = op->note.target;
    const struct value before = value_in(name);

    token = first + 2;
    const struct value after =
        put_in(name, name->note.variable->in_object, combined(op, before, int_value(1)));
    return op == first ? after : before;
}

/* A local int or long. The operator is noted with the 1 or -1 that it adds. */
ALWAYS_INLINE struct value count(struct token *first, struct value none, enum fixity fixity)
{
    const struct token *const op = fixity == POSTFIX ? first + 1 : first;
    struct value *const counter = entry_of(fixity == POSTFIX ? first : first + 1);
    const uint64_t before = counter->u, after = before + op->note.value.u;

    if (rarely(counter->type == NULL || !fits_int((int64_t)after)))
        return step_variable(first, none);
    token = first + 2;
    counter->u = after;
    return make_value(fixity == POSTFIX ? before : after, counter->type);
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
    const struct variable *const variable = name->note.variable;
    const bool is_wide = is_integer(variable->type) && variable->type->kind >= TYPE_LONG;

    name->note.slot = variable->slot;
    if (op->level == LEVEL_ASSIGN)
        return op->code == UPDATE ? update_variable : variable->in_object ? set_object : set_local;
    if (variable->in_object || !(is_wide || variable->type->kind == TYPE_INT))
        return step_variable;
    op->note.value.i = op->code == INC ? 1 : -1;
    return op < name ? count_before : count_after;
}

/* An element, a member, a whole structure or what a pointer points to. `place` is its address. */

ALWAYS_INLINE struct value put_at(struct token *site, struct value place, struct value value)
{
    return store(site, place.p, convert(value, site->note.value.type));
}

static struct value set_place(struct token *op, struct value place)
{
    return put_at(op->note.target, place, operand_at(op + 1));
}

static struct value update_place(struct token *op, struct value place)
{
    const struct value operand = operand_at(op + 1);

    return put_at(op->note.target, place, combined(op, fetch(op->note.target, place.p), operand));
}

static struct value step_place(struct token *op, struct value place)
{
    const bool is_prefix = op->note.action == ACT_STEP;

    if (is_prefix)
        place = operand_at(op + 1);
    else
        token = op + 1;

    const struct value before = fetch(op->note.target, place.p);
    const struct value after = put_at(op->note.target, place, combined(op, before, int_value(1)));
    return is_prefix ? after : before;
}

/* A variable in brackets, as a macro leaves it. This goes by the functions that parser.c uses. */
static struct value change_any(struct token *op, struct value place)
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
        return change_any;
    return op->code == '=' ? set_place : op->code == UPDATE ? update_place : step_place;
}
