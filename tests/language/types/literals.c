#include <stddef.h>
#include <stdio.h>

int main(void)
{
    const char *joined = "one" " and " /* between */ "two";
    wchar_t wide[] = L"añ€" "b";
    unsigned short half[] = u"😀";
    int número = 3;

    printf("%s %zu %zu\n", joined, sizeof "a\0b", sizeof u8"é");
    printf("%d %d %d %d %d %d %d %d\n", '\n', '\0', '\377', '\x41', '\\', '\'', '\a', '\?');
    printf("%s|%s|%s\n", "\1011", "\x41" "1", "\u00e9\t\"");
    printf("%zu %d %d %d %d\n", sizeof wide, wide[1], wide[2], wide[3], L'€');
    printf("%zu %x %x %c %c %d\n", sizeof half, half[0], half[1], "hello"[1], *"world", número);
    printf("// not a comment /* nor this\n");
    int digraph<:2:> = <% 4, 5 %>;
    printf("%d %s\n", digraph<:1:>, __func__);
    return 0;
}

/* output:
one and two 4 3
10 0 -1 65 92 39 7 63
A1|A1|é	"
20 241 8364 98 8364
6 d83d de00 e w 3
// not a comment /* nor this
5 main
*/
