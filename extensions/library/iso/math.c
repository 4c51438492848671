/* Each function comes in three sizes: sin, sinf and sinl. A long double is a double here. */
#include <errno.h>
#include <float.h>
#include <math.h>

#include "base/host/basics.h"
#include "library/library.h"

/* Hosts differ over errno and the sign of a NaN, so both are worked out here from the result. What
 * glibc does on x86-64 depends on the function: */
enum manner {
    PLAIN,
    POSITIVE_NAN = 1, /* outside its domain it gives nan, where the others give -nan */
    UNDERFLOWS = 2,   /* it sets ERANGE when a result is so small that it becomes zero */
    SILENT = 4        /* it never sets errno */
};

/* clang-format off */
#define OF_ONE(X)                                                                                  \
    X(sin, PLAIN) X(cos, PLAIN) X(tan, PLAIN) X(asin, POSITIVE_NAN) X(acos, POSITIVE_NAN)          \
    X(atan, PLAIN) X(sinh, PLAIN) X(cosh, PLAIN) X(tanh, PLAIN) X(asinh, PLAIN) X(acosh, PLAIN)    \
    X(atanh, PLAIN) X(exp, UNDERFLOWS) X(exp2, UNDERFLOWS) X(expm1, PLAIN) X(log, PLAIN)           \
    X(log10, POSITIVE_NAN) X(log2, PLAIN) X(log1p, PLAIN) X(logb, SILENT) X(sqrt, PLAIN)           \
    X(cbrt, PLAIN) X(fabs, PLAIN) X(ceil, PLAIN) X(floor, PLAIN) X(round, PLAIN) X(trunc, PLAIN)   \
    X(rint, PLAIN) X(nearbyint, PLAIN) X(erf, PLAIN) X(erfc, UNDERFLOWS)                           \
    X(tgamma, POSITIVE_NAN | UNDERFLOWS) X(lgamma, PLAIN)
#define OF_TWO(X)                                                                                  \
    X(atan2, UNDERFLOWS) X(pow, UNDERFLOWS) X(hypot, PLAIN) X(fmod, PLAIN) X(remainder, PLAIN)     \
    X(copysign, PLAIN) X(nextafter, UNDERFLOWS) X(fdim, PLAIN) X(fmax, PLAIN) X(fmin, PLAIN)
/* clang-format on */

/* `x` and `y` are the arguments; a function of one gives it twice. */
static struct value checked(double result, double x, double y, unsigned manner)
{
    if (usually(isnormal(result)) || isnan(x) || isnan(y))
        return double_value(result);
    if (isnan(result)) {
        if (!(manner & SILENT))
            set_errno(EDOM);
        return double_value(copysign((double)NAN, manner & POSITIVE_NAN ? 1 : -1));
    }
    const bool underflow = (manner & UNDERFLOWS) && result == 0 && x != 0 && y != 0;
    if ((isinf(result) || underflow) && isfinite(x) && isfinite(y) && !(manner & SILENT))
        set_errno(ERANGE);
    return double_value(result);
}

#define DEFINE(name, type, expression, last, manner)                                               \
    static struct value call_##name(const struct value *args)                                      \
    {                                                                                              \
        const type x = (type)args[0].f, y = (type)args[last].f;                                    \
        return checked((type)(expression), x, y, manner);                                          \
    }
