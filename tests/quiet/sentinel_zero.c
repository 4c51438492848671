/* The 0 that ends the loop is read afresh each turn, and is not reached by steps. */
#include <stdio.h>
int main(void)
{
    float price;
    do {
        scanf("%f", &price);
        if (price != 0) {
            price = price * 1.2;
            printf("with tax %.2f\n", price);
        }
    } while (price != 0);
    return 0;
}
/* input:
10
2.5
0
*/
/* output:
with tax 12.00
with tax 3.00
*/
