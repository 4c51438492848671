/* What every other file builds on: memory, lists and text. */
#ifndef BASICS_H
#define BASICS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Hints for compilers that take them. Each is empty elsewhere, so the source stays ISO C. */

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

/* arena.c. The interpreter's own memory. One owner holds all of it, so a longjmp leaks nothing.
 * Nothing here returns NULL: when the host has no more, the run stops with a message. */

/* Zeroed memory that lasts until reset_arena(). */
void *allocate(size_t size);
#define NEW(type) ((type *)allocate(sizeof(type)))

/* A copy with a terminating zero, lasting until reset_arena(). */
char *copy_text(const char *text, size_t length);

/* Blocks can also be resized and given back early. new_block() zeroes; resize_block() does not. */
void *new_block(size_t count, size_t size);
void *resize_block(void *block, size_t size);
void free_block(void *block);

/* Returns the block `items` (or NULL, at first), grown if need be to hold `needed` items. */
void *grow(void *items, size_t *capacity, size_t needed, size_t item_size);

/* A list is any structure with these members. It starts as zeros. */
#define LIST_OF(type)                                                                              \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }
#define CLEAR(list) memset(&(list), 0, sizeof(list))
#define APPEND(list, item)                                                                         \
    ((list).items = grow((list).items, &(list).capacity, (list).count + 1, sizeof *(list).items),  \
     (list).items[(list).count++] = (item))

_Noreturn void out_of_memory(void);
/* Frees all that was allocated after the mark was taken, and the mark. */
void *mark_arena(void);
void free_since(void *mark);
void reset_arena(void);

/* text.c. Building strings of any length. */

/* Start from {0}. After any addition, a zero follows the last byte. The arena owns the bytes. */
struct text {
    char *bytes;
    size_t length, capacity;
};

void add_bytes(struct text *text, const char *bytes, size_t length);
void add_string(struct text *text, const char *string);
void add_char(struct text *text, char c);
void add_repeated(struct text *text, char c, size_t count);
void add_decimal(struct text *text, int64_t number); /* as "%d" would, in a tenth of the time */
void add_format(struct text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void cut_text(struct text *text, size_t length);
void free_text(struct text *text);

/* The bytes as a string; "" if nothing was ever added. */
const char *string_of(const struct text *text);

/* Formats part of a message. The result is cut at 1,000 bytes and lasts for the next 31 calls. */
const char *say(const char *format, ...) PRINTF_LIKE(1, 2);

/* Frees a text, and gives what it held, as say() does. */
const char *said(struct text *text);

/* `words` has a space on each side of each, as " if else " does. */
bool is_among(const char *words, const char *word);

/* "s" unless the count is one. */
const char *plural(long long count);

/* "16 MiB" or "1000 bytes", as say() gives it. */
const char *size_text(unsigned long long bytes);

/* journal.c. At a prompt, an entry with an error must leave no trace. The journal keeps what it
 * overwrote. */

/* Call before changing something that may be older than the entry. With no journal, it is idle. */
void remember(void *place, size_t size);
#define REMEMBER(lvalue) remember(&(lvalue), sizeof(lvalue))

/* Starting again keeps all changes so far. Undoing ends the journal. */
void start_journal(void);
void undo_journal(void);

#endif
