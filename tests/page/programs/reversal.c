#include <stdlib.h>
struct node { int value; struct node *next; };
int main(void)
{
    struct node *list = NULL, *reversed = NULL;
    for (int i = 4; i > 0; i--) {
        struct node *added = malloc(sizeof *added);
        added->value = i;
        added->next = list;
        list = added;
    }
    while (list != NULL) {
        struct node *rest = list->next;
        list->next = reversed;
        reversed = list;
        list = rest;
    }
    free(reversed);
    return 0;
}
