/* Follows where control can go in a function: into the next case, or off its end. Each follow_
 * function is told whether control can come to its statement, and says whether it can go on. */
#include "advice/advisers.h"
#include "engine/run/labels.h"

/* The loop or switch that a break would leave. */
struct breakable {
    const struct token *keyword;
    bool is_broken;
    bool is_cascade; /* a switch with no break, return or default */
    double last_case;
};

static bool follow(const struct token *first, const struct token *last, bool reached,
                   struct breakable *inner);

/* Nothing is suggested while the functions are only being summed up. */
static void remark(const struct token *at, const char *name, const char *text)
{
    if (surveyed != NULL)
        suggest(at, name, text);
}

static bool follow_body(const struct token *keyword, bool reached, struct breakable *inner)
{
    return follow(body_of(keyword), end_of_body(keyword), reached, inner);
}

static bool has_any(const struct token *statement, int one, int another, int third)
{
    const struct token *word = statement;

    while (word <= end_of(statement) && word->code != one && word->code != another &&
           word->code != third)
        word++;
    return word <= end_of(statement);
}

/* The last statement up to `word` that has no other inside it. */
static const struct token *last_statement_to(const struct token *word)
{
    while (word->code == '}')
        word--;
    return statement_round(word);
}

/* if (strcmp(s, "add")) ... else if (strcmp(s, "sub")) */
static bool are_backward_comparisons(const struct token *one, const struct token *other)
{
    return calls_one_of(one, " strcmp ") && calls_one_of(other, " strcmp ") &&
           argument_of(one, 1)->code == QUOTED && argument_of(other, 1)->code == QUOTED &&
           are_same(argument_of(one, 0), argument_of(other, 0));
}

/* Returns whether the tests so far may all be false. */
static bool weigh_test(struct chain *chain, const struct token *arm)
{
    const struct token *const test = test_of(arm);
    const struct verdict verdict = add_test(chain, test);

    if (verdict.cover != NULL && surveyed != NULL && !surveyed->note.has_goto &&
        !is_from_macro(arm) && !is_from_macro(test))
        remark(test, "duplicated-cond",
               say("whenever this is true, an earlier test such as that of line %d is true too, "
                   "so this branch never runs; correct it, or put the narrower test first",
                   line_of(verdict.cover)));
    else if (chain->count == 2 && are_backward_comparisons(chain->tests[0], test))
        remark(test, "string-compare",
               "strcmp() gives 0, which is false, for equal strings; write strcmp(a, b) == 0 "
               "here and above");
    return verdict.has_gap;
}

/* Keeps those of the tests that are still known to be false after the statement. */
static void outlast(struct chain *guards, const struct token *statement)
{
    size_t kept = 0;

    for (size_t i = 0; i < guards->count; i++) {
        if (!may_vary(guards->tests[i], statement, end_of(statement)))
            guards->tests[kept++] = guards->tests[i];
    }
    guards->count = kept;
}

/* After an if whose arms all leave, the next if is as good as an else-if. `guards` has the tests of
 * such ifs. */
static bool follow_if(const struct token *first, bool reached, struct breakable *inner,
                      struct chain *guards)
{
    struct chain chain = *guards;
    const struct token *last_arm = first;
    bool goes_on = false, has_gap = true;

    for (const struct token *arm = first; arm != NOTHING; arm = next_arm(arm)) {
        has_gap &= weigh_test(&chain, arm);
        goes_on |= follow_body(arm, reached, inner);
        last_arm = arm;
    }
    if (else_of(last_arm) != NOTHING) {
        goes_on |= follow_body(else_of(last_arm), reached, inner);
        has_gap = false;
    }
    if (goes_on)
        outlast(guards, first);
    else
        *guards = chain;
    return goes_on || (has_gap && reached);
}

static bool follow_loop(const struct token *loop, bool reached)
{
    struct breakable own = {.keyword = loop};
    const bool repeats = follow_body(loop, reached, &own);
    const struct token *const test = test_of(loop);
    const struct token *const last = last_statement_to(end_of_body(loop));
    const bool is_fixed = test == NOTHING || (test->note.facts & FACT_CONSTANT);

    /* for (...) if (a[i] == key) return 1; else return 0; */
    if (reached && !repeats && !is_fixed && (last->code == RETURN || last->code == BREAK) &&
        !has_any(loop, CONTINUE, GOTO, SWITCH) && !is_from_macro(loop) && !is_from_macro(last))
        remark(
            last, "single-turn",
            say("every path leaves the loop of line %d on its first turn, so it never repeats; %s",
                line_of(loop),
                last->code == RETURN ? "move this return below the loop"
                                     : "break only when the work is done"));
    if (is_fixed && !is_constant_of(test, 0))
        return own.is_broken;
    return own.is_broken || (loop->code == DO ? repeats : reached);
}

/* A switch on an enum is taken to have a case for each value, and so is n % 3 with three. */
static bool follow_switch(const struct token *keyword, bool reached)
{
    struct breakable own = {keyword, .is_cascade = !has_any(keyword, BREAK, RETURN, DEFAULT)};
    const struct cases *const cases = keyword->note.cases;
    const struct token *const test = test_of(keyword);
    double divisor = 0;
    const bool is_exhaustive = cases->otherwise != NULL || type_of(test)->record != NULL ||
                               (test->code == '%' && is_number(right_of(test), &divisor) &&
                                (double)cases->count >= divisor);

    return follow_body(keyword, false, &own) || own.is_broken || (reached && !is_exhaustive);
}

