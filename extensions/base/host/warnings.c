#include "base/host/messages.h"

struct named_warnings named_warnings;

const char *const warning_names[] = {
    /* clang-format off */
    "", "absolute-value", "address", "array-compare", "buffer-size", "c23-compat", "char-eof",
    "compare-distinct-pointer-types", "constant-logical-operand", "cpp", "ctype-range",
    "dangling-else", "declaration-mismatch", "digit-compare", "digit-value", "discarded-qualifiers",
    "duplicated-cond", "empty-body", "extra-arguments", "feof-loop", "file-mode", "float-equal",
    "float-range", "format", "format-extra-args", "format-overlap", "format-value",
    "implicit-fallthrough", "implicit-function-declaration", "implicit-int",
    "incompatible-pointer-types", "int-conversion", "integer-division", "invalid-utf8",
    "kept-newline", "leaks", "leftover-newline", "literal-conversion", "logical-not-parentheses",
    "loop-analysis", "lost-swap", "macro-parentheses", "macro-redefined", "macro-semicolon",
    "macro-side-effects", "main", "maybe-uninitialized", "member-bounds", "misleading-indentation",
    "missing-body", "missing-result", "missing-seek", "missing-semicolon", "multichar",
    "multistatement-macros", "narrowing", "octal-constant", "open-mode", "overflow", "own-source",
    "parentheses", "pointer-compare", "pointer-integer-compare", "repeated-seed", "reset-in-loop",
    "restrict", "return-local-addr", "return-mismatch", "return-type", "reversed-assignment",
    "rewind-input", "self-assign", "sequence-point", "setjmp-repeats", "shadow",
    "shift-count-overflow", "sign-compare", "sign-extension", "signed-overflow", "single-turn",
    "sizeof-array-argument", "sizeof-pointer-div", "sizeof-pointer-memaccess", "slash-n",
    "stale-input", "string-compare", "string-plus-int", "tautological-compare", "time-range",
    "type-limits", "unclosed-file", "uninitialized", "unknown-escape", "unreachable-code",
    "unrelated-pointers", "unset-bytes", "unused-but-set-parameter", "unused-label",
    "unused-result", "unused-value", "write-to-const", "xor-used-as-pow", "zero-product",
    /* clang-format on */
};

static size_t place_among(const char *const *names, size_t count, const char *name)
{
    size_t i = 0;

    while (i < count && strcmp(names[i], name) != 0)
        i++;
    return i;
}

uint8_t number_of_warning(const char *name)
{
    return (uint8_t)(place_among(warning_names, COUNT_OF(warning_names), name) %
                     COUNT_OF(warning_names));
}

bool is_warning_wanted(const char *name)
{
    const size_t count = named_warnings.silenced_count;

    return warning_mode != WARNINGS_SILENT &&
           place_among(named_warnings.silenced, count, name) == count;
}

bool is_warning_fatal(const char *name, enum gravity gravity)
{
    const size_t count = named_warnings.fatal_count;

    return (warning_mode == WARNINGS_ARE_ERRORS && (gravity == FAULT || named_warnings.all)) ||
           place_among(named_warnings.fatal, count, name) < count;
}

const char *with_warning_name(const char *text, const char *name, bool is_fatal)
{
    return say("%s [-W%s%s]", text, is_fatal ? "error=" : "", name);
}

bool show_warning(struct span span, const char *name, const char *text)
{
    const bool is_fatal = is_warning_fatal(name, FAULT);

    if (is_warning_wanted(name))
        show_message(is_fatal ? SEVERITY_ERROR : SEVERITY_WARNING, span,
                     with_warning_name(text, name, is_fatal));
    return is_warning_wanted(name);
}
