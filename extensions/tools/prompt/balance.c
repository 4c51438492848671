#include "tools/prompt/entries.h"

#include "base/lexicon/characters.h"

/* Past one blank or comment; `p` itself if there is none, and NULL if the comment is open. */
static const char *pass_gap(const char *p)
{
    if (p[0] == '/' && p[1] == '*') {
        const char *const close = strstr(p + 2, "*/");
        return close != NULL ? close + 2 : NULL;
    }
    return p[0] == '/' && p[1] == '/' ? p + strcspn(p, "\n") : p + is_blank(*p);
}

bool starts_with_else(const char *text)
{
    for (const char *next; (next = pass_gap(text)) != NULL && next != text;)
        text = next;
    return strncmp(text, "else", 4) == 0 && end_of_word(text) == text + 4;
}

static const char *pass_directive(const char *p, int *conditionals)
{
    const char *const name = p + 1 + strspn(p + 1, " \t");

    *conditionals += (strncmp(name, "if", 2) == 0) - (strncmp(name, "endif", 5) == 0);
    while (*p != '\0' && (*p != '\n' || p[-1] == '\\'))
        p++;
    return p;
}

struct balance balance_of(const char *text)
{
    const char *p = text, *end = text;
    int brackets = 0, conditionals = 0;

    while (p != NULL && *p != '\0') {
        if (pass_gap(p) != p) {
            p = pass_gap(p);
        } else if (*p == '#') {
            p = pass_directive(p, &conditionals);
        } else {
            const char *const next = *p == '"' || *p == '\'' ? end_of_quoted(p)
                                     : starts_number(p)      ? end_of_number(p)
                                                             : p + 1;

            brackets += (strchr("([{", *p) != NULL) - (strchr(")]}", *p) != NULL);
            end = p = next != NULL ? next : p + strcspn(p, "\n");
        }
    }
    const bool goes_on = p == NULL || (p - text >= 2 && strcmp(p - 2, "\\\n") == 0);
    return (struct balance){goes_on || brackets > 0 || conditionals > 0, (size_t)(end - text)};
}
