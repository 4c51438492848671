#include <errno.h>

#include "base/host/jumps.h"
#include "library/course/course.h"
#include "library/library.h"

enum { MOST_EXIT_ACTIONS = 64 }; /* C asks for 32 */

static address exit_actions[MOST_EXIT_ACTIONS];
static size_t exit_action_count;

static struct value allocated(address block)
{
    if (block == 0)
        set_errno(ENOMEM);
    return pointer_value(block);
}

static struct value call_malloc(const struct value *args)
{
    return allocated(heap_allocate(args[0].u, false));
}

static struct value call_aligned_alloc(const struct value *args)
{
    return call_malloc(args + 1); /* every object starts at a multiple of 2^31 */
}

static struct value call_calloc(const struct value *args)
{
    const bool overflows = args[1].u != 0 && args[0].u > UINT64_MAX / args[1].u;

    return allocated(overflows ? 0 : heap_allocate(args[0].u * args[1].u, true));
}

static struct value call_free(const struct value *args)
{
    if (args[0].p != 0)
        heap_release(args[0].p);
    return pointer_value(0);
}

/* The block always moves, so that a pointer kept to the old one is always caught. */
static struct value call_realloc(const struct value *args)
{
    if (args[0].p == 0)
        return call_malloc(args + 1);
    return args[1].u == 0 ? call_free(args) : allocated(heap_resize(args[0].p, args[1].u));
}

static struct value call_srand(const struct value *args)
{
    seed_random((unsigned)args[0].u);
    return no_value();
}

static struct value call_atexit(const struct value *args)
{
    if (exit_action_count == MOST_EXIT_ACTIONS)
        return int_value(-1);
    exit_actions[exit_action_count++] = args[0].p;
    return int_value(0);
}

static struct value call_quick_exit(const struct value *args)
{
    stop((int)(args[0].u & 0xFF));
}

static struct value call_exit(const struct value *args)
{
    const struct value status = args[0];

    while (exit_action_count > 0)
        call_back(exit_actions[--exit_action_count], NULL, 0);
    return call_quick_exit(&status);
}

static struct value call_abort(const struct value *args)
{
    (void)args;
    raise_abort();
    library_error("the program has aborted");
}

/* A program sees no environment, so that it runs the same for every student and teacher. */
static struct value call_getenv(const struct value *args)
{
    string_at(args[0].p, NULL);
    return pointer_value(0);
}

static struct value call_system(const struct value *args)
{
    if (args[0].p != 0)
        act_out_commands(string_at(args[0].p, NULL));
    return int_value(0);
}

struct sorting {
    address scratch, compare;
    uint64_t size;
};

static int64_t compare(address function, address a, address b)
{
    const struct type *const pointer =
        pointer_to(qualified(basic_type(TYPE_VOID), QUALIFIER_CONST));
    const struct value pair[] = {make_value(a, pointer), make_value(b, pointer)};
    const struct value result = call_back(function, pair, 2);

    return is_floating(result.type) ? (result.f > 0) - (result.f < 0) : (int32_t)result.i;
}

/* A merge sort, as glibc's is, so that equal elements end in the same order as with gcc. */
static void merge_sort(const struct sorting *sorting, address first, uint64_t count)
{
    const uint64_t size = sorting->size;
    const address middle = first + count / 2 * size, end = first + count * size;
    address left = first, right = middle, out = sorting->scratch;

    if (count < 2)
        return;
    merge_sort(sorting, first, count / 2);
    merge_sort(sorting, middle, count - count / 2);
    for (; left < middle && right < end; out += size) {
        address *const lesser = compare(sorting->compare, left, right) <= 0 ? &left : &right;
        copy_bytes(out, *lesser, (size_t)size);
        *lesser += size;
    }
    copy_bytes(right - (middle - left), left, (size_t)(middle - left));
    copy_bytes(first, sorting->scratch, (size_t)(out - sorting->scratch));
}

static size_t array_bytes(struct value count, struct value size)
{
    return size.u != 0 && count.u > SIZE_MAX / size.u ? SIZE_MAX : (size_t)(count.u * size.u);
}

static struct value call_qsort(const struct value *args)
{
    const size_t bytes = array_bytes(args[1], args[2]);

    if (bytes == 0)
        return no_value();
    check_room(pointer_value(args[0].p), bytes);

    const struct sorting sorting = {working_memory("qsort's working copy", bytes), args[3].p,
                                    args[2].u};
    merge_sort(&sorting, args[0].p, args[1].u);
    return no_value();
}

static struct value call_bsearch(const struct value *args)
{
    const address key = args[0].p, first = args[1].p, function = args[4].p;
    const uint64_t size = args[3].u;

    if (args[2].u > 0)
        bytes_to_copy(first, array_bytes(args[2], args[3]));
    for (uint64_t low = 0, high = args[2].u; low < high;) {
        const uint64_t middle = low + (high - low) / 2;
        const int64_t order = compare(function, key, first + middle * size);

        if (order == 0)
            return pointer_value(first + middle * size);
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return pointer_value(0);
}

static void reset(void)
{
    exit_action_count = 0;
}

/* abs and rand are in lclib.c. */
static const struct intern_func_type functions[] = {
    {"_Exit", "void (int)", call_quick_exit},
    {"abort", "void (void)", call_abort},
    {"aligned_alloc", "void *(size_t, size_t)", call_aligned_alloc},
    {"atexit", "int (action)", call_atexit},
    {"atof", "double (const char *)", call_atof},
    {"atoi", "int (const char *)", call_atol},
    {"atol", "long (const char *)", call_atol},
    {"atoll", "long long (const char *)", call_atol},
    {"bsearch", "void *(const void *, const void *, size_t, size_t, compare)", call_bsearch},
    {"calloc", "void *(size_t, size_t)", call_calloc},
    {"div", "struct __div (int, int)", call_div},
    {"exit", "void (int)", call_exit},
    {"free", "void (void *)", call_free},
    {"getenv", "char *(const char *)", call_getenv},
    {"labs", "pure long (long)", call_labs},
    {"ldiv", "struct __ldiv (long, long)", call_div},
    {"llabs", "pure long long (long long)", call_labs},
    {"lldiv", "struct __lldiv (long long, long long)", call_div},
    {"malloc", "void *(size_t)", call_malloc},
    {"qsort", "void (void *, size_t, size_t, compare)", call_qsort},
    {"quick_exit", "void (int)", call_quick_exit},
    {"realloc", "void *(void *, size_t)", call_realloc},
    {"srand", "void (unsigned)", call_srand},
    {"strtod", "double (const char *, char **)", call_strtod},
    {"strtof", "float (const char *, char **)", call_strtod},
    {"strtol", "long (const char *, char **, int)", call_strtol},
    {"strtold", "long double (const char *, char **)", call_strtod},
    {"strtoll", "long long (const char *, char **, int)", call_strtol},
    {"strtoul", "unsigned long (const char *, char **, int)", call_strtol},
    {"strtoull", "unsigned long long (const char *, char **, int)", call_strtol},
    {"system", "int (const char *)", call_system},
    {0},
};

const struct standard_header stdlib_header = {
    "stdlib.h",
    SIZE_AND_NULL "typedef int wchar_t;\n#define EXIT_SUCCESS 0\n#define EXIT_FAILURE 1\n"
                  "#define RAND_MAX 32767\n#define MB_CUR_MAX 1\n"
                  "typedef struct __div { int quot, rem; } div_t;\n"
                  "typedef struct __ldiv { long quot, rem; } ldiv_t;\n"
                  "typedef struct __lldiv { long long quot, rem; } lldiv_t;\n",
    functions, reset};
