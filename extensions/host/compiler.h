/* Hints for compilers that take them. Each is empty elsewhere, so the source stays ISO C. */
#ifndef COMPILER_H
#define COMPILER_H

#if defined(__GNUC__) && defined(__MINGW32__) && !defined(__clang__)
#define PRINTF_LIKE(string, first) __attribute__((format(gnu_printf, string, first)))
#elif defined(__GNUC__)
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))
#else
#define PRINTF_LIKE(string, first)
#endif

#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))
#define RARELY_CALLED __attribute__((cold))
#define usually(condition) __builtin_expect(!!(condition), 1)
#define rarely(condition) __builtin_expect(!!(condition), 0)
#else
#define ALWAYS_INLINE static inline
#define NEVER_INLINE
#define RARELY_CALLED
#define usually(condition) (condition)
#define rarely(condition) (condition)
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
