/* strlen does not count the '\0' that strcpy also writes. */
#include <stdlib.h>
#include <string.h>

int main(void)
{
    const char *word = "hello";
    char *copy = malloc(strlen(word));

    strcpy(copy, word); // error: writing 6 bytes at offset 0 goes past the end of a heap block
    return 0;
}
