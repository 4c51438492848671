/* The static rules of labels, cases and the jumps to them. */
#include "base/host/limits.h"
#include "base/memory/access.h"
#include "engine/dialects/dialects.h"
#include "engine/errors/inspection.h"
#include "engine/prescan/recovery.h"
#include "engine/prescan/rules.h"
#include "engine/prescan/scopes.h"
#include "engine/queries/outline.h"
#include "engine/run/labels.h"
#include "engine/tokens/cursor.h"

/* A goto waits for the end of its function, by when every label is known. */
struct pending_goto {
    struct token *keyword;
    const struct token *expression;
    struct pending_goto *next;
};

static struct pending_goto *gotos;
static struct label *named_labels;

void reset_labels(void)
{
    gotos = NULL;
    named_labels = NULL;
}

void forget_labels(void)
{
    for (const struct label *each = named_labels; each != NULL; each = each->next_named)
        each->written->name->label = NULL;
    reset_labels();
}

enum flow check_jump(enum flow flow)
{
    struct token *const keyword = token;
    const struct enclosure *const within = context.enclosure;

    if (flow == FLOW_GOTO) {
        if (peek()->code == '*')
            sntx_err(MISTAKE, keyword, "a computed goto is not supported");
        expect(NAME);
        context.function->note.has_goto = true;
        struct pending_goto *const pending = NEW(struct pending_goto);
        *pending = (struct pending_goto){keyword, within->expression, gotos};
        gotos = pending;
    } else if (within->loop == NULL && (flow == FLOW_CONTINUE || within->choice == NULL) &&
               !(flow == FLOW_BREAK && blame_bare_switch(keyword))) {
        report(SYNTAX, keyword,
               within->expression != NULL ? "a jump out of ({ }) is not supported"
               : flow == FLOW_BREAK       ? "this break is not inside a loop or a switch"
                                          : "this continue is not inside a loop");
    }
    expect(';');
    return FLOW_NEXT;
}

static void check_array_scope(const struct token *from, const struct label *label)
{
    const struct variable *const array = label->array;

    if (array != NULL && (from < array->note.declared || (array->note.block->note.jump != NULL &&
                                                          from > array->note.block->note.jump))) {
        attach_note(array->note.declared, "the array is declared here");
        report(MISTAKE, from->code == GOTO ? from : label->written,
               "this jumps into the scope of a variable-length array");
    }
}

void settle_labels(void)
{
    for (const struct pending_goto *each = gotos; each != NULL; each = each->next) {
        const struct token *const name = each->keyword + 1;
        struct label *const label = name->name->label;

        each->keyword->note.label = label;
        if (label == NULL)
            report(MISTAKE, name, say("there is no label '%s' in this function", spelling(name)));
        else if (label->within->expression != each->expression)
            report(MISTAKE, name, "a jump into or out of ({ }) is not supported");
        else
            check_array_scope(each->keyword, label);
    }
    forget_labels();
}

static void duplicate(const struct label *label, const struct label *first, const char *what)
{
    attach_note(first->written, "the first is here");
    report(MISTAKE, label->written, say("duplicate %s", what));
}

static void read_named_label(struct label *label)
{
    struct name *const name = token->name;

    if (is_a_text() && is_named(token, "default"))
        refuse_word(token, KEYWORDS);
    else
        require(FEATURE_LABELS, token);
    if (name->label != NULL) {
        duplicate(label, name->label, say("label '%s'", name->text));
        return;
    }
    context.function->note.jumps_past_declarations = true;
    name->label = label;
    label->next_named = named_labels;
    named_labels = label;
}

/* case constant [ ... constant ] */
static void read_case(struct cases *cases, struct label *label)
{
    struct value low = {0}, high = {0};
    bool known = read_constant("a case label", &low);

    note_user(label->written, token);
    high = low;
    if (accept(ELLIPSIS))
        known &= read_constant("a case label", &high);
    if (!known || cases == NULL)
        return;
    low = convert(low, cases->type);
    high = convert(high, cases->type);
    if (high.u - low.u >= MAX_CASE_RANGE) {
        report(MISTAKE, label->written,
               say("a case range must run upwards, over at most %d values", MAX_CASE_RANGE));
        return;
    }
    charge_memory((high.u - low.u) * 4 * sizeof(struct case_entry), OBJECT_STATIC, label->written);
    for (uint64_t i = 0; i <= high.u - low.u; i++) {
        const struct label *const first = add_case(cases, low.u + i, label);
        if (first != NULL) {
            duplicate(label, first, say("case %s", value_text(make_value(low.u + i, low.type))));
            return;
        }
    }
}

