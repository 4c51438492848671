/* The static rules of subscripts, members and calls. */
#include "engine/dialects/dialects.h"
#include "engine/errors/errors.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/recovery.h"
#include "engine/prescan/rules.h"
#include "engine/queries/outline.h"

/* A last member of length 1 is the old way to write a flexible one. */
static bool has_fixed_length(struct value array)
{
    const struct token *const origin = array.origin;

    if (!is_array(array.type) || array.type->size <= 0 || array.type->length > INT32_MAX)
        return false;
    return !(is_member(origin) && array.type->length == 1 && origin->note.member->next == NULL);
}

/* A subscript must stay within its own row. A row may be one past the last, until it is used. */
static void note_bound(struct token *op, struct value array, const struct type *element)
{
    op->note.value.i = size_of(element);
    op->note.operand_type = element;
    op->note.bound = is_array(element);
    if (element->size_variable != NULL || array.type->size_variable != NULL ||
        is_integer(array.type)) {
        op->note.domain = ON_ANY_SIZE;
    } else if (has_fixed_length(array)) {
        op->note.domain = ON_ARRAY;
        op->note.bound += (uint32_t)array.type->length;
    } else {
        op->note.domain = ON_POINTER;
    }
    if (array.origin->code == '[' && is_array(array.type)) {
        array.origin->note.bound--;
        op->note.jump = array.origin;
    }
}

struct value check_subscript(struct token *op, struct value array, struct value index)
{
    note_operation(op, token);

    const struct value left = used(array), right = used(index);
    const struct value pointer = is_integer(left.type) && is_pointer(right.type) ? right : left;
    const struct value number = pointer.origin == left.origin ? right : left;

    if (is_bad(left.type) || is_bad(right.type))
        return bad_operand(op);
    if (op[-1].code != NAME)
        require(FEATURE_ANY_SUBSCRIPT, op);
    if (!is_pointer(pointer.type)) {
        return reject(op, say("'%s' cannot be subscripted: it is '%s', not an array",
                              text_of(left_of(op)), type_name(left.type)));
    }
    if (!is_integer(number.type))
        return reject(
            op, say("a subscript must be an integer, and this is '%s'", type_name(number.type)));
    if (!is_complete(pointer.type->base))
        return unknown_size(op, pointer.type->base);
    note_bound(op, array, pointer.type->base);
    return designator(op, pointer.type->base,
                      FACT_LVALUE | (place_facts(left) & place_facts(right)));
}

static struct value not_a_record(struct token *op, const struct type *type)
{
    if (is_stream(type))
        return reject(op, "member functions of cin and cout are not supported");
    if (op->code == '.' && is_pointer(type) && is_record(type->base))
        return reject(op, say("this is a pointer, '%s'; use -> in place of .", type_name(type)));
    if (op->code == ARROW && is_record(type))
        return reject(op,
                      say("this is '%s', not a pointer; use . in place of ->", type_name(type)));
    return reject(op, say("'%s' has no members: it is not a structure%s", type_name(type),
                          op->code == ARROW ? " pointer" : ""));
}

/* A bit-field that fits in an int is read as one. */
static void note_bit_field(struct token *op, const struct member *field)
{
    op->note.width = 0;
    if (field->bit_width < 32 && field->type->kind != TYPE_BOOL)
        op->note.value.type = basic_type(TYPE_INT);
    else if (field->bit_width == 32)
        op->note.value.type = basic_type(is_unsigned(field->type) ? TYPE_UINT : TYPE_INT);
}

struct value check_member(struct token *op, struct value record)
{
    unsigned facts = facts_of(record) & (FACT_LVALUE | FACT_STATIC_PLACE | FACT_CONSTANT_PLACE);
    const struct type *type = record.type;

    if (tok != NAME) {
        putback(); /* it may be the ; or } that recovery needs */
        sntx_err(SYNTAX, token + 1, say("a member's name must follow '%s'", spelling(op)));
    }
    note_operation(op, token);
    if (op->code == ARROW && is_address(type)) {
        record = used(record);
        type = record.type->base;
        facts = FACT_LVALUE | place_facts(record);
    }
    if (is_bad(type))
        return bad_operand(op);
    if (!is_record(type) || (op->code == ARROW) != is_pointer(record.type))
        return not_a_record(op, record.type);
    if (!is_complete(type))
        return reject(
            op, say("'%s' is incomplete here: its members are not declared yet", type_name(type)));

    const struct member *const member = find_member(type, token->name);
    if (member == NULL)
        return unknown_member(token, type);
    record.origin->note.facts |= FACT_USED;
    note_mention(op, member->declared);
    op->note.member = member;
    op->note.value.i = member->offset;
    const struct value result = designator(op, qualified(member->type, type->qualifiers), facts);
    if (member->is_bit_field)
        note_bit_field(op, member);
    return result;
}

