#include <string.h>

#include "base/host/messages.h"
#include "engine/errors/errors.h"
#include "engine/errors/inspection.h"
#include "engine/run/variables.h"
#include "engine/tokens/extents.h"
#include "engine/tokens/token_text.h"

enum { MOST_VALUES = 8, LONGEST_VALUE = 40, FURTHEST_TOKEN = 60 };

/* A pass over the tokens from `next` to `last`. In it, a value with no type is one not known. */
struct walk {
    const struct token *next, *last;
    const struct token *operand, *operand_end; /* the last one passed */
    struct value followed;
    struct text shown; /* each item has ", " before it */
    size_t count;
};

static struct value peek_operators(struct walk *walk, enum level lowest);

static const struct value unknown;

static bool is_worth_showing(struct value value)
{
    if (value.type == NULL || is_record(value.type))
        return false;
    if (is_array(value.type))
        return value_text(value)[0] == '"';
    return !is_pointer(value.type) || object_at(value.p) == NULL ||
           object_at(value.p)->kind <= OBJECT_FUNCTION;
}

static void show(struct walk *walk, const struct token *first, const struct token *last,
                 struct value value)
{
    if (walk->count == MOST_VALUES || !is_worth_showing(value))
        return;

    const char *const name = say(", %s = ", text_between(first, last));
    const char *const text = value_text(value);
    if (strstr(string_of(&walk->shown), name) != NULL)
        return;
    add_format(&walk->shown, "%s%.*s%s", name, LONGEST_VALUE, text,
               strlen(text) > LONGEST_VALUE ? "..." : "");
    walk->count++;
}

static struct value value_at(struct spot spot)
{
    struct value value = make_value(spot.place, spot.type);

    return (is_scalar(spot.type) ? peek_scalar(spot, &value) : spot.place != 0) ? value : unknown;
}

/* What the [, *, . or -> at `op` designates, `offset` bytes on from `base`. */
static struct value follow(struct walk *walk, const struct token *op, struct value base,
                           uint64_t offset)
{
    const struct member *const member =
        op->code == '.' || op->code == ARROW ? op->note.member : NULL;

    if (base.type == NULL || is_integer(base.type))
        return unknown;
    if (is_pointer(base.type))
        walk->followed = base;
    if (is_pointer(base.type) && base.p == 0)
        return unknown;
    return value_at((struct spot){.type = op->note.value.type,
                                  .place = base.p + offset,
                                  .field = member != NULL && member->is_bit_field ? member : NULL});
}

/* Passes a pair of brackets. It has a value only if it holds nothing but arithmetic. */
static struct value peek_enclosed(struct walk *walk)
{
    struct value value = unknown;

    walk->next++;
    for (size_t parts = 0; walk->next <= walk->last; parts++) {
        if (walk->next->code == ')' || walk->next->code == ']') {
            walk->next++;
            return parts == 1 ? value : unknown;
        }
        value = peek_operators(walk, LEVEL_SHIFT);
    }
    return unknown;
}

static struct value peek_element(struct walk *walk, struct value array)
{
    const struct token *const op = walk->next;
    const struct value index = peek_enclosed(walk);

    if (index.type == NULL || !is_integer(index.type) || array.type == NULL ||
        (op->note.domain == ON_ARRAY && index.u >= op->note.bound))
        return unknown;
    return follow(walk, op, array,
                  move_pointer(array.p, index.i, size_now(op->note.operand_type)) - array.p);
}

static struct value peek_atom(struct walk *walk)
{
    const struct token *const atom = walk->next;
    const enum action action = atom->note.action;

    if (atom->code == '(' || atom->code == '[')
        return peek_enclosed(walk);
    walk->next = (action == ACT_FOLDED ? atom->note.jump : atom) + 1;
    if (action == ACT_CONSTANT || action == ACT_FOLDED)
        return atom->note.value;
    if (!names_a_variable(atom) || (action != ACT_VARIABLE && action != ACT_TARGET))
        return unknown;
    return value_at(spot_of_variable(atom->note.variable, frame));
}

/* What is only being given a value, or having its address taken, has nothing to tell. */
static bool is_read(const struct token *first, const struct token *last)
{
    return (last[1].code != '=' || first[-1].code == '*') &&
           first[-1].note.action != ACT_ADDRESS_OF;
}

static bool has_variable(const struct token *first, const struct token *last)
{
    while (first <= last && !names_a_variable(first))
        first++;
    return first <= last;
}

/* Shows the operand that has just ended, unless it only puts brackets round the one before. */
static struct value pass_operand(struct walk *walk, const struct token *first, struct value value)
{
    const struct token *const last = walk->next - 1;
    const bool repeats =
        first->code == '(' && walk->operand == first + 1 && walk->operand_end == last - 1;

    if (is_read(first, last) && has_variable(first, last) && !repeats)
        show(walk, first, last, value);
    walk->operand = first;
    walk->operand_end = last;
    return value;
}

