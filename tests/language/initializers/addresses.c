#include <stddef.h>
#include <stdio.h>

struct node { int value; struct node *next; };
extern struct node second;
struct node first = {1, &second}, second = {2, &first}, self = {3, &self};
int numbers[] = {1, 2, 3, 4}, *third = numbers + 2, *fourth = &numbers[3], *member = &second.value;
const char *words[] = {"zero", "one" + 1, &"two"[2], NULL};
int *literal = (int[]){5, 6};
struct node *made = &(struct node){7, NULL}, copied = (struct node){8};
size_t where = offsetof(struct node, next);
char sized[offsetof(struct node, next) + (2 > 1 ? 1 : 5)];
int (*out)(const char *) = puts;
const int base = 6;
int derived = base * 2;
double ratio = 1 / 4.0 + (int)2.7;

int sum(struct node n) { return n.value; }

int main(void)
{
    static int *kept = &numbers[1];
    int *p = NULL;

    printf("%d %d %d %d %d %d\n", first.next->next->value, self.next->value, *third, *fourth, *member, *kept);
    printf("%s %s %d %d %d %zu %zu %d %g\n", words[1], words[2], literal[1], made->value, copied.value,
           where, sizeof sized, derived, ratio);
    for (int i = 0; i < 3; i++) {
        p = (int[]){i, i * 2};
        printf("%d ", p[1] + sum((struct node){.value = i}));
    }
    (struct node){0}.value = 1;
    printf("%d %zu\n", ++(int){4}, sizeof (char[]){1, 2, 3});
    out("done");
    return 0;
}

/* output:
1 3 3 4 2 2
ne o 6 7 8 8 9 12 2.25
0 3 6 5 3
done
*/
