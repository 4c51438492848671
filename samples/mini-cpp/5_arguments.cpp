// A call among another call's arguments runs first, and its result takes its place.
int main()
{
    return bill(10, eggs(10, 20), 99);
}

int eggs(int trays, int each)
{
    int left;

    left = trays;
    while (left) {
        cout << left-- << " ";
    }
    cout << "\n" << trays << " trays of " << each << " make " << trays * each << "\n";
    return trays * each;
}

int bill(int shops, int count, int price)
{
    cout << count / shops << " for each of " << shops << " shops; " << count * price << " in all\n";
    return 0;
}
