"""A Hecke rule of your own, in plain Python: shifted Hecke insertion, which the package also has as a kernel."""

from sage_primed import PrimedWord, ShiftedRule, inverse_insertion

from sage.combinat.rsk import RSK


class Boxes(dict):
    """An increasing tableau, as a dict from (row, column) to letters."""

    def __init__(self, rows):
        super().__init__(((r, c), a) for r, row in enumerate(rows) for c, a in enumerate(row, r))

    def rows(self):
        return [[self[box] for box in self.line(0, r)] for r in range(len(self)) if (r, r) in self]

    def line(self, axis, i):
        """Return the boxes of a row, or with the axis 1 of a column."""
        return sorted(box for box in self if box[axis] == i)

    def fits(self, r, c, a):
        before, after = [(r - 1, c), (r, c - 1)], [(r + 1, c), (r, c + 1)]
        return all(self.get(box, a - 1) < a for box in before) and all(self.get(box, a + 1) > a for box in after)

    def trade(self, box, a):
        """Return the letter of a box, and put this one there if the tableau stays increasing."""
        b = self[box]
        if self.fits(*box, a):
            self[box] = a
        return b


class MyShiftedHecke(ShiftedRule):
    name = "my_shifted_hecke"
    set_valued = True

    def check_word(self, word):
        word.integers()  # refuses a prime

    def bump(self, rows, letter):
        P, axis, i = Boxes(rows), 0, 0
        while larger := [box for box in P.line(axis, i) if P[box] > letter]:
            r, c = larger[0]
            # The letters go by columns once one has left the diagonal, or could not start the next row.
            if axis == 0 and (c == r or (c == r + 1 and not P.fits(r, c, letter) and (c, c) not in P)):
                axis = 1
            letter, i = P.trade((r, c), letter), i + 1
        r, c = (len(P.line(1, i)), i) if axis else (i, i + len(P.line(0, i)))
        is_free = r <= c and (r == 0 or (r - 1, c) in P) and (r == c or (r, c - 1) in P)
        if is_free and P.fits(r, c, letter):
            P[r, c], landing = letter, (r, axis == 1)
        elif axis or r == c:
            landing = r - 1, True
        else:
            landing = len(P.line(1, c - 1)) - 1, False
        rows[:] = P.rows()
        return landing

    def unbump(self, rows, row, primed, grew):
        P, (r, c) = Boxes(rows), (row, row + len(rows[row]) - 1)
        letter = P.pop((r, c)) if grew else P[r, c]
        while primed and r != c:
            r, c = max(box for box in P.line(1, c - 1) if P[box] < letter)
            letter = P.trade((r, c), letter)
        while r:
            r, c = max(box for box in P.line(0, r - 1) if P[box] < letter)
            letter = P.trade((r, c), letter)
        rows[:] = P.rows()
        return letter


# The command `sage` runs a script under the second name.
if __name__ in ("__main__", "sage.all"):
    P, Q = RSK([PrimedWord("55"), PrimedWord("3"), PrimedWord("116"), PrimedWord("2")], insertion=MyShiftedHecke)
    P.pp()
    Q.pp()
    print("They came from", *inverse_insertion(P, Q, MyShiftedHecke, "factors"))
