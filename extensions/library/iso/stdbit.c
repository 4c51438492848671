/* C23's questions about the bits of an unsigned integer. The argument's type gives the width. */
#include "base/host/basics.h"
#include "library/library.h"

static int width_of_bits(struct value value)
{
    if (!is_integer(value.type) || !is_unsigned(value.type) || value.type->kind == TYPE_BOOL)
        library_error(say("it needs an unsigned integer, such as 5u, and this is '%s'",
                          type_name(value.type)));
    return (int)value.type->size * 8;
}

/* One function serves several rows, whose names say which bits are meant, and from which end. */
static bool name_says(const char *word)
{
    return strstr(running_name(), word) != NULL;
}

/* How many bits in a row are `bit`, from one end. */
static int run_of(struct value value, unsigned bit, bool from_top)
{
    const int width = width_of_bits(value);
    int count = 0;

    while (count < width && (value.u >> (from_top ? width - 1 - count : count) & 1) == bit)
        count++;
    return count;
}

static int ones_in(struct value value)
{
    int count = 0;

    for (int i = width_of_bits(value); i-- > 0;)
        count += (int)(value.u >> i & 1);
    return count;
}

static int bits_needed(struct value value)
{
    return width_of_bits(value) - run_of(value, 0, true);
}

static struct value call_run(const struct value *args)
{
    return int_value(run_of(args[0], name_says("_one"), name_says("leading")));
}

/* Places count from 1, and 0 means that there is no such bit. */
static struct value call_first(const struct value *args)
{
    const int passed = run_of(args[0], !name_says("_one"), name_says("leading"));

    return int_value(passed < width_of_bits(args[0]) ? passed + 1 : 0);
}

static struct value call_count(const struct value *args)
{
    const int ones = ones_in(args[0]);

    return int_value(name_says("_one") ? ones : width_of_bits(args[0]) - ones);
}

static struct value call_has_single_bit(const struct value *args)
{
    return int_value(ones_in(args[0]) == 1);
}

static struct value call_bit_width(const struct value *args)
{
    return int_value(bits_needed(args[0]));
}

static struct value call_bit_floor(const struct value *args)
{
    const int needed = bits_needed(args[0]);

    return size_value(needed > 0 ? UINT64_C(1) << (needed - 1) : 0);
}

/* 0 if the power of two does not fit in the type. */
static struct value call_bit_ceil(const struct value *args)
{
    const int needed = bits_needed(args[0]);

    if (ones_in(args[0]) == 1)
        return args[0];
    return size_value(needed < width_of_bits(args[0]) ? UINT64_C(1) << needed : 0);
}

/* Each comes for any type, and then for five by name. A result is `result`, or the argument's. */
#define AS_UNSIGNED(type) "unsigned"
#define AS_BOOL(type) "bool"
#define AS_ARGUMENT(type) type
/* clang-format off */
#define ROWS(name, RESULT, run)                                                                    \
    {"stdc_" name, RESULT("unsigned long long") " (any)", run},                                    \
    {"stdc_" name "_uc", RESULT("unsigned char") " (unsigned char)", run},                         \
    {"stdc_" name "_us", RESULT("unsigned short") " (unsigned short)", run},                       \
    {"stdc_" name "_ui", RESULT("unsigned") " (unsigned)", run},                                   \
    {"stdc_" name "_ul", RESULT("unsigned long") " (unsigned long)", run},                         \
    {"stdc_" name "_ull", RESULT("unsigned long long") " (unsigned long long)", run}
/* clang-format on */

static const struct intern_func_type functions[] = {
    ROWS("leading_zeros", AS_UNSIGNED, call_run),
    ROWS("leading_ones", AS_UNSIGNED, call_run),
    ROWS("trailing_zeros", AS_UNSIGNED, call_run),
    ROWS("trailing_ones", AS_UNSIGNED, call_run),
    ROWS("first_leading_zero", AS_UNSIGNED, call_first),
    ROWS("first_leading_one", AS_UNSIGNED, call_first),
    ROWS("first_trailing_zero", AS_UNSIGNED, call_first),
    ROWS("first_trailing_one", AS_UNSIGNED, call_first),
    ROWS("count_zeros", AS_UNSIGNED, call_count),
    ROWS("count_ones", AS_UNSIGNED, call_count),
    ROWS("has_single_bit", AS_BOOL, call_has_single_bit),
    ROWS("bit_width", AS_UNSIGNED, call_bit_width),
    ROWS("bit_floor", AS_ARGUMENT, call_bit_floor),
    ROWS("bit_ceil", AS_ARGUMENT, call_bit_ceil),
    {0},
};

const struct standard_header stdbit_header = {
    "stdbit.h",
    SIZE_AND_NULL "#include <stdint.h>\n#define __STDC_VERSION_STDBIT_H__ 202311L\n"
                  "#define __STDC_ENDIAN_LITTLE__ 1234\n#define __STDC_ENDIAN_BIG__ 4321\n"
                  "#define __STDC_ENDIAN_NATIVE__ __STDC_ENDIAN_LITTLE__\n"
                  "#define stdc_bit_floor(value) ((__typeof__(value))stdc_bit_floor(value))\n"
                  "#define stdc_bit_ceil(value) ((__typeof__(value))stdc_bit_ceil(value))\n",
    functions, NULL};
