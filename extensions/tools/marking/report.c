#include <ctype.h>
#include <errno.h>

#include "tools/marking/marks.h"
#include "tools/page/json.h"

enum { JSON_VERSION = 1 };

/* Without the byte-order mark, Excel takes UTF-8 for the local code page. */
static const char csv_opening[] =
    "\xEF\xBB\xBF"
    "program,passed,cases,warnings,leaks,cause,failed_case,file,line,message,";
static const char case_column[] = ",\"case ";
static const char json_opening[] = "{\n  \"format\": \"littlec-marks\",\n";

/* Quotes do not stop a spreadsheet from running a formula, or from making a date of 3-4. */
static bool would_not_stay_text(const char *text)
{
    const char *const first = text + strspn(text, " ");

    if (*first != '\0' && strchr("=+-@\t'", *first) != NULL)
        return true;
    return isdigit((unsigned char)*first) && first[strspn(first, "0123456789 .,:/-+%eE")] == '\0';
}

static void add_csv_text(struct text *out, const char *text)
{
    struct text visible = {0};

    add_visible_text(&visible, text, strlen(text));
    add_string(out, would_not_stay_text(text) ? "\"'" : "\"");
    for (size_t i = 0; i < visible.length; i++)
        add_repeated(out, visible.bytes[i], visible.bytes[i] == '"' ? 2 : 1);
    add_char(out, '"');
    free_text(&visible);
}

static void add_csv_failure(struct text *out, const struct result *result, const char *case_name)
{
    add_format(out, "%s,", outcome_phrase(result->outcome));
    add_csv_text(out, say("case %s", case_name));
    add_char(out, ',');
    add_csv_text(out, result->file);
    add_format(out, ",%s,", result->line != 0 ? say("%d", result->line) : "");
    add_csv_text(out, result->message);
}

/* The score is two numbers, since a spreadsheet reads 3/5 as a date. */
static void add_csv(struct text *out, const struct marks *marks)
{
    const struct case_list *const cases = &marks->cases;

    add_string(out, csv_opening);
    for (size_t i = 0; i < cases->count; i++) {
        add_csv_text(out, say("case %s", cases->names.items[i]));
        add_string(out, i + 1 < cases->count ? "," : "\r\n");
    }
    for (const struct mark *mark = marks->items; mark < marks->items + marks->count; mark++) {
        add_csv_text(out, mark->program);
        add_format(out, ",%zu,%zu,%zu,%zu,", mark->passed, cases->count, mark->warnings,
                   mark->leaks);
        if (mark->passed < cases->count)
            add_csv_failure(out, &mark->results[mark->first_failure],
                            cases->names.items[mark->first_failure]);
        else
            add_string(out, ",,,,");
        for (size_t i = 0; i < cases->count; i++)
            add_format(out, ",%s", outcome_word(mark->results[i].outcome));
        add_string(out, "\r\n");
    }
}

static void add_json_result(struct text *out, const struct result *result, const char *case_name)
{
    add_string(out, "{\"case\": ");
    add_json_string(out, case_name);
    add_format(out, ", \"result\": \"%s\"", outcome_word(result->outcome));
    if (result->outcome != PASSES) {
        add_format(out, ", \"cause\": \"%s\", \"file\": ", outcome_phrase(result->outcome));
        if (result->file[0] != '\0')
            add_json_string(out, result->file);
        else
            add_string(out, "null");
        add_format(out, ", \"line\": %s, \"message\": ",
                   result->line != 0 ? say("%d", result->line) : "null");
        add_json_string(out, result->message);
    }
    add_char(out, '}');
}

static void add_json_mark(struct text *out, const struct mark *mark, const struct case_list *cases)
{
    add_string(out, "    {\n      \"program\": ");
    add_json_string(out, mark->program);
    add_format(out,
               ",\n      \"passed\": %zu,\n      \"cases\": %zu,\n      \"warnings\": %zu,\n"
               "      \"leaks\": %zu,\n      \"first_failure\": ",
               mark->passed, cases->count, mark->warnings, mark->leaks);
    if (mark->passed < cases->count)
        add_json_result(out, &mark->results[mark->first_failure],
                        cases->names.items[mark->first_failure]);
    else
        add_string(out, "null");
    add_string(out, ",\n      \"results\": [");
    for (size_t i = 0; i < cases->count; i++) {
        add_string(out, i > 0 ? ",\n        " : "\n        ");
        add_json_result(out, &mark->results[i], cases->names.items[i]);
    }
    add_string(out, "\n      ]\n    }");
}

static void add_json(struct text *out, const struct marks *marks)
{
    add_format(out, "%s  \"version\": %d,\n  \"cases\": [", json_opening, JSON_VERSION);
    for (size_t i = 0; i < marks->cases.count; i++) {
        add_string(out, i > 0 ? ", " : "");
        add_json_string(out, marks->cases.names.items[i]);
    }
    add_string(out, "],\n  \"programs\": [");
    for (size_t i = 0; i < marks->count; i++) {
        add_string(out, i > 0 ? ",\n" : "\n");
        add_json_mark(out, &marks->items[i], &marks->cases);
    }
    add_string(out, "\n  ]\n}\n");
}

static bool ends_in_any_case(const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');

    while (dot != NULL && *ending != '\0' && tolower((unsigned char)*dot) == *ending) {
        dot++;
        ending++;
    }
    return dot != NULL && *dot == '\0' && *ending == '\0';
}

/* What has been read of the file may end in the middle of one. */
static bool starts_case_column(const char *at)
{
    const size_t left = strlen(at);

    return strncmp(at, case_column, left < strlen(case_column) ? left : strlen(case_column)) == 0;
}

/* A column that someone has added to the header is their work, and must not be lost. */
static bool is_csv_report(const char *opening)
{
    bool is_quoted = false;

    if (strstr(opening, csv_opening) != opening)
        return false;
    for (const char *at = opening + strlen(csv_opening) - 1; *at != '\0' && *at != '\n'; at++) {
        is_quoted ^= *at == '"';
        if (*at == ',' && !is_quoted && !starts_case_column(at))
            return false;
    }
    return true;
}

static bool is_json_report(const char *opening)
{
    return strstr(opening, json_opening) == opening;
}

static const char *cannot_write(const char *path, const char *reason)
{
    return say("cannot write '%s': %s", path, reason);
}

const char *check_report_path(const char *path)
{
    struct file_facts facts = {0};
    const bool was_there = describe_path(path, false, &facts);

    if (!ends_in_any_case(path, ".csv") && !ends_in_any_case(path, ".json"))
        return say("--report needs a name that ends in .csv or .json, not '%s'", path);
    if (is_folder(path))
        return cannot_write(path, "it is a folder");
    if (!may_replace(path, ends_in_any_case(path, ".csv") ? is_csv_report : is_json_report))
        return cannot_write(path, "it is there already, and is not a report that littlec wrote");
    if (is_special_file(path))
        return NULL;

    FILE *const file = fopen(path, "ab");
    if (file == NULL)
        return cannot_write(path, strerror(errno));
    fclose(file);
    if (!was_there)
        remove_file(path);
    return NULL;
}

const char *write_report(const char *path, const struct marks *marks)
{
    struct text report = {0};

    (ends_in_any_case(path, ".csv") ? add_csv : add_json)(&report, marks);

    FILE *const file = fopen(path, "wb");
    const bool written =
        file != NULL && fwrite(report.bytes, 1, report.length, file) == report.length;
    const bool closed = file != NULL && fclose(file) == 0;
    const char *const problem = written && closed ? NULL : cannot_write(path, strerror(errno));

    free_text(&report);
    return problem;
}
