/* Output that is not a terminal gets the text alone, and Sleep does not wait. */
#include <Windows.h>
#include <stdio.h>

int main(void)
{
    const HANDLE out = GetStdHandle(STD_OUTPUT_HANDLE);
    CONSOLE_SCREEN_BUFFER_INFO info;
    CONSOLE_CURSOR_INFO cursor = {1, FALSE};
    COORD place = {10, 4};
    LARGE_INTEGER rate, before, after;
    SYSTEMTIME now;
    DWORD filled = 0, mode = 0;

    system("COLOR 0a & title A game && mode con: cols=80 lines=25");
    system("chcp 1251 > nul");
    system("@cls||never run");
    system("pause>nul");
    system("Pause");
    SetConsoleTitle(TEXT("A game"));
    printf("%d %d\n", SetConsoleCP(1251) && SetConsoleOutputCP(CP_UTF8), GetConsoleOutputCP());
    GetConsoleMode(out, &mode);
    SetConsoleMode(out, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    SetConsoleTextAttribute(out, FOREGROUND_RED | BACKGROUND_BLUE);
    SetConsoleCursorInfo(out, &cursor);
    SetConsoleCursorPosition(out, place);
    printf("at");
    FillConsoleOutputCharacter(out, ' ', 2000, (COORD){0, 0}, &filled);
    GetConsoleScreenBufferInfo(out, &info);
    cursor.bVisible = TRUE;
    GetConsoleCursorInfo(out, &cursor);
    printf(" %d,%d of %d, %#x %d %lu\n", info.dwCursorPosition.X, info.dwCursorPosition.Y,
           info.srWindow.Right + 1, info.wAttributes, cursor.bVisible, filled);
    printf("%d %d\n", GetStdHandle(5) == INVALID_HANDLE_VALUE,
           SetConsoleTextAttribute(GetStdHandle(STD_INPUT_HANDLE), 1));

    const DWORD start = GetTickCount();
    QueryPerformanceFrequency(&rate);
    QueryPerformanceCounter(&before);
    Sleep(3600 * 1000);
    Beep(440, 3600 * 1000);
    QueryPerformanceCounter(&after);
    printf("%u %lld\n", (GetTickCount() - start) / 3600000,
           (after.QuadPart - before.QuadPart) / rate.QuadPart / 3600);
    ZeroMemory(&now, sizeof now);
    GetLocalTime(&now);
    printf("%d\n", now.wYear > 2000 && now.wMonth >= 1 && now.wMonth <= 12 && now.wDay >= 1);
    ExitProcess(3);
}
/* status: 3 */
/* input:
k
*/
/* output:
Press any key to continue . . . 
1 65001
at 12,4 of 80, 0x14 0 2000
1 0
2 2
1
*/
