#ifndef LEAKS_H
#define LEAKS_H

/* Warns of the heap blocks that are still alive, grouped by the call that allocated them. */
void report_leaks(void);

#endif
