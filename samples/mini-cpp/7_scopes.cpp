// Three variables of one name. Each hides the one outside it until its block ends.
int level;

int main()
{
    level = 99;
    if (level) {
        int level;
        level = 8;
        cout << "middle: " << level << "\n";
        while (level--) {
            int level;
            level = 18;
            cout << level << " ";
        }
        cout << "\nmiddle: " << level << "\n";
    }
    cout << "global: " << level << "\n";
    return 0;
}
