/* The ways into the quick copy of the interpreter, for when nobody is watching. */
#ifndef QUICK_H
#define QUICK_H

#include "mccommon.h"

enum flow interp_block_quickly(void);
struct value eval_item_quickly(void);

#endif
