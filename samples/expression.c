int main()
{
    int answer;

    answer = 10 - 3 * 2;
    print(answer);
    puts("");
}
