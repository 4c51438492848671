struct student { char name[20]; int id; };
int main(void)
{
    struct student s[2] = {{"Ada", 1}, {"Ben", 2}};
    struct student t[] = {{"Ada", 1}, {"Ben", 2}};
    char names[3][20] = {"Ada", "Ben", "Cho"};
    struct student u = {"Ada", 1};
    char buf[50] = "hello";
    int z[10] = {0};
    int big[100] = {0};
    return 0;
}
