/* The cursor, the prescan, the stacks and error recovery, seen from inside. */
#include "harness.h"

#include <string.h>

#include "base/lexicon/names.h"
#include "base/memory/objects.h"
#include "engine/run/observer.h"
#include "engine/speed/recall.h"
#include "engine/tokens/tokens.h"

static void expect_token(const char *text, enum tok_types category, int code)
{
    get_token();
    assert_string_equal(spelling(token), text);
    assert_int_equal(token_type, category);
    assert_int_equal(tok, code);
}

static void get_token_reads_each_category(void **state)
{
    (void)state;
    load_text("while (n1 <= 10) /* remark */ { \"a b\" }");
    expect_token("while", KEYWORD, WHILE);
    expect_token("(", DELIMITER, '(');
    expect_token("n1", IDENTIFIER, NAME);
    expect_token("<=", DELIMITER, LE);
    expect_token("10", NUMBER, NUMERAL);
    expect_token(")", DELIMITER, ')');
    expect_token("{", BLOCK, '{');
    expect_token("\"a b\"", STRING, QUOTED);
    expect_token("}", BLOCK, '}');
    expect_token("", DELIMITER, FINISHED);
}

static void prog_points_into_p_buf_and_putback_moves_it_back(void **state)
{
    (void)state;
    load_text("alpha = beta;");
    assert_ptr_equal(prog, p_buf);
    get_token();
    get_token();
    assert_string_equal(prog, " beta;");
    putback();
    assert_string_equal(prog, " = beta;");
}

static void get_token_reads_wherever_prog_is_put(void **state)
{
    (void)state;
    for (int round = 0; round < 2; round++) {
        load_text("one /* remark */ two three");
        literal = round == 1;
        get_token();
        const char *const after_one = prog;
        get_token();
        get_token();
        prog = after_one;
        expect_token("two", IDENTIFIER, NAME);
        prog = p_buf;
        expect_token("one", IDENTIFIER, NAME);
    }
}

/* Changing the text behind the interpreter's back shows whether it looks there again. */
static void only_literal_reads_the_characters_again(void **state)
{
    (void)state;
    load_text("a + b");
    get_token();
    get_token();
    putback();
    memset(strchr(p_buf, '+'), '-', 1);
    assert_int_equal(peek()->code, '+');
    literal = true;
    assert_int_equal(peek()->code, '-');
}

static void a_token_is_read_when_the_cursor_first_reaches_it(void **state)
{
    (void)state;
    load_text("a b");
    get_token();
    assert_int_equal(token[1].code, UNREAD);
    get_token();
    putback();
    assert_int_equal(token[1].code, NAME);
}

static void the_prescan_fills_both_tables_and_runs_nothing(void **state)
{
    (void)state;
    load_text("int a = 3, b; main() { int c; print(f(a)); } char d; f(int n) { return n; }");
    prescan();
    assert_int_equal(func_table.count, 2);
    assert_string_equal(func_table.items[1]->name->text, "f");
    assert_string_equal(func_table.items[1]->loc, " { return n; }");
    assert_int_equal(global_vars.count, 3);
    assert_string_equal(global_vars.items[2]->name->text, "d");
    assert_int_equal(global_vars.items[2]->type->kind, TYPE_CHAR);
    assert_string_equal(outcome.output, "");
}

static void the_prescan_notes_ends_and_meanings(void **state)
{
    (void)state;
    load_text("int n; main() { int m, n; while (n) { m = 1; } return 0; }");
    prescan();

    const struct token *word = func_table.items[0]->note.before_body;
    while (word->code != WHILE)
        word++;
    assert_string_equal(word->note.jump->text, "} return 0; }");
    assert_ptr_equal(word[3].note.body_end, word->note.jump);
    assert_false(word[2].note.variable->note.is_static);
    assert_int_equal(word[2].note.variable->slot, 1);
}

static size_t deepest_calls;

static void check_frame(const struct event *event)
{
    const struct call_frame *const top = &call_stack[functos - 1];

    (void)event;
    deepest_calls = functos;
    assert_ptr_equal(frame, local_var_stack + top->base);
    assert_int_equal(lvartos, top->base + top->function->slot_count);
    if (functos > 1) {
        assert_string_equal(frame[0].variable->name->text, "n");
        assert_int_equal(frame[0].value.i, functos - 1);
        assert_null(frame[1].variable);
    }
}

static void each_call_has_its_own_part_of_the_stack(void **state)
{
    const struct options options = default_options();
    const char *const text = "f(int n) { int mine = n; if (n < 300) f(n + 1); return mine - n; }"
                             "main() { return f(1); }";
    const struct source_file *const file = start_with(&options, text, strlen(text));

    (void)state;
    add_listener(EVENT_BIT(EVENT_CALL), check_frame);
    assert_int_equal(run_source(&options, file), 0);
    assert_int_equal(deepest_calls, 301);
    assert_int_equal(functos, 0);
}

static void a_loop_leaves_no_objects_behind(void **state)
{
    (void)state;
    run_text("main() { for (int i = 0; i < 5000; i++) { int a[4]; if (i % 2) continue; } }");
    assert_true(latest_number() >= 5000);
    assert_true(object_mask < 1000);
}

static void raise_error(void *reached)
{
    *(int *)reached = 1;
    sntx_err(SEMI_EXPECTED, token, NULL);
}

static void sntx_err_jumps_to_the_nearest_safe_point(void **state)
{
    int reached = 0;

    (void)state;
    load_text("word");
    get_token();
    assert_false(attempt(raise_error, &reached));
    assert_int_equal(reached, 1);
    assert_null(e_buf);
    assert_int_equal(exit_status, STATUS_ERROR);
    assert_non_null(strstr(outcome.messages, "test.c:1:5: error: semicolon expected"));
}

static void the_prescan_resumes_at_the_next_statement(void **state)
{
    (void)state;
    load_text("main() { int n; n = (1; n = 2; n = * ; } f() { ) } int after;");
    prescan();
    assert_int_equal(error_count, 3);
    assert_int_equal(global_vars.count, 1);
    assert_int_equal(lvartos, 0);
}

/* Under ASan this also shows that the jump leaks nothing. */
static void the_interpreter_runs_again_after_an_error(void **state)
{
    (void)state;
    run_text("int n; f() { int a[900]; malloc(900); tmpfile(); n = 7; 1 / 0; } main() { f(); }");
    assert_int_equal(outcome.status, STATUS_ERROR);
    run_text("int n; main() { print(n); print(rand()); }");
    assert_int_equal(outcome.status, STATUS_OK);
    assert_string_equal(outcome.output, "0 130 ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(get_token_reads_each_category),
        cmocka_unit_test(prog_points_into_p_buf_and_putback_moves_it_back),
        cmocka_unit_test(get_token_reads_wherever_prog_is_put),
        cmocka_unit_test(only_literal_reads_the_characters_again),
        cmocka_unit_test(a_token_is_read_when_the_cursor_first_reaches_it),
        cmocka_unit_test(the_prescan_fills_both_tables_and_runs_nothing),
        cmocka_unit_test(the_prescan_notes_ends_and_meanings),
        cmocka_unit_test(each_call_has_its_own_part_of_the_stack),
        cmocka_unit_test(a_loop_leaves_no_objects_behind),
        cmocka_unit_test(sntx_err_jumps_to_the_nearest_safe_point),
        cmocka_unit_test(the_prescan_resumes_at_the_next_statement),
        cmocka_unit_test(the_interpreter_runs_again_after_an_error),
    };

    return cmocka_run_group_tests(tests, NULL, end_last_session);
}
