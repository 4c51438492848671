#include "base/host/source.h"

#include <errno.h>

#include "base/host/limits.h"

enum {
    READ_BYTES = 16 * 1024,
    MOST_CONTROLS = 3,  /* more control characters than this in the code: it is not text */
    LONGEST_LINE = 4096 /* past this, columns count bytes, so that finding one stays quick */
};

#define CONTROLS "\1\2\3\4\5\6\7\10\16\17\20\21\22\23\24\25\26\27\30\31\32\33\34\35\36\37"

struct renumbering {
    int from_line; /* in the file */
    int line;
    const char *name;
};

struct lines {
    LIST_OF(uint32_t) starts; /* made when first needed */
    LIST_OF(struct renumbering) renumberings;
};

static LIST_OF(const char *) sources;

/* Comments may hold any bytes; a zero there becomes a space. Elsewhere it means a binary file. */
static bool looks_binary(struct text *text)
{
    enum { IN_CODE, IN_BLOCK_COMMENT, IN_LINE_COMMENT } state = IN_CODE;
    char quote = 0;
    int controls = 0;

    if (strcspn(string_of(text), CONTROLS) == text->length)
        return false;
    for (char *p = text->bytes; p < text->bytes + text->length; p++) {
        if (*p == '\0' && state == IN_CODE)
            return true;
        if (*p == '\0')
            *p = ' ';
        if (state == IN_BLOCK_COMMENT && p[0] == '*' && p[1] == '/') {
            state = IN_CODE;
            p++;
        } else if (state != IN_CODE) {
            state = state == IN_LINE_COMMENT && *p == '\n' ? IN_CODE : state;
        } else if (quote != 0) {
            quote = (char)(*p == quote || *p == '\n' ? 0 : quote);
            p += p[0] == '\\' && p[1] != '\0';
        } else if (*p == '"' || *p == '\'') {
            quote = *p;
        } else if (p[0] == '/' && (p[1] == '*' || p[1] == '/')) {
            state = *++p == '*' ? IN_BLOCK_COMMENT : IN_LINE_COMMENT;
        } else {
            controls += strchr(CONTROLS, *p) != NULL;
        }
    }
    return controls > MOST_CONTROLS;
}

static struct reading failure(enum read_problem problem, const char *reason)
{
    return (struct reading){.problem = problem, .reason = reason};
}

static struct reading too_large(void)
{
    return failure(READ_TOO_LARGE,
                   say("it is over the source limit of %s", size_text(MAX_SOURCE_BYTES)));
}

struct source_file *source_of_text(const char *name, struct text text)
{
    struct source_file *const file = NEW(struct source_file);

    *file = (struct source_file){.name = copy_text(name, strlen(name)),
                                 .text = text.bytes,
                                 .length = text.length,
                                 .lines = NEW(struct lines)};
    return file;
}

struct reading make_source(const char *name, const char *bytes, size_t length)
{
    struct text text = {0};
    const char *const problem = decode_text(bytes, length, &text);

    if (problem != NULL)
        return failure(READ_NOT_TEXT, problem);
    if (looks_binary(&text))
        return failure(READ_NOT_TEXT, "it is a binary file, not source text");
    if (text.length > MAX_SOURCE_BYTES)
        return too_large();
    return (struct reading){.file = source_of_text(name, text)};
}

const char *read_bytes(const char *path, size_t most, struct text *bytes)
{
    if (is_folder(path))
        return "it is a folder";

    FILE *const stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    char chunk[READ_BYTES];
    size_t length = 0;

    if (stream == NULL)
        return strerror(errno);
    while (bytes->length <= most && (length = fread(chunk, 1, sizeof chunk, stream)) > 0)
        add_bytes(bytes, chunk, length);
    const char *const problem = ferror(stream) ? strerror(errno) : NULL;
    if (stream != stdin)
        fclose(stream);
    return problem;
}

static void note_source(const char *name)
{
    for (size_t i = 0; i < sources.count; i++) {
        if (strcmp(sources.items[i], name) == 0)
            return;
    }
    APPEND(sources, name);
}

