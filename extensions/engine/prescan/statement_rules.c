#include "engine/prescan/rules.h"

#include "base/host/messages.h"
#include "engine/dialects/dialects.h"
#include "engine/prescan/declarations.h"
#include "engine/prescan/nesting.h"
#include "engine/prescan/recovery.h"
#include "engine/queries/outline.h"
#include "engine/run/labels.h"
#include "engine/tokens/cursor.h"

enum role { IN_A_BLOCK, AS_A_BODY };

/* The statement being read, for recovery. */
struct reading_state {
    enum role role;
    struct token *before;
    struct enclosure *enclosure;
};

static bool returns_a_value;

void begin_function(struct function *function)
{
    context.function = function;
    context.enclosure = NULL;
    returns_a_value = false;
}

void end_function(void)
{
    struct function *const function = context.function;

    end_of_checked_bodies = token->text;
    settle_labels();
    if (error_count == 0) /* after an error the notes may be half written, and nothing will run */
        settle_locals(function);
    if (!returns_a_value && !is_void(function->type->base) && !is_bad(function->type->base) &&
        function->note.declared != NULL && !is_named(function->note.declared, "main") &&
        !function->note.unbalanced)
        require(FEATURE_LOOSE_RETURNS, function->note.declared);
    context.function = NULL;
    context.header = NULL;
}

static struct enclosure *enclose(struct token *start)
{
    struct enclosure *const outer = context.enclosure;
    struct enclosure *const inner = NEW(struct enclosure);

    *inner = (struct enclosure){.start = start, .outer = outer};
    if (start[-1].note.action == ACT_STATEMENTS) {
        inner->expression = start;
    } else if (outer != NULL) {
        inner->loop = outer->loop;
        inner->choice = outer->choice;
        inner->expression = outer->expression;
    }
    if (is_loop(start))
        inner->loop = start;
    if (start->code == SWITCH)
        inner->choice = start;
    context.enclosure = inner;
    return inner;
}

/* if (x); { ... } else */
static _Noreturn void refuse_else(const struct token *word)
{
    const struct token *const previous =
        context.enclosure != NULL ? context.enclosure->last_statement : NULL;

    if (previous != NULL && previous[-1].code == ';' && keyword_before(previous - 2) == IF)
        sntx_err(SYNTAX, previous - 1,
                 say("this ';' ends the if, and so the else at line %d has no if; remove it",
                     line_of(word)));
    sntx_err(SYNTAX, word, "this else has no if; are braces missing round the if's body?");
}

static enum opening kind_of_statement(struct token *first)
{
    if (first->code == ELSE)
        refuse_else(first);
    if (is_named(first, "end") && find_symbol(first->name) == NULL && library_has("end") &&
        token_after(first)->code != '(' && first[1].code != '=')
        mend_token(first, END); /* it is a keyword only here, so that a program may use the name */
    if (first->code == ';' || first->code == '{' || (first->code >= IF && first->code <= END))
        return OPENS_OTHER;
    return starts_declaration(first) ? OPENS_DECLARATION : OPENS_EXPRESSION;
}

static void hold_declaration_to_its_place(const struct token *first, enum role role)
{
    if (role == AS_A_BODY)
        report(SYNTAX, first, "a declaration cannot be a body on its own; put it in braces");
    else if (context.enclosure->outer != NULL && !allows(FEATURE_BLOCK_LOCALS))
        require(FEATURE_BLOCK_LOCALS, first);
    else if (context.enclosure->has_statements)
        require(FEATURE_LATE_LOCALS, first);
}

/* A block that is a body shares the level of its if or loop. */
static void read_compound(struct token *first, struct reading_state *state)
{
    const struct context outer = context;
    const bool counts =
        first->code != '{' || (state->role == IN_A_BLOCK && outer.enclosure != NULL);

    if (counts)
        nest(NESTING_STATEMENTS);
    state->enclosure = enclose(first);
    interp_block();
    first->note.jump = token;
    if (counts)
        unnest(NESTING_STATEMENTS);
    context.enclosure = outer.enclosure;
    context.block = outer.block;
    context.array = outer.array;
}

static void read_statement(void *reading)
{
    struct reading_state *const state = reading;
    struct enclosure *const outer = context.enclosure;
    const bool labelled = outer != NULL && read_labels();
    struct token *const first = peek();

    context.before_statement = state->before = token;
    if (outer != NULL)
        outer->last_expression = NULL;
    if (labelled && first->code == '}' && state->role == IN_A_BLOCK)
        return;
    if (accept_stray_bracket(first))
        return;
    first->note.opens = (uint8_t)kind_of_statement(first);
    if (outer != NULL)
        outer->last_statement = first;
    if (first->note.opens == OPENS_DECLARATION)
        hold_declaration_to_its_place(first, state->role);
    else if (outer != NULL)
        outer->has_statements = true;
    if (first->code == '{' || first->code == IF || first->code == SWITCH || is_loop(first))
        read_compound(first, state);
    else
        interp_block();
    note_statement(first);
    if (outer != NULL && first->note.opens == OPENS_EXPRESSION && !labelled)
        outer->last_expression = first;
}

/* Goes on to check the body of a statement whose first part was broken. */
static void read_orphaned_body(struct token *start)
{
    struct enclosure *const outer = context.enclosure;
    struct enclosure *const lenient = enclose(start);

    lenient->loop = start;
    if (lenient->choice == NULL || start->code != IF)
        lenient->choice = start;
    start->note.cases = NULL;
    nest(NESTING_STATEMENTS);
    do {
        if (peek()->code != '}' && peek()->code != FINISHED)
            check_statement();
    } while (!is_loop(start) && start->code != SWITCH && accept(ELSE));
    unnest(NESTING_STATEMENTS);
    start->note.cases = NULL;
    context.enclosure = outer;
}

