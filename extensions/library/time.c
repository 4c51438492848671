#include <errno.h>
#include <string.h>
#include <time.h>

#include "host/text.h"
#include "library/error_numbers.h"
#include "library/library.h"

enum {
    TM_FIELDS = 9,
    TM_BYTES = 56,
    DATE_BYTES = 80,
    PIECE_BYTES = 128,
    TICKS_PER_SECOND = 1000000
};

static address shared_tm, shared_date;

static void list_fields(struct tm *tm, int *fields[TM_FIELDS])
{
    int *const in_order[TM_FIELDS] = {&tm->tm_sec,  &tm->tm_min,  &tm->tm_hour,
                                      &tm->tm_mday, &tm->tm_mon,  &tm->tm_year,
                                      &tm->tm_wday, &tm->tm_yday, &tm->tm_isdst};

    memcpy(fields, in_order, sizeof in_order);
}

/* Programs often leave the fields that do not matter unset, so there is no warning for those. */
static struct tm read_tm(address place)
{
    struct tm tm = {0};
    int *fields[TM_FIELDS];
    int32_t numbers[TM_FIELDS];

    memcpy(numbers, bytes_to_copy(place, sizeof numbers), sizeof numbers);
    list_fields(&tm, fields);
    for (size_t i = 0; i < TM_FIELDS; i++)
        *fields[i] = numbers[i];
    return tm;
}

static void write_tm(address place, struct tm tm)
{
    int *fields[TM_FIELDS];

    list_fields(&tm, fields);
    for (size_t i = 0; i < TM_FIELDS; i++)
        write_scalar(place + i * sizeof(int32_t), basic_type(TYPE_INT), int_value(*fields[i]));
}

static struct value call_time(const struct value *args)
{
    const struct value now = long_value((int64_t)time(NULL));

    if (args[0].p != 0)
        write_scalar(args[0].p, now.type, now);
    return now;
}

static struct value call_timespec_get(const struct value *args)
{
    write_scalar(args[0].p, basic_type(TYPE_LONG), long_value((int64_t)time(NULL)));
    write_scalar(args[0].p + sizeof(int64_t), basic_type(TYPE_LONG), long_value(0));
    return args[1];
}

static struct value call_clock(const struct value *args)
{
    (void)args;
    return double_value((double)clock() * TICKS_PER_SECOND / CLOCKS_PER_SEC);
}

static struct value call_difftime(const struct value *args)
{
    return double_value((double)args[0].i - (double)args[1].i);
}

static struct value call_mktime(const struct value *args)
{
    struct tm tm = read_tm(args[0].p);
    const time_t moment = mktime(&tm);

    if (moment != (time_t)-1)
        write_tm(args[0].p, tm);
    return long_value((int64_t)moment);
}

static struct value broken_down(address place, struct tm *(*split)(const time_t *))
{
    const time_t moment = (time_t)read_scalar(place, basic_type(TYPE_LONG)).i;
    const struct tm *const tm = split(&moment);

    if (tm == NULL) {
        set_errno(EOVERFLOW);
        return pointer_value(0);
    }
    if (shared_tm == 0)
        shared_tm = library_object("the library's struct tm", TM_BYTES);
    write_tm(shared_tm, *tm);
    return pointer_value(shared_tm);
}

static struct value call_gmtime(const struct value *args)
{
    return broken_down(args[0].p, gmtime);
}

static struct value call_localtime(const struct value *args)
{
    return broken_down(args[0].p, localtime);
}

/* The host's strftime may index its tables with these. */
static struct tm read_sound_tm(address place)
{
    enum { FURTHEST_YEAR = 1000000 };
    const struct tm tm = read_tm(place);

    if ((unsigned)tm.tm_wday > 6 || (unsigned)tm.tm_mon > 11 || (unsigned)tm.tm_yday > 365 ||
        (unsigned)tm.tm_mday > 31 || (unsigned)tm.tm_hour > 24 || (unsigned)tm.tm_min > 59 ||
        (unsigned)tm.tm_sec > 61 || tm.tm_year < -FURTHEST_YEAR || tm.tm_year > FURTHEST_YEAR)
        library_error("a field of this struct tm is out of range; mktime puts them in range");
    return tm;
}

static struct value call_asctime(const struct value *args)
{
    const struct tm tm = read_sound_tm(args[0].p);
    char names[DATE_BYTES];

    strftime(names, sizeof names, "%a %b", &tm);
    const char *const date = say("%s%3d %.2d:%.2d:%.2d %d\n", names, tm.tm_mday, tm.tm_hour,
                                 tm.tm_min, tm.tm_sec, 1900 + tm.tm_year);
    if (shared_date == 0)
        shared_date = library_object("the library's date string", DATE_BYTES);
    memcpy(bytes_to_write(shared_date, strlen(date) + 1), date, strlen(date) + 1);
    return pointer_value(shared_date);
}

static struct value call_ctime(const struct value *args)
{
    const struct value tm = call_localtime(args);

    return tm.p != 0 ? call_asctime(&tm) : tm;
}

/* One conversion at a time, so that only those of the standard reach the host. */
static void add_time(struct text *out, const char *format, const struct tm *tm)
{
    size_t (*const convert)(char *, size_t, const char *, const struct tm *) = strftime;

    for (const char *p = format; *p != '\0'; p++) {
        const char *const letter = p + 1 + (p[0] == '%' && (p[1] == 'E' || p[1] == 'O'));
        char piece[PIECE_BYTES];

        if (*p != '%' || *letter == '\0' ||
            strchr("aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyYzZ%", *letter) == NULL) {
            add_char(out, *p);
            continue;
        }
        add_bytes(out, piece, convert(piece, sizeof piece, (const char[]){'%', *letter, '\0'}, tm));
        p = letter;
    }
}

static struct value call_strftime(const struct value *args)
{
    const struct tm tm = read_sound_tm(args[3].p);
    struct text out = {0};

    add_time(&out, string_at(args[2].p, NULL), &tm);
    const size_t length = out.length < args[1].u ? out.length : 0;
    if (out.length < args[1].u)
        memcpy(string_to_write(args[0], length + 1), string_of(&out), length + 1);
    free_text(&out);
    return size_value(length);
}

static void reset(void)
{
    shared_tm = shared_date = 0;
}

static const struct intern_func_type functions[] = {
    {"asctime", "char *(const struct tm *)", call_asctime},
    {"clock", "long (void)", call_clock},
    {"ctime", "char *(const long *)", call_ctime},
    {"difftime", "pure double (long, long)", call_difftime},
    {"gmtime", "struct tm *(const long *)", call_gmtime},
    {"localtime", "struct tm *(const long *)", call_localtime},
    {"mktime", "long (struct tm *)", call_mktime},
    {"strftime", "size_t (char *, size_t, const char *, const struct tm *)", call_strftime},
    {"time", "long (long *)", call_time},
    {"timespec_get", "int (struct timespec *, int)", call_timespec_get},
    {0},
};

const struct standard_header time_header = {
    "time.h",
    SIZE_AND_NULL "typedef long time_t;\ntypedef long clock_t;\n"
                  "#define CLOCKS_PER_SEC 1000000L\n#define TIME_UTC 1\n"
                  "struct timespec { time_t tv_sec; long tv_nsec; };\n"
                  "struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday,\n"
                  "            tm_yday, tm_isdst; long tm_gmtoff; const char *tm_zone; };\n",
    functions, reset};
