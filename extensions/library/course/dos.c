/* Turbo C's dos.h, and its additions to stdlib.h and stdio.h. delay() is Windows' Sleep(). */
#include "library/iso/calendar.h"
#include "library/library.h"

/* A terminal has no speaker, so every tone is silent. */
static struct value call_sound(const struct value *args)
{
    (void)args;
    return no_value();
}

static struct value call_randomize(const struct value *args)
{
    (void)args;
    seed_random((unsigned)microseconds_now());
    return no_value();
}

/* Turbo C's random(n) is below n. POSIX's random() has no argument, and is rand() here. */
static struct value call_random(const struct value *args)
{
    const struct value number = call_standard("rand", args);

    if (args[0].type == NULL)
        return number;
    if (!is_integer(args[0].type) || args[1].type != NULL)
        library_error("it takes one integer, and gives a number below that");
    return long_value(args[0].i > 0 ? number.i % args[0].i : 0);
}

static struct value call_flushall(const struct value *args)
{
    (void)args;
    return call_standard("fflush", (const struct value[]){pointer_value(0)});
}

static struct value call_getdate(const struct value *args)
{
    const struct date now = date_now(true, &(int64_t){0});

    write_scalar(args[0].p, basic_type(TYPE_INT), int_value(FIRST_YEAR + now.years_since_1900));
    write_integers(args[0].p + sizeof(int32_t), TYPE_CHAR,
                   (const int64_t[]){now.day, now.month + 1}, 2);
    return no_value();
}

static struct value call_gettime(const struct value *args)
{
    int64_t milliseconds = 0;
    const struct date now = date_now(true, &milliseconds);
    const int64_t members[] = {now.minute, now.hour, milliseconds / 10, now.second};

    write_integers(args[0].p, TYPE_UCHAR, members, COUNT_OF(members));
    return no_value();
}

static const struct intern_func_type functions[] = {
    {"flushall", "int (void)", call_flushall},
    {"getdate", "void (struct date *)", call_getdate},
    {"gettime", "void (struct time *)", call_gettime},
    {"nosound", "void (void)", call_sound},
    {"random", "int (...)", call_random},
    {"randomize", "void (void)", call_randomize},
    {"sound", "void (unsigned)", call_sound},
    {0},
};

const struct standard_header dos_header = {
    "dos.h",
    "struct __offered_date { int da_year; char da_day, da_mon; };\n"
    "struct __offered_time { unsigned char ti_min, ti_hour, ti_hund, ti_sec; };\n",
    functions, NULL};
