/* littlec --test=CASES PROGRAM...: runs every program on every case. docs/marking.md describes it.
 */
#ifndef MARKING_H
#define MARKING_H

#include "classroom/options.h"

/* Returns the exit status. */
int mark_programs(const struct options *options);

#endif
