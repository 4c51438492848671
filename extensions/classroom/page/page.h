#ifndef PAGE_H
#define PAGE_H

#include "classroom/options.h"

/* --html: runs the file while recording it, and writes one page that needs nothing else. */
int write_walkthrough(const struct options *options);

#endif
