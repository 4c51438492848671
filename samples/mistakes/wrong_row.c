/* The two subscripts are swapped. The element exists in memory, but it is in another row. */
int main(void)
{
    int seats[4][2] = {{0}};

    seats[1][3] = 1; // error: index 3 is past the end of 'seats[1]', an array of 2 int
    return 0;
}
