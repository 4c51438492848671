/* local_var_stack as it really is, with its blank entries and its waiting arguments. */
#ifndef STACK_ENTRIES_H
#define STACK_ENTRIES_H

#include <stddef.h>

void reset_stack_entries(void);

/* Records the changes since the last time. None lies below the index `lowest`. */
void update_stack_entries(size_t lowest);

#endif
