/* At a prompt, an entry with an error must leave no trace. The journal keeps what it overwrote. */
#ifndef JOURNAL_H
#define JOURNAL_H

#include <stddef.h>

/* Call before changing something that may be older than the entry. Elsewhere it does nothing. */
void remember(void *place, size_t size);
#define REMEMBER(lvalue) remember(&(lvalue), sizeof(lvalue))

void undo_journal(void);
void clear_journal(void);

#endif
