/* The rules that every operator shares: using a value, changing a target, converting. */
#include "base/types/bytes.h"
#include "base/types/conversions.h"
#include "engine/dialects/dialects.h"
#include "engine/errors/errors.h"
#include "engine/prescan/rules.h"
#include "engine/prescan/scopes.h"
#include "engine/queries/outline.h"

struct value operand(struct token *origin, const struct type *type, unsigned facts)
{
    origin->note.facts = (uint8_t)facts;
    return (struct value){.origin = origin, .type = type};
}

unsigned facts_of(struct value value)
{
    return is_bad(value.type) ? 0 : value.origin->note.facts;
}

bool is_in_register(struct value place)
{
    const struct variable *const whole = variable_at(whole_of(place.origin));

    return whole != NULL && whole->note.is_register;
}

bool is_bit_field(struct value value)
{
    return value.origin->note.action == ACT_FETCH && value.origin->note.width == 0;
}

/* A bit-field has been given the type that it promotes to. */
const struct type *type_as_value(struct value value)
{
    return !is_bad(value.type) && is_bit_field(value) ? value.origin->note.value.type
                                                      : decayed(value.type);
}

struct value unknown_size(struct token *at, const struct type *type)
{
    return reject(at, say("the size of '%s' is not known here", type_name(type)));
}

struct value used(struct value value)
{
    struct token *const origin = value.origin;
    unsigned facts = facts_of(value);

    if (is_bad(value.type))
        return value;
    if (is_void(value.type))
        return reject(origin, "this has type void, so there is no value to use");
    if (is_record(value.type) && !is_complete(value.type))
        return reject(origin, say("'%s' is incomplete here: its members are not declared yet",
                                  type_name(value.type->plain)));
    if (is_array(value.type) && origin->code == NAME && user_of(origin)->code != '[' &&
        is_in_register(value))
        return reject(origin, "a register array has no address");
    if (is_array(value.type) || is_function(value.type)) {
        facts = (facts & FACT_STATIC_PLACE ? FACT_STATIC : 0) |
                (facts & FACT_CONSTANT_PLACE ? FACT_CONSTANT : 0);
    }
    facts &= ~(unsigned)(FACT_LVALUE | FACT_STATIC_PLACE | FACT_CONSTANT_PLACE);
    return operand(origin, type_as_value(value), facts | FACT_USED);
}

struct value tested(struct value value)
{
    value = used(value);
    if (is_bad(value.type) || is_scalar(value.type) || is_stream(value.type))
        return value;
    return reject(value.origin, say("a condition must be a number or a pointer, and this is '%s'",
                                    type_name(value.type)));
}

struct value designator(struct token *op, const struct type *type, unsigned facts)
{
    op->note.action = is_scalar(type) ? ACT_FETCH : ACT_ADDRESS;
    op->note.value.type = type->plain;
    op->note.access = (uint8_t)type->kind;
    op->note.width = is_scalar(type) ? (uint8_t)width_of(type) : 0;
    return operand(op, type, facts);
}

unsigned place_facts(struct value pointer)
{
    return (facts_of(pointer) & FACT_STATIC ? FACT_STATIC_PLACE : 0) |
           (facts_of(pointer) & FACT_CONSTANT ? FACT_CONSTANT_PLACE : 0);
}

enum domain domain_of(const struct type *promoted_type)
{
    if (is_floating(promoted_type))
        return ON_DOUBLE;
    if (promoted_type->size == 4)
        return is_unsigned(promoted_type) ? ON_UINT : ON_INT;
    return is_unsigned(promoted_type) ? ON_ULONG : ON_LONG;
}

static const char *why_not_changeable(struct value target)
{
    if (is_array(target.type))
        return "an array cannot be assigned; copy it with a loop, strcpy or memcpy";
    if (is_const(target.type))
        return say("'%s' is const, so it cannot be changed", text_of(target.origin));
    if (is_record(target.type) && target.type->record->has_const_member)
        return say("'%s' has a const member, so it cannot be assigned", type_name(target.type));
    if (!is_complete(target.type))
        return say("something of the incomplete type '%s' cannot be assigned",
                   type_name(target.type));
    return NULL;
}

