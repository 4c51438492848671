/* local_var_stack as it really is, with its blank entries and its waiting arguments. */
#ifndef STACK_ENTRIES_H
#define STACK_ENTRIES_H

#include <stddef.h>

void reset_stack_entries(void);

/* Records the changes since the last time. None lies below the call at this index of call_stack. */
void update_stack_entries(size_t depth);

#endif
