/* Floating arithmetic has the same results on every processor, but for the sign of a NaN. */
#ifndef REALS_H
#define REALS_H

#include <math.h>

#include "base/host/compiler.h"
#include "base/types/value.h"

/* The bits of the outcome of + - * or / on `a` and `b`, as x86-64 gives them: an operand that is a
 * NaN is passed on, and a new NaN, as from 0.0 / 0.0, is negative. */
ALWAYS_INLINE uint64_t real_bits(double outcome, double a, double b)
{
#ifdef __x86_64__
    (void)a;
    (void)b;
#else
    if (rarely(isnan(outcome)))
        outcome = isnan(a) ? a : isnan(b) ? b : copysign((double)NAN, -1);
#endif
    return double_value(outcome).u;
}

#endif
