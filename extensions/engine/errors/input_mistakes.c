#include <stdio.h>
#include <string.h>

#include "engine/errors/errors.h"
#include "engine/errors/mistakes.h"
#include "engine/run/checked_calls.h"
#include "engine/run/library_calls.h"
#include "engine/run/variables.h"
#include "engine/tokens/extents.h"
#include "engine/tokens/token_text.h"

enum { FAILURES_KEPT = 16, REASON_BYTES = 100 };

static struct failure {
    address target;
    const struct token *call;
    char reason[REASON_BYTES];
} failures[FAILURES_KEPT];
static size_t failure_count;

static const struct token *newline_left_by, *line_read_by;
static address last_line;

void reset_input_mistakes(void)
{
    memset(failures, 0, sizeof failures);
    newline_left_by = line_read_by = NULL;
    last_line = 0;
}

void note_unfilled(address target, const char *reason)
{
    struct failure *const failure = &failures[failure_count++ % FAILURES_KEPT];

    failure->target = target;
    failure->call = library_call.site;
    snprintf(failure->reason, sizeof failure->reason, "%s", reason);
}

void blame_failed_scan(address place, uint64_t length)
{
    for (size_t age = 1; age <= FAILURES_KEPT; age++) {
        const struct failure *const failure = &failures[(failure_count - age) % FAILURES_KEPT];

        if (failure->call != NULL && failure->target - place < length) {
            attach_note(failure->call - 1,
                        say("this call should have filled it, but %s; test what it returns",
                            failure->reason));
            return;
        }
    }
}

void note_newline_left(void)
{
    newline_left_by = library_call.site;
}

/* The name that an argument ends with, subscripts aside: `grade` in &class[i].grade. */
static const struct token *name_in_argument(const struct token *open, size_t index)
{
    const struct token *name = NULL;
    int depth = 0;

    for (const struct token *each = open + 1; each < open->note.jump; each++) {
        depth +=
            (each->code == '(' || each->code == '[') - (each->code == ')' || each->code == ']');
        if (depth == 0 && each->code == ',' && index-- == 0)
            break;
        if (depth == 0 && index == 0 && each->code == NAME)
            name = each;
    }
    return name;
}

/* The ( around a token, within its statement. NULL if there is none. */
static const struct token *enclosing(const struct token *word)
{
    int depth = 0;

    while ((--word)->code != ';' && word->category != BLOCK && word->length > 0) {
        depth += (word->code == ')') - (word->code == '(');
        if (depth < 0)
            return word;
    }
    return NULL;
}

/* A loop that reads in its condition wants all that there is. The condition of a `for` is the only
 * expression that follows a semicolon and does not start a statement. */
static bool is_in_loop_condition(const struct token *word)
{
    while (enclosing(word) != NULL)
        word = enclosing(word);
    if (word[-1].code == WHILE)
        return true;
    while (word[-1].code != ';' && word[-1].category != BLOCK && word->note.opens == OPENS_NOTHING)
        word--;
    return word[-1].code == ';' && word->note.opens == OPENS_NOTHING;
}

static bool is_call_of(const struct token *open, const char *part_of_name)
{
    return open != NULL && opens_call(open) && open[-1].code == NAME &&
           strstr(open[-1].name->text, part_of_name) != NULL;
}

/* c == '\n', line[0] != '\n', isspace(c), or the test for EOF of one who reads everything. */
static bool is_tested_for_newline(const struct token *name)
{
    const struct token *after = name + 1;

    if (after->code == '[' && after[1].note.action == ACT_CONSTANT && after[1].note.value.u == 0)
        after += 3;
    while (after->code == ')')
        after++;
    return (after->level == LEVEL_EQUALITY &&
            (is_constant_of(after + 1, '\n') || (after[1].code == '(' && after[2].code == '-'))) ||
           (name[-1].level == LEVEL_EQUALITY && is_constant_of(name - 2, '\n')) ||
           is_call_of(enclosing(name), "isspace");
}

/* strcmp(line, "\n"), or strlen(line) compared with a number too small for anything more. */
static bool is_tested_for_empty_line(const struct token *name)
{
    const struct token *const open = enclosing(name);

    if (is_call_of(open, "strcmp"))
        return strcmp(spelling(name + 2), "\"\\n\"") == 0;
    return is_call_of(open, "strlen") &&
           (name[2].level == LEVEL_EQUALITY || name[2].level == LEVEL_RELATION) &&
           name[3].code == NUMERAL && (name[3].note.value.u == 1 || name[3].note.value.u == 2);
}

