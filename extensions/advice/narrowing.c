/* Advice on a value that does not fit where it is put. Only the run can see that it does not. */
#include "advice/advisers.h"

static bool is_update(const struct token *op)
{
    return op->code == UPDATE || is_step(op);
}

static bool converts_to(const struct token *operand, const struct type *type)
{
    return is_update(operand) ? type_of(operand)->plain == type
                              : wanted_type(operand) == type && type_of(operand)->size > type->size;
}

/* A conversion has no token of its own. It is of an operand that ends at `last`, or of an argument
 * of a call that does. */
static const struct token *converted_at(const struct token *last, struct value before,
                                        const struct type *type)
{
    const struct token *found = NOTHING;

    for (const struct token *each = operand_to(last); each != NOTHING && last_of(each) <= last;
         each = is_call(each) ? NOTHING : right_of(each)) {
        found = converts_to(each, type) ? each : found;
        for (const struct token *argument = is_call(each) ? right_of(each) : NOTHING;
             argument != NOTHING && call_stack[functos - 1].called_at == each;
             argument = next_part(argument)) {
            if (converts_to(argument, type) &&
                frame[index_of_argument(argument)].value.u == before.u)
                return argument;
        }
    }
    return found;
}

static bool works_on_bits(const struct token *operand)
{
    for (const struct token *word = first_of(operand); word <= last_of(operand); word++) {
        if (word->code == '~' ||
            ((is_binary(word) || word->code == UPDATE) && word->operation != 0 &&
             is_among(" << >> & | ^ ", code_spelling(word->operation))))
            return true;
    }
    return false;
}

static bool is_meant_to_wrap(const struct token *source)
{
    return (source->note.facts & FACT_CONSTANT) || is_long(source) || works_on_bits(source) ||
           speaks_of(statement_round(source), last_of(source), OF_WRAPPING);
}

/* A number from 128 to 255 is a byte that is only being kept, unless a sum has just made it. */
static bool is_kept_byte(const struct token *source, struct value before)
{
    return before.u <= UINT8_MAX && !is_update(source) &&
           !(is_binary(source) && source->code != '%');
}

void advise_on_narrowing(struct value before, struct value after)
{
    const struct token *const cursor = token;

    if (functos == 0 || is_unsigned(before.type) || !should_warn(cursor, "narrowing"))
        return;

    const struct token *source = converted_at(cursor - 1, before, after.type);
    source = source != NOTHING ? source : converted_at(cursor, before, after.type);
    if (source != NOTHING && is_kept_byte(source, before))
        return;
    if (source != NOTHING && !is_meant_to_wrap(source))
        advise(source, "narrowing",
               say("%lld does not fit in %s, and becomes %lld; keep it in a wider type, such as %s",
                   (long long)before.i, type_name(after.type), (long long)after.i,
                   after.type->kind == TYPE_INT ? "long long" : "int"));
    close_matter(cursor, "narrowing");
}
