"""Writes programs that build trees, lists and hash tables, with any members in any order."""
import random

SIDES = [("left", "right"), ("l", "r"), ("lchild", "rchild"), ("esq", "dir"), ("pLeft", "pRight"),
         ("left_son", "right_son")]
PARENTS = [None, None, "parent", "up", "p"]
EXTRAS = {"int height;": "", "char colour;": "n->colour = 'R';",
          "double weight;": "n->weight = key / 8.0;", "char word[6];": 'strcpy(n->word, "ab");',
          "char *label;": 'n->label = strdup("xyz");', "struct { short x, y; } at;": "",
          "long a_member_with_a_long_name;": ""}

HEAD = """#include <stdlib.h>
#include <string.h>
typedef struct node { %s } node;
node *make(int key) { node *n = calloc(1, sizeof *n); n->key = key; %s return n; }
"""

# Either order of the two stores is met in textbooks.
ROTATIONS = ["node *x = y->NEAR; y->NEAR = x->FAR; x->FAR = y;",
             "node *x = y->NEAR, *moved = x->FAR; x->FAR = y; y->NEAR = moved;"]

TREE = """
node *insert(node *n, int key) {
    if (!n) return make(key);
    if (key < n->key) { n->LEFT = insert(n->LEFT, key); ADOPT(n->LEFT, n); }
    else { n->RIGHT = insert(n->RIGHT, key); ADOPT(n->RIGHT, n); }
    return n;
}
node *raise(node *n, int key) {
    if (n->key == key) return n;
    if (key < n->key) {
        n->LEFT = raise(n->LEFT, key); ADOPT(n->LEFT, n);
        return n->LEFT->key == key && key % 3 ? to_right(n) : n;
    }
    n->RIGHT = raise(n->RIGHT, key); ADOPT(n->RIGHT, n);
    return n->RIGHT->key == key && key % 3 ? to_left(n) : n;
}
void drop(node **link, int key) {
    while ((*link)->key != key) link = key < (*link)->key ? &(*link)->LEFT : &(*link)->RIGHT;
    node *old = *link, *heir = old->LEFT ? old->LEFT : old->RIGHT;
    if (old->LEFT && old->RIGHT) {
        node **least = &old->RIGHT;
        while ((*least)->LEFT) least = &(*least)->LEFT;
        heir = *least;
        *least = heir->RIGHT;
        heir->LEFT = old->LEFT;
        heir->RIGHT = old->RIGHT;
    }
    *link = heir;
    free(old);
}
"""

LIST = """
void push(node **head, int key) {
    node *n = make(key);
    while (*head && (*head)->key < key) head = &(*head)->next;
    n->next = *head;
    if (*head) { ADOPT(*head, n); }
    *head = n;
}
node *reversed(node *n) {
    node *done = NULL;
    while (n) { node *rest = n->next; n->next = done; ADOPT(n, rest); done = n; n = rest; }
    return done;
}
"""


def head(chance, links, back):
    extras = chance.sample(sorted(EXTRAS), chance.randrange(4))
    members = ["int key;", *extras, *(f"struct node *{name};" for name in [*links, back] if name)]
    chance.shuffle(members)
    adopt = f"if (child) (child)->{back} = owner" if back else ""
    return (HEAD % (" ".join(members), " ".join(EXTRAS[extra] for extra in extras))
            + f"#define ADOPT(child, owner) {adopt}\n")


def tree(chance):
    left, right = chance.choice(SIDES)
    text = head(chance, [left, right], chance.choice(PARENTS))
    for name, near, far in (("to_right", "LEFT", "RIGHT"), ("to_left", "RIGHT", "LEFT")):
        body = chance.choice(ROTATIONS) + " ADOPT(y->NEAR, y); ADOPT(y, x); return x;"
        text += f"node *{name}(node *y) {{ {body.replace('NEAR', near).replace('FAR', far)} }}\n"
    keys = chance.sample(range(1, 99), 7)
    calls = [*(f"root = insert(root, {key});" for key in keys),
             *(f"root = raise(root, {key});" for key in chance.sample(keys, 3)),
             *(f"drop(&root, {key});" for key in chance.sample(keys, 2))]
    text += TREE + "int main(void) { node *root = NULL;\n" + "\n".join(calls) + "\n}\n"
    return text.replace("LEFT", left).replace("RIGHT", right), (left, right)


def chains(chance):
    buckets = chance.choice([1, 1, 3])
    calls = [f"push(&table[{key % buckets}], {key});" for key in chance.sample(range(99), 6)]
    return (head(chance, ["next"], chance.choice([None, "prev", "before"])) + LIST
            + f"int main(void) {{ node *table[{buckets}] = {{0}};\n" + "\n".join(calls)
            + "\ntable[0] = reversed(table[0]);\n}\n"), None


def structure(seed):
    """The text of a program, and the names of its left and right links if it has them."""
    return (chains if seed % 3 == 2 else tree)(random.Random(seed))
