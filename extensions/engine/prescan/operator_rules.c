/* The static rules of binary operators, assignment and ?:. Each settles which arithmetic a run
 * will use, so that a run never looks at a type to choose it. */
#include "engine/dialects/dialects.h"
#include "engine/errors/errors.h"
#include "engine/prescan/rules.h"
#include "engine/prescan/scopes.h"
#include "engine/queries/outline.h"

static struct value result(struct token *op, const struct type *type, struct value left,
                           struct value right)
{
    op->note.value.type = type;
    return operand(op, type, facts_of(left) & facts_of(right) & FACTS_KNOWN);
}

static struct value unsuitable(struct token *op, struct value left, struct value right)
{
    const char *advice = "";

    if (op->operation == '%' && is_arithmetic(left.type) && is_arithmetic(right.type))
        advice = "; for floating numbers use fmod()";
    else if (op->operation == '+' && is_pointer(left.type) && is_pointer(right.type))
        advice = "; to join strings use strcat()";
    return reject(op, say("'%s' cannot be applied to '%s' and '%s'%s", spelling(op),
                          type_name(left.type), type_name(right.type), advice));
}

static void note_domain(struct token *op, const struct type *common, struct value left,
                        struct value right)
{
    const bool ready =
        is_floating(left.type) && is_floating(right.type) && common->kind != TYPE_FLOAT;

    op->note.domain = (uint8_t)(is_floating(common) && !ready ? ON_MIXED : domain_of(common));
    op->note.access = (uint8_t)common->kind;
}

static struct value check_arithmetic(struct token *op, struct value left, struct value right)
{
    const int operation = op->operation;
    const bool any_number =
        operation == '+' || operation == '-' || operation == '*' || operation == '/';

    if (any_number ? !is_arithmetic(left.type) || !is_arithmetic(right.type)
                   : !is_integer(left.type) || !is_integer(right.type))
        return unsuitable(op, left, right);

    const struct type *const common = operation == LS || operation == RS
                                          ? promoted(left.type)
                                          : common_type(left.type, right.type);
    note_domain(op, common, left, right);
    return result(op, common, left, right);
}

static struct value check_pointer_arithmetic(struct token *op, struct value left,
                                             struct value right)
{
    const bool difference = op->operation == '-' && is_pointer(left.type) && is_pointer(right.type);
    const struct type *const pointer = is_pointer(left.type) ? left.type : right.type;
    const struct type *const element = pointer->base;

    if (difference ? !compatible(element->plain, right.type->base->plain)
                   : !is_integer(right.type) && !(op->operation == '+' && is_integer(left.type)))
        return unsuitable(op, left, right);
    if (!is_complete(element) && !is_void(element) && !is_function(element))
        return unknown_size(op, element);
    op->note.value.i = op->operation == '+' ? size_of(element) : -size_of(element);
    if (difference) {
        op->note.domain = ON_POINTERS;
        op->note.operand_type = element;
    } else
        op->note.domain =
            is_pointer(left.type) && element->size_variable == NULL ? ON_POINTER : ON_ANY_SIZE;
    return result(op, difference ? basic_type(TYPE_LONG) : pointer, left, right);
}

static void check_pointer_comparison(struct token *op, struct value left, struct value right)
{
    if ((facts_of(left) | facts_of(right)) & FACT_ZERO)
        return;
    if (!is_pointer(left.type) || !is_pointer(right.type)) {
        warn(op, "pointer-integer-compare",
             say("a pointer is compared with an integer%s",
                 left.origin->code == QUOTED || right.origin->code == QUOTED
                     ? "; a single character goes in single quotes, as 'a'"
                     : ""));
    } else if (!is_void(left.type->base) && !is_void(right.type->base) &&
               !compatible(qualified(left.type->base->plain, QUALIFIER_SETS - 1),
                           qualified(right.type->base->plain, QUALIFIER_SETS - 1))) {
        warn(op, "compare-distinct-pointer-types",
             say("pointers of different types are compared: '%s' and '%s'", type_name(left.type),
                 type_name(right.type)));
    }
}

