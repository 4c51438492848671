def main():
    total = 0
    for row in range(200):
        for column in range(300):
            cx, cy, x, y = column / 100.0 - 2, row / 100.0 - 1, 0.0, 0.0
            n = 0
            while n < 100 and x * x + y * y <= 4.0:
                following = x * x - y * y + cx
                y = 2 * x * y + cy
                x = following
                n += 1
            total += n
    print(total)


main()
