/* strftime's format language, in the "C" locale and with glibc's extensions. */
#include <ctype.h>

#include "base/host/limits.h"
#include "library/iso/calendar.h"

enum { SUNDAY, MONDAY, THURSDAY = 4, SHORT_NAME = 3 };

/* % [flags] [width] [E or O] letter */
struct conversion {
    char filler; /* the flag '0', '_' for spaces or '-' for none; 0 for the usual */
    bool capitals, other_case;
    size_t width;
    char letter;
};

/* With `digits` of 0, it is not a number at all. */
struct number {
    int64_t value;
    size_t digits;
    char filler;
};

static const char *const weekdays[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                       "Thursday", "Friday", "Saturday"};
static const char *const months[] = {"January",   "February", "March",    "April",
                                     "May",       "June",     "July",     "August",
                                     "September", "October",  "November", "December"};

static const struct {
    char letter;
    const char *format;
} shorthands[] = {{'c', "%a %b %e %H:%M:%S %Y"},
                  {'D', "%m/%d/%y"},
                  {'F', "%Y-%m-%d"},
                  {'n', "\n"},
                  {'r', "%I:%M:%S %p"},
                  {'R', "%H:%M"},
                  {'t', "\t"},
                  {'T', "%H:%M:%S"},
                  {'x', "%m/%d/%y"},
                  {'X', "%H:%M:%S"}};

static int64_t days_into_week(const struct date *date, int first_weekday)
{
    return floor_remainder((int64_t)date->weekday - first_weekday, 7);
}

/* Week 1 starts on the year's first Sunday, or Monday. */
static int64_t week_of_year(const struct date *date, int first_weekday)
{
    return (date->year_day - days_into_week(date, first_weekday) + 7) / 7;
}

struct iso_week {
    int64_t year, number;
};

/* In ISO 8601 a week starts on Monday, and belongs to the year that its Thursday is in. */
static struct iso_week iso_week_of(const struct date *date)
{
    const int64_t year = (int64_t)date->years_since_1900 + FIRST_YEAR;
    const int64_t thursday = date->year_day - days_into_week(date, MONDAY) + (THURSDAY - MONDAY);

    if (thursday < 0)
        return (struct iso_week){year - 1, (thursday + days_in_year(year - 1)) / 7 + 1};
    if (thursday >= days_in_year(year))
        return (struct iso_week){year + 1, 1};
    return (struct iso_week){year, thursday / 7 + 1};
}

static struct number number_for(char letter, const struct date *date)
{
    const int64_t year = (int64_t)date->years_since_1900 + FIRST_YEAR;
    const int64_t clock_hour = date->hour > 12   ? date->hour - 12
                               : date->hour == 0 ? 12
                                                 : date->hour;
    const struct iso_week week = iso_week_of(date);
    const struct {
        char letter;
        struct number number;
    } numbers[] = {
        {'C', {floor_divide(year, 100), 1, '0'}},
        {'y', {floor_remainder(year, 100), 2, '0'}},
        {'Y', {year, 1, '0'}},
        {'m', {(int64_t)date->month + 1, 2, '0'}},
        {'d', {date->day, 2, '0'}},
        {'e', {date->day, 2, '_'}},
        {'j', {(int64_t)date->year_day + 1, 3, '0'}},
        {'H', {date->hour, 2, '0'}},
        {'k', {date->hour, 2, '_'}},
        {'I', {clock_hour, 2, '0'}},
        {'l', {clock_hour, 2, '_'}},
        {'M', {date->minute, 2, '0'}},
        {'S', {date->second, 2, '0'}},
        {'s', {letter == 's' ? moment_in_local_zone(date) : 0, 1, '_'}},
        {'u', {days_into_week(date, MONDAY) + 1, 1, '0'}},
        {'w', {date->weekday, 1, '0'}},
        {'U', {week_of_year(date, SUNDAY), 2, '0'}},
        {'W', {week_of_year(date, MONDAY), 2, '0'}},
        {'V', {week.number, 2, '0'}},
        {'g', {floor_remainder(week.year, 100), 2, '0'}},
        {'G', {week.year, 1, '0'}},
    };

    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        if (numbers[i].letter == letter)
            return numbers[i].number;
    }
    return (struct number){0};
}

static void add_number(struct text *out, const struct conversion *conversion, struct number number)
{
    const int filler = conversion->filler != 0 ? conversion->filler : number.filler;
    const size_t digits = filler == '-' ? 0 : number.digits;
    const int width = (int)(conversion->width > digits ? conversion->width : digits);

    add_format(out, filler == '0' ? "%0*lld" : "%*lld", width, (long long)number.value);
}

