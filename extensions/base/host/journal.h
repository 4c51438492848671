/* At a prompt, an entry with an error must leave no trace. The journal keeps what it overwrote. */
#ifndef JOURNAL_H
#define JOURNAL_H

#include <stddef.h>

/* Call before changing something that may be older than the entry. With no journal, it is idle. */
void remember(void *place, size_t size);
#define REMEMBER(lvalue) remember(&(lvalue), sizeof(lvalue))

/* Starting again keeps all changes so far. Undoing ends the journal. */
void start_journal(void);
void undo_journal(void);

#endif
