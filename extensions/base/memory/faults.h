/* What memory does with an access that it refuses: it calls one of these. Only a warning returns,
 * which is for a write to a const local and for a number out of range. */
#ifndef FAULTS_H
#define FAULTS_H

#include "base/memory/objects.h"

enum use { USE_READ, USE_WRITE };

struct fault_handlers {
    void (*bad_access)(struct token *site, address pointer, uint64_t length, enum use use);
    void (*write_to_constant)(struct token *site, const struct object *object);
    void (*too_much_memory)(const struct token *site, enum object_kind kind);
    void (*too_large_an_object)(const struct token *site, uint64_t size);
    void (*number_out_of_range)(struct value number, struct value result);
};

/* Set before the first object is made. */
extern struct fault_handlers on_fault;

#endif
