/* Values in the formats of gdb's print/F. A format of 0 is the usual one. */
#ifndef PRINT_FORMATS_H
#define PRINT_FORMATS_H

#include "diagnostics/inspection.h"

/* `padded` fills the width of the value with zeros, as `x` does. */
void add_number(struct text *out, struct value value, char format, bool padded);
void add_formatted(struct text *out, struct spot spot, char format);

/* *start@count. As with `x`, what lies in the object is shown, and then where that ends. */
void add_artificial_array(struct text *out, struct value start, int64_t count, char format);

#endif
