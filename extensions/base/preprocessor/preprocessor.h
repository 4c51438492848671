/* The preprocessor: text in, text out, with a map back to what the user wrote. */
#ifndef PREPROCESSOR_H
#define PREPROCESSOR_H

#include "base/host/source.h"

struct preprocessor_options {
    const char *const *include_folders; /* -I */
    size_t include_folder_count;
    const char *const *definitions; /* -D: "NAME" or "NAME=TEXT" */
    size_t definition_count;
    /* The text of a built-in header such as "stdio.h", or NULL. */
    const char *(*built_in_header)(const char *name);
    bool c23; /* -std=c23 or another spelling of it */
};

/* Forgets all macros and the map. Call it after each reset_arena(), before anything else here. */
void reset_preprocessor(const struct preprocessor_options *options);

bool is_c23(void); /* what those options said */

/* Whether any file so far has included this built-in header, such as "<windows.h>". */
bool has_included(const char *title);

/* Returns the text to interpret, which the caller will put at offset `base` of p_buf; each call
 * has a larger base than the last. Macros carry over from call to call, after errors too.
 * Mistakes are reported and raise error_count; a limit stops the run. */
struct text preprocess(const struct source_file *file, size_t base);

/* Whether the text is still worth checking: every error so far has been in a # line. */
bool has_only_directive_errors(void);
/* One of those lines was left out, and may have declared or defined something. */
extern bool names_may_be_missing;

/* The next file starts afresh: its caller has taken the macros off the names. */
void forget_last_file(void);

/* The same for dialects with no preprocessor: the file as it is, with any "#!" line blanked. */
struct text copy_source(const struct source_file *file, size_t base);

/* Where the user wrote the bytes at `offset` in p_buf. For text made by a macro: its use. */
struct span span_in_source(size_t offset, size_t length);

bool is_made_by_macro(size_t offset);    /* as opposed to copied, as a macro's arguments are */
struct span use_of_macro(size_t offset); /* of such text: the macro's name, and any arguments */

/* Whether `#pragma pack` is in force at `offset` in p_buf: the largest alignment, or 0. */
int packing_at(size_t offset);

#endif
