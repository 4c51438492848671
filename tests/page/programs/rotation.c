#include <stdlib.h>
typedef struct tree { int key; struct tree *left, *right; } Tree;
Tree *insert_at_root(Tree *t, int key)
{
    if (t == NULL) {
        t = calloc(1, sizeof *t);
        t->key = key;
        return t;
    }
    Tree *risen;
    if (key < t->key) {
        risen = t->left = insert_at_root(t->left, key);
        t->left = risen->right;
        risen->right = t;
    } else {
        risen = t->right = insert_at_root(t->right, key);
        t->right = risen->left;
        risen->left = t;
    }
    return risen;
}
int main(void)
{
    Tree *root = NULL;
    for (int i = 1; i < 7; i++)
        root = insert_at_root(root, i * 3 % 7);
    return 0;
}
