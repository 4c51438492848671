#include "library/library.h"

#include "base/host/basics.h"

static const struct standard_header *const headers[] = {
    &stdio_header,        &stdlib_header,        &string_header,    &ctype_header,
    &math_header,         &time_header,          &assert_header,    &errno_header,
    &inttypes_header,     &stdarg_header,        &locale_header,    &wchar_header,
    &conio_header,        &iostream_header,      &unistd_header,    &setjmp_header,
    &signal_header,       &strings_header,       &stdio_s_header,   &string_s_header,
    &windows_header,      &wincon_header,        &dos_header,       &dos_strings_header,
    &cs50_header,         &stdio_formatted_part, &stdio_plain_part, &fcntl_header,
    &sys_stat_header,     &sys_time_header,      &dirent_header,    &getopt_header,
    &sys_resource_header, &stddef_header,        &stdckdint_header, &stdbit_header,
};

static const struct standard_header *const header_lists[] = {plain_headers, course_headers};

static const struct standard_header *header_at(size_t index)
{
    if (index < COUNT_OF(headers))
        return headers[index];
    index -= COUNT_OF(headers);
    for (size_t i = 0; i < COUNT_OF(header_lists); i++) {
        for (const struct standard_header *each = header_lists[i]; each->name != NULL; each++) {
            if (index-- == 0)
                return each;
        }
    }
    return NULL;
}

/* C++ calls stdio.h <cstdio>. */
const char *built_in_header(const char *name)
{
    const char *const c_name =
        name[0] == 'c' && strchr(name, '.') == NULL ? say("%s.h", name + 1) : name;

    for (size_t i = 0; header_at(i) != NULL; i++) {
        if (strcmp(header_at(i)->name, c_name) == 0)
            return c_name == name ? header_at(i)->text : say("#include <%s>\n", c_name);
    }
    return NULL;
}

const struct intern_func_type *standard_function(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(headers); i++) {
        for (const struct intern_func_type *each = headers[i]->functions; each && each->name;
             each++) {
            if (is_same_name(each->name, name, "the standard headers"))
                return each;
        }
    }
    return usual_name(name) != NULL ? internal_func(usual_name(name)) : NULL;
}

struct value call_standard(const char *name, const struct value *args)
{
    return internal_func(name)->run(args);
}

const char *standard_function_name(size_t index)
{
    for (size_t i = 0; i < COUNT_OF(headers); i++) {
        for (const struct intern_func_type *each = headers[i]->functions; each && each->name;
             each++) {
            if (index-- == 0)
                return each->name;
        }
    }
    return NULL;
}

static bool defines(const char *text, const char *name)
{
    return strstr(text, say("#define %s ", name)) != NULL ||
           strstr(text, say("#define %s(", name)) != NULL ||
           (strstr(name, "_t") != NULL && strstr(text, say(OFFERED_PREFIX "%s;", name)) != NULL) ||
           (strlen(name) > 3 && strstr(text, say(" %s;\n", name)) != NULL);
}

const char *header_defining(const char *name)
{
    for (size_t i = 0; header_at(i) != NULL; i++) {
        if (defines(header_at(i)->text, name))
            return header_at(i)->name;
    }
    return NULL;
}

void reset_library(void)
{
    seed_random(1);
    for (size_t i = 0; i < COUNT_OF(headers); i++) {
        if (headers[i]->reset != NULL)
            headers[i]->reset();
    }
}
