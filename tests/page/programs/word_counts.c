#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define SIZE 5
struct entry { char *key; int count; struct entry *next; };
struct entry *table[SIZE];
unsigned hash(const char *s)
{
    unsigned h = 0;
    while (*s) h = h * 31 + *s++;
    return h % SIZE;
}
void add(const char *key)
{
    unsigned h = hash(key);
    for (struct entry *e = table[h]; e; e = e->next)
        if (strcmp(e->key, key) == 0) { e->count++; return; }
    struct entry *e = malloc(sizeof *e);
    e->key = strdup(key);
    e->count = 1;
    e->next = table[h];
    table[h] = e;
}
int main(void)
{
    char word[16];
    while (scanf("%15s", word) == 1) add(word);
    return 0;
}
