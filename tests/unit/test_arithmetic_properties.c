/* Random expressions over all integer types, against the host's own arithmetic. */
#include "harness.h"

#include <inttypes.h>
#include <string.h>

enum { EXPRESSIONS = 3000, DEEPEST = 4, TEXT_BYTES = 16 * 1024 };
enum kind { BOOL_KIND, I8, U8, I16, U16, I32, U32, I64, U64, LL, ULL, KINDS };

/* A value is kept as the host converts it to uint64_t. */
struct number {
    enum kind kind;
    uint64_t bits;
};

static const char *const type_names[KINDS] = {
    "_Bool",    "signed char", "unsigned char", "short",     "unsigned short",    "int",
    "unsigned", "long",        "unsigned long", "long long", "unsigned long long"};
static const char *const operators[] = {"+",  "-", "*", "/",  "%",  "&",  "|",  "^",  "<<",
                                        ">>", "<", ">", "<=", ">=", "==", "!=", "&&", "||"};
enum {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    LEFT,
    RIGHT,
    LESS,
    GREATER,
    AT_MOST,
    AT_LEAST,
    EQUAL,
    UNEQUAL,
    BOTH,
    EITHER
};

static struct number variables[KINDS];
static char expression[TEXT_BYTES];

static struct number as(enum kind kind, uint64_t x)
{
    const uint64_t converted[KINDS] = {(bool)x,
                                       (uint64_t)(int8_t)x,
                                       (uint8_t)x,
                                       (uint64_t)(int16_t)x,
                                       (uint16_t)x,
                                       (uint64_t)(int32_t)x,
                                       (uint32_t)x,
                                       x,
                                       x,
                                       x,
                                       x};

    return (struct number){kind, converted[kind]};
}

static bool is_signed(enum kind kind)
{
    return kind % 2 == 1;
}

static enum kind promoted_kind(enum kind kind)
{
    return kind < I32 ? I32 : kind;
}

static enum kind common_kind(enum kind a, enum kind b)
{
    return (a == LL && b == U64) || (a == U64 && b == LL) ? ULL : promoted_kind(a > b ? a : b);
}

static void add(const char *text)
{
    const size_t length = strlen(expression);

    snprintf(expression + length, sizeof expression - length, "%s", text);
}

/* Signed overflow wraps, which is what working in uint64_t and converting back gives. */
static struct number apply(size_t op, struct number left, struct number right)
{
    const enum kind kind =
        op == LEFT || op == RIGHT ? promoted_kind(left.kind) : common_kind(left.kind, right.kind);
    const uint64_t a = as(kind, left.bits).bits, b = as(kind, right.bits).bits;
    const int64_t x = (int64_t)a, y = (int64_t)b;
    const bool less = is_signed(kind) ? x < y : a < b;
    const bool truths[] = {less,   !less && a != b, less || a == b, !less,
                           a == b, a != b,          a && b,         a || b};
    const uint64_t plain[] = {a + b, a - b, a * b, 0, 0, a & b, a | b, a ^ b};

    if (op >= LESS)
        return as(I32, truths[op - LESS]);
    if (op == LEFT || op == RIGHT)
        return as(kind, op == LEFT ? a << b : is_signed(kind) ? (uint64_t)(x >> b) : a >> b);
    if (op != DIVIDE && op != REMAINDER)
        return as(kind, plain[op]);
    if (b == 0 || (is_signed(kind) && y == -1))
        return as(kind, op == DIVIDE ? 0 - a : 0);
    if (is_signed(kind))
        return as(kind, (uint64_t)(op == DIVIDE ? x / y : x % y));
    return as(kind, op == DIVIDE ? a / b : a % b);
}

static struct number generate(int depth);

/* A divisor is made odd, and a shift count small, so that every result is defined. */
static struct number generate_binary(int depth)
{
    const size_t op = random_below(COUNT_OF(operators));
    const bool divides = op == DIVIDE || op == REMAINDER, shifts = op == LEFT || op == RIGHT;
    const struct number left = generate(depth - 1);

    add(say(" %s (", operators[op]));
    struct number right = generate(depth - 1);
    add(divides ? " | 1)" : shifts ? " & 31)" : ")");
    if (divides || shifts)
        right = apply(divides ? BIT_OR : BIT_AND, right, as(I32, divides ? 1 : 31));
    return apply(op, left, right);
}

static struct number generate_unary(int depth)
{
    const size_t choice = random_below(4);
    const enum kind cast = (enum kind)random_below(KINDS);

    add(choice == 0 ? "-" : choice == 1 ? "~" : choice == 2 ? "!" : say("(%s)", type_names[cast]));
    const struct number operand = generate(depth - 1);
    if (choice < 2)
        return as(promoted_kind(operand.kind), choice == 0 ? 0 - operand.bits : ~operand.bits);
    return choice == 2 ? as(I32, operand.bits == 0) : as(cast, operand.bits);
}

static struct number generate_choice(int depth)
{
    const struct number condition = generate(depth - 1);

    add(" ? ");
    const struct number yes = generate(depth - 1);
    add(" : ");
    const struct number no = generate(depth - 1);
    return as(common_kind(yes.kind, no.kind), condition.bits != 0 ? yes.bits : no.bits);
}

static struct number generate(int depth)
{
    const size_t shape = depth == 0 ? 0 : random_below(8);

    if (shape == 0) {
        const size_t which = random_below(KINDS);
        add(say("v%zu", which));
        return variables[which];
    }
    add("(");
    const struct number value = shape == 1   ? generate_choice(depth)
                                : shape == 2 ? generate_unary(depth)
                                             : generate_binary(depth);
    add(")");
    return value;
}

/* Edges matter most: small numbers, and those near a power of two. */
static uint64_t interesting_bits(void)
{
    const uint64_t near = random_below(5) - UINT64_C(2);

    return random_below(2)
               ? random_bits()
               : near + (random_below(2) ? 0 : UINT64_C(1) << (8 * (1 + random_below(8)) - 1));
}

static void random_expressions_agree_with_the_host(void **state)
{
    static char program[2 * TEXT_BYTES];
    char expected[64];

    (void)state;
    for (int round = 0; round < EXPRESSIONS; round++) {
        expression[0] = '\0';
        for (int kind = 0; kind < KINDS; kind++) {
            variables[kind] = as((enum kind)kind, interesting_bits());
            add(say("%s%s v%d = %" PRIu64 "u; ", random_below(3) ? "" : "static ", type_names[kind],
                    kind, variables[kind].bits));
        }
        add("print((unsigned long)");
        const struct number value = generate(DEEPEST);
        snprintf(program, sizeof program, "main() { %s); }", expression);
        snprintf(expected, sizeof expected, "%" PRIu64 " ", value.bits);
        run_text(program);
        if (strcmp(outcome.output, expected) != 0)
            fail_msg("%s\ngave %s, not %s\n%s", program, outcome.output, expected,
                     outcome.messages);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(random_expressions_agree_with_the_host)};

    return cmocka_run_group_tests(tests, NULL, end_last_session);
}
