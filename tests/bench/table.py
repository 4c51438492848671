import sys


def main():
    write = sys.stdout.write
    for i in range(300000):
        write("%6d %8d %s" % (i, i % 1000 * 37, "odd" if i % 2 else "even"))
        write("\n")


main()