static void check_count(struct token *open, const struct call_site *site, const char *name,
                        size_t count)
{
    const struct signature *const signature = site->type->signature;
    const size_t wanted = signature->count;

    if (!signature->listed || count == wanted || (count > wanted && signature->variadic))
        return;
    if (site->function != NULL && site->function->library == NULL)
        attach_note(site->function->note.declared, "it is declared here");

    const char *const text =
        say("%s takes %s%zu argument%s, but is given %zu%s", name,
            signature->variadic ? "at least " : "", wanted, plural((long long)wanted), count,
            calls_one_of(open, " print puts ") && right_of(open)->code == QUOTED
                ? "; for a format and its values, write printf"
                : "");
    /* C lets a function defined with () be given anything. */
    if (wanted == 0 && !signature->prototyped && allows(FEATURE_PROTOTYPES))
        warn(open, "extra-arguments", text);
    else
        report(PARAM_ERR, open, text);
}

static void check_argument(const struct call_site *site, const char *name, size_t index,
                           struct value argument)
{
    const struct signature *const signature = site->type->signature;

    if (index >= signature->count || is_bad(signature->parameters[index].type)) {
        if (is_stream(used(argument).type))
            report(PARAM_ERR, argument.origin, "a stream cannot be an argument");
        return;
    }
    const struct type *const type = signature->parameters[index].type->plain;
    if (site->function != NULL && site->function->library != NULL && is_pointer(type) &&
        type->base->kind == TYPE_CHAR && is_arithmetic(argument.type) &&
        !((facts_of(argument) & FACT_ZERO) && allows(FEATURE_POINTERS))) {
        report(NOT_STRING, argument.origin,
               say("argument %zu of %s must be a string, and this is '%s'", index + 1, name,
                   type_name(argument.type)));
        return;
    }
    if (!converts_plainly(argument, type))
        check_conversion(argument.origin, argument, type,
                         say("parameter %zu of %s", index + 1, name));
}

/* gcc works out a call such as acos(-1) itself, so it can initialise a global. */
static bool is_foldable(const struct function *function, size_t base, size_t count)
{
    if (function == NULL || !function->type->signature->pure)
        return false;
    for (size_t i = 0; i < count; i++) {
        const struct value argument = local_var_stack[base + i].value;
        if (!(facts_of(argument) & FACT_STATIC) ||
            !(is_arithmetic(argument.type) || argument.origin->code == QUOTED))
            return false;
    }
    return true;
}

/* The body is in another file. Or, at a prompt, it may come later, so each call must look. */
static void aim_at_definition(struct call_site *site)
{
    site->function = site->function->note.definition;
    if (site->function == NULL)
        return;
    site->disagrees = !compatible(site->type, site->function->type);
    if (!site->disagrees && site->type->signature->prototyped)
        site->checked_type = site->function->type;
}

struct value check_call(struct token *open, struct value callee, size_t base)
{
    const size_t count = lvartos - base;
    struct call_site *const site = NEW(struct call_site);
    const bool direct = is_function(callee.type) && callee.origin->code == NAME;
    const struct type *const pointer = used(callee).type;

    lvartos = base;
    open->note.call = site;
    note_operation(open, token);
    open->note.jump = token;
    if (is_bad(pointer))
        return bad_operand(open);
    if (!is_pointer(pointer) || !is_function(pointer->base)) {
        report(FUNC_UNDEF, open,
               say("'%s' is not a function: it is '%s'", text_of(left_of(open)),
                   type_name(callee.type)));
        return bad_operand(open);
    }
    site->type = pointer->base;
    site->function = direct ? callee.origin->note.function : NULL;
    for (size_t i = 0; i <= count; i++) {
        const char *const name = direct ? say("'%s'", site->function->name->text) : "the function";
        if (i < count)
            check_argument(site, name, i, local_var_stack[base + i].value);
        else
            check_count(open, site, name, count);
    }

    if (site->type->signature->returns_twice)
        note_return_point(open);
    site->checked_type = site->type;
    if (direct && site->function->loc == NULL && site->function->library == NULL)
        aim_at_definition(site);

    const struct type *const result = site->type->base;
    if (is_record(result) && !is_complete(result))
        return reject(open, say("the result, '%s', is incomplete here", type_name(result)));
    if (is_record(result))
        site->result = new_hidden_variable(result, open);
    open->note.value.type = result;
    return operand(open, result, is_foldable(site->function, base, count) ? FACT_STATIC : 0);
}
