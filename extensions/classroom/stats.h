/* --stats: how much work the interpreter has done, on standard error. */
#ifndef STATS_H
#define STATS_H

void start_stats(void);

/* It shows nothing unless they were started. */
void show_stats(void);

#endif
