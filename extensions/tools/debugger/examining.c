#include "tools/debugger/debugger.h"

#include "base/host/messages.h"
#include "base/lexicon/characters.h"
#include "base/memory/objects.h"
#include "base/types/conversions.h"
#include "engine/prescan/scopes.h"

enum { MOST_UNITS = 4096 };

static bool check(const char *text, struct fragment *fragment)
{
    return check_fragment(text, selected_function(), selected_place(), fragment);
}

/* The text has a line of its own, so that a message quotes only what was typed. */
static bool check_within(const char *before, const char *text, const char *after,
                         struct fragment *fragment)
{
    struct text whole = {0};

    add_format(&whole, "%s\n#line 1\n%s\n%s", before, text, after);
    const bool checked = check(whole.bytes, fragment);
    free_text(&whole);
    return checked;
}

static void keep(struct value value, void *kept)
{
    *(struct value *)kept = value;
}

static bool evaluate(const struct fragment *fragment, struct value *value)
{
    return evaluate_fragment(fragment, debugger.selected, keep, value);
}

static const char *find_at_sign(const char *text)
{
    while (text != NULL && *text != '\0' && *text != '@')
        text = *text == '"' || *text == '\'' ? end_of_quoted(text) : text + 1;
    return text != NULL && *text == '@' ? text : NULL;
}

static bool check_address_of(const char *text, struct fragment *fragment)
{
    bool (*const tap)(const char *) = message_tap;

    if (!check(text, fragment))
        return false;
    message_tap = swallow_message;

    const bool checked = check_within("&(", text, ")", fragment);
    message_tap = tap;
    if (!checked)
        puts("Only values in memory can be extended with '@'.");
    return checked;
}

bool read_question(const char *text, struct question *question)
{
    *question = (struct question){0};
    if (text[0] == '/') {
        if (strcspn(text, " \t") != 2 || strchr("xduotcazfs", text[1]) == NULL) {
            printf("Undefined output format \"%.*s\".\n", (int)strcspn(text + 1, " \t"), text + 1);
            return false;
        }
        question->format =
            (char)(text[1] != 's' ? text[1] : 0); /* strings are shown as such anyway */
        text += 2 + strspn(text + 2, " \t");
    }
    question->expression = copy_text(text, strlen(text));

    const char *const at = find_at_sign(text);
    if (at == NULL)
        return check(text, &question->value);
    return check_address_of(copy_text(text, (size_t)(at - text)), &question->value) &&
           check(at + 1, &question->count);
}

struct answer {
    struct text *out;
    const struct question *question;
    struct value count, value;
};

static void write_answer(struct value value, void *argument)
{
    struct answer *const answer = argument;
    const char format = answer->question->format;
    struct text *const out = answer->out;

    if (answer->count.type == NULL)
        answer->value = value;
    if (answer->count.type != NULL) {
        add_artificial_array(out, value, answer->count.i, format);
    } else if (is_array(value.type) || is_record(value.type)) {
        add_formatted(out, (struct spot){.type = value.type, .place = value.p, .slots = frame},
                      format);
    } else if (format != 0 && is_scalar(value.type)) {
        add_number(out, value, format, false);
    } else if (answer->question->expression[0] == '&' && is_pointer(value.type)) {
        add_format(out, "(%s) 0x%llx", type_name(value.type), (unsigned long long)value.p);
    } else if (!is_void(value.type)) {
        add_value(out, value);
    }
}

static bool find_answer(struct answer *answer)
{
    const struct question *const question = answer->question;

    if (question->count.before != NULL && !evaluate(&question->count, &answer->count))
        return false;
    if (answer->count.type != NULL && (!is_integer(answer->count.type) || answer->count.i < 1)) {
        puts("The count after @ must be 1 or more.");
        return false;
    }
    return evaluate_fragment(&question->value, debugger.selected, write_answer, answer);
}

bool add_answer(struct text *out, const struct question *question)
{
    return find_answer(&(struct answer){.out = out, .question = question});
}

unsigned number_value(struct value value)
{
    add_to_value_history(++debugger.printed, value);
    return debugger.printed;
}

void print_expression(const char *text)
{
    struct question question;
    struct text shown = {0};
    struct answer answer = {.out = &shown, .question = &question};

    if (text[0] == '\0')
        puts("Write: print EXPRESSION");
    else if (read_question(text, &question) && find_answer(&answer) && shown.length > 0)
        printf("$%u = %s\n", number_value(answer.value), shown.bytes);
    free_text(&shown);
}

void set_variable(const char *assignment)
{
    const size_t length = strcspn(assignment, " \t");
    const char *const rest = assignment + length + strspn(assignment + length, " \t");
    const bool says_var =
        length >= 3 && strncmp(assignment, "variable", length) == 0 && rest[0] != '=';
    struct fragment fragment;
    struct value value;

    if (strpbrk(assignment, "=+-") == NULL)
        puts("Write: set var NAME = VALUE");
    else if (check(says_var ? rest : assignment, &fragment))
        evaluate(&fragment, &value);
}

/* typeof takes a type or an expression, and runs neither. */
static const struct type *type_of(const char *text)
{
    struct fragment fragment;
    struct value pointer;

    if (text[0] == '\0')
        puts("Write: ptype EXPRESSION or ptype TYPE");
    else if (check_within("(__typeof__(", text, ") *)0", &fragment) &&
             evaluate(&fragment, &pointer))
        return pointer.type->base;
    return NULL;
}

