/* The chapter's code is compiled twice. As it stands it is the careful copy, which also serves the
 * prescan, most classroom tools and --literal. The quick copy is in quick.c. */
#ifndef QUICK_H
#define QUICK_H

#include "mccommon.h"

#ifndef QUICK
#define QUICK false /* quick.c has made it true */
#endif

/* For the extensions: each does what the chapter's function does, in the quick copy if it can. */
struct value eval_exp_quickly(void);
struct value eval_item_quickly(void);
enum flow interp_block_quickly(void);
struct value run_function_quickly(const struct function *function, struct token *open, size_t base);

/* A tool may stop watching in mid-run, as a page does that is full. The careful copy then hands
 * over each statement whose keyword it has just read. */
bool can_hand_over(void);
enum flow hand_over(void);

#endif
