/* Reading what was never given a value. */
#ifndef UNSET_READS_H
#define UNSET_READS_H

#include "host/compiler.h"
#include "mccommon.h"

/* These warn, unless the value is a pointer about to be followed, which is an error. */
RARELY_CALLED void unset_memory_read(struct token *site, address place);
RARELY_CALLED void unset_variable_read(struct token *name);

/* The notes and the warning alone. That is `named` for a static, and for memcmp and memchr. */
void note_why_unset(address place, uint64_t length);
void warn_of_unset(struct token *site, bool named, const char *what);

#endif
