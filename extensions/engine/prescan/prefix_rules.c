/* The static rules of prefix operators, casts, sizeof and compound literals. */
#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/rules.h"
#include "engine/queries/outline.h"
#include "engine/run/initializers.h"
#include "engine/run/variables.h"

/* The literal's object is a hidden variable, and its { designates it. */
static void read_compound_literal(struct token *open, const struct type *type)
{
    struct token *const brace = token + 1;
    struct variable *const holder = new_hidden_variable(type, open);

    open->note.action = ACT_LITERAL;
    open->note.variable = holder;
    if (holder->note.variably_modified) {
        report(MISTAKE, open, "a compound literal cannot have a variable length");
        holder->type = basic_type(TYPE_BAD);
    }
    read_initializer(holder, brace);
    open->note.value.type = holder->type;
    designator(brace, holder->type, FACT_LVALUE | (holder->note.is_static ? FACT_STATIC_PLACE : 0));
    /* gcc lets one literal initialise a global whole. */
    if (holder->note.is_static && !is_array(holder->type))
        brace->note.facts |= FACT_STATIC;
}

/* Finds out what a ( opens. For a cast or a literal it reads the type, and notes where it ends. */
static void settle_parenthesis(struct token *open)
{
    struct token *const cursor = token;

    if (open->note.action != ACT_NONE)
        return;
    go_to(open);
    if (peek()->code == '{') {
        open->note.action = ACT_STATEMENTS;
    } else if (starts_type(peek())) {
        require(FEATURE_CASTS, open);
        nest(NESTING_PARENTHESES);
        open->note.value.type = read_type_name();
        expect(')');
        open->note.jump = token;
        open->note.action = ACT_CAST;
        if (peek()->code == '{')
            read_compound_literal(open, open->note.value.type);
        unnest(NESTING_PARENTHESES);
    } else {
        note_grouping(open);
    }
    go_to(cursor);
}

static struct value note_size(struct token *op, const struct type *type, struct token *last)
{
    op->note.action = op->code == SIZEOF && type->size_variable != NULL ? ACT_MEASURE : ACT_FOLDED;
    op->note.value =
        size_value((uint64_t)(op->code == SIZEOF ? size_of(type) : alignment_of(type)));
    op->note.operand_type = type;
    op->note.jump = last;
    if (!is_complete(type) && !is_void(type) && !is_function(type))
        unknown_size(op, type);
    else if (!is_bad(type))
        return operand(op, op->note.value.type, op->note.action == ACT_FOLDED ? FACTS_KNOWN : 0);
    op->note.value.type = basic_type(TYPE_BAD);
    return bad_operand(op);
}

static bool settle_sizeof(struct token *op)
{
    struct token *const next = peek();

    if (next->code == '(')
        settle_parenthesis(next);
    if (next->note.action != ACT_CAST) {
        context.unevaluated++;
        return true;
    }
    go_to(next->note.jump);
    note_size(op, next->note.value.type, next->note.jump);
    go_to(op);
    return false;
}

bool settle_prefix(struct token *op)
{
    settle_operand(op);
    switch (op->code) {
    case '(':
        settle_parenthesis(op);
        return op->note.action == ACT_CAST;
    case SIZEOF:
    case ALIGNOF:
        return settle_sizeof(op);
    case '+':
    case '-':
        require(FEATURE_SIGNS, op);
        if (op[-1].code != '(' && op[-1].code != '=')
            require(FEATURE_INNER_SIGNS, op);
        return true;
    case '*':
        require(FEATURE_POINTERS, op);
        return true;
    case '!':
        require(FEATURE_LOGICAL_NOT, op);
        return true;
    default:
        return op->code == '~' || op->code == '&' || op->code == INC || op->code == DEC;
    }
}

static struct value check_cast(struct token *op, struct value source)
{
    const struct type *const type = op->note.value.type->plain;

    op->note.value.type = type;
    op->note.domain = is_variably_modified(type) ? ON_ANY_SIZE : ON_INT;
    if (is_void(type) && !is_bad(source.type)) {
        /* (void)x only says that x is not used, so x need not have a value. */
        if (source.origin->note.action == ACT_VARIABLE && !source.origin->note.variable->in_object)
            source.origin->note.action = ACT_TARGET;
        return operand(op, type, 0);
    }
    source = used(source);
    if (is_bad(source.type) || is_bad(type))
        return bad_operand(op);