static void recover(const struct reading_state *state)
{
    struct token *const header = context.header;
    struct token *const first = state->before + 1;

    context.header = NULL;
    if (header != NULL && header >= first && first->code != DO) {
        skip_header(header);
        if (first->code == FOR)
            context.block = first;
        read_orphaned_body(header);
    } else if (first->code == ELSE) {
        go_to(first);
    } else if (first->code == DO && first->note.body_end == token) {
        if (!starts_line(peek()) || peek()->code == NAME) /* what stands in place of the while */
            skip_statement(token);
    } else if (skip_statement(state->before)) {
        read_orphaned_body(first);
    }
}

static enum flow check_in_role(enum role role)
{
    struct reading_state state = {.role = role, .before = token};
    const struct token *const start = token;
    struct token *const block = context.block, *const outer_statement = context.before_statement;
    const int depth = context.depth;

    context.header = NULL;
    if (!try_reading(read_statement, &state)) {
        recover(&state);
        close_scopes_to(depth);
        context.block = block;
        if (token == start && peek()->code != '}' && peek()->code != FINISHED)
            get_token();
    }
    context.before_statement = outer_statement;
    return FLOW_NEXT;
}

enum flow check_statement(void)
{
    return check_in_role(IN_A_BLOCK);
}

enum flow check_body(void)
{
    struct token *const before = token;

    while (accept_stray_bracket(token_after(token)))
        continue;
    if (peek()->code != '{')
        require(FEATURE_BARE_BODIES, peek());
    check_in_role(AS_A_BODY);
    before->note.body_end = token;
    return FLOW_NEXT;
}

void check_lone_statement(struct function *function)
{
    begin_function(function);
    context.block = NEW(struct token);
    context.enclosure = NEW(struct enclosure);
    open_scope();
    check_statement();
    close_scope();
    function->note.end = token;
    end_function();
}

/* ({ statements }): gcc's extension, which macros use. */
struct value check_statement_expression(struct token *open)
{
    struct reading_state state = {.role = IN_A_BLOCK};
    struct token *const header = context.header;

    if (context.function == NULL || context.parameter_lists > 0)
        sntx_err(SYNTAX, open + 1, "a block cannot be part of an expression here");
    require(FEATURE_BLOCK_VALUES, open);
    read_compound(open + 1, &state);
    note_statement(open + 1);
    context.header = header;
    expect(')');
    open->note.target = state.enclosure->last_expression;
    open->note.value.type =
        open->note.target != NULL ? state.enclosure->last_type : basic_type(TYPE_VOID);
    return operand(open, open->note.value.type, 0);
}

void check_block_start(struct token *start)
{
    open_scope();
    context.block = start;
    if (start - 1 == context.function->note.before_body)
        bring_parameters_into_scope();
}

bool check_block_ends(struct token *open)
{
    if (is_at_end_of_body())
        return true;
    if (peek()->code == FINISHED) {
        if (!context.function->note.unbalanced)
            report(UNBAL_BRACES, open, "this { is never closed");
        return true;
    }
    /* With a brace missing, an else may have lost its if. */
    if (context.function->note.unbalanced)
        accept(ELSE);
    return accept('}');
}

void check_header(void)
{
    context.header = token;
    if (tok == IF && token[-1].code == ELSE)
        require(FEATURE_BARE_BODIES, token);
}

bool is_in_header_of(enum tokens keyword)
{
    return context.header != NULL && context.header->code == keyword;
}

bool check_for_declares(void)
{
    struct token *const first = peek();

    if (!starts_declaration(first))
        return false;
    require(FEATURE_FOR_DECLARATIONS, first);
    if (first->code == STATIC || first->code == EXTERN || first->code == TYPEDEF)
        report(MISTAKE, first, "a for can declare only ordinary local variables");
    first->note.opens = OPENS_DECLARATION;
    return true;
}

void check_for_step(void (*read_step)(void))
{
    struct token *const semicolon = token;

    read_step();
    semicolon->note.jump = token;
}

bool check_condition(struct value condition)
{
    note_test(context.header, token);
    tested(condition);
    return false;
}

void check_discarded(struct value value)
{
    if (context.enclosure->expression == NULL)
        note_discarded(token);
    context.enclosure->last_type = type_as_value(value);
}

void check_switch(struct token *keyword, struct value value)
{
    note_test(keyword, token - 1);
    value = used(value);
    if (is_integer(value.type))
        keyword->note.cases = new_cases(promoted(value.type));
    else if (!is_bad(value.type))
        report(MISTAKE, keyword + 2,
               say("a switch needs an integer, and this is '%s'", type_name(value.type)));
}

enum flow check_return(struct token *keyword, struct value value)
{
    const struct function *const function = context.function;
    const struct type *const type = function->type->base;

    keyword->note.value.type = type;
    keyword->note.access = is_record(type) ? TYPE_STRUCT : TYPE_INT;
    note_user(keyword, token - 1);
    returns_a_value = true;
    if (function->note.declared == NULL)
        report(RET_NOCALL, keyword, "this return is outside any function");
    else if (context.enclosure->expression != NULL)
        report(MISTAKE, keyword, "a return inside ({ }) is not supported");
    else if ((value.type == NULL) != is_void(type) && !allows(FEATURE_LOOSE_RETURNS))
        require(FEATURE_LOOSE_RETURNS, keyword);
    else if (value.type != NULL && !is_void(type))
        check_conversion(keyword + 1, value, type, say("the result of '%s'", function->name->text));
    else if (value.type != NULL && !is_void(value.type) && !is_bad(value.type))
        warn(keyword, "return-mismatch",
             say("'%s' is void, so the value returned here is lost", function->name->text));
    return FLOW_NEXT;
}
