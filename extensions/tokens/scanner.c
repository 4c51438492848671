#include "tokens/scanner.h"

#include <string.h>

#include "diagnostics/errors.h"
#include "dialects/dialects.h"
#include "host/arena.h"
#include "host/encodings.h"
#include "host/messages.h"
#include "lexicon/characters.h"
#include "lexicon/names.h"
#include "mccommon.h"
#include "preprocessor/preprocessor.h"

enum {
    SPARE_TOKENS = 16,   /* the parser may look a little way past the end */
    BYTES_PER_TOKEN = 4, /* in the room kept for typed text */
    LONGEST_SPELLING = 60
};

static struct text buffer;
static struct token *tokens, *tokens_end;

/* An upper bound: each character may start a token, except a space or a letter after a letter. */
static size_t most_tokens(const struct text *text)
{
    size_t count = SPARE_TOKENS;
    bool in_word = false;

    for (size_t i = 0; i < text->length; i++) {
        const char c = text->bytes[i];
        count += c != ' ' && !(in_word && (is_letter(c) || is_digit(c)));
        in_word = is_letter(c) || (in_word && is_digit(c));
    }
    return count;
}

struct token *open_buffer(struct text text, size_t room)
{
    const size_t count = most_tokens(&text) + room / BYTES_PER_TOKEN;

    add_char(&text, '\0'); /* keeps this text apart from any that is added */
    text.capacity = text.length + room + 1;
    text.bytes = resize_block(text.bytes, text.capacity);
    buffer = text;
    p_buf = buffer.bytes;

    /* Tokens lie side by side, so the next one is always token + 1. */
    tokens = new_block(count, sizeof *tokens);
    tokens_end = tokens + count;
    tokens->code = ';';
    return tokens;
}

size_t buffer_length(void)
{
    return buffer.length;
}

struct token *add_to_buffer(struct text text)
{
    struct token *start = tokens;

    for (size_t step = (size_t)(tokens_end - tokens); step > 0; step /= 2) {
        while (step < (size_t)(tokens_end - start) && start[step].code != UNREAD)
            start += step;
    }
    start++;
    if (text.length + 2 > buffer.capacity - buffer.length ||
        most_tokens(&text) > (size_t)(tokens_end - start))
        stop_at_limit((struct span){0}, "no room is left for typed text; start littlec again");
    *start = (struct token){.code = ';', .offset = (uint32_t)buffer.length};
    add_bytes(&buffer, text.bytes, text.length);
    add_char(&buffer, '\0');
    free_text(&text);
    return start;
}

static void mark(const char *start, const char *end, enum tok_types category, int code)
{
    token->offset = (uint32_t)(start - p_buf);
    token->length = (uint32_t)(end - start);
    token_type = (uint8_t)category;
    tok = (uint8_t)code;
}

/* Returns the first character of the next token, or the start of a comment that never ends. */
static const char *skip_blanks(const char *p)
{
    for (;;) {
        size_t length = (size_t)is_blank(*p);

        if (*p == '\n' && !allows(FEATURE_FREE_LINES))
            return p;
        if (p[0] == '/' && p[1] == '*' && allows(FEATURE_COMMENTS)) {
            const char *const end = strstr(p + 2, "*/");
            length = end != NULL ? (size_t)(end + 2 - p) : 0;
        } else if (p[0] == '/' && p[1] == '/' && allows(FEATURE_COMMENTS)) {
            length = strcspn(p, "\n");
            mark(p, p + 2, DELIMITER, BAD);
            require(FEATURE_LINE_COMMENTS, token);
        } else if ((unsigned char)*p >= 0x80) {
            length = exotic_space_length(p);
        }
        if (length == 0)
            return p;
        p += length;
    }
}

static void scan_word(const char *start)
{
    mark(start, end_of_word(start), IDENTIFIER, NAME);
    token->name = name_in_dialect(start, token->length);
    tok = (uint8_t)look_up(token->name);
    if (tok != NAME)
        token_type = KEYWORD;
}

static void scan_quoted(const char *start, const char *quote)
{
    const char *const end = end_of_quoted(quote);

    if (end != NULL) {
        mark(start, end, *quote == '"' ? STRING : NUMBER, *quote == '"' ? QUOTED : CHARACTER);
        return;
    }
    mark(start, quote + strcspn(quote, "\n"), STRING, BAD);
    report(QUOTE_EXPECTED, token,
           say("this %c is not closed before the end of the %s", *quote,
               *prog == '\0' ? "file" : "line"));
}

static void mark_operator(const char *start, const char *end, const struct delimiter *row)
{
    mark(start, end, row->code == '{' || row->code == '}' ? BLOCK : DELIMITER, row->code);
    token->level = row->level;
    token->operation = row->operation;
}

