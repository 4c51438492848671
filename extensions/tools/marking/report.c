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

/* A student's number is left as one, so that a spreadsheet can look it up in a class list. */
static void add_csv_name(struct text *out, const char *text)
{
    enum { EXACT_DIGITS = 15 };
    const size_t digits = strspn(text, "0123456789");

    add_char(out, ',');
    if (text[digits] == '\0' && text[0] != '0' && digits <= EXACT_DIGITS)
        add_string(out, text);
    else
        add_csv_text(out, text);
}

/* The score is two numbers, since a spreadsheet reads 3/5 as a date. */
static void add_csv_row(struct text *out, const struct mark *mark, const struct case_list *cases)
{
    add_csv_text(out, mark->program);
    add_format(out, ",%zu,%zu,%zu,%zu,", mark->passed, cases->count, mark->warnings, mark->leaks);
    if (mark->passed < cases->count)
        add_csv_failure(out, &mark->results[mark->first_failure],
                        cases->items[mark->first_failure].name);
    else
        add_string(out, ",,,,");
    for (size_t i = 0; i < cases->count; i++)
        add_format(out, ",%s", outcome_word(mark->results[i].outcome));
    if (mark->student != NULL) {
        add_csv_name(out, mark->student);
        add_csv_name(out, mark->number);
        add_string(out, mark->is_late ? ",late" : ",");
    }
    if (cases->has_weights)
        add_format(out, ",%.10g,%.10g", mark->points, cases->total_weight);
    add_string(out, "\r\n");
}

