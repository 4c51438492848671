#include "engine/tokens/cursor.h"

void mend_token(struct token *word, int code)
{
    word->code = (uint8_t)code;
    word->level = LEVEL_NONE;
    word->note.is_mended = true;
}

struct token *token_after(struct token *word)
{
    if (word->code == FINISHED)
        return word;
    if (word[1].code == UNREAD) {
        struct token *const cursor = record_before_prog();
        go_to(word);
        get_token();
        go_to(cursor);
    }
    return word + 1;
}