/* The end of a string that opens with a curly quote, so that its words are not read as code. */
static const char *end_of_pasted_string(const char *p, char quote)
{
    for (const char *end = p; *end != '\n' && *end != '\0';) {
        uint32_t code_point = (unsigned char)*end;
        const size_t length = read_utf8(end, &code_point);
        const char *const plain = look_alike_of(code_point).plain;

        end += length > 0 ? length : 1;
        if (code_point == (uint32_t)quote || (plain != NULL && plain[0] == quote))
            return end;
    }
    return p;
}

/* Reports a character that has no place in C, and reads on as if it were what was meant. */
static void scan_stray(const char *start)
{
    uint32_t code_point = 0;
    const size_t length = read_any_character(start, &code_point);
    const struct look_alike alike = look_alike_of(code_point);
    const struct delimiter *const meant = alike.name ? delimiter_at(alike.plain) : NULL;

    mark(start, start + length, DELIMITER, BAD);
    if (alike.name != NULL) {
        report(SYNTAX, token,
               say("%s (U+%04X) is not C; type %s instead", alike.name, (unsigned)code_point,
                   alike.plain));
    } else if (*start == '#' && !allows(FEATURE_PREPROCESSOR)) {
        require(FEATURE_PREPROCESSOR, token);
        mark(start, start + strcspn(start, "\n"), DELIMITER, ';');
    } else if (code_point > ' ' && code_point < 0x7F) {
        report(SYNTAX, token, say("stray '%c' in the program", *start));
    } else if (length == 1 && code_point >= 0x80) {
        report(
            SYNTAX, token,
            say("stray byte 0x%02X in the program; save the file as UTF-8", (unsigned char)*start));
    } else {
        report(SYNTAX, token, say("stray character U+%04X in the program", (unsigned)code_point));
    }
    if (meant != NULL)
        mark_operator(start, start + length, meant);
    else if (alike.name != NULL && strchr("\"'", alike.plain[0]) != NULL)
        mark(start, end_of_pasted_string(start + length, alike.plain[0]), STRING, BAD);
}

void scan_token(void)
{
    if (token + 2 >= tokens_end)
        stop(STATUS_ERROR); /* only a parser lost beyond the end of a broken file gets here */
    const char *const start = skip_blanks(p_buf + token[-1].offset + token[-1].length);
    const char *const quote = start + quote_prefix_length(start);
    const struct delimiter *row = NULL;

    if (*start == '\0') {
        mark(start, start, DELIMITER, FINISHED);
    } else if (*start == '\n') {
        mark(start, start + 1, DELIMITER, EOL);
    } else if (start[0] == '/' && start[1] == '*' && allows(FEATURE_COMMENTS)) {
        mark(start, start + 2, DELIMITER, BAD);
        report(SYNTAX, token, "this comment is never closed; add */");
        mark(start, start + strlen(start), DELIMITER, BAD);
    } else if (*quote == '"' || *quote == '\'') {
        scan_quoted(start, quote);
    } else if (starts_number(start)) {
        mark(start, end_of_number(start), NUMBER, NUMERAL);
    } else if (end_of_word(start) != start) {
        scan_word(start);
    } else if ((row = delimiter_at(start)) != NULL) {
        mark_operator(start, start + strlen(row->text), row);
    } else {
        scan_stray(start);
    }
    hold_token_to_dialect(token);
}

struct token *token_after(struct token *place)
{
    if (place->code == FINISHED)
        return place;
    if (place[1].code == UNREAD) {
        struct token *const cursor = token;
        token = place + 1;
        scan_token();
        token = cursor;
    }
    return place + 1;
}

const char *text_of(const struct token *word)
{
    return p_buf + word->offset;
}

const char *spelling(const struct token *word)
{
    if (word->length > LONGEST_SPELLING)
        return say("%.*s...", LONGEST_SPELLING, text_of(word));
    return say("%.*s", (int)word->length, text_of(word));
}

const char *code_spelling(int code)
{
    if (code >= FIRST_KEYWORD)
        return keyword_spelling(code);
    return code >= LE ? delimiter_spelling(code) : say("%c", code);
}

struct span span_of(const struct token *word)
{
    return word != NULL ? span_in_source(word->offset, word->length) : (struct span){0};
}

int line_of(const struct token *word)
{
    return position_of(span_of(word)).line;
}

bool starts_line(const struct token *word)
{
    const size_t gap = word[-1].offset + word[-1].length;

    return word[-1].length == 0 || word[-1].code == EOL ||
           memchr(p_buf + gap, '\n', word->offset - gap) != NULL;
}

bool is_named(const struct token *word, const char *text)
{
    return word->code == NAME && strcmp(word->name->text, text) == 0;
}
