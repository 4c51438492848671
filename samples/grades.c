/* Writes a file of marks, reads it back, and works out each student's average. */
#include <stdio.h>

int main(void)
{
    FILE *file = tmpfile();
    char name[20];
    int first, second;

    if (file == NULL) {
        perror("tmpfile");
        return 1;
    }
    fprintf(file, "%s %d %d\n", "Ada", 92, 87);
    fprintf(file, "%s %d %d\n", "Dennis", 78, 95);
    fprintf(file, "%s %d %d\n", "Grace", 99, 90);
    rewind(file);
    while (fscanf(file, "%19s %d %d", name, &first, &second) == 3)
        printf("%-8s %5.1f\n", name, (first + second) / 2.0);
    fclose(file);
    return 0;
}
