class Particle:
    __slots__ = ("x", "y", "dx", "dy")

    def __init__(self, x, y, dx, dy):
        self.x, self.y, self.dx, self.dy = x, y, dx, dy


def main():
    every = [Particle(i % 97, i % 89, i % 7 - 3, i % 5 - 2) for i in range(1000)]
    for _ in range(1500):
        for i in range(1000):
            every[i].x += every[i].dx
            every[i].y += every[i].dy
            if every[i].x < 0 or every[i].x > 100:
                every[i].dx = -every[i].dx
            if every[i].y < 0 or every[i].y > 100:
                every[i].dy = -every[i].dy
    total = 0
    for i in range(1000):
        total += every[i].x * 101 + every[i].y
    print(total)


main()
