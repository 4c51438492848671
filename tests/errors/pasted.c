int main(void)
{
    int n = 5 – 3;              // error: en dash (U+2013) is not C; type - instead
    puts(“two words”);          // error: left double quotation mark (U+201C) is not C; type " instead
    putchar(‘a’)；              // error: U+2018 // error: full-width semicolon (U+FF1B)
    if （n ≤ 2) n ＝ 1;         // error: U+FF08 // error: type <= instead // error: U+FF1D
    puts("“fine” – here");
    return n;
}
