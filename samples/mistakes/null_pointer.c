/* strchr gives NULL when it finds nothing. */
#include <string.h>

int main(void)
{
    char line[] = "no line end here";
    char *end = strchr(line, '\n');

    *end = '\0'; // error: null pointer: 'end' is NULL
    return 0;
}
