/* The size that follows a buffer in a call of strcpy_s and its family. Where Visual Studio stops
 * the program because that size is too small, these name the mistake. */
#ifndef STATED_SIZES_H
#define STATED_SIZES_H

#include <stddef.h>

#include "types/value.h"

/* _TRUNCATE, given as a count: take as much as fits. STRUNCATE is the result if some did not. */
#define AS_MUCH_AS_FITS UINT64_MAX
enum { WAS_TRUNCATED = 80 };

/* Warns if the size is more than the buffer has. */
void check_stated_size(struct value buffer, uint64_t size);

/* The same, and an error if the size is less than `needed`. */
void require_stated_size(struct value buffer, uint64_t size, uint64_t needed);

/* Stores `length` characters and a terminator. Returns the errno_t for success. */
struct value store_within(struct value buffer, uint64_t size, const char *string, size_t length);

#endif
