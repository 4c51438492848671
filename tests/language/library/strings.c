#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define SIGN(n) (((n) > 0) - ((n) < 0))

int main(void)
{
    char a[20], b[8], list[] = ",one, two;;three", *rest, raw[3] = {'a', 'b', 'c'};
    const char *text = "mississippi";

    strcat(strcpy(a, "foo"), "bar");
    strncat(a, "bazzz", 3);
    memset(b, 'x', sizeof b);
    strncpy(b, "hi", 5);
    printf("%s %zu %d%d%c\n", a, strlen(a), b[2], b[4], b[5]);
    printf("%d %d %d %d %d %d\n", SIGN(strcmp(a, "fop")), strcmp(a, a), SIGN(strcmp("\xe9", a)),
           strncmp(raw, "abcd", 3), SIGN(memcmp("ab\0c", "ab\0b", 4)), strcasecmp("ABC", "abc"));
    printf("%s %s %s %s %d %d\n", strchr(text, 's'), strrchr(text, 's'), strstr(text, "sip"),
           strpbrk(text, "pz"), strchr(text, 'z') == NULL, (int)(strchr(text, 0) - text));
    printf("%zu %zu %s %s %zu\n", strspn(text, "ims"), strcspn(text, "p"), (char *)memchr(text, 'p', 11), strstr(text, ""), strnlen(raw, 3));
    memmove(a + 2, a, 5);
    memcpy(b, a, 8);
    printf("%s %.8s\n", a, b);
    char *copy = strdup(list), *part = strndup(text, 4);
    for (char *word = strtok(list, ", ;"); word; word = strtok(NULL, ", ;"))
        printf("<%s>", word);
    for (char *word = strtok_r(copy, ";", &rest); word; word = strtok_r(NULL, ";", &rest))
        printf("<%s>", word);
    printf(" %s %zu %zu\n", part, strxfrm(b, "abc", sizeof b), wcslen(L"wide"));
    wchar_t wide[8], one;
    printf("%zu ", mbstowcs(wide, "abc", 8));
    wcscat(wcscpy(wide + 4, L"x") - 4, L"");
    printf("%zu ", wcstombs(b, wide, sizeof b));
    printf("%s %d %d %d %d\n", b, mblen("a", 1), mbtowc(&one, "", 1), wctomb(a, L'q'), wcscmp(wide, L"abd") < 0);
    int counts[6] = {0};
    for (int c = EOF; c < 256; c++) {
        counts[0] += !!isalpha(c) + !!isalnum(c), counts[1] += !!isdigit(c) + !!isxdigit(c);
        counts[2] += !!isspace(c) + !!isblank(c), counts[3] += !!ispunct(c) + !!iscntrl(c);
        counts[4] += !!isprint(c) + !!isgraph(c), counts[5] += (toupper(c) != c) + !!islower(c) + !!isupper(tolower(c));
    }
    printf("%d %d %d %d %d %d\n", counts[0], counts[1], counts[2], counts[3], counts[4], counts[5]);
    free(copy);
    free(part);
    return 0;
}

/* output:
foobarbaz 9 00x
-1 0 1 0 1 0
ssissippi sippi sippi ppi 1 11
8 8 ppi mississippi 3
fofoobaaz fofoobaa
<one><two><three><,one, two><three> miss 3 4
3 3 abc 1 0 1 1
114 32 8 65 189 52
*/
