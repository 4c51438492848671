#include <stdlib.h>
struct grid { int count; int **rows; };
int main(void)
{
    struct grid *grid = malloc(sizeof *grid);
    grid->count = 3;
    grid->rows = malloc(3 * sizeof *grid->rows);
    for (int i = 0; i < 3; i++) {
        grid->rows[i] = calloc(i + 2, sizeof(int));
        for (int j = 0; j <= i; j++)
            grid->rows[i][j] = i + j;
    }
    int *end = grid->rows[2] + 4;
    grid->rows[0] = realloc(grid->rows[0], 5 * sizeof(int));
    return end[-1];
}
