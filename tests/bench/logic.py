def main():
    triangles = special = 0
    for a in range(1, 125):
        for b in range(1, 125):
            for c in range(1, 125):
                if a + b > c and a + c > b and b + c > a:
                    triangles += 1
                    if a == b or b == c or a == c or (a < c and b < c and a * a + b * b == c * c):
                        special += 1
    print(triangles, special)


main()
