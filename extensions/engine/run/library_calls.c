#include "engine/run/library_calls.h"

#include "engine/errors/mistakes.h"
#include "engine/run/calls.h"
#include "engine/run/steps.h"
#include "engine/run/variables.h"

enum { FEW_ARGUMENTS = 8 };

struct library_call library_call;

static struct value keep_record(struct token *open, struct value record)
{
    const address result = object_of(open->note.call->result, frame);

    copy_memory(open, result, record.p, (uint64_t)size_of(open->note.value.type));
    return make_value(result, open->note.value.type);
}

/* Copies the arguments from local_var_stack into `args`, converted, with an empty one after them.
 */
static void take_arguments(const struct signature *signature, size_t base, struct value *args)
{
    for (size_t i = 0; base + i < lvartos; i++) {
        args[i] = local_var_stack[base + i].value;
        if (i >= signature->count)
            args[i] = promote(args[i]);
        else if (!is_array(args[i].type) && !is_bad(signature->parameters[i].type))
            args[i] = convert(args[i], signature->parameters[i].type);
    }
    args[lvartos - base] = (struct value){0};
}

static void end_library_call(void)
{
    if (library_call.working_memory != 0)
        end_object(entry_for(library_call.working_memory), library_call.site);
    library_call = *library_call.outer;
}

void abandon_library_calls(const struct library_call *kept)
{
    while (library_call.outer != kept->outer)
        end_library_call();
    library_call = *kept;
}

struct value call_library(const struct function *function, struct token *open, size_t base)
{
    const struct library_call outer = library_call;
    struct value few[FEW_ARGUMENTS];
    struct value *const args =
        lvartos - base < FEW_ARGUMENTS ? few : new_block(lvartos - base + 1, sizeof *args);

    take_arguments(function->type->signature, base, args);
    library_call = (struct library_call){function, open, args, 0, &outer};
    const struct value result = function->library->run(args);
    if (rarely(interrupted))
        deliver_interrupt();
    if (rarely(alarm_state != ALARM_QUIET))
        check_time();
    end_library_call();
    lvartos = base;
    if (args != few)
        free_block(args);
    if (is_record(function->type->base))
        return keep_record(open, result);
    return convert(result, function->type->base);
}

struct function *from_library(const struct token *name, const struct intern_func_type *row)
{
    struct function *const declared = name->note.function;

    if (declared->library != NULL) /* at a prompt, it may only have no body yet */
        declared->library = row;
    return declared;
}

const char *running_name(void)
{
    return library_call.function->library->name;
}

const struct type *result_type(void)
{
    return library_call.function->type->base;
}

bool takes_arguments(address pointer)
{
    return function_at(library_call.site, pointer)->type->signature->count > 0;
}

struct value call_back(address pointer, const struct value *args, size_t count)
{
    const struct library_call caller = library_call;
    const struct function *const function = function_at(caller.site, pointer);
    const size_t base = lvartos;

    for (size_t i = 0; i < count; i++)
        local_push(args[i]);
    match_call(caller.site, function, NULL, base);
    if (function->library != NULL) {
        if (stack_position() < stack_floor + CALLBACK_STACK)
            library_limit("library functions call each other without end");
        return call_library(function, caller.site, base);
    }
    library_call.function = NULL;
    struct token *const resume = token;
    go_to(resume); /* the quick copy lets prog lag */
    const struct value result = run_function(function, caller.site, base);
    go_to(resume);
    library_call = caller;
    return result.type != NULL ? result : int_value(0);
}

address start_arguments(void)
{
    const struct function *const function = functos > 0 ? call_stack[functos - 1].function : NULL;

    if (function == NULL || function->note.arguments == NULL)
        sntx_err(MISTAKE, library_call.site, "va_start is used in a function that has no '...'");
    return frame[function->note.arguments->slot].value.p;
}

/* A va_list points into the list by position, so va_copy is a plain assignment. */
static const struct value *arguments_from(struct token *site, address list)
{
    if (number_of(list) == 0)
        sntx_err(MISTAKE, site, from_site(site, "this va_list needs va_start before it is used"));
    require_living(site, list);

    const struct object *const object = object_at(list);
    if (object->kind != OBJECT_ARGUMENTS || offset_of(list) < 0)
        sntx_err(MISTAKE, site, from_site(site, "this is not a va_list"));
    const struct value *next = object->handle;
    for (int64_t i = offset_of(list); i > 0 && next->type != NULL; i--)
        next++;
    return next;
}

const struct value *arguments_at(address list)
{
    return arguments_from(library_call.site, list);
}

struct value next_argument(struct token *op, struct value list)
{
    const struct value next = *arguments_from(op, list.p);
    const struct type *const wanted = op->note.value.type;

    if (next.type == NULL)
        sntx_err(MISTAKE, op, "va_arg reads past the last argument");
    const bool null_for_pointer = is_pointer(wanted) && is_integer(next.type) && next.u == 0;
    if (is_record(wanted) || is_record(next.type)
            ? !is_same_record(wanted, next.type)
            : is_floating(wanted) != is_floating(next.type) ||
                  (is_pointer(wanted) && !is_address(next.type) && !null_for_pointer)) {
        sntx_err(MISTAKE, op,
                 say("va_arg asks for '%s', but the argument has type '%s'", type_name(wanted),
                     type_name(decayed(next.type))));
    }
    return convert(next, wanted);
}