/* +hhmm. It is left out if nobody knows whether it is summer time. */
static void add_offset(struct text *out, const struct conversion *conversion,
                       const struct date *date, int64_t offset)
{
    const int64_t minutes = offset < 0 ? -(offset / 60) : offset / 60;

    if (date->summer >= 0) {
        add_char(out, offset < 0 ? '-' : '+');
        add_number(out, conversion, (struct number){minutes / 60 * 100 + minutes % 60, 4, '0'});
    }
}

static const char *name_in(const char *const *names, size_t count, int32_t index, bool whole)
{
    if ((uint32_t)index >= count)
        return "?";
    return whole ? names[index] : say("%.*s", SHORT_NAME, names[index]);
}

/* NULL if the letter does not stand for a word. */
static const char *word_for(char letter, const struct date *date)
{
    switch (letter) {
    case 'a':
    case 'A':
        return name_in(weekdays, COUNT_OF(weekdays), date->weekday, letter == 'A');
    case 'b':
    case 'h':
    case 'B':
        return name_in(months, COUNT_OF(months), date->month, letter == 'B');
    case 'p':
        return date->hour < 12 ? "AM" : "PM";
    case 'P':
        return date->hour < 12 ? "am" : "pm";
    case '%':
        return "%";
    default:
        return NULL;
    }
}

static const char *shorthand_for(char letter)
{
    for (size_t i = 0; i < COUNT_OF(shorthands); i++) {
        if (shorthands[i].letter == letter)
            return shorthands[i].format;
    }
    return NULL;
}

/* Gives what has been added since `start` the case and the width that the flags ask for. */
static void shape_words(struct text *out, size_t start, const struct conversion *conversion)
{
    const size_t length = out->length - start;
    const size_t padding = conversion->width > length ? conversion->width - length : 0;
    const char letter = conversion->letter;
    const bool lower =
        letter == 'P' || (conversion->other_case && (letter == 'p' || letter == 'Z'));
    const bool upper = conversion->capitals || (conversion->other_case && letter != '\0' &&
                                                strchr("aAbBh", letter) != NULL);

    add_repeated(out, ' ', padding);
    char *const words = memmove(out->bytes + start + padding, out->bytes + start, length);
    memset(out->bytes + start, conversion->filler == '0' ? '0' : ' ', padding);
    for (size_t i = 0; i < length && (lower || upper); i++)
        words[i] =
            (char)(lower ? tolower((unsigned char)words[i]) : toupper((unsigned char)words[i]));
}

/* Moves past the conversion, whose % has been read. */
static struct conversion read_conversion(const char **p)
{
    struct conversion conversion = {0};

    for (; **p != '\0' && strchr("_-0^#", **p) != NULL; ++*p) {
        conversion.capitals |= **p == '^';
        conversion.other_case |= **p == '#';
        if (**p != '^' && **p != '#')
            conversion.filler = **p;
    }
    for (; isdigit((unsigned char)**p); ++*p) {
        conversion.width = conversion.width * 10 + (size_t)(**p - '0');
        conversion.width = conversion.width < MAX_FIELD_WIDTH ? conversion.width : MAX_FIELD_WIDTH;
    }
    *p += **p == 'E' || **p == 'O';
    conversion.letter = **p;
    *p += **p != '\0';
    return conversion;
}

/* What is no conversion is copied as it stands. Gives the rest of the format. */
static const char *add_conversion(struct text *out, const char *percent, const struct date *date,
                                  const struct zone *zone)
{
    const char *rest = percent + 1;
    const struct conversion conversion = read_conversion(&rest);
    const struct number number = number_for(conversion.letter, date);
    const size_t start = out->length;

    if (number.digits > 0) {
        add_number(out, &conversion, number);
    } else if (conversion.letter == 'z') {
        add_offset(out, &conversion, date, zone->offset);
    } else {
        const char *const word = word_for(conversion.letter, date);

        if (word != NULL)
            add_string(out, word);
        else if (conversion.letter == 'Z')
            add_string(out, zone->name);
        else if (shorthand_for(conversion.letter) != NULL)
            add_date(out, shorthand_for(conversion.letter), date, zone, SIZE_MAX);
        else
            add_bytes(out, percent, (size_t)(rest - percent));
        shape_words(out, start, &conversion);
    }
    return rest;
}

void add_date(struct text *out, const char *format, const struct date *date,
              const struct zone *zone, size_t most)
{
    while (*format != '\0' && out->length <= most) {
        if (*format == '%')
            format = add_conversion(out, format, date, zone);
        else
            add_char(out, *format++);
    }
}
