#include "tools/prompt/line_editor.h"

#include <ctype.h>

#include "base/host/limits.h"
#include "library/console.h"

#define CONTROL(letter) ((letter) - '@')

enum { ESCAPE = 27, RUB_OUT = 127, HISTORY_BYTES = 64 * 1024, MOST_LISTED = 100 };
enum key { NO_KEY = 256, DELETE_KEY, WORD_LEFT, WORD_RIGHT, PASTE_START, PASTE_END };

/* What terminals send after Escape. Most of these keys have a twin among the control keys. */
static const struct {
    const char *sequence;
    int key;
} sequences[] = {{"[A", CONTROL('P')},   {"[B", CONTROL('N')},  {"[C", CONTROL('F')},
                 {"[D", CONTROL('B')},   {"[H", CONTROL('A')},  {"[F", CONTROL('E')},
                 {"[1~", CONTROL('A')},  {"[4~", CONTROL('E')}, {"[7~", CONTROL('A')},
                 {"[8~", CONTROL('E')},  {"[3~", DELETE_KEY},   {"[1;5D", WORD_LEFT},
                 {"[1;5C", WORD_RIGHT},  {"b", WORD_LEFT},      {"f", WORD_RIGHT},
                 {"[200~", PASTE_START}, {"[201~", PASTE_END}};

/* Lines, oldest first, each ended by a zero. It is outside the arena, to outlast a restart. */
static char history[HISTORY_BYTES];
static size_t history_end;

struct editor {
    struct line_view view;
    struct text *line;
    size_t cursor;
    size_t recalled;           /* where the line on show starts in the history */
    struct text draft, killed; /* what Up has put aside, and what Ctrl-Y puts back */
    void (*complete)(struct completion *);
};

size_t command_bytes_waiting(const char **bytes)
{
    const size_t count = standard_reader.end - standard_reader.next;

    *bytes = count > 0 ? standard_reader.bytes + standard_reader.next : "";
    return count;
}

static size_t line_before(size_t offset)
{
    offset -= offset > 0;
    while (offset > 0 && history[offset - 1] != '\0')
        offset--;
    return offset;
}

static void add_to_history(const struct text *line)
{
    if (line->length == 0 || line->length >= HISTORY_BYTES ||
        strcmp(history + line_before(history_end), line->bytes) == 0)
        return;
    while (history_end + line->length >= HISTORY_BYTES) {
        const size_t oldest = strlen(history) + 1;
        history_end -= oldest;
        memmove(history, history + oldest, history_end);
    }
    memcpy(history + history_end, line->bytes, line->length + 1);
    history_end += line->length + 1;
}

/* Puts `text` in place of the bytes from `start` to `end`, and the cursor after it. */
static void replace(struct editor *editor, size_t start, size_t end, const char *text)
{
    struct text rest = {0};

    if (editor->line->length - (end - start) + strlen(text) > MAX_TYPED_BYTES)
        return;
    add_string(&rest, string_of(editor->line) + end);
    cut_text(editor->line, start);
    add_string(editor->line, text);
    editor->cursor = editor->line->length;
    add_string(editor->line, rest.bytes);
    free_text(&rest);
}

static void copy_part(struct text *copy, const struct text *line, size_t start, size_t end)
{
    cut_text(copy, 0);
    add_bytes(copy, line->bytes + start, end - start);
}

static void kill_part(struct editor *editor, size_t start, size_t end)
{
    copy_part(&editor->killed, editor->line, start, end);
    replace(editor, start, end, "");
}

static void recall(struct editor *editor, size_t offset)
{
    if (editor->recalled == history_end)
        copy_part(&editor->draft, editor->line, 0, editor->line->length);
    editor->recalled = offset;
    replace(editor, 0, editor->line->length,
            offset < history_end ? history + offset : string_of(&editor->draft));
}

