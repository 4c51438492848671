/* The program's struct tm. calendar.c does the reckoning, and sys_time.c reads the clocks. */
#include <errno.h>

#include "base/host/limits.h"
#include "library/iso/calendar.h"
#include "library/library.h"

/* After a struct date, the program's struct tm has tm_gmtoff and tm_zone. */
enum { OFFSET_AT = 40, ZONE_AT = 48, TM_BYTES = 56, DATE_BYTES = 80 };

static const struct zone greenwich = {.name = "GMT"};

static LIST_OF(address) zone_names;

/* Programs often leave the fields that do not matter unset, so there is no warning for those. */
static struct date read_date(address tm)
{
    struct date date;

    memcpy(&date, bytes_to_copy(tm, sizeof date), sizeof date);
    return date;
}

/* A program that declares struct tm for itself gives it only the standard's members. */
static bool has_zone(address tm)
{
    return room_at(tm) >= TM_BYTES;
}

/* One string for each name, which lasts for the run. */
static address zone_string(const char *name)
{
    for (size_t i = 0; i < zone_names.count; i++) {
        if (strcmp(string_at(zone_names.items[i], NULL), name) == 0)
            return zone_names.items[i];
    }
    const address string = library_string("a time zone's name", name);
    APPEND(zone_names, string);
    return string;
}

/* Gives `tm`, or 0 if no struct tm can hold that moment. */
static address write_tm(address tm, int64_t moment, struct zone zone)
{
    struct date date;

    if (!split_moment(moment, &zone, &date)) {
        set_errno(EOVERFLOW);
        return 0;
    }
    memcpy(bytes_to_write(tm, sizeof date), &date, sizeof date);
    if (has_zone(tm)) {
        write_scalar(tm + OFFSET_AT, basic_type(TYPE_LONG), long_value(zone.offset));
        write_scalar(tm + ZONE_AT, basic_type(TYPE_ULONG), pointer_value(zone_string(zone.name)));
    }
    return tm;
}

static int64_t moment_at(struct value pointer)
{
    return read_scalar(pointer.p, basic_type(TYPE_LONG)).i;
}

static struct value the_shared_tm(void)
{
    return pointer_value(shared_object("the library's struct tm", TM_BYTES));
}

static struct value call_difftime(const struct value *args)
{
    return double_value((double)args[0].i - (double)args[1].i);
}

static struct value call_mktime(const struct value *args)
{
    const struct date date = read_date(args[0].p);
    const int64_t moment = moment_in_local_zone(&date);

    return long_value(write_tm(args[0].p, moment, local_zone_at(moment)) != 0 ? moment : -1);
}

static struct value call_timegm(const struct value *args)
{
    const struct date date = read_date(args[0].p);
    const int64_t moment = moment_in_greenwich(&date);

    return long_value(write_tm(args[0].p, moment, greenwich) != 0 ? moment : -1);
}

static struct value call_gmtime_r(const struct value *args)
{
    return pointer_value(write_tm(args[1].p, moment_at(args[0]), greenwich));
}

static struct value call_localtime_r(const struct value *args)
{
    const int64_t moment = moment_at(args[0]);

    return pointer_value(write_tm(args[1].p, moment, local_zone_at(moment)));
}

static struct value call_gmtime(const struct value *args)
{
    return call_gmtime_r((const struct value[]){args[0], the_shared_tm()});
}

static struct value call_localtime(const struct value *args)
{
    return call_localtime_r((const struct value[]){args[0], the_shared_tm()});
}

static struct date read_date_to_show(address tm)
{
    const struct date date = read_date(tm);

    if ((uint32_t)date.weekday > 6 || (uint32_t)date.month > 11 || (uint32_t)date.year_day > 365 ||
        (uint32_t)date.day > 31 || (uint32_t)date.hour > 24 || (uint32_t)date.minute > 59 ||
        (uint32_t)date.second > 61)
        library_warn("time-range",
                     "a field of this struct tm is out of range; mktime puts them in range");
    return date;
}

/* Gives the length, or 0 if the text and its terminator need more than `size` bytes. */
static size_t store_date(struct value buffer, uint64_t size, const char *format,
                         const struct date *date, const struct zone *zone)
{
    const size_t room = size > 0 ? room_at(buffer.p) : 0;
    struct text out = {0};

    add_date(&out, format, date, zone, room + MAX_FIELD_WIDTH);
    const size_t length = out.length < size ? out.length : 0;
    if (out.length < size)
        memcpy(string_to_write(buffer, length + 1), string_of(&out), length + 1);
    free_text(&out);
    return length;
}

