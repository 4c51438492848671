/* A second call at the same depth is drawn as a new frame, with no step in between. */
/* flags: --html=found.html */
int three(int a, int b, int c) { return a + b + c; }
int none(void) { return 0; }
int main(void) { return three(0, 0, 0) + none(); }
