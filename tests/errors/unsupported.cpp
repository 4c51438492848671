#include <iostream>
using namespace std;

class Shape { int sides; };     // error: 'class' is C++ beyond Mini C++
void swap(int &a, int &b) {}    // error: references are not supported

int main()
{
    string name;                // error: 'string' is C++ beyond Mini C++
    int *p = new int;           // error: 'new' is C++ beyond Mini C++
    cin.ignore();               // error: member functions
    cin << 1;                   // error: cin is followed by >>
    cin >> 5;                   // error: not a variable
    asm("nop");                 // error: 'asm' is not supported
    FILE *file;                 // error: add #include <stdio.h>
}
