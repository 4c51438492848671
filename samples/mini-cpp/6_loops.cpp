// The three loops, with a number and then characters read from the input.
int main()
{
    int n;

    cout << "Largest square? ";
    cin >> n;
    for (; n > 0; n--) {
        cout << n * n << " ";
    }
    cout << "\nType a sentence.";
    do {
    } while (putchar(getchar()) != '.');
    cout << "\n";
    while (n < 10) {
        cout << n++ << " ";
    }
    cout << "\n";
    return 0;
}