/* Columns that not every report has come last, so that the others are always in the same place. */
static void add_csv(struct text *out, const struct marks *marks)
{
    const struct case_list *const cases = &marks->cases;

    add_string(out, csv_opening);
    for (size_t i = 0; i < cases->count; i++) {
        add_string(out, i > 0 ? "," : "");
        add_csv_text(out, say("case %s", cases->items[i].name));
    }
    add_format(out, "%s%s\r\n", marks->is_class ? ",student,number,late" : "",
               cases->has_weights ? ",points,out_of" : "");
    for (size_t i = 0; i < marks->count; i++)
        add_csv_row(out, &marks->items[i], cases);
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

static void add_json_student(struct text *out, const struct mark *mark)
{
    add_string(out, ",\n      \"student\": ");
    add_json_string(out, mark->student);
    add_string(out, ",\n      \"number\": ");
    if (*mark->number != '\0')
        add_json_string(out, mark->number);
    else
        add_string(out, "null");
    add_format(out, ",\n      \"late\": %s,\n      \"sources\": [",
               mark->is_late ? "true" : "false");
    for (size_t i = 0; i < mark->sources.count; i++) {
        add_string(out, i > 0 ? ", " : "");
        add_json_string(out, mark->sources.items[i]);
    }
    add_char(out, ']');
}

static void add_json_mark(struct text *out, const struct mark *mark, const struct case_list *cases)
{
    add_string(out, "    {\n      \"program\": ");
    add_json_string(out, mark->program);
    if (mark->student != NULL)
        add_json_student(out, mark);
    if (cases->has_weights)
        add_format(out, ",\n      \"points\": %.10g,\n      \"out_of\": %.10g", mark->points,
                   cases->total_weight);
    add_format(out,
               ",\n      \"passed\": %zu,\n      \"cases\": %zu,\n      \"warnings\": %zu,\n"
               "      \"leaks\": %zu,\n      \"first_failure\": ",
               mark->passed, cases->count, mark->warnings, mark->leaks);
    if (mark->passed < cases->count)
        add_json_result(out, &mark->results[mark->first_failure],
                        cases->items[mark->first_failure].name);
    else
        add_string(out, "null");
    add_string(out, ",\n      \"results\": [");
    for (size_t i = 0; i < cases->count; i++) {
        add_string(out, i > 0 ? ",\n        " : "\n        ");
        add_json_result(out, &mark->results[i], cases->items[i].name);
    }
    add_string(out, "\n      ]\n    }");
}

static void add_json(struct text *out, const struct marks *marks)
{
    add_format(out, "%s  \"version\": %d,\n  \"cases\": [", json_opening, JSON_VERSION);
    for (size_t i = 0; i < marks->cases.count; i++) {
        add_string(out, i > 0 ? ", " : "");
        add_json_string(out, marks->cases.items[i].name);
    }
    add_string(out, "],\n  \"programs\": [");
    for (size_t i = 0; i < marks->count; i++) {
        add_string(out, i > 0 ? ",\n" : "\n");
        add_json_mark(out, &marks->items[i], &marks->cases);
    }
    add_string(out, "\n  ]\n}\n");
}

static bool is_named(const char *path, const char *ending)
{
    return strcmp(in_small_letters(path + stem_length(path)), ending) == 0;
}

/* A column or a cell that someone has added shows, even without a checksum. */
static bool is_csv_report(const char *text)
{
    size_t columns = 0, commas = 0;
    bool is_quoted = false;

    if (strncmp(text, csv_opening, strlen(csv_opening)) != 0)
        return false;
    for (const char *at = text; *at != '\0'; at++) {
        const bool is_among_cases = columns == 0 && at >= text + strlen(csv_opening) - 1;

        is_quoted ^= *at == '"';
        commas += *at == ',' && !is_quoted;
        if (*at == ',' && !is_quoted && is_among_cases &&
            strncmp(at, case_column, strlen(case_column)) != 0)
            return false;
        if (*at == '\n' && !is_quoted) {
            if (columns > 0 && commas != columns)
                return false;
            columns = commas;
            commas = 0;
        }
    }
    return true;
}

/* A report with no checksum is from Little C 1.0, or has been moved here. */
static const char *check_replacing(const char *path, enum file_state state, const char *earlier)
{
    const bool is_report = is_named(path, ".csv")
                               ? is_csv_report(earlier)
                               : strncmp(earlier, json_opening, strlen(json_opening)) == 0;

    return state == FILE_IS_FREE || (state == FILE_IS_UNKNOWN && is_report)
               ? NULL
               : cannot_write_to(path, "it is there already, and is not a report as littlec left "
                                       "it; move it, or choose another name");
}

const char *check_report_path(const char *path)
{
    struct file_facts facts = {0};
    const bool was_there = describe_path(path, false, &facts);
    struct text earlier = {0};

    if (!is_named(path, ".csv") && !is_named(path, ".json"))
        return say("--report needs a name that ends in .csv or .json, not '%s'", path);
    if (is_folder(path))
        return cannot_write_to(path, "it is a folder");

    const enum file_state state = state_of_file(path, &earlier);
    const char *const problem = check_replacing(path, state, string_of(&earlier));
    free_text(&earlier);
    if (problem != NULL || is_special_file(path))
        return problem;

    FILE *const file = fopen(path, "ab");
    if (file == NULL)
        return cannot_write_to(path, strerror(errno));
    fclose(file);
    if (!was_there)
        remove_file(path);
    return NULL;
}

/* Nothing shows whether a mark in it was changed by hand, so it is kept as marks-1.csv. */
static const char *keep_copy(const char *path, const struct text *earlier)
{
    struct text copy = {0};

    for (unsigned n = 1; n == 1 || file_exists(copy.bytes); n++) {
        cut_text(&copy, 0);
        add_format(&copy, "%.*s-%u%s", (int)stem_length(path), path, n, path + stem_length(path));
    }

    const char *const problem = write_file(copy.bytes, earlier);
    if (problem == NULL)
        show_note(
            say("the earlier '%s' may have been edited, so it is kept as '%s'", path, copy.bytes));
    free_text(&copy);
    return problem;
}

/* The check is made again, since the earlier report may have been saved during the marking. */
const char *write_report(const char *path, const struct marks *marks)
{
    struct text report = {0}, earlier = {0};
    const enum file_state state = state_of_file(path, &earlier);
    const char *problem = check_replacing(path, state, string_of(&earlier));

    (is_named(path, ".csv") ? add_csv : add_json)(&report, marks);
    if (problem == NULL && state == FILE_IS_UNKNOWN &&
        (earlier.length != report.length ||
         memcmp(earlier.bytes, report.bytes, report.length) != 0))
        problem = keep_copy(path, &earlier);
    problem = problem != NULL ? problem : write_with_checksum(path, &report);
    free_text(&report);
    free_text(&earlier);
    return problem;
}
