/* The two format languages. Both check each argument against its conversion. */
#ifndef FORMATS_H
#define FORMATS_H

#include "base/host/basics.h"
#include "library/streams.h"

/* printf.c: the result lasts until the next call. `args` ends with a value of no type. */
const struct text *format_text(address format, const struct value *args);
/* Whether a %s of that call read any of these bytes. */
bool was_formatted_from(address start, size_t length);
void reset_formatting(void);

/* scanf.c: reads from `stream`, or if that is NULL from `string`. Returns what scanf does. */
int scan_text(struct file_stream *stream, address string, address format, const struct value *args);
/* The same for scanf_s, where a size follows each argument for %s, %c and %[. */
int scan_sized_text(struct file_stream *stream, address string, address format,
                    const struct value *args);

/* For cin: reads a number from standard input. The value has no type if there is none. */
struct value scan_number(const struct type *type);

/* The type that a length modifier such as "ll" gives an integer conversion; it moves past it. */
enum type_kind read_length_modifier(const char **format);

#endif