static bool is_bare_comparison(struct value value)
{
    return is_comparison(value.origin) && !is_bracketed(value.origin);
}

static struct value check_comparison(struct token *op, struct value left, struct value right)
{
    if (is_bare_comparison(left) || is_bare_comparison(right))
        require(FEATURE_CHAINED_COMPARISONS, op);
    if (is_arithmetic(left.type) && is_arithmetic(right.type)) {
        note_domain(op, common_type(left.type, right.type), left, right);
    } else if (is_scalar(left.type) && is_scalar(right.type) && !is_floating(left.type) &&
               !is_floating(right.type)) {
        check_pointer_comparison(op, left, right);
        op->note.domain = ON_ULONG;
    } else {
        return unsuitable(op, left, right);
    }
    return result(op, basic_type(TYPE_INT), left, right);
}

/* A character constant is an int in C, but cout shows it as a character. */
static bool shows_as_character(struct value item)
{
    return (facts_of(item) & FACT_CHARACTER) ||
           (is_character(item.type) && !dialect->chars_as_numbers);
}

static struct value check_stream(struct token *op, struct value stream, struct value item)
{
    const bool input = stream.type->kind == TYPE_ISTREAM;

    if (op->code != (input ? RS : LS))
        return reject(
            op, input
                    ? "cin is followed by >>"
                    : "cout is followed by <<; put anything but a sum or a product in parentheses");
    if (input && !(is_address(item.type) && item.type->base->kind == TYPE_CHAR))
        item.type = make_target(op, item);
    else
        item = used(item);
    if (is_bad(item.type))
        return item;
    if (input ? op->note.target != NULL && !is_arithmetic(item.type)
              : is_record(item.type) || item.type->kind == TYPE_ISTREAM)
        return unsuitable(op, stream, item);
    op->note.domain = ON_STREAM;
    op->note.access = shows_as_character(item) ? TYPE_CHAR : TYPE_INT;
    op->note.value.type = stream.type;
    return operand(op, stream.type, 0);
}

struct value check_binary(struct token *op, struct value left, struct value right)
{
    note_operation(op, token - 1);
    if (is_stream(left.type))
        return check_stream(op, left, right);
    left = used(left);
    right = used(right);
    if (is_bad(left.type) || is_bad(right.type))
        return bad_operand(op);
    if (op->level == LEVEL_SHIFT)
        require(FEATURE_SHIFTS, op);
    if (is_comparison(op))
        return check_comparison(op, left, right);
    if ((op->operation == '+' || op->operation == '-') &&
        (is_pointer(left.type) || is_pointer(right.type)))
        return check_pointer_arithmetic(op, left, right);
    return check_arithmetic(op, left, right);
}

/* For += and ++, the operator also keeps the notes of the arithmetic that it does. */
static struct value check_update(struct token *op, struct value target, struct value source)
{
    const struct type *const type = make_target(op, target);

    source = used(source);
    if (is_bad(type) || is_bad(source.type))
        return bad_operand(op);
    target.type = type;
    if (is_pointer(source.type))
        return unsuitable(op, target, source);

    const bool moves = is_pointer(type) && (op->operation == '+' || op->operation == '-');
    const struct value outcome =
        moves ? check_pointer_arithmetic(op, target, source) : check_arithmetic(op, target, source);
    return is_bad(outcome.type) ? outcome : operand(op, type, 0);
}

struct value check_assignment(struct token *op, struct value target, struct value source)
{
    note_operation(op, token - 1);
    if (is_bracketed(target.origin) && (facts_of(target) & FACT_LVALUE))
        require(FEATURE_ENCLOSED_TARGETS, op);
    if (dialect->is_calculator && !starts_line(op - 1))
        require(FEATURE_INNER_ASSIGNMENTS, op);
    if (op->code == UPDATE)
        return check_update(op, target, source);