static bool is_in_word(char c)
{
    return isalnum((unsigned char)c) || c == '_' || (unsigned char)c > RUB_OUT;
}

static size_t word_before(const char *line, size_t at)
{
    while (at > 0 && !is_in_word(line[at - 1]))
        at--;
    while (at > 0 && is_in_word(line[at - 1]))
        at--;
    return at;
}

static size_t word_after(const char *line, size_t at)
{
    while (line[at] != '\0' && !is_in_word(line[at]))
        at++;
    while (is_in_word(line[at]))
        at++;
    return at;
}

static bool more_is_waiting(void)
{
    const char *bytes = NULL;

    return command_bytes_waiting(&bytes) > 0;
}

static bool more_than_tabs_is_waiting(void)
{
    const char *bytes = NULL;
    size_t count = command_bytes_waiting(&bytes);

    while (count > 0 && bytes[count - 1] == '\t')
        count--;
    return count > 0;
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void list_candidates(struct editor *editor, const struct completion *found)
{
    leave_line(&editor->view, editor->line->bytes);
    for (size_t i = 0; i < found->count && i < MOST_LISTED; i++)
        printf("%s  ", found->items[i]);
    printf("%s\n%s", found->count > MOST_LISTED ? "..." : "", editor->view.cue);
}

/* Tab adds what all candidates share, or lists them. In a block pasted with no marks around it,
 * which shows by more text having arrived, a Tab after a whole word or none is only a blank. */
static void take_tab(struct editor *editor)
{
    const char *const line = editor->line->bytes;
    struct completion found = {.line = line, .start = editor->cursor, .end = editor->cursor};
    size_t shared = 0;

    while (found.start > 0 && is_in_word(line[found.start - 1]))
        found.start--;
    if (!standard_reader.is_in_paste && strspn(line, " \t") < editor->cursor)
        editor->complete(&found);
    if (found.count > 0) {
        qsort((void *)found.items, found.count, sizeof *found.items, compare_names);
        while (found.items[0][shared] != '\0' &&
               found.items[0][shared] == found.items[found.count - 1][shared])
            shared++;
    }
    if (found.is_command && found.count == 1 && line[found.end] != ' ')
        replace(editor, found.start, found.end, say("%s ", found.items[0]));
    else if (shared > found.end - found.start && found.end > found.start)
        replace(editor, found.start, found.end, copy_text(found.items[0], shared));
    else if (standard_reader.is_in_paste || more_than_tabs_is_waiting() ||
             strspn(line, " \t") >= editor->cursor)
        replace(editor, editor->cursor, editor->cursor, "\t");
    else if (found.count > 0 && !more_is_waiting())
        list_candidates(editor, &found);
    free_block((void *)found.items);
}

static int read_editing_key(void)
{
    char sequence[16] = "";
    size_t length = 0;
    int c = read_byte(&standard_reader);

    if (c != ESCAPE)
        return c;
    do {
        c = read_byte(&standard_reader);
        if (c < ' ') /* the end of input, or a key of its own after a lone Escape */
            return c == ESCAPE ? NO_KEY : c;
        sequence[length] = (char)(length == 0 && c == 'O' ? '[' : c);
        length++;
    } while (sequence[0] == '[' && (length == 1 || c < '@') && length < sizeof sequence - 1);
    for (size_t i = 0; i < COUNT_OF(sequences); i++) {
        if (strcmp(sequence, sequences[i].sequence) == 0)
            return sequences[i].key;
    }
    return NO_KEY;
}

static size_t cursor_after(int key, const struct text *line, size_t at)
{
    switch (key) {
    case CONTROL('A'):
        return 0;
    case CONTROL('E'):
        return line->length;
    case CONTROL('B'):
        return character_before(line->bytes, at);
    case CONTROL('F'):
        return character_after(line->bytes, at);
    case WORD_LEFT:
        return word_before(line->bytes, at);
    case WORD_RIGHT:
        return word_after(line->bytes, at);
    default:
        return at;
    }
}

static void take_key(struct editor *editor, int key)
{
    const char *const line = editor->line->bytes;
    const size_t at = editor->cursor;
    const char typed[] = {(char)key, '\0'};

    if (key == RUB_OUT || key == CONTROL('H'))
        replace(editor, character_before(line, at), at, "");
    else if (key >= ' ' && key < NO_KEY)
        replace(editor, at, at, typed);
    else if (key == DELETE_KEY || key == CONTROL('D'))
        replace(editor, at, character_after(line, at), "");
    else if (key == CONTROL('K'))
        kill_part(editor, at, editor->line->length);
    else if (key == CONTROL('U') || key == CONTROL('W'))
        kill_part(editor, key == CONTROL('U') ? 0 : word_before(line, at), at);
    else if (key == CONTROL('Y'))
        replace(editor, at, at, string_of(&editor->killed));
    else if (key == CONTROL('P') && editor->recalled > 0)
        recall(editor, line_before(editor->recalled));
    else if (key == CONTROL('N') && editor->recalled < history_end)
        recall(editor, editor->recalled + strlen(history + editor->recalled) + 1);
    else if (key == CONTROL('L'))
        clear_screen_above(&editor->view);
    else if (key == '\t')
        take_tab(editor);
    else if (key == PASTE_START || key == PASTE_END)
        standard_reader.is_in_paste = key == PASTE_START;
    else
        editor->cursor = cursor_after(key, editor->line, at);
}

/* The mark after a paste's last line must not be left for the program to read. */
static void take_end_of_paste(struct editor *editor)
{
    static const char mark[] = "\033[201~";
    const char *bytes = NULL;

    if (command_bytes_waiting(&bytes) >= sizeof mark - 1 &&
        memcmp(bytes, mark, sizeof mark - 1) == 0)
        take_key(editor, read_editing_key());
}

static bool edit_line(const char *cue, void (*complete)(struct completion *), struct text *line)
{
    struct editor editor = {
        .view = {.cue = cue}, .line = line, .recalled = history_end, .complete = complete};
    int key = 0;

    cut_text(line, 0);
    add_string(line, "");
    /* A Ctrl-D that was typed before the editing began arrives as a zero. */
    while ((key = read_editing_key()) != '\n' && key != EOF &&
           !((key == CONTROL('D') || key == 0) && line->length == 0)) {
        take_key(&editor, key);
        if (!more_is_waiting())
            draw_line(&editor.view, line->bytes, editor.cursor);
    }
    take_end_of_paste(&editor);
    draw_line(&editor.view, line->bytes, line->length);
    fflush(stdout);
    end_line_editing();
    leave_line(&editor.view, line->bytes);
    free_text(&editor.draft);
    free_text(&editor.killed);
    if (key == '\n')
        add_to_history(line);
    else
        standard_reader.is_in_paste = false;
    return key == '\n';
}

/* False at the end or on Ctrl-C. */
static bool read_plain_line(struct text *command)
{
    int c = 0;

    cut_text(command, 0);
    add_string(command, "");
    while ((c = read_byte(&standard_reader)) != '\n' && c != EOF) {
        if (command->length < MAX_TYPED_BYTES)
            add_char(command, (char)c);
    }
    return c == '\n' || (command->length > 0 && !interrupted);
}

bool ask_for_line(const char *cue, bool echo, void (*complete)(struct completion *),
                  struct text *line)
{
    const bool at_terminal = is_terminal(stdin);

    if (at_terminal) {
        fputs(cue, stdout);
        console_flush();
        if (begin_line_editing())
            return edit_line(cue, complete, line);
    }
    const bool has_line = read_plain_line(line);
    if (at_terminal && !has_line)
        putchar('\n');
    if (!at_terminal && has_line && echo)
        printf("%s%s\n", cue, line->bytes);
    return has_line;
}
