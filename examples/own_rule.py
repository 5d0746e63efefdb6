"""A rule of your own, in plain Python: Kraśkiewicz insertion, which the package also has as a kernel."""

import operator
from bisect import bisect_left

from sage_primed import PrimedWord, ShiftedRule, inverse_insertion


def valley(row):
    """Return the length of the falling part, which has the minimum."""
    return row.index(min(row)) + 1


def pass_through(row, a):
    """Insert a letter that cannot be appended, and return the letter for the next row."""
    falling = valley(row)
    if a == 0 and row[max(falling - 2, 0) : falling + 1] == [1, 0, 1]:
        return 0
    i = bisect_left(row, a, falling)
    if row[i] == a:
        c = a + 1
    else:
        c, row[i] = row[i], a
    i = bisect_left(row, -c, 0, falling, key=operator.neg)
    if row[i] == c:
        return c - 1
    d, row[i] = row[i], c
    return d


class MyKraskiewicz(ShiftedRule):
    name = "my_kraskiewicz"
    index_strict = True

    def check_word(self, word):
        values = {}
        for position, a in enumerate(map(int, word.integers()), 1):
            # Position 0 holds minus the first value, so that the sign change is a swap too.
            before, after = values.get(a, a or -1), values.get(a + 1, a + 1)
            if a < 0 or before > after:
                reason = "is negative" if a < 0 else "is already a descent"
                raise ValueError(f"the word is not a reduced word of type B: at position {position}, {a} {reason}")
            values[a], values[a + 1] = after, before
            values[0] = -values.get(1, 1)

    def bump(self, rows, letter):
        for r, row in enumerate(rows):
            if letter > row[-1] or valley(row) == len(row):
                row.append(letter)
                return r, False
            letter = pass_through(row, letter)
        rows.append([letter])
        return len(rows) - 1, False

    def unbump(self, rows, row, primed):
        if primed:
            raise ValueError("Q has a prime")
        letter = rows[row].pop()
        if not rows[row]:
            rows.pop()
        # A row and a letter are equivalent to a letter and a row. Read backwards, that is an insertion again.
        for above in reversed(rows[:row]):
            above.reverse()
            letter = pass_through(above, letter)
            above.reverse()
        return letter


# The command `sage` runs a script under the second name.
if __name__ in ("__main__", "sage.all"):
    P, Q = PrimedWord("3121034310").insertion(MyKraskiewicz)
    P.pp()
    print("It came from", inverse_insertion(P, Q, MyKraskiewicz))
