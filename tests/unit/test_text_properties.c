/* What must hold for any text: seeded, so that a failure repeats. */
#include "harness.h"

#include <string.h>

#include "engine/speed/recall.h"
#include "engine/tokens/tokens.h"

enum { TEXT_BYTES = 32 * 1024, ROUNDS = 20 };

static const char *const samples[] = {"samples/linked_list.c",
                                      "samples/sorting.c",
                                      "samples/word_count.c",
                                      "samples/little-c/1_tour.c",
                                      "samples/mini-cpp/1_tour.cpp",
                                      "samples/c-minus/sort.cm",
                                      "tests/language/statements/switch.c",
                                      "tests/language/initializers/aggregates.c"};
static char text[TEXT_BYTES], variant[4 * TEXT_BYTES];

static size_t read_sample(const char *path)
{
    FILE *const file = fopen(path, "rb");

    assert_non_null(file);
    const size_t length = fread(text, 1, sizeof text - 1, file);
    fclose(file);
    text[length] = '\0';
    return length;
}

static void putback_then_get_token_gives_the_same_token(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        read_sample(samples[i]);
        load_text(text);
        literal = i % 2 == 0;
        for (size_t read = 1; get_token(), tok != FINISHED; read++) {
            const struct token first_time = *token;
            const size_t back = 1 + random_below(read < 5 ? read : 5);

            for (size_t step = 0; step < back; step++)
                putback();
            for (size_t step = 0; step < back; step++)
                get_token();
            assert_memory_equal(token, &first_time, sizeof first_time);
        }
    }
}

/* Writes the program's tokens again, with anything at all between them. */
static void respace(void)
{
    static const char *const gaps[] = {" ",        "\t",         "\n",       "\r\n",  "\r",
                                       "/* ; */ ", " // \" }\n", "\xC2\xA0", " \\\n", "\f"};
    size_t length = 0;

    load_text(text);
    for (get_token(); tok != FINISHED; get_token()) {
        length +=
            (size_t)snprintf(variant + length, sizeof variant - length, "%.*s %s",
                             (int)token->length, token->text, gaps[random_below(COUNT_OF(gaps))]);
        assert_true(length < sizeof variant);
    }
}

static void spacing_comments_and_line_ends_never_change_a_result(void **state)
{
    static struct outcome plain;

    (void)state;
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        read_sample(samples[i]);
        run_text(text);
        plain = outcome;
        for (int round = 0; round < ROUNDS; round++) {
            respace();
            run_text(variant);
            assert_int_equal(outcome.status, plain.status);
            assert_string_equal(outcome.output, plain.output);
        }
    }
}

static void every_prefix_ends_in_a_message_or_a_result(void **state)
{
    struct options options = default_options();

    (void)state;
    options.limits.steps = 100000;
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        for (size_t length = read_sample(samples[i]); length-- > 0;) {
            const int status = run_source(&options, start_with(&options, text, length));

            assert_int_equal(status != STATUS_OK, strstr(outcome.messages, ": error: ") != NULL);
        }
    }
}

static void a_decimal_is_spelt_as_printf_spells_it(void **state)
{
    static const int64_t numbers[] = {0, 9, 10, -1, -10, 1234567890123, INT64_MAX, INT64_MIN};

    (void)state;
    load_text("");
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct text spelt = {0};

        add_decimal(&spelt, numbers[i]);
        assert_string_equal(said(&spelt), say("%lld", (long long)numbers[i]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(putback_then_get_token_gives_the_same_token),
        cmocka_unit_test(spacing_comments_and_line_ends_never_change_a_result),
        cmocka_unit_test(every_prefix_ends_in_a_message_or_a_result),
        cmocka_unit_test(a_decimal_is_spelt_as_printf_spells_it),
    };

    return cmocka_run_group_tests(tests, NULL, end_last_session);
}
