#include "library/iso/calendar.h"

#include <time.h>

enum {
    MINUTE = 60,
    HOUR = 60 * MINUTE,
    DAY = 24 * HOUR,
    DAYS_IN_400_YEARS = 146097,
    THURSDAY = 4, /* the 1st of January 1970 */
    /* Every host's localtime() knows the years between these. */
    FIRST_SAFE_YEAR = 1971,
    LAST_SAFE_YEAR = 2037
};

int64_t floor_divide(int64_t a, int64_t b)
{
    return a / b - (a % b < 0);
}

int64_t floor_remainder(int64_t a, int64_t b)
{
    return a % b + (a % b < 0 ? b : 0);
}

int days_in_year(int64_t year)
{
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 366 : 365;
}

static int64_t leap_years_before(int64_t year)
{
    return floor_divide(year - 1, 4) - floor_divide(year - 1, 100) + floor_divide(year - 1, 400);
}

/* Days are counted from the 1st of January 1970. */
static int64_t first_day_of(int64_t year)
{
    return (year - 1970) * 365 + leap_years_before(year) - leap_years_before(1970);
}

static int days_before_month(int64_t year, int64_t month)
{
    static const int days[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};

    return days[month] + (month > 1 && days_in_year(year) == 366);
}

static int64_t year_of(int64_t day)
{
    int64_t year = 1970 + floor_divide(day * 400, DAYS_IN_400_YEARS) + 1;

    while (first_day_of(year) > day)
        year--;
    return year;
}

bool split_moment(int64_t moment, const struct zone *zone, struct date *date)
{
    const int64_t seconds = floor_remainder(moment, DAY) + zone->offset;
    const int64_t day = floor_divide(moment, DAY) + floor_divide(seconds, DAY), year = year_of(day);
    const int32_t time_of_day = (int32_t)floor_remainder(seconds, DAY);
    const int32_t year_day = (int32_t)(day - first_day_of(year));
    int32_t month = 11;

    while (month > 0 && days_before_month(year, month) > year_day)
        month--;
    *date = (struct date){.second = time_of_day % MINUTE,
                          .minute = time_of_day % HOUR / MINUTE,
                          .hour = time_of_day / HOUR,
                          .day = year_day - days_before_month(year, month) + 1,
                          .month = month,
                          .years_since_1900 = (int32_t)(year - FIRST_YEAR),
                          .weekday = (int32_t)floor_remainder(day + THURSDAY, 7),
                          .year_day = year_day,
                          .summer = zone->is_summer};
    return date->years_since_1900 == year - FIRST_YEAR;
}

int64_t moment_in_greenwich(const struct date *date)
{
    const int64_t year = FIRST_YEAR + floor_divide(date->month, 12) + date->years_since_1900;
    const int64_t day = first_day_of(year) +
                        days_before_month(year, floor_remainder(date->month, 12)) + date->day - 1;

    return day * DAY + (int64_t)date->hour * HOUR + (int64_t)date->minute * MINUTE + date->second;
}

/* The same moment in the nearest safe year that has the same calendar. */
static int64_t in_safe_year(int64_t moment)
{
    const int64_t year = year_of(floor_divide(moment, DAY));
    int64_t twin = year < FIRST_SAFE_YEAR ? FIRST_SAFE_YEAR : LAST_SAFE_YEAR;

    while (days_in_year(twin) != days_in_year(year) ||
           (first_day_of(twin) - first_day_of(year)) % 7 != 0)
        twin += year < FIRST_SAFE_YEAR ? 1 : -1;
    return (floor_divide(moment, DAY) - first_day_of(year) + first_day_of(twin)) * DAY +
           floor_remainder(moment, DAY);
}

/* Windows has only long names, such as "Pacific Standard Time". Those become the offset. */
static void name_zone(struct zone *zone, const struct tm *local)
{
    const int minutes = abs((int)(zone->offset / MINUTE));

    if (strftime(zone->name, sizeof zone->name, "%Z", local) > 0 && strchr(zone->name, ' ') == NULL)
        return;
    snprintf(zone->name, sizeof zone->name, "%s",
             zone->offset == 0
                 ? "UTC"
                 : say("%c%02d%02d", zone->offset < 0 ? '-' : '+', minutes / 60, minutes % 60));
}

static bool ask_host(int64_t moment, struct zone *zone)
{
    const time_t host_moment = (time_t)moment;
    const struct tm *const local = host_moment == moment ? localtime(&host_moment) : NULL;

    if (local == NULL)
        return false;

    const struct date shown = {local->tm_sec,
                               local->tm_min,
                               local->tm_hour,
                               local->tm_mday,
                               local->tm_mon,
                               local->tm_year,
                               0,
                               0,
                               0};
    zone->offset = moment_in_greenwich(&shown) - moment;
    zone->is_summer = local->tm_isdst > 0;
    name_zone(zone, local);
    return true;
}

struct zone local_zone_at(int64_t moment)
{
    struct zone zone = {.name = "UTC"};

    if (!ask_host(moment, &zone))
        ask_host(in_safe_year(moment), &zone);
    return zone;
}

/* Where there is no such season near, it is taken to be an hour off. */
struct zone local_zone_in_season(int64_t moment, bool summer)
{
    enum { MONTH = 30 * DAY, MONTHS_SEARCHED = 12 };

    for (int64_t months = 0; months <= MONTHS_SEARCHED;
         months = months < 0 ? -months : -months - 1) {
        const struct zone nearby = local_zone_at(moment + months * MONTH);

        if (nearby.is_summer == summer)
            return nearby;
    }
    struct zone zone = local_zone_at(moment);
    zone.offset += summer ? HOUR : -HOUR;
    return zone;
}

/* The offset depends on the moment, which depends on the offset, so this takes two guesses. They
 * disagree only about a time that the clocks jumped over. */
int64_t moment_in_local_zone(const struct date *date)
{
    const int64_t shown = moment_in_greenwich(date);
    const int64_t first = shown - local_zone_at(shown).offset;
    const int64_t second = shown - local_zone_at(first).offset;
    const bool skipped = second != shown - local_zone_at(second).offset;
    const int64_t moment = skipped && first > second ? first : second;

    return date->summer < 0 ? moment
                            : shown - local_zone_in_season(moment, date->summer > 0).offset;
}