/* With no break at all, each case may add to the next, as in the twelve days of Christmas. But such
 * cases count down, and do not just assign what the next would overwrite. */
static bool adds_to_next_case(const struct breakable *choice, const struct token *last,
                              const struct token *label)
{
    const struct token *const op = operand_from(last);
    const struct variable *const assigned = op->code == '=' ? variable_at(left_of(op)) : NULL;
    double number = 0;

    return choice->is_cascade && (assigned == NULL || mentions(right_of(op), assigned)) &&
           !(is_number(operand_from(label + 1), &number) && number > choice->last_case);
}

static void advise_on_label(const struct token *label, bool reached, struct breakable *choice)
{
    const struct token *const last = last_statement_to(label - 1), *const next = end_of(label) + 1;

    if (label->code == NAME) {
        if (!surveyed->note.has_goto)
            suggest(label, "unused-label",
                    say("'%s' is a label for goto, so the switch never comes here; write "
                        "'default:', or 'case' and a value",
                        spelling(label)));
        return;
    }
    if (statement_before(label) == NOTHING)
        advise_on_digit(test_of(choice->keyword), EQ, operand_from(label + 1));
    /* A case inside an if or a block is a trick, and no slip. */
    if (reached && outer_of(outer_of(label)) == choice->keyword && !is_label(last) &&
        next->code != BREAK && next->code != '}' && !is_from_macro(label) &&
        !surveyed->note.calls_setjmp && !speaks_of(last, label, OF_FALLING) &&
        !adds_to_next_case(choice, last, label))
        suggest(last, "implicit-fallthrough",
                "after this, the run goes on into the next case; add 'break;', or the comment "
                "/* fall through */");
    is_number(operand_from(label + 1), &choice->last_case);
}

static bool follow_jump(const struct token *jump, bool reached, struct breakable *inner)
{
    const struct token *const next = end_of(jump) + 1;

    inner->is_broken |= jump->code == BREAK && reached;
    if (jump->code != GOTO && jump->code != END && next->note.opens == OPENS_EXPRESSION &&
        statement_before(next) == jump && !is_from_macro(end_of(jump)))
        remark(next, "unreachable-code",
               say("this never runs, since it follows a '%s'; move it above that", spelling(jump)));
    return false;
}

static bool follow_statement(const struct token *first, bool reached, struct breakable *inner)
{
    if (is_loop(first))
        return follow_loop(first, reached);
    if (first->code >= BREAK && first->code <= END)
        return follow_jump(first, reached, inner);
    if (first->code == SWITCH)
        return follow_switch(first, reached);
    if (first->code == '{')
        return follow(first + 1, end_of(first) - 1, reached, inner);
    return reached && !never_comes_back(operand_from(first));
}

static bool follow(const struct token *first, const struct token *last, bool reached,
                   struct breakable *inner)
{
    struct chain guards = {0};

    for (; first <= last && is_statement(first); first = end_of(first) + 1) {
        if (is_label(first)) {
            if (surveyed != NULL && inner->keyword->code == SWITCH)
                advise_on_label(first, reached, inner);
            reached = true;
            guards.count = 0;
        } else if (first->code == IF) {
            reached = follow_if(first, reached, inner, &guards);
        } else {
            reached = follow_statement(first, reached, inner);
            outlast(&guards, first);
        }
    }
    return reached;
}

static bool reaches_end(const struct function *function)
{
    return follow_statement(function->note.before_body + 1, true,
                            &(struct breakable){.keyword = NOTHING});
}

void sum_up_paths(struct function *function)
{
    function->note.use.reaches_end = reaches_end(function);
    function->note.use.never_returns =
        !function->note.use.reaches_end &&
        !has_any(function->note.before_body + 1, RETURN, RETURN, RETURN);
}

/* The texts write `int` for a function with no result, and then never use one. */
static bool is_result_wanted(const struct function *function)
{
    bool is_called = false;

    for (const struct token *name = function->note.declared; name != NOTHING;
         name = next_mention(name)) {
        const bool calls = is_call(user_of(name)) && name < user_of(name);

        if (calls && (user_of(name)->note.facts & FACT_USED))
            return true;
        is_called |= calls;
    }
    return !is_called;
}

static void forestall_at_calls(const struct function *function)
{
    for (const struct token *name = function->note.declared; name != NOTHING;
         name = next_mention(name)) {
        if (is_call(user_of(name)) && name < user_of(name))
            forestall(user_of(name), "missing-result");
    }
}

void advise_on_paths(const struct function *function)
{
    const struct token *const name = function->note.declared;
    const bool returns_a_value = function->note.use.returns_a_value,
               falls_off = reaches_end(function);
    bool is_shown = false;

    if (is_void(function->type->base) || is_named(name, "main") || !is_result_wanted(function))
        return;
    for (const struct token *word = name; word < function->note.end && returns_a_value; word++) {
        if (word->code == RETURN && operand_from(word + 1) == NOTHING)
            is_shown |= suggest(
                word, "return-type",
                say("this leaves '%s' without a value; give it one, as its other returns do",
                    function->name->text));
    }
    if (falls_off && (returns_a_value || name != function->note.start))
        is_shown |=
            suggest(function->note.end, "return-type",
                    say("'%s' can reach its end without returning a value; add a return here",
                        function->name->text));
    if (is_shown)
        forestall_at_calls(function);
}
