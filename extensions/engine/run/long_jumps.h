/* The program's own setjmp() and longjmp().
 *
 * A call of a function that has a setjmp runs under a safe point. longjmp() drops the calls above
 * it and jumps there, as an error would. The body is then entered again, as by a goto to the
 * expression with the setjmp in it, which this time yields longjmp's value. */
#ifndef LONG_JUMPS_H
#define LONG_JUMPS_H

#include "mccommon.h"

/* The calls in progress that a longjmp can return to, latest first. */
extern struct catcher *catchers;

/* For the prescan. Returns the point's number, from 1. */
size_t add_return_point(const struct function *function, const struct label *label);

/* interp_block() for the body of the call that has just started. */
enum flow interp_block_for_longjmp(void);

void reset_long_jumps(void);

#endif
