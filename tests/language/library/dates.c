#include <stdio.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

static void show(time_t moment, const char *format)
{
    struct tm date;
    char text[200];

    strftime(text, sizeof text, format, gmtime_r(&moment, &date));
    printf("%s\n", text);
}

static long microseconds_on(clockid_t clock)
{
    struct timespec now;

    clock_gettime(clock, &now);
    return now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

int main(void)
{
    const time_t summer = 86400 * 200 + 13 * 3600 + 65;
    char text[26];

    show(summer, "%F %T|%D|%e|%R|%c|%x|%X|%r|%C%y|%h|%j|%u %w|%U %W %V %G %g|%z %Z|%Ey %Od");
    show(summer, "%-m/%-d|%_m|%k|%l%P|%^a %^B|%#p|%10A|%05d|%_5H|%q|100%");
    show(1230508800, "%F is in week %V of %G");
    show(1262476800, "%F is in week %V of %G");
    show(-2203891200, "%c");
    show(4107542400, "%c");
    show(253402300799, "%c");

    /* Any zone gives a date back as it was, before 1970 and after 2038 too. */
    for (int year = 1865; year < 2300; year += 100) {
        struct tm date = {.tm_year = year - 1900, .tm_mon = 17, .tm_mday = 0, .tm_hour = 12};
        date.tm_isdst = -1;
        time_t moment = mktime(&date);
        printf("%d %s", timegm(&(struct tm){.tm_year = year - 1899, .tm_mon = 4, .tm_mday = 31, .tm_hour = 12}) - moment == date.tm_gmtoff,
               ctime_r(&moment, text));
    }
    printf("%d\n", gmtime(&(time_t){1L << 62}) == NULL);

    struct timeval before, after, passed;
    struct timespec now;
    long start = microseconds_on(CLOCK_MONOTONIC);
    gettimeofday(&before, NULL);
    nanosleep(&(struct timespec){0, 15000000}, NULL);
    usleep(15000);
    gettimeofday(&after, NULL);
    timersub(&after, &before, &passed);
    printf("%d ", microseconds_on(CLOCK_MONOTONIC) - start >= 29000);
    printf("%d ", passed.tv_sec * 1000000 + passed.tv_usec >= 29000);
    printf("%d ", nanosleep(&(struct timespec){0, 1000000000}, NULL));
    printf("%d ", clock_gettime(99, &now));
    printf("%d ", timespec_get(&now, TIME_UTC));
    long fractions = now.tv_nsec;
    usleep(1500);
    timespec_get(&now, TIME_UTC);
    printf("%d\n", fractions + now.tv_nsec > 0);
    return 0;
}

/* output:
1970-07-20 13:01:05|07/20/70|20|13:01|Mon Jul 20 13:01:05 1970|07/20/70|13:01:05|01:01:05 PM|1970|Jul|201|1 1|29 29 30 1970 70|+0000 GMT|70 20
7/20| 7|13| 1pm|MON JULY|pm|    Monday|00020|   13|%q|100%
2008-12-29 is in week 01 of 2009
2010-01-03 is in week 53 of 2009
Thu Mar  1 00:00:00 1900
Mon Mar  1 00:00:00 2100
Fri Dec 31 23:59:59 9999
1 Thu May 31 12:00:00 1866
1 Tue May 31 12:00:00 1966
1 Mon May 31 12:00:00 2066
1 Sat May 31 12:00:00 2166
1 Thu May 31 12:00:00 2266
1
1 1 -1 -1 1 1
*/
