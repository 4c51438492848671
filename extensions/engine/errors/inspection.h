/* Looking at a running program without disturbing it: no check fires and nothing is made. */
#ifndef INSPECTION_H
#define INSPECTION_H

#include "base/host/basics.h"
#include "mccommon.h"

/* Where a value is kept. If `slot` is NULL, it is at `place`; if that is 0 too, nowhere yet. */
struct spot {
    const struct type *type;
    const struct value *slot;
    address place;
    const struct member *field; /* if it is a bit-field */
    const struct local *slots;  /* its frame, which holds the sizes of variable-length arrays */
};

struct spot spot_of_variable(const struct variable *variable, const struct local *slots);
struct spot spot_of_element(struct spot array, int64_t index);
struct spot spot_of_member(struct spot record, const struct member *member);
int64_t size_at(struct spot spot);
int64_t length_at(struct spot array);

/* False if the scalar there has never been given a value, or cannot be reached. */
bool peek_scalar(struct spot spot, struct value *value);

/* Values as C would write them: 5, 'a', {1, 2, 3}, {x = 1}, &a[2], "text"; ? if never given. */
void add_spot(struct text *out, struct spot spot);
void add_value(struct text *out, struct value value);
const char *value_text(struct value value); /* as say() gives it */

/* The same, with another way to write each scalar, and other limits. */
struct style {
    void (*add_scalar)(struct text *out, struct value value);
    int64_t most_elements;
    size_t most_bytes;
    bool has_strings; /* an array of char is written as one */
};
void add_in_style(struct text *out, struct spot spot, const struct style *style);
void add_row(struct text *out, struct spot first, int64_t count, const struct style *style);

/* A local that exists at `at` in its function. */
bool is_in_scope(const struct variable *variable, const struct token *at);

/* Where the call at index `depth` of call_stack has got to. */
const struct token *position_in_call(size_t depth);

/* The part of an object that a pointer to `type` names, such as a[2].next. `at` is the operator
 * with which the program designated it, or NULL; it tells the members of a union apart. False if
 * no part of that type lies there, so that the path only comes near. */
bool add_path(struct text *out, address pointer, const struct type *type, const struct token *at);

/* "heap#1" for the first block, and so on, as say() gives it. A living block keeps its name. */
const char *heap_name(address block);
void reset_heap_names(void);

#endif
