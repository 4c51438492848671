#include <stdio.h>
#include <stdlib.h>
struct node { int key, height; struct node *left, *right; };
int height(struct node *n) { return n ? n->height : 0; }
int max(int a, int b) { return a > b ? a : b; }
void update(struct node *n) { n->height = 1 + max(height(n->left), height(n->right)); }
struct node *rotate_right(struct node *y)
{
    struct node *x = y->left;
    y->left = x->right;
    x->right = y;
    update(y); update(x);
    return x;
}
struct node *rotate_left(struct node *x)
{
    struct node *y = x->right;
    x->right = y->left;
    y->left = x;
    update(x); update(y);
    return y;
}
struct node *insert(struct node *n, int key)
{
    if (n == NULL) {
        n = calloc(1, sizeof *n);
        n->key = key; n->height = 1;
        return n;
    }
    if (key < n->key) n->left = insert(n->left, key);
    else n->right = insert(n->right, key);
    update(n);
    int b = height(n->left) - height(n->right);
    if (b > 1 && key > n->left->key) n->left = rotate_left(n->left);
    if (b > 1) return rotate_right(n);
    if (b < -1 && key < n->right->key) n->right = rotate_right(n->right);
    if (b < -1) return rotate_left(n);
    return n;
}
int main(void)
{
    int keys[] = {10, 20, 30, 40, 50, 25};
    struct node *root = NULL;
    for (int i = 0; i < 6; i++) root = insert(root, keys[i]);
    printf("root %d\n", root->key);
    return 0;
}
