/* The files of a program. Each is a translation unit, with macros and declarations of its own.
 * They lie one after another in p_buf, and the names hold the meanings of one at a time. */
#ifndef UNITS_H
#define UNITS_H

#include "base/host/source.h"
#include "mccommon.h"

struct unit {
    const struct source_file *file;
    size_t start, end; /* in p_buf */
    /* While another is in hand. */
    struct bindings *bindings;
    struct symbol *latest;
};

extern struct unit_list {
    struct unit *items;
    size_t count, capacity;
} units;

extern size_t unit_in_hand;

static inline bool has_several_files(void)
{
    return units.count > 1;
}

/* The text of a file and of those chained to it, with their # lines obeyed, to go after whatever is
 * in p_buf. Text that is added later counts as part of the unit in hand. */
struct text preprocessed(const struct source_file *file);

/* At the end of a file: moves the cursor to the start of the next. False if there is none. */
bool go_to_next_file(void);

/* The same, and the names then mean nothing until that file declares them. */
bool begin_next_file(void);

/* Makes the names mean what they do in that unit. */
void enter_unit(size_t index);
size_t unit_of(const struct token *word);

/* "a.c, b.c and c.c", as say() gives it. */
const char *names_of_files(void);

void reset_units(void);

/* linkage.c. Linking: what one file declares, another may define. Each file has its own entry for
 * such a function or variable, with the type as that file sees it, and all of them share one
 * address. In a program of one file there is nothing to link, and these only keep account. */

/* The address for a new entry. */
address place_for_global(struct name *name, const struct token *declared, bool internal);
address address_of_function(struct function *function);

/* This file defines it. If another does too that is an error, unless one is only `inline`. */
void claim_variable(struct variable *variable);
void claim_function(struct function *function, bool only_inline);

/* What any file defines by this name, with external linkage; NULL if none does. */
struct variable *variable_defined_as(const struct name *name);
struct function *function_defined_as(const struct name *name);

/* Once all files have been walked: ties a declaration to the definition in another, and warns if
 * the two disagree. False if there is none. */
bool link_variable(struct variable *variable);
bool link_to_definition(struct function *function);

/* Notes, under the next error, what other files have by this name and this one cannot see. */
void point_to_other_files(const struct name *name);

/* Reports that nothing defines what `use` names. `problem` completes "'name' is ...". */
void report_undefined(enum error_msg error, const struct token *use, const char *problem);

/* The file in hand uses something that it has not defined so far. It is no unmet need if the
 * library has it and the file does not declare it. */
void note_need(struct name *name);

/* After the prescan, for deciding which files make up the program. */
bool has_unmet_needs(void);
bool first_file_needs_others(void);

void reset_linkage(void);

/* The library's variable of this name, such as optarg; NULL if it has none. */
struct variable *library_variable(struct token *mention);

#endif
