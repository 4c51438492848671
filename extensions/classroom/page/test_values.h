/* A condition with values in place of its operands: 7 > 3 for a[j] > a[j + 1]. They are the values
 * that the rungs gave, so nothing is worked out twice. */
#ifndef TEST_VALUES_H
#define TEST_VALUES_H

#include "run/observer.h"

void reset_test_values(void);

/* Hears the interpreter's function `routine` enter or leave. */
void follow_operands(const char *routine, const struct event *event);

/* For the expression that has just ended. NULL if values would add nothing to its text. */
const char *test_values(const struct token *first, const struct token *last, struct value result);

#endif