void print_type_name(const char *text)
{
    const struct type *const type = type_of(text);

    if (type != NULL)
        printf("type = %s\n", type_name(type));
}

/* As in gdb, a value is shown only where it does not follow from the one before. */
static void show_enumerators(const struct record *record)
{
    LIST_OF(const struct symbol *) all = {0};
    uint64_t next = 0;

    for (const struct symbol *each = record->last_enumerator;
         each != NULL && each->declared != NULL && each->declared > record->definition;
         each = each->previous) {
        if (each->kind == SYMBOL_CONSTANT)
            APPEND(all, each);
    }
    while (all.count > 0) {
        const struct symbol *const each = all.items[--all.count];

        printf("%s%s%s", each->name->text,
               (uint64_t)each->constant != next ? say(" = %lld", (long long)each->constant) : "",
               all.count > 0 ? ", " : "");
        next = (uint64_t)each->constant + 1;
    }
    free_block((void *)all.items);
}

static void show_members(const struct record *record)
{
    putchar('\n');
    for (const struct member *each = record->members; each != NULL; each = each->next)
        printf("    %s%s;\n",
               declaration_text(each->type, each->name != NULL ? each->name->text : ""),
               each->is_bit_field ? say(" : %d", each->bit_width) : "");
}

void print_type(const char *text)
{
    const struct type *const type = type_of(text);
    const struct type *core = type;

    if (type == NULL)
        return;
    while (core->record == NULL && core->base != NULL)
        core = core->base;

    const char *const name = type_name(type), *const core_name = type_name(core);
    const size_t length = strlen(core_name);
    if (core->record == NULL || strncmp(name, core_name, length) != 0) {
        printf("type = %s\n", name);
        return;
    }
    const char *const rest = copy_text(name + length, strlen(name + length));
    printf("type = %s {", core_name);
    (is_record(core) ? show_members : show_enumerators)(core->record);
    printf("}%s\n", rest);
}

/* The /NFU of `x`. */
struct layout {
    long count;
    char format, unit;
};

static const char *read_layout(const char *text, struct layout *layout)
{
    char *end = NULL;

    *layout = (struct layout){1, 'x', 0};
    if (*text != '/')
        return text;
    if (is_digit(*++text)) {
        layout->count = strtol(text, &end, 10);
        text = end;
    }
    for (; *text != '\0' && strchr("bhwgxduotcafs", *text) != NULL; text++)
        *(strchr("bhwg", *text) != NULL ? &layout->unit : &layout->format) = *text;
    return is_blank(*text) && layout->count <= MOST_UNITS ? text : "";
}

static const struct type *unit_type(struct layout layout, const struct type *pointed_to)
{
    if (layout.format == 'f')
        return basic_type(layout.unit == 'w' || (layout.unit == 0 && pointed_to != NULL &&
                                                 pointed_to->kind == TYPE_FLOAT)
                              ? TYPE_FLOAT
                              : TYPE_DOUBLE);
    if (layout.unit == 'b' || layout.format == 'c' || layout.format == 's')
        return basic_type(TYPE_CHAR);
    if (layout.unit == 'g' || layout.format == 'a')
        return basic_type(TYPE_LONG);
    return basic_type(layout.unit == 'h' ? TYPE_SHORT : TYPE_INT);
}

/* Each adds what lies at the spot, and gives the address after it. */
static address add_string_unit(struct text *out, struct spot spot)
{
    struct value c = {0};

    add_value(out, make_value(spot.place, pointer_to(spot.type)));
    while (peek_scalar(spot, &c) && c.u != 0)
        spot.place++;
    return spot.place + 1;
}

static address add_unit(struct text *out, struct spot spot, char format)
{
    struct value value = {0};

    if (format == 's')
        return add_string_unit(out, spot);
    if (peek_scalar(spot, &value))
        add_number(out, value, format, true);
    else
        add_char(out, '?');
    return spot.place + (uint64_t)size_of(spot.type);
}

static void show_memory(struct value start, struct layout layout)
{
    struct spot spot = {.type = unit_type(layout, start.type->base), .place = start.p};
    const int64_t size = size_of(spot.type);
    const long across = layout.format == 's' ? 1 : size == 8 ? 2 : size == 4 ? 4 : 8;
    struct text out = {0};
    long i = 0;

    for (; i < layout.count && reaches(entry_for(spot.place), spot.place, (unsigned)size); i++) {
        if (i % across == 0)
            add_format(&out, "%s0x%llx:", i > 0 ? "\n" : "", (unsigned long long)spot.place);
        add_char(&out, '\t');
        spot.place = add_unit(&out, spot, layout.format);
    }
    if (i > 0)
        puts(out.bytes);
    if (i < layout.count)
        printf("Cannot access memory at address 0x%llx\n", (unsigned long long)spot.place);
    free_text(&out);
}

void examine_memory(const char *text)
{
    struct layout layout;
    const char *const expression = read_layout(text, &layout);
    struct fragment fragment;
    struct value start;

    if (expression[0] == '\0')
        printf("Write: x/NFU ADDRESS, such as x/4dw a. N is at most %d.\n", MOST_UNITS);
    else if (check(expression, &fragment) && evaluate(&fragment, &start))
        show_memory(start, layout);
}
