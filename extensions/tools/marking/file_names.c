#include <ctype.h>

#include "tools/marking/marks.h"

void *resized(void *items, size_t count, size_t size)
{
    void *const moved = realloc(items, count * size);

    if (moved == NULL)
        out_of_memory();
    return moved;
}

char *lasting_copy(const char *text, size_t length)
{
    char *const copy = resized(NULL, length + 1, 1);

    copy[length] = '\0';
    return memcpy(copy, text, length);
}

/* Where both names have digits, the longer number is the larger. */
int compare_names(const char *a, const char *b)
{
    for (;; a++, b++) {
        const size_t a_digits = strspn(a, "0123456789"), b_digits = strspn(b, "0123456789");

        if (a_digits > 0 && b_digits > 0 && a_digits != b_digits)
            return a_digits < b_digits ? -1 : 1;
        if (*a != *b || *a == '\0')
            return (unsigned char)*a - (unsigned char)*b;
    }
}

const char *in_small_letters(const char *text)
{
    struct text small = {0};

    for (; *text != '\0'; text++)
        add_char(&small, (char)(*text >= 'A' && *text <= 'Z' ? tolower(*text) : *text));
    return said(&small);
}

size_t stem_length(const char *path)
{
    const char *const dot = strrchr(without_folders(path), '.');

    return dot != NULL ? (size_t)(dot - path) : strlen(path);
}
