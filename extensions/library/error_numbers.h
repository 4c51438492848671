/* The program's errno. Its numbers and words are Linux's on every host. */
#ifndef ERROR_NUMBERS_H
#define ERROR_NUMBERS_H

#include "types/value.h"

/* `host_number` is one of the host's own, such as ERANGE. */
void set_errno(int host_number);
int get_errno(void);

/* Each passes on the outcome of a call to the host, and after a failure the host's errno too. */
bool host_succeeded(bool succeeded);
struct value host_status(bool succeeded); /* 0 or -1 */
struct value host_count(int64_t count);   /* -1 is a failure */

/* The words for one of the program's numbers. */
const char *error_words(int number);

#endif