static void read_switch_label(struct label *label)
{
    const struct token *const choice = context.enclosure->choice;
    struct cases *const cases =
        choice != NULL && choice->code == SWITCH ? choice->note.cases : NULL;

    if (choice != NULL)
        check_array_scope(choice, label);
    else if (!blame_bare_switch(token))
        report(SYNTAX, token, say("this %s is not inside a switch", spelling(token)));
    if (tok == CASE)
        read_case(cases, label);
    else if (cases != NULL && cases->otherwise != NULL)
        duplicate(label, cases->otherwise, "default");
    else if (cases != NULL)
        cases->otherwise = label;
}

static bool starts_label(struct token *word)
{
    return word->code == CASE || word->code == DEFAULT ||
           (word->code == NAME && token_after(word)->code == ':');
}

/* A run of labels is one step: they all lead to the statement after the last. */
bool read_labels(void)
{
    struct token *const first = peek();
    struct label *run = NULL;

    while (starts_label(peek())) {
        struct label *const label = NEW(struct label);

        get_token();
        *label = (struct label){.before = token,
                                .written = token,
                                .within = context.enclosure,
                                .array = context.array,
                                .next = run};
        run = label;
        if (tok == NAME)
            read_named_label(label);
        else
            read_switch_label(label);
        if (peek()->code != ':' && starts_line(peek()))
            report(COLON_EXPECTED, token, NULL);
        else
            expect(':');
        note_statement(label->written);
    }
    if (run == NULL)
        return false;
    /* Just before a }, the last colon stands in as an empty statement. */
    first->note.opens = OPENS_LABELS;
    first->note.jump = peek()->code == '}' ? token - 1 : token;
    for (; run != NULL; run = run->next)
        run->before = first->note.jump;
    return true;
}

/* Aims the label at the condition that the cursor is in, if starting the whole statement again
 * would run something else first. */
static void aim_at_condition(struct label *label)
{
    struct token *const keyword = context.enclosure->start;
    int semicolons = 0;

    for (struct token *each = keyword; keyword->code == FOR && each < token; each++) {
        if (each->code == ';' && ++semicolons == 1)
            label->before = each;
    }
    if (semicolons > 1)
        report(MISTAKE, label->written, "setjmp cannot stand in the third part of a for");
    if (keyword->code == IF)
        label->before = context.header;
    if (keyword->code == DO) /* the body's last token stands in as an empty statement */
        label->before = keyword->note.body_end - 1;
    label->is_test = keyword->code == IF || semicolons > 0;
    if (!label->is_test && keyword->code != DO)
        label->within = context.enclosure->outer;
}

/* The header's own call, which comes just before, does not count. */
static void warn_of_repeated_effects(const struct label *label)
{
    struct token *const first =
        label->is_test || context.header == NULL ? label->before : context.header;

    for (struct token *each = first + 1; each < label->written; each++) {
        if (each->code == INC || each->code == DEC || each->code == UPDATE ||
            (is_call(each) && !is_named(each - 1, "__longjmp_value"))) {
            warn(each, "setjmp-repeats",
                 "this comes before setjmp, so each longjmp will do it again; give it a statement "
                 "of its own");
            return;
        }
    }
}

/* C lets nothing with an effect come before setjmp in its expression, so to return from it again
 * is to go back to the start of that expression. */
void note_return_point(struct token *open)
{
    if (context.function == NULL)
        return;

    struct label *const label = NEW(struct label);
    *label = (struct label){
        .before = context.before_statement, .written = open, .within = context.enclosure};
    if (context.enclosure->expression != NULL)
        report(MISTAKE, open, "a setjmp inside ({ }) is not supported");
    else if (context.enclosure->start == label->before + 1)
        aim_at_condition(label);
    else if (label->before->code == ',')
        label->before[1].note.opens = OPENS_DECLARATION;
    warn_of_repeated_effects(label);
    context.function->note.calls_setjmp = context.function->note.jumps_past_declarations = true;
    open->note.call->return_point = add_return_point(context.function, label);
}
