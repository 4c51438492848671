/* A sorted linked list: insert, reverse and free. */
#include <stdio.h>
#include <stdlib.h>

struct node {
    int value;
    struct node *next;
};

struct node *insert(struct node *list, int value)
{
    struct node **link = &list;
    struct node *fresh = malloc(sizeof *fresh);

    while (*link != NULL && (*link)->value < value)
        link = &(*link)->next;
    fresh->value = value;
    fresh->next = *link;
    *link = fresh;
    return list;
}

struct node *reverse(struct node *list)
{
    struct node *done = NULL;

    while (list != NULL) {
        struct node *rest = list->next;
        list->next = done;
        done = list;
        list = rest;
    }
    return done;
}

void show(const struct node *list)
{
    for (; list != NULL; list = list->next)
        printf("%d -> ", list->value);
    puts("end");
}

int main(void)
{
    struct node *list = NULL;

    list = insert(list, 30);
    list = insert(list, 10);
    list = insert(list, 20);
    show(list);
    list = reverse(list);
    show(list);
    while (list != NULL) {
        struct node *rest = list->next;
        free(list);
        list = rest;
    }
    return 0;
}