    const struct type *const type = make_target(op, target);
    if (!converts_plainly(source, type) &&
        !check_conversion(op, source, type, say("'%s'", text_of(target.origin))))
        return bad_operand(op);
    op->note.value.type = type;
    return operand(op, type, 0);
}

struct value check_step(struct token *op, struct value target)
{
    struct token one = {0};

    if (op->note.action != ACT_STEP) /* or else it is a prefix, and has been noted */
        note_operation(op, op);
    return check_update(op, target, operand(&one, basic_type(TYPE_INT), 0));
}

struct value check_logical(struct token *op, struct value left, struct value right)
{
    note_operation(op, token - 1);
    left = tested(left);
    right = tested(right);
    op->note.jump = token - 1;
    if (is_bad(left.type) || is_bad(right.type))
        return bad_operand(op);
    return result(op, basic_type(TYPE_INT), left, right);
}

static const struct type *common_pointer(struct token *op, struct value yes, struct value no)
{
    if (!is_pointer(yes.type) || ((facts_of(yes) & FACT_ZERO) && is_pointer(no.type)))
        return is_integer(yes.type) && !(facts_of(yes) & FACT_ZERO) ? NULL : no.type;
    if (facts_of(no) & FACT_ZERO)
        return yes.type;
    if (!is_pointer(no.type))
        return NULL;

    const struct type *const a = yes.type->base, *const b = no.type->base;
    const struct type *base = is_void(b) ? b : a;
    if (!is_void(a) && !is_void(b) &&
        !compatible(qualified(a, b->qualifiers), qualified(b, a->qualifiers))) {
        warn(op, "incompatible-pointer-types",
             "the two arms of ?: are pointers of different types");
        base = basic_type(TYPE_VOID);
    }
    return pointer_to(qualified(base, a->qualifiers | b->qualifiers));
}

static const struct type *common_arm_type(struct token *op, struct value yes, struct value no)
{
    if (is_arithmetic(yes.type) && is_arithmetic(no.type))
        return common_type(yes.type, no.type);
    if (is_scalar(yes.type) && is_scalar(no.type) && !is_floating(yes.type) &&
        !is_floating(no.type))
        return common_pointer(op, yes, no);
    return yes.type == no.type ? yes.type : NULL;
}

struct value check_choice(struct token *op, struct value condition, struct value yes,
                          struct token *colon, struct value no)
{
    op->note.jump = colon - 1;
    colon->note.jump = token - 1;
    note_operation(op, token - 1);
    condition = tested(condition);
    if (is_bad(condition.type) || is_bad(yes.type) || is_bad(no.type))
        return bad_operand(op);
    if (is_void(yes.type) || is_void(no.type)) {
        op->note.value.type = basic_type(TYPE_VOID);
        return operand(op, op->note.value.type, 0);
    }
    yes = used(yes);
    no = used(no);
    if (is_bad(yes.type) || is_bad(no.type))
        return bad_operand(op);
    /* The whole may be a statement, and then neither arm's value is needed. */
    if (yes.origin != condition.origin)
        yes.origin->note.facts &= (uint8_t)~FACT_USED;
    no.origin->note.facts &= (uint8_t)~FACT_USED;

    op->note.value.type = common_arm_type(op, yes, no);
    if (op->note.value.type == NULL)
        return reject(op, say("the two arms of ?: do not match: '%s' and '%s'", type_name(yes.type),
                              type_name(no.type)));
    const unsigned known = facts_of(condition) & facts_of(yes) & facts_of(no) & FACTS_KNOWN;
    return operand(op, op->note.value.type,
                   known |
                       (shows_as_character(yes) && shows_as_character(no) ? FACT_CHARACTER : 0));
}

struct value check_comma(struct token *op, struct value right)
{
    require(FEATURE_COMMA_OPERATOR, op);
    note_operation(op, token - 1);
    if (is_bad(right.type))
        return right;
    op->note.value.type = type_as_value(right);
    return operand(op, op->note.value.type, 0);
}