static bool is_thrown_away(const struct token *name)
{
    const struct token *const open = enclosing(name);

    return name[1].code == '=' || name[-2].code == VOID || is_call_of(open, "get") ||
           is_call_of(open, "read") || (is_call_of(open, "scanf") && !is_call_of(open, "sscanf"));
}

/* The signs that a program knows what it is reading into `name`: it looks for the newline there,
 * or it throws away what it has read. */
static bool expects_newline(const struct token *name, const struct token *call)
{
    const struct variable *const variable = names_a_variable(name) ? name->note.variable : NULL;
    const struct function *const function = call_stack[functos - 1].function;
    const struct token *next_use = NULL;

    for (const struct token *each = function->note.start; each < function->note.end; each++) {
        if (each->code == CASE && is_constant_of(each + 1, '\n'))
            return true;
        if (each->code != NAME || each->name != name->name)
            continue;
        if (is_tested_for_newline(each) || is_tested_for_empty_line(each))
            return true;
        if (next_use == NULL && each > call->note.jump && each[-1].code != SIZEOF)
            next_use = each;
    }
    if (next_use != NULL)
        return is_thrown_away(next_use);
    return name[-1].code != '.' && name[-1].code != ARROW &&
           (variable == NULL || !variable->note.is_parameter);
}

/* What the call reads into: an argument of its own, or the variable in c = getchar(). */
static const struct token *name_filled(const struct token *call, const struct value *target)
{
    for (size_t i = 0; library_call.args[i].type != NULL; i++) {
        if (&library_call.args[i] == target)
            return name_in_argument(call, i);
    }
    if (!is_call_of(call, "getc"))
        return NULL;
    if (is_call_of(call - 2, "toupper") || is_call_of(call - 2, "tolower"))
        call -= 2;
    return call[-2].code == '=' && call[-3].code == NAME ? call - 3 : NULL;
}

/* do c = getchar(); while (c != 'y'); reads again, and with no prompt nobody sees it. */
static bool is_in_silent_retry(const struct token *call, const struct token *name)
{
    const struct token *word = call;
    bool tests_it = false;

    while (word->note.opens == OPENS_NOTHING && word[-1].length > 0)
        word--;
    const struct token *const loop = word - 1 - (word[-1].code == '{');
    if (loop->code != DO || newline_left_by >= loop)
        return false;
    for (word = loop; word < loop->note.jump; word++) {
        if (is_call_of(word, "print") || is_call_of(word, "put"))
            return false;
        tests_it |= word > loop->note.body_end && word->name == name->name;
    }
    return tests_it;
}

void advise_on_leftover_newline(const struct value *target, const char *remedy)
{
    struct token *const call = library_call.site;

    if (library_call.function == NULL || functos == 0 || !opens_call(call) ||
        !should_warn_of(call, "leftover-newline"))
        return;

    const struct token *const name = name_filled(call, target);
    if (name == NULL || is_in_loop_condition(call) || is_tested_for_newline(call->note.jump) ||
        expects_newline(name, call) || is_in_silent_retry(call, name))
        return;
    attach_note(newline_left_by - 1, "this call left the newline unread");
    advise(call, "leftover-newline",
           from_site(call, say("this reads only the newline that an earlier scanf left, and not "
                               "the next line; %s",
                               remedy)));
}

void note_line_read(address line)
{
    last_line = line;
    line_read_by = library_call.site;
}

/* strcmp(s, "quit") == 0 || strcmp(s, "quit\n") == 0 */
static bool is_also_tried_with_newline(const struct token *literal)
{
    const struct function *const function = call_stack[functos - 1].function;

    for (const struct token *each = function->note.start; each < function->note.end; each++) {
        if (each->code == QUOTED && each->length == literal->length + 2 &&
            memcmp(each->text, literal->text, literal->length - 1) == 0 &&
            is_call_of(enclosing(each), "strcmp"))
            return true;
    }
    return false;
}

void advise_on_kept_newline(address line, address other)
{
    struct token *const call = library_call.site;
    const struct object *const literal = object_at(other);

    if (line != last_line || functos == 0 || literal->kind != OBJECT_STRING ||
        !should_warn_of(call, "kept-newline"))
        return;

    const char *const word = (const char *)literal->bytes + offset_of(other);
    const char *const text = (const char *)object_at(line)->bytes + offset_of(line);
    const size_t length = strlen(word);
    if (length == 0 || length + 2 > room_at(line) || memcmp(text, word, length) != 0 ||
        text[length + 1] != '\0' || is_also_tried_with_newline(literal->made))
        return;
    attach_note(line_read_by - 1, "this call kept the newline");
    advise(call, "kept-newline",
           from_site(call, "these differ only by the '\\n' that fgets keeps at the end of a line; "
                           "first remove it, with s[strcspn(s, \"\\n\")] = '\\0'"));
}
