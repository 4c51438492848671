/* Numbers read from the program's strings, for stdlib.h and inttypes.h. Each takes the arguments
 * of the standard function of its name. */
#ifndef NUMBERS_H
#define NUMBERS_H

#include "base/types/value.h"

struct value call_strtol(const struct value *args);
struct value call_strtoul(const struct value *args);
struct value call_strtod(const struct value *args);
struct value call_strtof(const struct value *args);
struct value call_atol(const struct value *args);
struct value call_atof(const struct value *args);
struct value call_labs(const struct value *args);
struct value call_div(const struct value *args);

void reset_numbers(void);

/* An arithmetic value as print() and cout show it, as say() gives it. */
const char *number_text(struct value number);

#endif
