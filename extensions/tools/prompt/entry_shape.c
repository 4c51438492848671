#include "tools/prompt/entry_shape.h"

#include <string.h>

#include "base/lexicon/characters.h"
#include "engine/prescan/declarations.h"
#include "mccommon.h"

/* Beside the codes of tokens: any word that starts a declaration, and anything but a word. */
enum { DECLARATION = BAD + 1, EXPRESSION };

/* What is known of the last statement or declaration in the text. */
struct survey {
    int depth, conditionals;
    bool unfinished; /* a comment is open, or the last line ends with a backslash */
    int opening;     /* its first word; DECLARATION for any type, STRUCT for any tag's keyword */
    int last_word, before_group;
    bool assigns, typed_parameters, in_do, ends_with_tag;
    const char *last; /* its last character */
};

static int word_kind(const char *start, const char *end)
{
    struct token word = {.name = intern(start, (size_t)(end - start))};

    word.code = (uint8_t)look_up(word.name);
    if (word.code >= STRUCT && word.code <= ENUM)
        return STRUCT;
    return starts_type(&word) || (word.code >= VOID && word.code <= INLINE) ? DECLARATION
                                                                            : word.code;
}

static const char *pass_directive(const char *p, struct survey *survey)
{
    const char *const name = p + 1 + strspn(p + 1, " \t");

    survey->conditionals += (strncmp(name, "if", 2) == 0) - (strncmp(name, "endif", 5) == 0);
    while (*p != '\0' && (*p != '\n' || p[-1] == '\\'))
        p++;
    return p;
}

static void note_word(int kind, struct survey *survey)
{
    if (survey->depth == 1 && *survey->last == '(' && survey->opening == NAME &&
        kind == DECLARATION)
        survey->typed_parameters |= survey->before_group == NAME;
    if (survey->depth > 0)
        return;
    if (survey->opening == UNREAD)
        survey->opening = kind == STRUCT ? DECLARATION : kind;
    survey->ends_with_tag = survey->last_word == STRUCT;
    survey->last_word = kind;
    survey->in_do |= kind == DO;
}

static void note_mark(const char *p, struct survey *survey)
{
    if (survey->depth == 0 && survey->opening == UNREAD)
        survey->opening = EXPRESSION;
    if (survey->depth == 0 && *p == '(')
        survey->before_group = survey->last_word;
    if (survey->depth == 0 && *p == '=')
        survey->assigns = true;
    if (survey->depth == 0)
        survey->last_word = UNREAD;
    survey->depth += (strchr("([{", *p) != NULL) - (strchr(")]}", *p) != NULL);
    if (survey->depth == 0 && *p == ';')
        *survey = (struct survey){.conditionals = survey->conditionals,
                                  .in_do = survey->in_do && survey->before_group != WHILE};
}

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

static struct survey survey_of(const char *text)
{
    struct survey survey = {0};

    for (const char *p = text; *p != '\0';) {
        const char *const word_end = end_of_word(p);
        const char *const gap_end = pass_gap(p);

        if (gap_end == NULL)
            return (struct survey){.unfinished = true};
        if (gap_end != p) {
            p = gap_end;
        } else if (*p == '#') {
            p = pass_directive(p, &survey);
        } else if (word_end != p) {
            note_word(word_kind(p, word_end), &survey);
            survey.last = (p = word_end) - 1;
        } else {
            note_mark(p, &survey);
            const char *const quoted = *p == '"' || *p == '\'' ? end_of_quoted(p) : p + 1;
            survey.last = (p = quoted != NULL ? quoted : p + strcspn(p, "\n")) - 1;
        }
    }
    survey.unfinished = strlen(text) >= 2 && strcmp(text + strlen(text) - 2, "\\\n") == 0;
    return survey;
}

/* A function's heading, or an if or a loop, that still needs its body. */
static bool awaits_body(const struct survey *survey)
{
    const int keyword = survey->before_group;

    if (survey->in_do)
        return keyword != WHILE;
    if (*survey->last != ')')
        return survey->last_word == ELSE || survey->last_word == DECLARATION ||
               (survey->last_word == NAME && survey->ends_with_tag);
    return keyword == IF || keyword == WHILE || keyword == FOR || keyword == SWITCH ||
           ((survey->opening == DECLARATION || survey->typed_parameters) && !survey->assigns);
}

static bool ends_with_operator(const char *last, const char *text)
{
    const bool doubled = last > text && last[-1] == *last;

    return strchr("*/%<>=&|^?:,", *last) != NULL || ((*last == '+' || *last == '-') && !doubled);
}

struct entry_shape shape_of_entry(const char *text)
{
    const struct survey survey = survey_of(text);

    if (survey.unfinished || survey.depth > 0 || survey.conditionals > 0)
        return (struct entry_shape){false, 0};
    if (survey.last == NULL)
        return (struct entry_shape){true, 0};
    return (struct entry_shape){
        survey.depth < 0 || !(awaits_body(&survey) || ends_with_operator(survey.last, text)),
        *survey.last != ';' ? (size_t)(survey.last + 1 - text) : 0};
}
