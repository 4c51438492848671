def main():
    steps, state, mixed = 0, 2463534242, 0
    for start in range(1, 15000):
        n = start
        while n != 1:
            n = n // 2 if n % 2 == 0 else 3 * n + 1
            steps += 1
    for _ in range(400000):
        state ^= (state << 13) & 0xFFFFFFFF
        state ^= state >> 17
        state ^= (state << 5) & 0xFFFFFFFF
        mixed += state & 0xFF
    print(steps, mixed)


main()
