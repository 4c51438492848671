/* Recovery reads a name as the token before a body, and writes over its notes. */
main()
{
    for (int k { k{ }}  // error: semicolon expected
}
