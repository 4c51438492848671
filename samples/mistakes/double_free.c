/* Two pointers, but only one block. */
#include <stdlib.h>

int main(void)
{
    char *name = malloc(20);
    char *copy = name;

    free(name);
    free(copy); // error: double free
    return 0;
}