/* An atom and its postfix operators. A pointer on the way is shown only if it leads nowhere. */
static struct value peek_postfix(struct walk *walk)
{
    const struct token *const first = walk->next;
    struct value value = peek_atom(walk);

    while (walk->next <= walk->last && walk->next->level == LEVEL_POSTFIX) {
        const struct token *const op = walk->next;
        const struct value base = value;

        value = unknown;
        if (op->code == '[') {
            value = peek_element(walk, base);
        } else if (op->code == '(') {
            peek_enclosed(walk);
        } else if (op->code == INC || op->code == DEC) {
            walk->next++;
        } else {
            value = follow(walk, op, base, op->note.value.u);
            walk->next += 2;
        }
        if (value.type == NULL && base.type != NULL && is_scalar(base.type) &&
            has_variable(first, op - 1))
            show(walk, first, op - 1, base);
    }
    return pass_operand(walk, first, value);
}

static struct value peek_prefix(struct walk *walk)
{
    const struct token *const op = walk->next;
    const struct type *const type = op->note.value.type;

    if (op > walk->last)
        return unknown;
    if (op->note.action < ACT_CAST || (op->note.action >= ACT_FETCH && op->code != '*'))
        return peek_postfix(walk);
    walk->next = (op->note.action == ACT_CAST ? op->note.jump : op) + 1;

    const struct value operand = peek_prefix(walk);
    if (op->code == '*')
        return pass_operand(walk, op, follow(walk, op, operand, 0));
    if (operand.type == NULL || !is_scalar(type) || (op->code != '(' && op->code != '-'))
        return unknown;

    const struct value value = change_type(operand, type);
    if (op->code == '(')
        return value;
    return change_type(is_floating(type) ? double_value(-value.f) : size_value(0 - value.u), type);
}

/* Only the arithmetic of subscripts and divisors: whole numbers, and steps of a pointer. */
static struct value combine(const struct token *op, struct value left, struct value right)
{
    const struct type *const type = op->note.value.type;

    if (left.type == NULL || right.type == NULL || !is_integer(right.type))
        return unknown;
    if (op->note.domain == ON_POINTER)
        return make_value(move_pointer(left.p, right.i, op->note.value.i), type);
    if (!is_integer(left.type) || op->level == LEVEL_SHIFT)
        return unknown;

    const struct value a = change_type(left, type), b = change_type(right, type);
    if (op->code == '/' || op->code == '%')
        return a.i < 0 || b.i <= 0 ? unknown
                                   : make_value(op->code == '/' ? a.u / b.u : a.u % b.u, type);
    return change_type(size_value(op->code == '*'   ? a.u * b.u
                                  : op->code == '+' ? a.u + b.u
                                                    : a.u - b.u),
                       type);
}

/* The * of a declarator looks like an operator, but the prescan has noted no type on it. */
static struct value peek_operators(struct walk *walk, enum level lowest)
{
    struct value value = peek_prefix(walk);

    while (walk->next < walk->last && walk->next->level >= lowest &&
           walk->next->note.action == ACT_NONE && walk->next->note.value.type != NULL) {
        const struct token *const op = walk->next++;
        value = combine(op, value, peek_operators(walk, op->level + 1));
    }
    return value;
}

/* A call that fails while it is being set up has no variables yet. */
static bool is_running_here(const struct token *at)
{
    const struct call_frame *const call = functos > 0 ? &call_stack[functos - 1] : NULL;

    return call != NULL && at != NULL && call->function->note.before_body != NULL &&
           at > call->function->note.before_body && at <= call->function->note.end &&
           lvartos >= call->base + call->function->slot_count;
}

static bool parts_statements(const struct token *word)
{
    return word->code == ';' || word->category == BLOCK || word->length == 0;
}

/* A line may hold several statements, and a statement may go on over several lines. */
static bool is_parted_from_previous(const struct token *word)
{
    return word->length == 0 ||
           (word->note.opens != OPENS_NOTHING && line_of(word) != line_of(word - 1));
}

void show_line_values(const struct token *at)
{
    struct walk walk = {.next = at, .last = at};

    if (!is_running_here(at))
        return;
    while (at - walk.next < FURTHEST_TOKEN && !parts_statements(walk.next - 1) &&
           !is_parted_from_previous(walk.next))
        walk.next--;
    while (walk.last - at < FURTHEST_TOKEN && !parts_statements(walk.last) &&
           !is_parted_from_previous(walk.last + 1))
        walk.last++;
    while (walk.next <= walk.last)
        peek_operators(&walk, LEVEL_SHIFT);
    if (walk.count > 0)
        show_detail(say("  with%s", walk.shown.bytes + 1));
    free_text(&walk.shown);
}

bool peek_followed_pointer(const struct token *site, address *pointer)
{
    struct walk walk = {0};

    find_ends(site, &walk.next, &walk.last);
    if (!is_running_here(site) || walk.last - walk.next > FURTHEST_TOKEN)
        return false;
    peek_prefix(&walk);
    free_text(&walk.shown);
    *pointer = walk.followed.p;
    return walk.followed.type != NULL;
}
