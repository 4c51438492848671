// Recursion: the ways to arrange books on a shelf.
int arrangements(int books)
{
    if (books == 0) {
        return 1;
    }
    return arrangements(books - 1) * books;
}

int main()
{
    int books;

    for (books = 4; books <= 6; books = books + 2) {
        cout << books << " books: " << arrangements(books) << " ways\n";
    }
    return 0;
}
