#include "library/course/course.h"
#include "library/library.h"

enum { UTC_BASE = 1, MILLION = 1000000, THOUSAND = 1000 };

/* The members of the program's struct tm, in order. */
enum tm_member { SECOND, MINUTE, HOUR, DAY, MONTH, YEAR, WEEKDAY };

/* A struct timespec, which the caller ends. */
static address new_time_stamp(void)
{
    const address stamp = library_object("the present time", 2 * sizeof(int64_t));

    call_standard("timespec_get",
                  (const struct value[]){pointer_value(stamp), int_value(UTC_BASE)});
    return stamp;
}

int64_t microseconds_now(void)
{
    const address stamp = new_time_stamp();
    const int64_t now = read_integer_at(stamp, TYPE_LONG, 0) * MILLION +
                        read_integer_at(stamp, TYPE_LONG, 1) / THOUSAND;

    end_library_object(stamp);
    return now;
}

struct moment moment_now(const char *split)
{
    const address stamp = new_time_stamp();
    const address tm = call_standard(split, (const struct value[]){pointer_value(stamp)}).p;
    const struct moment now = {.year = read_integer_at(tm, TYPE_INT, YEAR) + 1900,
                               .month = read_integer_at(tm, TYPE_INT, MONTH) + 1,
                               .day = read_integer_at(tm, TYPE_INT, DAY),
                               .weekday = read_integer_at(tm, TYPE_INT, WEEKDAY),
                               .hour = read_integer_at(tm, TYPE_INT, HOUR),
                               .minute = read_integer_at(tm, TYPE_INT, MINUTE),
                               .second = read_integer_at(tm, TYPE_INT, SECOND),
                               .millisecond = read_integer_at(stamp, TYPE_LONG, 1) / MILLION};

    end_library_object(stamp);
    return now;
}
