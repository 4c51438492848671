#ifndef LISTINGS_H
#define LISTINGS_H

#include "classroom/options.h"

/* --tokens and --prescan: the chapter's tables, without running the program. */
int list_tables(const struct options *options);

#endif