#define DEFINE_OF_ONE(name, manner)                                                                \
    DEFINE(name, double, name(x), 0, manner) DEFINE(name##f, float, name##f(x), 0, manner)
#define DEFINE_OF_TWO(name, manner)                                                                \
    DEFINE(name, double, name(x, y), 1, manner)                                                    \
    DEFINE(name##f, float, name##f(x, y), 1, manner)

OF_ONE(DEFINE_OF_ONE)
OF_TWO(DEFINE_OF_TWO)
DEFINE(ldexp, double, ldexp(x, (int)args[1].i), 0, UNDERFLOWS)
DEFINE(ldexpf, float, ldexpf(x, (int)args[1].i), 0, UNDERFLOWS)
#define FMA_MANNER (isnan(args[2].f) ? SILENT | POSITIVE_NAN : SILENT)
DEFINE(fma, double, fma(x, y, args[2].f), 1, FMA_MANNER)
DEFINE(fmaf, float, fmaf(x, y, (float)args[2].f), 1, FMA_MANNER)

static struct value call_frexp(const struct value *args)
{
    int exponent = 0;
    const double fraction = frexp(args[0].f, &exponent);

    write_scalar(args[1].p, basic_type(TYPE_INT), int_value(exponent));
    return double_value(fraction);
}

static struct value call_modf(const struct value *args)
{
    double whole = 0;
    const double fraction = modf(args[0].f, &whole);

    write_scalar(args[1].p, args[0].type, double_value(whole));
    return double_value(fraction);
}

/* Hosts keep different numbers of the quotient's low bits. These are the three of x86-64. */
static struct value call_remquo(const struct value *args)
{
    const double x = args[0].f, y = args[1].f, rest = remainder(x, y);

    if (!isnan(rest))
        write_scalar(args[2].p, basic_type(TYPE_INT),
                     double_value(rint(fmod(x, 8 * y) / y - rest / y)));
    return checked(rest, x, y, SILENT);
}

static struct value call_ilogb(const struct value *args)
{
    const double x = args[0].f;

    if (isfinite(x) && x != 0)
        return int_value(ilogb(x));
    set_errno(EDOM);
    return int_value(isinf(x) ? INT32_MAX : INT32_MIN);
}

static struct value call_nan(const struct value *args)
{
    (void)args;
    return double_value(copysign((double)NAN, 1));
}

static struct value call_isnan(const struct value *args)
{
    return int_value(isnan(args[0].f) != 0);
}

static struct value call_isinf(const struct value *args)
{
    return int_value(isinf(args[0].f) ? (args[0].f > 0 ? 1 : -1) : 0);
}

static struct value call_isfinite(const struct value *args)
{
    return int_value(isfinite(args[0].f) != 0);
}

static struct value call_signbit(const struct value *args)
{
    return int_value(signbit(args[0].f) != 0);
}

/* The numbers are those of FP_NAN to FP_NORMAL below. */
static struct value call_fpclassify(const struct value *args)
{
    const double x = is_floating(args[0].type) ? fabs(args[0].f) : (double)(args[0].i != 0);
    const double smallest = args[0].type->kind == TYPE_FLOAT ? FLT_MIN : DBL_MIN;

    return int_value(isnan(x) ? 0 : isinf(x) ? 1 : x == 0 ? 2 : x < smallest ? 3 : 4);
}

/* `T` stands for each floating type in turn in the prototype, which is written in pieces. */
#define SIZES(name, PROTOTYPE, run, run_float)                                                     \
    {#name, PROTOTYPE("double"), run}, {#name "f", PROTOTYPE("float"), run_float},                 \
        {#name "l", PROTOTYPE("long double"), run},
#define ONE(T) "pure " T " (" T ")"
#define TWO(T) "pure " T " (" T ", " T ")"
#define THREE(T) "pure " T " (" T ", " T ", " T ")"
#define WITH_INT(T) "pure " T " (" T ", int)"
#define WITH_INT_OUT(T) T " (" T ", int *)"
#define WITH_OUT(T) T " (" T ", " T " *)"
#define TWO_WITH_INT_OUT(T) T " (" T ", " T ", int *)"
#define TO_INT(T)                                                                                  \
    "pure "                                                                                        \
    "int (" T ")"
#define TO_LONG(T)                                                                                 \
    "pure "                                                                                        \
    "long (" T ")"
#define TO_LONG_LONG(T)                                                                            \
    "pure "                                                                                        \
    "long long (" T ")"
#define FROM_STRING(T) "pure " T " (const char *)"
#define ROWS_OF_ONE(name, manner) SIZES(name, ONE, call_##name, call_##name##f)
#define ROWS_OF_TWO(name, manner) SIZES(name, TWO, call_##name, call_##name##f)

/* A result is converted to the prototype's type, so round() can serve as lround() too. */
static const struct intern_func_type functions[] = {
    /* clang-format off */
    OF_ONE(ROWS_OF_ONE)
    OF_TWO(ROWS_OF_TWO)
    SIZES(ldexp, WITH_INT, call_ldexp, call_ldexpf)
    SIZES(scalbn, WITH_INT, call_ldexp, call_ldexpf)
    SIZES(frexp, WITH_INT_OUT, call_frexp, call_frexp)
    SIZES(modf, WITH_OUT, call_modf, call_modf)
    SIZES(remquo, TWO_WITH_INT_OUT, call_remquo, call_remquo)
    SIZES(fma, THREE, call_fma, call_fmaf)
    SIZES(ilogb, TO_INT, call_ilogb, call_ilogb)
    SIZES(lround, TO_LONG, call_round, call_round)
    SIZES(llround, TO_LONG_LONG, call_round, call_round)
    SIZES(lrint, TO_LONG, call_rint, call_rint)
    SIZES(llrint, TO_LONG_LONG, call_rint, call_rint)
    SIZES(nan, FROM_STRING, call_nan, call_nan)
    {"isnan", "int (double)", call_isnan},
    {"isinf", "int (double)", call_isinf},
    {"isfinite", "int (double)", call_isfinite},
    {"signbit", "int (double)", call_signbit},
    {"fpclassify", "int (any)", call_fpclassify},
    {0},
    /* clang-format on */
};

const struct standard_header math_header = {
    "math.h",
    "typedef float float_t;\ntypedef double double_t;\n"
    "#define HUGE_VAL 1e999\n#define HUGE_VALF 1e999F\n#define HUGE_VALL 1e999L\n"
    "#define INFINITY 1e999F\n#define NAN (-(0.0F / 0.0F))\n"
    "#define FP_NAN 0\n#define FP_INFINITE 1\n#define FP_ZERO 2\n#define FP_SUBNORMAL 3\n"
    "#define FP_NORMAL 4\n#define isnormal(x) (fpclassify(x) == FP_NORMAL)\n"
    "#define FP_ILOGB0 (-2147483647 - 1)\n#define FP_ILOGBNAN FP_ILOGB0\n"
    "#define MATH_ERRNO 1\n#define MATH_ERREXCEPT 2\n#define math_errhandling MATH_ERRNO\n"
    "#define isgreater(x, y) ((x) > (y))\n#define isgreaterequal(x, y) ((x) >= (y))\n"
    "#define isless(x, y) ((x) < (y))\n#define islessequal(x, y) ((x) <= (y))\n"
    "#define islessgreater(x, y) (fabs((x) - (y)) > 0)\n"
    "#define isunordered(x, y) (isnan(x) | isnan(y))\n"
    "#define M_E 2.7182818284590452354\n#define M_LOG2E 1.4426950408889634074\n"
    "#define M_LOG10E 0.43429448190325182765\n#define M_LN2 0.69314718055994530942\n"
    "#define M_LN10 2.30258509299404568402\n#define M_PI 3.14159265358979323846\n"
    "#define M_PI_2 1.57079632679489661923\n#define M_PI_4 0.78539816339744830962\n"
    "#define M_1_PI 0.31830988618379067154\n#define M_2_PI 0.63661977236758134308\n"
    "#define M_2_SQRTPI 1.12837916709551257390\n#define M_SQRT2 1.41421356237309504880\n"
    "#define M_SQRT1_2 0.70710678118654752440\n",
    functions, NULL};
