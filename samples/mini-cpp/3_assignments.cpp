// An assignment has a value, so it can be chained, or be a loop's condition.
int days, degrees;

int cool()
{
    do {
        cout << " " << degrees;
    } while (-5 < (degrees = degrees - 1));
    cout << "\n";
    return 0;
}

int main()
{
    cout << (days = degrees = 5) << " " << degrees << "\n";
    while (days = days - 1) {
        cout << days << ":";
        cool();
    }
    return 0;
}