const struct type *make_target(struct token *op, struct value target)
{
    struct token *const origin = target.origin;

    if (is_bad(target.type))
        return target.type;
    if (!(facts_of(target) & FACT_LVALUE)) {
        report(NOT_VAR, op,
               op->code == '=' ? "the left side of = must be a variable; to compare, use =="
                               : say("'%s' needs a variable to change", spelling(op)));
        return basic_type(TYPE_BAD);
    }
    if (why_not_changeable(target) != NULL)
        return reject(op, why_not_changeable(target)).type;
    if (is_scalar(target.type))
        origin->note.action = origin->code == NAME ? ACT_TARGET : ACT_ADDRESS;
    op->note.target = origin;
    return origin->note.value.type;
}

static bool differ_only_in_sign(const struct type *a, const struct type *b)
{
    return is_integer(a) && is_integer(b) && a->size == b->size && a->kind != TYPE_BOOL &&
           b->kind != TYPE_BOOL;
}

/* A function defined with () says nothing of its parameters to a pointer. */
static bool takes_anything(const struct type *function, const struct type *wanted)
{
    return is_function(function) && is_function(wanted) && !function->signature->prototyped &&
           function->signature->count == 0 && compatible(function->base, wanted->base);
}

/* gcc builds these with a warning, and so they run here too. */
static void check_pointers(struct token *at, const struct type *from, const struct type *to,
                           const char *what)
{
    const struct type *const source = from->base, *const target = to->base;

    if (!is_void(source) && !is_void(target) && !compatible(source->plain, target->plain) &&
        !differ_only_in_sign(source, target) && !takes_anything(source, target) &&
        !(is_array(source) && compatible(qualified(source, QUALIFIER_CONST), target))) {
        warn(at, "incompatible-pointer-types",
             say("incompatible pointer types: %s is '%s', but is given '%s'", what, type_name(to),
                 type_name(from)));
    } else if (is_const(source) && !is_const(target)) {
        warn(at, "discarded-qualifiers",
             say("const is discarded: %s is '%s', but is given '%s'", what, type_name(to),
                 type_name(from)));
    }
}

static const char *advice_on(struct value source, const struct type *type)
{
    if (is_character(type) && source.origin->code == QUOTED)
        return "; a single character goes in single quotes";
    if (is_pointer(type) && source.origin->code == CHARACTER)
        return "; a string goes in double quotes";
    if (is_pointer(type) && allows(FEATURE_POINTERS) && compatible(type->base->plain, source.type))
        return "; is & missing?";
    if (is_pointer(source.type) && is_function(source.type->base))
        return "; to call a function, add ()";
    return "";
}

bool converts_plainly(struct value source, const struct type *type)
{
    return is_arithmetic(type) && is_arithmetic(source.type) &&
           check_conversion(source.origin, source, type, "");
}

bool check_conversion(struct token *at, struct value source, const struct type *type,
                      const char *what)
{
    note_conversion(source.origin, type);
    source = used(source);
    const struct type *const from = source.type;
    const bool null = is_pointer(type) && allows(FEATURE_POINTERS) && is_null_constant(source);

    if (is_bad(from) || is_bad(type))
        return false;
    if (is_pointer(type) && is_pointer(from))
        check_pointers(at, from, type, what);
    if (is_integer(type) && type->kind != TYPE_BOOL && is_pointer(from) &&
        (facts_of(source) & FACT_ZERO)) {
        warn(at, "int-conversion",
             say("NULL is a pointer, but %s is '%s'; write %s", what, type_name(type),
                 is_character(type) ? "'\\0'" : "0"));
        return true;
    }
    if (is_pointer(type)  ? is_pointer(from) || null
        : is_record(type) ? is_same_record(type, from)
                          : (is_arithmetic(type) && is_arithmetic(from)) ||
                                (type->kind == TYPE_BOOL && (is_pointer(from) || is_stream(from))))
        return true;
    if (!allows(FEATURE_POINTERS) && source.origin->code != QUOTED) {
        report(PARAM_ERR, at,
               say("%s must be %s", what, is_pointer(type) ? "an array" : "a number"));
    } else {
        report(MISTAKE, at,
               say("type mismatch: %s is '%s', but is given '%s'%s", what, type_name(type),
                   type_name(from), advice_on(source, type)));
    }
    return false;
}
