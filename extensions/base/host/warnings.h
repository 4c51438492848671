/* Every warning has a name, which ends its text as [-Wname]. docs/checks.md lists them. */
#ifndef WARNINGS_H
#define WARNINGS_H

#include <stdint.h>

#include "base/host/messages.h"

/* What the command line says of them. */
extern struct named_warnings {
    const char *const *silenced; /* -Wno-name */
    size_t silenced_count;
    const char *const *fatal; /* -Werror=name */
    size_t fatal_count;
    bool all; /* -Wall */
} named_warnings;

/* Advice is about legal C, so -Werror stops on it only along with -Wall. */
enum gravity { ADVICE, FAULT };

extern const char *const warning_names[];
uint8_t number_of_warning(const char *name); /* its place there; 0 if there is no such warning */

bool is_warning_wanted(const char *name);
bool is_warning_fatal(const char *name, enum gravity gravity);
const char *with_warning_name(const char *text, const char *name, bool is_fatal);

/* For a fault that has no token to be remembered at. False if it is not wanted. */
bool show_warning(struct span span, const char *name, const char *text);

#endif