struct reading read_source(const char *path)
{
    const size_t most = 2 * (size_t)MAX_SOURCE_BYTES + 2; /* as UTF-16 */
    struct text bytes = {0};
    const char *const problem = read_bytes(path, most, &bytes);
    struct reading reading = failure(READ_UNREADABLE, problem);

    if (bytes.length > most)
        reading = too_large();
    else if (problem == NULL)
        reading =
            make_source(strcmp(path, "-") == 0 ? "<stdin>" : path, string_of(&bytes), bytes.length);
    if (reading.file != NULL && strcmp(path, "-") != 0)
        note_source(reading.file->name);
    free_text(&bytes);
    return reading;
}

const char *source_file_at(const char *path)
{
    const bool may_hold_others = is_folder(path);

    for (size_t i = 0; i < sources.count && !is_special_file(path); i++) {
        if (may_hold_others ? is_inside(sources.items[i], path) : same_file(sources.items[i], path))
            return sources.items[i];
    }
    return NULL;
}

void reset_sources(void)
{
    CLEAR(sources);
}

static const struct lines *lines_of(const struct source_file *file)
{
    struct lines *const lines = file->lines;

    if (lines->starts.count == 0) {
        APPEND(lines->starts, 0);
        for (size_t i = 0; i + 1 < file->length; i++) {
            if (file->text[i] == '\n')
                APPEND(lines->starts, (uint32_t)i + 1);
        }
    }
    return lines;
}

int line_count(const struct source_file *file)
{
    return (int)lines_of(file)->starts.count;
}

int line_at(const struct source_file *file, size_t offset)
{
    const struct lines *const lines = lines_of(file);
    size_t low = 0, high = lines->starts.count;

    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        *(lines->starts.items[middle] <= offset ? &low : &high) = middle;
    }
    return (int)low + 1;
}

struct span span_of_line(const struct source_file *file, int line)
{
    const struct lines *const lines = lines_of(file);
    const size_t start = lines->starts.items[line - 1];
    const size_t end = line < line_count(file) ? lines->starts.items[line] : file->length;

    return (struct span){file, start, end - start - (end > start && file->text[end - 1] == '\n')};
}

void renumber_lines(const struct source_file *file, size_t offset, int line, const char *name)
{
    struct lines *const lines = file->lines;
    const struct renumbering renumbering = {line_at(file, offset), line, name};
    const size_t count = lines->renumberings.count;

    /* A file that is included twice says the same again. */
    if (offset < file->length &&
        (count == 0 || lines->renumberings.items[count - 1].from_line < renumbering.from_line))
        APPEND(lines->renumberings, renumbering);
}

static void renumber(const struct lines *lines, struct position *position)
{
    size_t low = 0, high = lines->renumberings.count;

    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (lines->renumberings.items[middle].from_line <= position->line)
            low = middle + 1;
        else
            high = middle;
    }
    if (low > 0) {
        const struct renumbering *const last = &lines->renumberings.items[low - 1];
        position->name = last->name;
        position->line =
            (int)(((unsigned)last->line + (unsigned)(position->line - last->from_line)) &
                  INT32_MAX);
    }
}

struct position position_of(struct span span)
{
    if (span.file == NULL)
        return (struct position){"littlec", 0, 0};

    struct position position = {span.file->name, line_at(span.file, span.offset), 1};
    const struct span line = span_of_line(span.file, position.line);
    const size_t end =
        span.offset < line.offset + line.length ? span.offset : line.offset + line.length;
    size_t at = line.offset;
    for (uint32_t c = 0; at < end && end - line.offset < LONGEST_LINE; position.column++) {
        const size_t length = read_utf8(span.file->text + at, &c);
        at += length > 0 ? length : 1;
    }
    position.column += at < end ? (int)(end - at) : 0;
    renumber(span.file->lines, &position);
    return position;
}

const char *without_folders(const char *path)
{
    const char *name = path + strlen(path);

    while (name > path && name[-1] != '/' && name[-1] != '\\')
        name--;
    return name;
}

const char *folder_of(const char *path)
{
    const size_t length = (size_t)(without_folders(path) - path);

    return length == 0 ? "." : copy_text(path, length > 1 ? length - 1 : length);
}
