/* flags: --dialect=minicpp */
/* status: 3 */
/* input:
z 41
*/
int Main()
{
    char letter;
    int n;
    CIN >> letter >> N;
    cout << letter << " " << 'z' << " " << ++n << " " << abs(-n) << " " << rand() << "\n";
    return 3;
}

/* output:
122 z 42 42 130
*/
