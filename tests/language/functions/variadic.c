#include <stdarg.h>
#include <stdio.h>

struct pair { int a; double b; };

void show(const char *kinds, ...)
{
    va_list list, again;
    int local[2] = {1, 2};

    va_start(list, kinds);
    va_copy(again, list);
    for (; *kinds; kinds++) {
        switch (*kinds) {
        case 'i': printf("%d ", va_arg(list, int)); break;
        case 'l': printf("%ld ", va_arg(list, long)); break;
        case 'd': printf("%g ", va_arg(list, double)); break;
        case 's': printf("%s ", va_arg(list, char *)); break;
        case 'p': printf("%g ", va_arg(list, struct pair).b); break;
        }
    }
    printf("first %d %d\n", va_arg(again, int), local[1]);
    va_end(again);
    va_end(list);
}

int take(va_list *list) { return va_arg(*list, int); }

void report(char *out, const char *format, ...)
{
    va_list list;
    va_start(list, format);
    int skipped = take(&list);
    vsnprintf(out, 20, format, list);
    va_end(list);
    printf("%d %s\n", skipped, out);
}

int main(void)
{
    char out[20], word[] = "word";

    show("idlsps", 'a', 1.5f, 1L << 40, word, (struct pair){1, 2.5}, "end");
    report(out, "%s-%03d", 9, "id", 7);
    return 0;
}

/* output:
97 1.5 1099511627776 word 2.5 end first 97 2
9 id-007
*/
