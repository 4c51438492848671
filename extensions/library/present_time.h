/* The present time for dos.h and windows.h. It comes from time.h, so that all three agree. */
#ifndef PRESENT_TIME_H
#define PRESENT_TIME_H

#include <stdint.h>

/* As people count: the year in full, and January is 1. Sunday is 0. */
struct moment {
    int64_t year, month, day, weekday, hour, minute, second, millisecond;
};

/* Since 1970. */
int64_t microseconds_now(void);

/* `split` is "localtime" or "gmtime". */
struct moment moment_now(const char *split);

#endif
