int first(void) { return area(2); }

struct point {                          // error: this { is never closed
    int x, y;
;

int area(int side) { return side * side; }
int main(void) { return first(); }
