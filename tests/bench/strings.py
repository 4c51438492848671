def count(text):
    words = vowels = inside = 0
    for c in text:
        if c == 32:
            inside = 0
        elif not inside:
            inside = 1
            words += 1
        if c == 97 or c == 101 or c == 105:
            vowels += 1
    return words + vowels


def reverse(text, left, right):
    while left < right:
        c = text[left]
        text[left] = text[right]
        left += 1
        text[right] = c
        right -= 1


def main():
    total = 0
    text = bytearray(20000)
    for i in range(20000):
        text[i] = 32 if i * 7 % 11 == 0 else 97 + i * 5 % 26
    for turn in range(80):
        total += count(text)
        reverse(text, turn, 19999)
    print(total)


main()
