/* Names. Each spelling is stored once, so two names are equal when their addresses are. */
#ifndef NAMES_H
#define NAMES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct name {
    const char *text;
    size_t length;
    int keyword;             /* what look_up() found; 0 until it has looked */
    bool is_freed;           /* a keyword that the dialect lacks, and the program has declared */
    struct symbol *meaning;  /* in the innermost scope that declares it */
    struct symbol *tag;      /* the same, after struct, union or enum */
    struct symbol *external; /* the file's one function or global variable of this name */
    struct linkage *linkage; /* what the files of a program share by this name */
    struct label *label;     /* in the function being checked */
    struct macro *macro;
    uint64_t shared_object; /* the address of what the library keeps under this name */
    int parameter;          /* while a macro is being defined: which of its parameters, from 1 */
    const void *seen_by;    /* whoever last looked for repeats of it */
    uint32_t hash;
    struct name *next; /* in its bucket */
};

/* A header that declares the type, enumerator or tag `__offered_RED` offers the name RED. Like
 * `bool`, it lies outside the file's scope, so whatever the program itself calls RED comes first.
 * A macro that is offered so is expanded only in an #if, and leaves the name free elsewhere. */
#define OFFERED_PREFIX "__offered_"

struct name *intern(const char *text, size_t length);
struct name *intern_string(const char *text);

/* Each file of a program has its own macros and declarations. This takes them all off the names. */
struct bindings *set_bindings_aside(void);
void bring_back_bindings(struct bindings *bindings);

void reset_names(void);

#endif
