/* Mini C++'s cout << and cin >>. Each gives back its stream, so that they chain. */
#ifndef IOSTREAM_H
#define IOSTREAM_H

#include "language/text/tokens.h"

struct value exec_cout(const struct token *op, struct value stream, struct value item);
struct value exec_cin(const struct token *op, struct value place);

/* True until a read fails. */
struct value cin_value(void);

#endif
