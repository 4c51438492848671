// Three loops, one inside another: every locker, by floor, wall and door.
int main()
{
    int floor, wall, door;

    for (floor = 0; floor != 5; floor++) {
        for (wall = 0; wall != 3; wall++) {
            for (door = 3; door >= 1; door--) {
                cout << floor << '-' << wall << '-' << door << ' ';
            }
        }
        cout << "\n";
    }
    return 0;
}