    const struct type *const from = source.type;
    if (is_record(type) ? type->record != from->record
                        : !is_scalar(type) || !(is_scalar(from) || type->kind == TYPE_BOOL) ||
                              is_record(from) || (is_pointer(type) && is_floating(from)) ||
                              (is_floating(type) && is_pointer(from)))
        return reject(op, say("'%s' cannot be cast to '%s'", type_name(from), type_name(type)));

    const bool null = is_integer(type) || type == pointer_to(basic_type(TYPE_VOID));
    const bool cuts_address = is_pointer(from) && type->size < from->size &&
                              type->kind != TYPE_BOOL && !(facts_of(source) & FACT_CONSTANT);
    const unsigned kept =
        op->note.domain == ON_ANY_SIZE || cuts_address ? 0 : FACTS_KNOWN | (null ? FACT_ZERO : 0);
    return operand(op, type, facts_of(source) & kept);
}

/* &a[n] is the address just past the end, and so is &m[n][0]. */
static void allow_one_past(struct token *subscript)
{
    if (subscript->code != '[')
        return;
    if (!is_array(subscript->note.value.type)) /* a row is allowed it already */
        subscript->note.bound++;
    for (struct token *row = subscript->note.jump; row != NULL; row = row->note.jump)
        row->note.bound++;
}

/* &s.marks[0] is just s.marks, and so is held to that member. */
static bool is_first_of_member(const struct token *element)
{
    return element->code == '[' && element->note.domain == ON_ARRAY &&
           is_member(left_of(element)) && is_constant_of(right_of(element), 0);
}

static struct value check_address_of(struct token *op, struct value target)
{
    struct token *const origin = target.origin;
    const unsigned facts = facts_of(target);

    if (is_bad(target.type))
        return target;
    if (!(facts & FACT_LVALUE) && !is_function(target.type)) {
        report(NOT_VAR, op, "& needs a variable, an element or a member to take the address of");
        return bad_operand(op);
    }
    if (is_bit_field(target))
        return reject(op, "a bit-field has no address");
    if (is_in_register(target))
        return reject(op, "a register variable has no address");
    if (whole_of(origin) != NOTHING)
        variable_at(whole_of(origin))->note.is_addressed = true;
    if (is_first_of_member(origin))
        op->note.target = left_of(origin);
    op->note.action = ACT_ADDRESS_OF;
    op->note.value.type = pointer_to(target.type);
    if (origin->note.action == ACT_FETCH)
        origin->note.action = ACT_ADDRESS;
    allow_one_past(origin);
    if (names_a_variable(origin)) {
        origin->note.variable->in_object = true;
        origin->note.action = ACT_OBJECT;
    }
    return operand(op, op->note.value.type,
                   (facts & FACT_STATIC_PLACE ? FACT_STATIC : 0) |
                       (facts & FACT_CONSTANT_PLACE ? FACT_CONSTANT : 0));
}

static struct value check_dereference(struct token *op, struct value pointer)
{
    pointer = used(pointer);
    if (is_bad(pointer.type))
        return pointer;
    if (!is_pointer(pointer.type))
        return reject(op, say("* needs a pointer, and this is '%s'", type_name(pointer.type)));
    return designator(op, pointer.type->base,
                      (is_function(pointer.type->base) ? 0 : FACT_LVALUE) | place_facts(pointer));
}

static struct value check_unary(struct token *op, struct value value)
{
    op->note.action = ACT_UNARY;
    value = op->code == '!' ? tested(value) : used(value);
    if (is_bad(value.type))
        return value;
    if (op->code != '!' && (op->code == '~' ? !is_integer(value.type) : !is_arithmetic(value.type)))
        return reject(op, say("'%c' cannot be applied to '%s'", op->code, type_name(value.type)));
    op->note.value.type = op->code == '!' ? basic_type(TYPE_INT) : promoted(value.type);
    op->note.domain = (uint8_t)domain_of(op->note.value.type);
    return operand(op, op->note.value.type, facts_of(value) & FACTS_KNOWN);
}

struct value check_prefix(struct token *op, struct value value)
{
    context.unevaluated -= op->code == SIZEOF || op->code == ALIGNOF;
    note_prefix(op, token - 1);
    switch (op->code) {
    case '(':
        return check_cast(op, value);
    case '&':
        return check_address_of(op, value);
    case '*':
        return check_dereference(op, value);
    case INC:
    case DEC:
        op->note.action = ACT_STEP;
        return check_step(op, value);
    case SIZEOF:
    case ALIGNOF:
        if (!is_bad(value.type) && is_bit_field(value))
            return reject(op, "a bit-field has no size in bytes");
        return note_size(op, value.type, token - 1);
    default:
        return check_unary(op, value);
    }
}
