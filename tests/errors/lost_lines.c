/* What these lines were to declare is not missed, but other errors are still found. */
#include "shapes.h"             // error: cannot find the file
include <stdio.h>               // error: write #include
define LIMIT 9                  // error: write #define

int main(void)
{
    Shape box = new_shape(LIMIT);
    int row[LIMIT]              // error: semicolon expected
    return area(box);
}
