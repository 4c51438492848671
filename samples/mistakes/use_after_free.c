/* The loop reads node->next after it has freed the node. */
#include <stdlib.h>

struct node {
    struct node *next;
};

int main(void)
{
    struct node *list = calloc(1, sizeof *list);

    for (struct node *node = list; node != NULL; node = node->next) // error: use after free
        free(node);
    return 0;
}
