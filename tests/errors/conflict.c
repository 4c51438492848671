int main(void)
{
<<<<<<< ours                    // error: merge conflict marker
    int n = 0;
=======
    int n = 1;
>>>>>>> theirs
    return n;
}
