/* Keeps a program that is being marked away from the cases and from the other programs. */
#ifndef BOUNDS_H
#define BOUNDS_H

#include "classroom/marking/cases.h"

/* Sets the limits on files in `options`, for its program `file`. It keeps both pointers. */
void set_bounds(struct options *options, const struct case_list *cases);

#endif
