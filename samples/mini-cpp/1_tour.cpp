// A tour of Mini C++: cin and cout, the loops, break, switch and the library.
char letter;

int triangle(int side)
{
    int dots;
    for (dots = 0; side > 0; side--) {
        dots = dots + side;
    }
    return dots;
}

int describe(int wheels)
{
    switch (wheels) {
    case 0:
    case 1:
        cout << "hard to ride";
        break;
    case 2:
        cout << "bicycle";
        break;
    case 3:
        cout << "tricycle";
        break;
    case 4:
        cout << "cart, and four of them have " << wheels * 4;
    }
    cout << "\n";
    return 0;
}

int main()
{
    int last, n;

    letter = 'A';
    do {
        putchar(letter++);
    } while (letter <= 'Z');
    cout << "\nLast triangle? ";
    cin >> last;
    for (n = 0; n <= last; ++n) {
        cout << triangle(n) << " ";
    }
    cout << "\n";
    for (n = 0; 1; n++) {
        cout << n << ": ";
        describe(n);
        if (n == 5) {
            break;
        }
    }
    n = 10;
    while (n--) {
        cout << rand() << " ";
    }
    cout << "\n";
    return 0;
}
