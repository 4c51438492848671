/* As for free(p); p = NULL;, though the release goes through a pointer. */
#include <stdio.h>
#include <stdlib.h>
static void (*release)(void *) = free;
void discard(void *block)
{
    release(block);
    block = NULL;
}
int main(void)
{
    discard(malloc(4));
    puts("done");
    return 0;
}
/* output:
done
*/
