/* The debugger's commands that take an expression, which is read in the selected call. */
#ifndef EXAMINING_H
#define EXAMINING_H

#include "base/host/text.h"
#include "engine/errors/inspection.h"
#include "tools/debugger/fragments.h"

/* What `print` and `display` take: [/FORMAT] EXPRESSION [@ COUNT] */
struct question {
    char format; /* 0 if there is none */
    const char *expression;
    struct fragment value, count; /* count.before is NULL if there is no @ */
};

/* Each is false after a mistake, which it has reported. A void value adds nothing to `out`. */
bool read_question(const char *text, struct question *question);
bool add_answer(struct text *out, const struct question *question);

/* Gives a value that is being shown the next $N. */
unsigned number_value(struct value value);

void print_expression(const char *text);
void set_variable(const char *assignment);
void print_type(const char *text);
void print_type_name(const char *text);
void examine_memory(const char *text);

/* A message_tap that hides every message. */
bool swallow_message(const char *message);

/* print_formats.c. Values in the formats of gdb's print/F. A format of 0 is the usual one. */

/* `padded` fills the width of the value with zeros, as `x` does. */
void add_number(struct text *out, struct value value, char format, bool padded);
void add_formatted(struct text *out, struct spot spot, char format);

/* *start@count. As with `x`, what lies in the object is shown, and then where that ends. */
void add_artificial_array(struct text *out, struct value start, int64_t count, char format);

#endif
