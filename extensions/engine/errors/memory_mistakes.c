#include "base/host/limits.h"
#include "base/memory/storage.h"
#include "engine/errors/errors.h"
#include "engine/errors/inspection.h"
#include "engine/errors/mistakes.h"
#include "engine/queries/queries.h"
#include "engine/run/library_calls.h"

/* A null pointer moved on to a member or an element is still null to the user. */
enum { NEAR_NULL = 1 << 20 };

const char *from_site(const struct token *site, const char *text)
{
    const bool in_library = library_call.function != NULL && library_call.site == site;

    /* A name that starts with _ belongs to a macro such as assert, and the user never wrote it. */
    if (!in_library || library_call.function->name->text[0] == '_')
        return text;
    return say("%s: %s", library_call.function->name->text, text);
}

static _Noreturn void fail(const struct token *site, const char *text)
{
    sntx_err(MISTAKE, site, from_site(site, text));
}

static bool is_variable(const struct object *object)
{
    return object->kind <= OBJECT_LOCAL && object->made != NULL && object->made->code == NAME;
}

const char *describe_array(int64_t length, const struct type *element)
{
    return say("an array of %lld %s", (long long)length, type_name(element));
}

static const char *describe_variable(const struct object *object)
{
    const char *const name =
        is_variable(object) ? say("'%s'", object->made->name->text) : "an unnamed object";
    const struct type *const type = object->type;

    if (!object->alive || type == NULL)
        return name;
    if (is_array(type) && size_of(type->base) > 0)
        return say("%s, %s", name, describe_array(object->size / size_of(type->base), type->base));
    return say("%s, of type %s", name, type_name(type));
}

const char *describe_object(const struct object *object)
{
    switch (object->kind) {
    case OBJECT_HEAP:
        if (!object->alive)
            return "a heap block";
        return say("a heap block of %u byte%s", (unsigned)object->size, plural(object->size));
    case OBJECT_STRING:
        return say("the string literal %s", spelling(object->made));
    case OBJECT_LIBRARY:
        return object->name;
    case OBJECT_FUNCTION:
        return "a function";
    case OBJECT_FILE:
        return "a FILE";
    case OBJECT_ARGUMENTS:
        return "a list of arguments";
    default:
        return describe_variable(object);
    }
}

static bool ended_by_return(const struct object *object)
{
    const struct function *const function = function_round(object->ended);

    return function != NULL && function->note.end == object->ended;
}

static bool ended_by_realloc(const struct object *object)
{
    return object->ended != NULL && calls_one_of(object->ended, " realloc ");
}

void note_history(const struct object *object)
{
    const bool array = object->alive && object->kind <= OBJECT_LOCAL && object->type != NULL &&
                       is_array(object->type);

    if (object->kind == OBJECT_HEAP)
        attach_note(object->made, "the block was allocated here");
    else if (object->kind == OBJECT_FILE)
        attach_note(object->made, "the file was opened here");
    else if (object->kind <= OBJECT_STRING)
        attach_note(object->made, array                 ? "the array is declared here"
                                  : is_variable(object) ? "it is declared here"
                                                        : "it is made here");
    if (object->alive)
        return;
    if (object->kind == OBJECT_HEAP)
        attach_note(object->ended, ended_by_realloc(object) ? "it was freed here, by realloc"
                                                            : "it was freed here");
    else
        attach_note(object->ended,
                    object->kind == OBJECT_FILE ? "it was closed here" : "its life ended here");
}

static const char *death_of(const struct object *object)
{
    if (object->kind == OBJECT_HEAP && ended_by_realloc(object))
        return "use after realloc: the old block was freed; use the pointer that realloc returned";
    if (object->kind == OBJECT_HEAP)
        return "use after free: this heap block has been freed";
    if (object->kind == OBJECT_FILE)
        return "use after fclose: this file has been closed";
    if (ended_by_return(object))
        return say("use after return: %s was local to a call that has returned",
                   describe_object(object));
    return say("use after end of scope: %s ended with its block", describe_object(object));
}

/* The pointer that `site` follows, in the user's words. */
static const char *pointer_text(const struct token *site)
{
    return is_designator(site) && site->code != '.' ? say("'%s'", text_of(first_part(site)))
                                                    : "the pointer used here";
}

/* The last pointer that was followed to reach `site`. It has no type if it is not known. */
static struct value followed_pointer(const struct token *site)
{
    do
        site = first_part(site);
    while (is_designator(site) && !is_pointer(type_of(site)));
    return is_running_here(site) && is_pointer(type_of(site)) ? peek_operand(site)
                                                              : (struct value){0};
}

/* The pointer as the program holds it, before `site` moved it on to a member or an element. */
static address as_held(const struct token *site, address pointer)
{
    if (site->code == '*' || site->code == '(')
        return pointer;
    if (followed_pointer(site).type != NULL)
        return followed_pointer(site).p;
    return site->code == ARROW ? pointer - site->note.value.u : 0;
}

