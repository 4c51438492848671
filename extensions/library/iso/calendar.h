/* Dates and times of day. The host is asked only for the local time zone, so the results are the
 * same everywhere, before 1970 and after 2038 too. A moment is a count of seconds since 1970. */
#ifndef CALENDAR_H
#define CALENDAR_H

#include "base/host/basics.h"

enum { FIRST_YEAR = 1900, ZONE_NAME_BYTES = 16 };

struct zone {
    int64_t offset; /* seconds ahead of Greenwich */
    bool is_summer;
    char name[ZONE_NAME_BYTES];
};

/* The nine ints of the program's struct tm, in its order and with its meanings. */
struct date {
    int32_t second, minute, hour, day, month, years_since_1900, weekday, year_day, summer;
};

struct zone local_zone_at(int64_t moment);

/* The local zone as it is in the summer, or the winter, nearest to that moment. */
struct zone local_zone_in_season(int64_t moment, bool summer);

/* What a calendar and a clock in that zone show. False if the year does not fit in an int. */
bool split_moment(int64_t moment, const struct zone *zone, struct date *date);

/* The way back. Fields may be out of range: the 32nd of January is the 1st of February. */
int64_t moment_in_greenwich(const struct date *date);
int64_t moment_in_local_zone(const struct date *date);

int days_in_year(int64_t year);

/* Division that rounds down, and its remainder, which is never negative. */
int64_t floor_divide(int64_t a, int64_t b);
int64_t floor_remainder(int64_t a, int64_t b);

/* sys_time.c. The present time, for dos.h and windows.h too. It takes in any waits that were
 * skipped. */
int64_t microseconds_now(void);
struct date date_now(bool is_local, int64_t *milliseconds);

/* strftime.c. It gives up once `out` is longer than `most`. */
void add_date(struct text *out, const char *format, const struct date *date,
              const struct zone *zone, size_t most);

#endif
