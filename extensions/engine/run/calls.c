#include "engine/run/calls.h"

#include "engine/dialects/dialects.h"
#include "engine/errors/mistakes.h"
#include "engine/run/variables.h"

const struct function *function_at(struct token *open, address pointer)
{
    const struct object *const object = entry_for(pointer);

    if (object->start == pointer && object->kind == OBJECT_FUNCTION)
        return object->handle;
    require_living(open, pointer);
    sntx_err(MISTAKE, open,
             from_site(open, say("calling through a pointer to %s, not to a function",
                                 describe_object(object))));
}

/* Whether a value of one type can stand for the other when nothing converts it. */
static bool is_alike(const struct type *a, const struct type *b, bool lenient)
{
    if (lenient)
        return is_record(a) == is_record(b);
    if (is_record(a) || is_record(b))
        return is_same_record(a, b);
    return is_floating(a) == is_floating(b) && is_void(a) == is_void(b);
}

static _Noreturn void mismatch(struct token *open, const struct function *function, const char *how)
{
    attach_note(function->library == NULL ? function->note.declared : NULL, "it is declared here");
    sntx_err(PARAM_ERR, open,
             from_site(open, say("the function called is '%s', but %s",
                                 declaration_text(function->type, function->name->text), how)));
}

static void convert_numbers(const struct signature *signature, size_t base)
{
    for (size_t i = 0; i < signature->count && base + i < lvartos; i++) {
        const struct type *const type = signature->parameters[i].type->plain;
        if (is_arithmetic(type) && is_arithmetic(local_var_stack[base + i].value.type))
            convert_in_place(&local_var_stack[base + i].value, type);
    }
}

void match_call(struct token *open, const struct function *function, const struct type *seen,
                size_t base)
{
    const struct type *const result = seen != NULL ? seen->base : NULL;
    const struct signature *const signature = function->type->signature;
    const struct type *const returned = function->type->base;
    const size_t count = lvartos - base;
    /* The prescan has warned of this, so whatever can be converted is. */
    const bool lenient = seen != NULL && open->note.call->disagrees;

    if (function->loc == NULL && function->library == NULL)
        sntx_err(FUNC_UNDEF, open, say("'%s' is declared but has no body", function->name->text));
    if (seen != NULL)
        convert_numbers(seen->signature, base);
    if (lenient)
        convert_numbers(signature, base);
    if (count < signature->count ||
        (count > signature->count && !signature->variadic && signature->prototyped && !lenient))
        mismatch(open, function,
                 say("it is given %zu argument%s", count, plural((long long)count)));
    for (size_t i = 0; i < signature->count; i++) {
        const struct type *const given = local_var_stack[base + i].value.type;
        if (!is_alike(given, signature->parameters[i].type, lenient))
            mismatch(open, function, say("argument %zu has type '%s'", i + 1, type_name(given)));
    }
    if (result == NULL || is_void(result) ? is_record(returned)
                                          : !is_alike(result, returned, lenient))
        mismatch(open, function, "the caller expects another type of result");
}

address collect_arguments(const struct function *function, size_t first)
{
    const address list = new_handle(OBJECT_ARGUMENTS, NULL, function->note.declared);
    struct value *const copy = calloc(lvartos - first + 1, sizeof *copy);

    if (copy == NULL)
        out_of_memory();
    for (size_t i = first; i < lvartos; i++)
        copy[i - first] = promote(local_var_stack[i].value);
    entry_for(list)->handle = copy;
    return list;
}

void complete_frame(const struct function *function, address arguments)
{
    const struct signature *const signature = function->type->signature;
    struct token *const site = call_stack[functos - 1].called_at;

    for (struct variable *each = function->note.jumps_past_declarations ? function->note.locals
                                                                        : NULL;
         each != NULL; each = each->note.next) {
        if (!each->note.is_static)
            frame[each->slot].variable = each;
    }
    if (arguments != 0)
        frame[function->note.arguments->slot].value =
            make_value(arguments, function->note.arguments->type);
    for (size_t i = 0; i < signature->count; i++) {
        const struct variable *const parameter = signature->parameters[i].variable;

        if (parameter->in_object) {
            const struct value value = frame[i].value;
            frame[i].value.type = NULL;
            place_value(site, object_of(parameter, frame), value);
        }
        if (parameter->note.variably_modified)
            measure(parameter->type, function->note.start);
    }
}

struct value return_record(struct token *at, struct value record)
{
    const size_t caller_base = functos > 1 ? call_stack[functos - 2].base : 0;
    const struct variable *const holder = call_stack[functos - 1].called_at->note.call->result;
    const address result = object_of(holder, local_var_stack + caller_base);

    copy_memory(at, result, record.p, (uint64_t)size_of(record.type));
    return make_value(result, record.type);
}

struct value missing_result(struct token *open, const struct function *function)
{
    const struct type *const type = open->note.value.type;

    if ((open->note.facts & FACT_USED) && !allows(FEATURE_LOOSE_RETURNS)) {
        sntx_err(MISTAKE, open, say("'%s' ended without returning a value", function->name->text));
    } else if ((open->note.facts & FACT_USED) && !dialect->zeroed_locals &&
               should_warn(open, "missing-result")) {
        attach_note(function->note.end, "it ends here");
        warn(open, "missing-result",
             say("the value of '%s' is used, but it returned no value; it reads as zero",
                 function->name->text));
    }
    return make_value(is_record(type) ? object_of(open->note.call->result, frame) : 0, type);
}
