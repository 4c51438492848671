#include "engine/run/steps.h"

#include "engine/errors/errors.h"
#include "engine/run/labels.h"
#include "engine/run/variables.h"
#include "engine/tokens/cursor.h"

enum { FIRST_ROOM = 64 };

struct local *local_var_stack;
size_t lvartos;
struct call_frame *call_stack;
size_t functos;
struct local *frame;
struct value ret_value;

size_t local_room, call_room;

void grow_local_stack(size_t needed)
{
    const size_t doubled = local_room < FIRST_ROOM ? FIRST_ROOM : local_room * 2;
    const size_t room = doubled > needed ? doubled : needed;
    const size_t base = functos > 0 ? (size_t)(frame - local_var_stack) : 0;

    if (executing)
        charge_memory((room - local_room) * sizeof *local_var_stack, OBJECT_LOCAL, token);
    local_var_stack = resize_block(local_var_stack, room * sizeof *local_var_stack);
    local_room = room;
    frame = local_var_stack + base;
}

/* main's own frame is not counted in the depth. */
static void grow_call_stack(const struct function *function, const struct token *open)
{
    const size_t doubled = call_room < FIRST_ROOM ? FIRST_ROOM : call_room * 2;
    const size_t room = doubled > limits.depth ? (size_t)limits.depth + 1 : doubled;

    if (functos > limits.depth) {
        limit_err(NEST_FUNC, open,
                  say("%llu calls are in progress; does the recursion in '%s' ever stop? "
                      "--max-depth raises the limit",
                      (unsigned long long)limits.depth, function->name->text));
    }
    charge_memory((room - call_room) * sizeof *call_stack, OBJECT_LOCAL, open);
    call_stack = resize_block(call_stack, room * sizeof *call_stack);
    call_room = room;
}

void grow_stacks(const struct function *function, const struct token *open, size_t base)
{
    if (functos == call_room)
        grow_call_stack(function, open);
    if (base + function->slot_count > local_room)
        grow_local_stack(base + function->slot_count);
    if (stack_position() < stack_floor + function->note.stack_need && !has_fresh_stack()) {
        limit_err(NEST_FUNC, open,
                  say("the host's stack is full after %zu calls, short of --max-depth; does the "
                      "recursion in '%s' ever stop?",
                      functos, function->name->text));
    }
}

struct fresh_call {
    enum flow flow;
    bool has_returned;
};

static void run_body_afresh(void *argument)
{
    struct fresh_call *const fresh = argument;
    const struct function *const function = call_stack[functos - 1].function;

    go_to(function->note.before_body);
    fresh->flow = function->note.calls_setjmp ? interp_block_for_longjmp() : interp_block();
    fresh->has_returned = true;
}

static void attempt_body(void *fresh)
{
    attempt(run_body_afresh, fresh);
}

/* A jump cannot pass from one stack to another, so it is caught on that one and made again here. */
enum flow interp_block_at_safe_point(void)
{
    const struct function *const function = call_stack[functos - 1].function;
    struct fresh_call fresh = {0};

    if (function->note.calls_setjmp && !needs_fresh_stack(function))
        return interp_block_for_longjmp();
    run_on_fresh_stack(attempt_body, &fresh);
    if (!fresh.has_returned)
        longjmp(*e_buf, 1);
    return fresh.flow;
}

void unwind_calls(size_t depth)
{
    for (; functos > depth; functos--) {
        frame = local_var_stack + call_stack[functos - 1].base;
        end_all_objects(call_stack[functos - 1].function);
        lvartos = call_stack[functos - 1].base;
    }
    frame = functos > 0 ? local_var_stack + call_stack[functos - 1].base : local_var_stack;
}

void reset_stacks(void)
{
    local_var_stack = frame = NULL;
    call_stack = NULL;
    lvartos = functos = local_room = call_room = 0;
    grow_local_stack(FIRST_ROOM);
}
