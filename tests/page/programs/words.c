#include <stdio.h>
#include <stdlib.h>
#include <string.h>
char **split(char *line, int *count)
{
    char **words = malloc(4 * sizeof *words);
    *count = 0;
    for (char *w = strtok(line, " "); w; w = strtok(NULL, " ")) {
        words[*count] = malloc(strlen(w) + 1);
        strcpy(words[(*count)++], w);
    }
    return words;
}
int main(int argc, char **argv)
{
    char line[] = "the quick fox";
    const char *days[] = {"Mon", "Tue", "Wed"};
    int n;
    char **words = split(line, &n);
    for (char **p = words; p < words + n; p++)
        printf("%s %s\n", days[p - words], *p);
    for (int i = 0; i < n; i++) free(words[i]);
    free(words);
    return 0;
}
