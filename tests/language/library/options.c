#include <stdio.h>
#include <unistd.h>

extern int optind;

static void parse(const char *letters, int count, char *words[])
{
    optind = 0;
    opterr = 0;
    for (int letter; (letter = getopt(count, words, letters)) != -1;) {
        if (letter == '?' || letter == ':')
            printf("%c%c ", letter, optopt);
        else
            printf("%c=%s ", letter, optarg != NULL ? optarg : "");
    }
    for (int i = optind; i < count; i++)
        printf("[%s]", words[i]);
    printf("\n");
}

int main(void)
{
    parse("abn:", 6, (char *[]){"p", "-ab", "-n", "3", "-n4", "file", NULL});
    parse("abn:", 7, (char *[]){"p", "one", "-an", "3", "two", "-", "-b", NULL});
    parse("ab", 5, (char *[]){"p", "one", "-xa", "--", "-b", NULL});
    parse("+ab", 4, (char *[]){"p", "-a", "one", "-b", NULL});
    parse(":o::n:", 5, (char *[]){"p", "-o", "word", "-ofile", "-n", NULL});
    return 0;
}

/* output:
a= b= n=3 n=4 [file]
a= n=3 b= [one][two][-]
?x a= [one][-b]
a= [one][-b]
o= o=file :n [word]
*/