static struct value call_asctime_r(const struct value *args)
{
    const struct date date = read_date_to_show(args[0].p);

    store_date(args[1], UINT64_MAX, "%a %b%3e %T %Y\n", &date, &greenwich);
    return pointer_value(args[1].p);
}

static struct value call_asctime(const struct value *args)
{
    const address date = shared_object("the library's date string", DATE_BYTES);

    return call_asctime_r((const struct value[]){args[0], pointer_value(date)});
}

static struct value call_ctime(const struct value *args)
{
    const struct value tm = call_localtime(args);

    return tm.p != 0 ? call_asctime(&tm) : tm;
}

static struct value call_ctime_r(const struct value *args)
{
    const address own_tm = library_object("ctime_r's struct tm", TM_BYTES);
    const struct value tm =
        call_localtime_r((const struct value[]){args[0], pointer_value(own_tm)});
    const struct value result =
        tm.p != 0 ? call_asctime_r((const struct value[]){tm, args[1]}) : tm;

    end_library_object(own_tm);
    return result;
}

/* A struct tm that the program has filled in has no tm_zone, and takes the local zone's name. */
static struct zone read_zone(address tm, const struct date *date, bool needs_name)
{
    struct zone zone = {0};
    address name = 0;

    if (has_zone(tm)) {
        memcpy(&zone.offset, bytes_to_copy(tm + OFFSET_AT, sizeof zone.offset), sizeof zone.offset);
        memcpy(&name, bytes_to_copy(tm + ZONE_AT, sizeof name), sizeof name);
    }
    if (needs_name && name != 0) {
        snprintf(zone.name, sizeof zone.name, "%s", string_at(name, NULL));
    } else if (needs_name && date->summer >= 0) {
        const struct zone local = local_zone_in_season(moment_in_greenwich(date), date->summer > 0);
        memcpy(zone.name, local.name, sizeof zone.name);
    }
    return zone;
}

static struct value call_strftime(const struct value *args)
{
    const struct date date = read_date_to_show(args[3].p);
    const char *const format = string_at(args[2].p, NULL);
    const struct zone zone = read_zone(args[3].p, &date, strchr(format, 'Z') != NULL);

    return size_value(store_date(args[0], args[1].u, format, &date, &zone));
}

static void reset(void)
{
    CLEAR(zone_names);
}

static const struct intern_func_type functions[] = {
    {"asctime", "char *(const struct tm *)", call_asctime},
    {"asctime_r", "char *(const struct tm *, char *)", call_asctime_r},
    {"ctime", "char *(const long *)", call_ctime},
    {"ctime_r", "char *(const long *, char *)", call_ctime_r},
    {"difftime", "pure double (long, long)", call_difftime},
    {"gmtime", "struct tm *(const long *)", call_gmtime},
    {"gmtime_r", "struct tm *(const long *, struct tm *)", call_gmtime_r},
    {"localtime", "struct tm *(const long *)", call_localtime},
    {"localtime_r", "struct tm *(const long *, struct tm *)", call_localtime_r},
    {"mktime", "long (struct tm *)", call_mktime},
    {"strftime", "size_t (char *, size_t, const char *, const struct tm *)", call_strftime},
    {"timegm", "long (struct tm *)", call_timegm},
    {0},
};

/* Programs ask with #ifdef whether a clock is there, so each is also a macro for its own name. */
#define CLOCK(name, number)                                                                        \
    "enum { __offered_" name " = " number " };\n#ifndef " name "\n#define " name " " name          \
    "\n#endif\n"

const struct standard_header time_header = {
    "time.h",
    SIZE_AND_NULL "typedef long time_t;\ntypedef long clock_t;\ntypedef int __offered_clockid_t;\n"
                  "#define CLOCKS_PER_SEC 1000000L\n#define TIME_UTC 1\n"
                  "enum { __offered_CLK_TCK = CLOCKS_PER_SEC };\n"
                  "struct timespec { time_t tv_sec; long tv_nsec; };\n"
                  "struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday,\n"
                  "            tm_yday, tm_isdst; long tm_gmtoff; const char *tm_zone; };\n"
    /* clang-format off */
    CLOCK("CLOCK_REALTIME", "0") CLOCK("CLOCK_MONOTONIC", "1")
    CLOCK("CLOCK_PROCESS_CPUTIME_ID", "2") CLOCK("CLOCK_THREAD_CPUTIME_ID", "3")
    CLOCK("CLOCK_MONOTONIC_RAW", "4"),
    /* clang-format on */
    functions, reset};
