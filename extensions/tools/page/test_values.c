#include "base/types/conversions.h"
#include "engine/queries/queries.h"
#include "tools/page/recorders.h"
#include "tools/trace/event_text.h"

enum { LONGEST_TEXT = 100, MOST_OPERANDS = 200, LAST_ASCII = 127 };

struct showing {
    struct text values, remark;
    int operands;
};

static bool is_letter(const struct token *operand)
{
    return operand->code == CHARACTER || type_of(operand)->kind == TYPE_CHAR;
}

static bool is_ascii(struct value value)
{
    return is_integer(value.type) && value.u <= LAST_ASCII;
}

static const char *letter_text(struct value value)
{
    return drawn_text(change_type(value, basic_type(TYPE_CHAR)));
}

/* The first remark is enough: a caption has two lines. */
static void remark(struct showing *out, const char *text)
{
    if (out->remark.length == 0)
        add_string(&out->remark, text);
}

static bool looks_different(struct value before, struct value after)
{
    if (is_floating(before.type))
        return strcmp(value_text(before), value_text(after)) != 0;
    if (is_floating(after.type))
        return change_type(before, basic_type(TYPE_DOUBLE)).f != after.f;
    return !holds_exactly(after.type, before);
}

/* A number is shown as it is compared, so that the comparison can be believed as it stands. */
static const char *compared_text(struct showing *out, const struct token *operand,
                                 struct value value)
{
    const struct token *const other = other_side(operand);
    const struct value rival = value_given_by(other);
    const struct value compared = change_type(value, common_type(value.type, type_of(other)));

    if (looks_different(value, compared)) {
        remark(out, say(" To compare it, \n%s\n is converted from \n%s\n to \n%s\n.",
                        text_of(operand), type_name(value.type), type_name(compared.type)));
        return value_text(compared);
    }
    if (is_ascii(value) && rival.type != NULL && is_ascii(rival) &&
        (operand->code == CHARACTER || other->code == CHARACTER ||
         (is_letter(operand) && (is_letter(other) || rival.u == 0))))
        return letter_text(value);
    if (is_letter(operand) && is_integer(value.type) && value.i == (int8_t)value.i)
        remark(out, say(" The code of \n%s\n is %lld.", letter_text(value), (long long)value.i));
    return is_letter(operand) || is_floating(compared.type) ? value_text(compared) : NULL;
}

static const char *operand_text(struct showing *out, const struct token *operand,
                                struct value value)
{
    const bool is_compared = is_comparison(user_of(operand)) && is_arithmetic(value.type) &&
                             is_arithmetic(type_of(other_side(operand)));
    const char *const compared = is_compared ? compared_text(out, operand, value) : NULL;

    if (compared != NULL)
        return compared;
    /* 0x1F and the names of an enum say more than their values. */
    if (operand->note.action == ACT_CONSTANT && first_of(operand) == last_of(operand) &&
        is_integer(value.type))
        return operand->code == NAME ? written_text(operand, operand) : spelling(operand);
    return drawn_text(value);
}

/* An operand that && or || passed over has no value, and stays as it was written. */
static void add_operand(struct showing *out, const struct token *operand)
{
    const struct value value = value_given_by(operand);
    const bool has_parts = is_truth_value(operand) || (value.type == NULL && is_binary(operand));

    if (++out->operands > MOST_OPERANDS)
        return;
    if (!has_parts) {
        add_string(&out->values, value.type != NULL
                                     ? operand_text(out, operand, value)
                                     : text_between(outer_first(operand), outer_last(operand)));
        return;
    }
    add_string(&out->values, is_bracketed(operand) ? "(" : "");
    if (is_binary(operand))
        add_operand(out, left_of(operand));
    add_format(&out->values, is_binary(operand) ? " %s " : "%s", spelling(operand));
    add_operand(out, right_of(operand));
    add_string(&out->values, is_bracketed(operand) ? ")" : "");
}

const char *test_sentence(const struct token *test, bool holds, const char *consequence)
{
    struct showing out = {0};
    struct text sentence = {0};

    add_operand(&out, test);

    const char *const written = written_text(outer_first(test), outer_last(test));
    add_format(&sentence, "\n%s\n is ", written);
    if (out.values.length <= LONGEST_TEXT && out.operands <= MOST_OPERANDS &&
        strcmp(string_of(&out.values), written) != 0)
        add_format(&sentence, "\n%s\n, which is ", string_of(&out.values));
    add_format(&sentence, "%s, so %s.%s", holds ? "true" : "false", consequence,
               string_of(&out.remark));
    free_text(&out.values);
    free_text(&out.remark);
    return said(&sentence);
}
