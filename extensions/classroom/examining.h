/* The debugger's commands that take an expression, which is read in the selected call. */
#ifndef EXAMINING_H
#define EXAMINING_H

#include "host/text.h"
#include "interactive/fragments.h"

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

#endif