/* The -> or [ that has moved a null pointer on, in the arguments of strcpy(p->name, ...). */
static const struct token *null_in_arguments(const struct token *open)
{
    for (const struct token *each = open + 1; is_call(open) && each < open->note.jump; each++) {
        if ((each->code == ARROW || each->code == '[') && followed_pointer(each).type != NULL &&
            followed_pointer(each).p == 0)
            return each;
    }
    return NULL;
}

void require_living(struct token *site, address pointer)
{
    const struct token *follower = site;
    bool certain = true;

    if (object_at(pointer) != NULL)
        return;
    if (pointer + NEAR_NULL < 2 * (uint64_t)NEAR_NULL) {
        if (null_in_arguments(site) != NULL)
            follower = null_in_arguments(site);
        pointer = as_held(follower, pointer);
    }
    if (pointer == 0)
        fail(site, say("null pointer: %s is NULL and points to nothing", pointer_text(follower)));

    const struct object dead = exhume(pointer, &certain);
    if (dead.start == 0) {
        fail(site, say("invalid pointer: %s holds 0x%llx, which is not the address of any object",
                       pointer_text(site), (unsigned long long)pointer));
    }
    note_history(&dead);
    fail(site, say("%s%s", death_of(&dead),
                   certain ? "" : " (long ago: the notes show the likeliest place)"));
}

const char *side_of(int64_t offset)
{
    return offset < 0 ? "before the start" : "past the end";
}

/* The size of the elements in which the user counts this object; 0 if it is not counted so. */
static int64_t element_size(const struct object *object)
{
    if (object->kind == OBJECT_LIBRARY || object->type == NULL)
        return 0;
    if (object->kind == OBJECT_HEAP)
        return size_of(object->type);
    return is_array(object->type) ? size_of(object->type->base) : 0;
}

static _Noreturn void bad_access(struct token *site, address pointer, uint64_t length, enum use use)
{
    require_living(site, pointer);

    const struct object *const object = object_at(pointer);
    const char *const verb = use == USE_READ ? "reading" : "writing";
    const char *const what = describe_object(object);
    const int64_t offset = offset_of(pointer);
    const int64_t size = element_size(object);

    note_history(object);
    explain_heap_size(object, offset + (int64_t)(uint32_t)length);
    if (object->kind >= OBJECT_FUNCTION)
        fail(site, say("%s through a pointer to %s, which holds no data", verb, what));
    if (offset >= MAX_OBJECT_BYTES || offset <= -FAR_BEFORE)
        fail(site, say("%s far %s of %s", verb, side_of(offset), what));
    if (site->code != '(' && size > 0 && length <= (uint64_t)size && size <= object->size) {
        const int64_t index = (offset < 0 ? offset - size + 1 : offset) / size;
        const char *const room = say(", with room for %lld %s", (long long)(object->size / size),
                                     type_name(object->type));
        fail(site, say("index %lld is %s of %s%s", (long long)index, side_of(offset), what,
                       object->kind == OBJECT_HEAP ? room : ""));
    }
    fail(site, say("%s %llu byte%s at offset %lld goes %s of %s", verb, (unsigned long long)length,
                   length == 1 ? "" : "s", (long long)offset, side_of(offset), what));
}

void bad_subscript(struct token *op, struct value array, struct value index, int64_t length)
{
    const bool negative = index.i < 0 && !is_unsigned(index.type);

    require_living(op, array.p);
    note_history(object_at(array.p));
    fail(op, say("index %s%llu is %s of %s, %s", negative ? "-" : "",
                 (unsigned long long)(negative ? 0 - index.u : index.u), side_of(negative ? -1 : 0),
                 pointer_text(op), describe_array(length, array.type->base)));
}

static void write_to_constant(struct token *site, const struct object *object)
{
    note_history(object);
    if (object->kind == OBJECT_STRING)
        fail(site, "writing to a string literal, which is read-only; copy it into a char array");

    const char *const text = say("writing to %s, which is const", describe_object(object));
    if (object->kind != OBJECT_LOCAL)
        fail(site, text);
    warn(site, "write-to-const", from_site(site, text));
}

/* A conversion has no token of its own. The cursor is on the last of its operand, or just after. */
static void number_out_of_range(struct value number, struct value result)
{
    const bool after = token->category == DELIMITER && token->code != ')' && token->code != ']';
    struct token *const site = after ? token - 1 : token;

    if (functos > 0 && should_warn(site, "float-range")) {
        warn(site, "float-range",
             say("%s does not fit in %s, and becomes %s", value_text(number),
                 type_name(result.type), value_text(result)));
    }
}

static _Noreturn void too_much_memory(const struct token *at, enum object_kind kind)
{
    limit_err(kind == OBJECT_LOCAL ? TOO_MANY_LVARS : MISTAKE, at,
              say("the program needs more than its memory limit of %s; --max-memory raises it",
                  size_text(limits.memory)));
}

static _Noreturn void too_large_an_object(const struct token *at, uint64_t size)
{
    limit_err(MISTAKE, at,
              say("an object of %llu bytes is over the memory limit for one object, just under "
                  "2 GiB, whatever --max-memory says",
                  (unsigned long long)size));
}

const struct fault_handlers fault_explanations = {bad_access, write_to_constant, too_much_memory,
                                                  too_large_an_object, number_out_of_range};
