/* littlec.c is compiled twice. As it stands it is the careful copy, which serves the prescan, the
 * tools that watch closely, and --literal. The other is the quick copy: start at quick.c.
 *
 * A run passes from one copy to the other through doors.c. */
#ifndef QUICK_H
#define QUICK_H

#include "mccommon.h"

#ifndef QUICK
#define QUICK false /* quick.c has made it true */
#endif

/* From the careful copy: whether the quick one can take what stands at prog, and its doing so. */
bool can_be_quick(void);
enum flow run_block_quickly(void);
bool recall_exp(struct value *value);

/* From the quick copy: an expression goes down parser.c's rungs the first time that it is met. */
struct value eval_exp_carefully(void);
struct value eval_item_carefully(void);

/* The quick copy's side of the doors. Each starts after `token`, and ends on its last token. */
enum flow quick_interp_block(void);
struct value quick_expression(void);

/* For the tests: no expression gets that first time, so all that they run is run quickly. */
extern bool recalls_at_once;

#endif
