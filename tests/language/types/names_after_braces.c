/* What follows a } may be a typedef name that is now declared anew. */
#include <stdio.h>

typedef enum { false, true } bool;
typedef struct node node;
typedef struct node { int value; node *next; } node;
typedef int pair;

int main(void)
{
    bool done = true;
    node last = {7, NULL};
    typedef struct { char letter; } node;
    struct { int a, b; } pair = {1, 2};

    printf("%d %zu %d %zu %d\n", done, sizeof done, last.value, sizeof(node), pair.b);
    return 0;
}

/* output:
1 4 7 1 2
*/
