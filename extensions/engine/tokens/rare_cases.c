#include "engine/tokens/rare_cases.h"

#include "engine/tokens/cursor.h"

/* Ends the token at `end`. It is not read again, so that it is reported once. */
static void mark(const char *end, enum tok_types category, int code)
{
    prog = end;
    tok = code;
    token_type = category;
    fill_record();
    token->note.is_mended = true;
}

void hold_line_comment_to_dialect(void)
{
    if (allows(FEATURE_LINE_COMMENTS))
        return;
    token->text = prog;
    mark(prog + 2, DELIMITER, BAD);
    require(FEATURE_LINE_COMMENTS, token);
}

void get_unclosed_quote(const char *quote)
{
    mark(quote + strcspn(quote, "\n"), STRING, BAD);
    report(QUOTE_EXPECTED, token,
           say("this %c is not closed before the end of the %s", *quote,
               *prog == '\0' ? "file" : "line"));
    spoil_line(token);
}

/* printf(Hello\n"); */
static bool has_lost_opening_quote(const char *start)
{
    if (*start != '\\')
        return false;

    const char *const quote = start + strcspn(start, "\"\n");
    return *quote == '"' && end_of_quoted(quote) == NULL;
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
static void get_stray(const char *start)
{
    uint32_t code_point = 0;
    const size_t length = read_any_character(start, &code_point);
    const struct look_alike alike = look_alike_of(code_point);
    const struct delimiter *const meant = alike.name ? delimiter_at(alike.plain) : NULL;

    mark(start + length, DELIMITER, BAD);
    if (alike.name != NULL) {
        report(SYNTAX, token,
               say("%s (U+%04X) is not C; type %s instead", alike.name, (unsigned)code_point,
                   alike.plain));
    } else if (*start == '#' && !allows(FEATURE_PREPROCESSOR)) {
        require(FEATURE_PREPROCESSOR, token);
        mark(start + strcspn(start, "\n"), DELIMITER, ';');
    } else if (code_point > ' ' && code_point < 0x7F) {
        report(SYNTAX, token, say("stray '%c' in the program", *start));
    } else if (length == 1 && code_point >= 0x80) {
        report(
            SYNTAX, token,
            say("stray byte 0x%02X in the program; save the file as UTF-8", (unsigned char)*start));
    } else {
        report(SYNTAX, token, say("stray character U+%04X in the program", (unsigned)code_point));
    }
    if (meant != NULL) {
        mark(start + length, meant->code == '{' || meant->code == '}' ? BLOCK : DELIMITER,
             meant->code);
        token->level = meant->level;
        token->operation = meant->operation;
    } else if (alike.name != NULL && strchr("\"'", alike.plain[0]) != NULL) {
        mark(end_of_pasted_string(start + length, alike.plain[0]), STRING, BAD);
    }
}

void get_rare_token(void)
{
    if (*prog == '\n') {
        mark(prog + 1, DELIMITER, EOL);
    } else if (opens_comment("/*")) {
        mark(prog + 2, DELIMITER, BAD);
        report(SYNTAX, token, "this comment is never closed; add */");
        mark(prog + strlen(prog), DELIMITER, BAD);
    } else if (has_lost_opening_quote(prog)) {
        mark(prog + strcspn(prog, "\n"), STRING, BAD);
        report(SYNTAX, token, "this \\ is outside any string; is an opening \" missing?");
        spoil_line(token);
    } else {
        get_stray(prog);
    }
}
