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
#define OUT_OF_LINE static __attribute__((noinline, unused))
#define RARELY_CALLED __attribute__((cold))
#define prefetch(host_address) __builtin_prefetch(host_address)
#define usually(condition) __builtin_expect(!!(condition), 1)
#define rarely(condition) __builtin_expect(!!(condition), 0)
#else
#define ALWAYS_INLINE static inline
#define NEVER_INLINE
#define OUT_OF_LINE static inline
#define RARELY_CALLED
#define prefetch(host_address) ((void)(host_address))
#define usually(condition) (condition)
#define rarely(condition) (condition)
#endif

#if defined(__SANITIZE_ADDRESS__)
#define ADDRESS_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ADDRESS_SANITIZER
#endif
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
