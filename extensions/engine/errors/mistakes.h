/* The mistakes that only a run can find, and how each is explained. */
#ifndef MISTAKES_H
#define MISTAKES_H

#include "base/memory/access.h"
#include "mccommon.h"

/* memory_mistakes.c. Explaining a mistake with memory: what was done, to which object, made and
 * ended where. */
extern const struct fault_handlers fault_explanations;

RARELY_CALLED _Noreturn void bad_subscript(struct token *op, struct value array, struct value index,
                                           int64_t length);

/* Reports a pointer that is null, invalid or dead. It returns if the object is alive. */
void require_living(struct token *site, address pointer);

/* "'a', an array of 10 int" or "a heap block of 40 bytes", as say() gives it. */
const char *describe_object(const struct object *object);
const char *describe_array(int64_t length, const struct type *element);
const char *side_of(int64_t offset); /* "before the start" or "past the end" */

/* Attaches notes on where the object was made and, if it is dead, where it ended. */
void note_history(const struct object *object);

/* Opens a message with the name of the library function, if one is running at `site`. */
const char *from_site(const struct token *site, const char *text);

/* pointer_mistakes.c. Warnings about pointers that stay inside living objects, and are wrong all
 * the same. */

/* `site` is a [, *, -> or call that uses `length` bytes at `place`. It got there through a pointer
 * of the type `pointer`, which came from a member array. */
void check_within_member(struct token *site, const struct type *pointer, address place,
                         uint64_t length);

/* `op` orders or subtracts two pointers whose object numbers differ. */
RARELY_CALLED void unrelated_pointers(struct token *op, struct value left, struct value right);

/* unset_reads.c. Reading what was never given a value. */

/* These warn, unless the value is a pointer about to be followed, which is an error. */
RARELY_CALLED void unset_memory_read(struct token *site, address place);
RARELY_CALLED void unset_variable_read(struct token *name);

/* The notes and the warning alone. It has another name for a static, and for memcmp and memchr. */
void note_why_unset(address place, uint64_t length);
void warn_of_unset(struct token *site, bool is_copied, const char *what);

/* A string has `length` characters, and then a byte that is zero only because it was never set. */
void warn_of_open_string(struct token *site, address string, size_t length);

/* heap_sizes.c. Why a heap block is too small, where the call that made it shows why. */

/* The program needs `needed` bytes of `block`. This attaches a note, if it has one to give. */
void explain_heap_size(const struct object *block, int64_t needed);

/* input_mistakes.c. What an earlier scanf has to do with a later mistake. Their calls are in
 * run/checked_calls.h. */

/* If a scanf failed to fill the `length` bytes at `place`, this attaches a note that says why. */
void blame_failed_scan(address place, uint64_t length);

bool has_failed_before(const struct token *call); /* of late */

void reset_input_mistakes(void);

/* leaks.c. Warns of the heap blocks that are still alive, grouped by the call that allocated them.
 */
void report_leaks(void);

#endif
