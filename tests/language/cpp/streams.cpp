/* input:
Ada 2.5 x
1 2 3 oops
*/
#include <cstdio>
#include <iostream>
using namespace std;

const int SIZE = 4;
int kept[SIZE];

bool positive(int n) { return n > 0; }

int main()
{
    char name[10], letter;
    double real;
    int count = 0, n;
    const int two = 2;
    int pair[two] = {1, 2};

    std::cin >> name >> real >> letter;
    std::cout << name << ' ' << real * 2 << " " << letter << letter + 1 << std::endl;
    while (cin >> n)
        kept[count++] = n;
    bool failed = !cin;
    cout << count << ' ' << kept[2] << ' ' << n << ' ' << failed << positive(-1) << true << endl;
    cout << (count > 1 ? 'y' : 'n') << (char)65 << 1e10 << ' ' << 1 / 3.0 << ' ' << (1 << 4) << ' ' << pair[1] << '\n';
    printf("%u\n", 4000000000u);
    return 0;
}

/* output:
Ada 5 x121
3 3 0 101
yA1e+10 0.333333 16 2
4000000000
*/
