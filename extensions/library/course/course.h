/* What the libraries of Visual Studio and Turbo C share. */
#ifndef COURSE_H
#define COURSE_H

#include "base/types/value.h"

/* stated_sizes.c. The size that follows a buffer in a call of strcpy_s and its family. Where Visual
 * Studio stops the program because that size is too small, these name the mistake. */

/* _TRUNCATE, given as a count: take as much as fits. STRUNCATE is the result if some did not. */
#define AS_MUCH_AS_FITS UINT64_MAX
enum { WAS_TRUNCATED = 80 };

/* Runs the function that the running one is the _s form of: fopen for fopen_s. */
struct value call_plain_form(const struct value *args);

/* Warns if the size is more than the buffer has. */
void check_stated_size(struct value buffer, uint64_t size);

/* The same, and an error if the size is less than `needed`. */
void require_stated_size(struct value buffer, uint64_t size, uint64_t needed);

/* Stores `length` characters and a terminator. Returns the errno_t for success. */
struct value store_within(struct value buffer, uint64_t size, const char *string, size_t length);

/* shell_commands.c. system(). Nothing is ever started: the commands that first courses use are
 * acted out. */

/* Any other command is an error. */
void act_out_commands(const char *line);

#endif
