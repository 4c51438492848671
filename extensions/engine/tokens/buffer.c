#include "base/host/messages.h"
#include "base/lexicon/characters.h"
#include "engine/dialects/dialects.h"
#include "engine/queries/outline.h"
#include "engine/run/work.h"
#include "engine/tokens/cursor.h"

enum {
    SPARE_TOKENS = 16,  /* the parser may look a little way past the end */
    BYTES_PER_TOKEN = 4 /* in the room kept for typed text */
};

const char *p_buf;
const char *prog;
struct token *token;
int tok;
enum tok_types token_type;

struct token *token_records;
uint32_t *record_ending_at;

static struct text buffer;
static size_t typed_room;
static struct token *last_record, *records_end;

void reset_buffer(size_t room)
{
    p_buf = prog = NULL;
    token = NULL;
    buffer = (struct text){0};
    typed_room = room;
}

size_t buffer_length(void)
{
    return buffer.length;
}

/* An upper bound: each character may start a token, except a space or a letter after a letter. */
static size_t most_tokens(const struct text *text)
{
    size_t count = SPARE_TOKENS;

    for (const char *p = string_of(text), *const end = p + text->length; p < end;) {
        const char c = *p++;

        count += c == '\0' ? SPARE_TOKENS : c != ' ';
        if (is_letter(c)) {
            while (is_letter(*p) || is_digit(*p))
                p++;
        }
    }
    return count;
}

/* The buffer can never move, since prog and every token point into it. */
static void open_buffer(struct text text)
{
    const size_t count = most_tokens(&text) + typed_room / BYTES_PER_TOKEN;

    buffer = text;
    buffer.capacity = text.length + typed_room + 2;
    p_buf = buffer.bytes = resize_block(text.bytes, buffer.capacity);
    record_ending_at = new_block(buffer.capacity, sizeof *record_ending_at);
    token_records = last_record = new_block(count, sizeof *token_records);
    records_end = token_records + count;
    open_outlines(count);
}

static void extend_buffer(struct text text)
{
    if (text.length + 2 > buffer.capacity - buffer.length ||
        most_tokens(&text) >= (size_t)(records_end - last_record))
        stop_at_limit((struct span){0}, "no room is left for typed text; start littlec again");
    add_bytes(&buffer, text.bytes, text.length);
    free_text(&text);
}

void go_to_text(size_t start)
{
    if (record_ending_at[start] == 0 && start > 0)
        record_ending_at[start] = (uint32_t)(++last_record - token_records);
    struct token *const before = &token_records[record_ending_at[start]];
    *before = (struct token){.text = p_buf + start, .end = p_buf + start, .code = ';'};
    go_to(before);
}

const char *add_to_p_buf(struct text text)
{
    const size_t start = buffer.length;

    if (p_buf == NULL)
        open_buffer(text);
    else
        extend_buffer(text);
    add_char(&buffer, '\0');
    go_to_text(start);
    return prog;
}

/* Nothing else in C has two [ in a row, so the first of them can stand for __attribute__. */
static bool opens_attribute(const struct token *word)
{
    return word->code == '[' && word->end[strspn(word->end, " \t\n")] == '[' && !is_a_text();
}

static void note_first_reading(void)
{
    if (token + 2 >= records_end)
        stop(STATUS_ERROR); /* only a parser lost beyond the end of a broken file gets here */
    if (token > last_record)
        last_record = token;
    token->note.was_read = true;
    hold_token_to_dialect(token);
    note_bracket(token);
    if (opens_attribute(token))
        mend_token(token, ATTRIBUTE);
    go_to(token);
    if (token->length > 0)
        record_ending_at[prog - p_buf] = (uint32_t)(token - token_records);
}

void note_token(void)
{
    work_in_hand()->characters += (uint64_t)(prog - token[-1].end);
    fill_record();
    if (!token->note.was_read)
        note_first_reading();
}
