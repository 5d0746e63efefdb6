# Follow the 2-cycles of an involution through orthogonal insertion (Lemma 4.6, Lemma 4.7).


cdef class Migration:
    """
    The insertion of the unprimed form of an involution word, a letter at a time.

    A cycle is named by the position of its commutation, and 0 stands for no cycle.
    """
    cdef Bumping tableau
    cdef Grid gamma
    cdef tuple codes
    cdef dict cycles
    cdef dict images
    cdef int done

    def __init__(self, tuple codes):
        self.tableau = OrthogonalEG()
        self.tableau.tracing = True
        self.codes = codes
        self.cycles = commutations(codes)
        self.images = {name: name for name in self.cycles}

    def advance(self, int position):
        """Insert the letters up to this position."""
        while self.done < position:
            self.step(None)

    def bump_sequence(self):
        """Insert the next letter and return Delta^bump, with columns counted from 0."""
        record = []
        self.step(record)
        return record

    def cycle_sequence(self):
        return [(self.cycles[self.gamma.get(r, r)], number(self.tableau.grid.get(r, r)))
                for r in range(self.gamma.rows())]

    def tau(self):
        """Return the product of the transpositions so far."""
        return dict(sorted([(self.cycles[name], self.cycles[image]) for name, image in self.images.items()]))

    cdef swap(self, int r, int c, int other_r, int other_c):
        cdef code_t name = self.gamma.get(r, c)
        self.gamma.set(r, c, self.gamma.get(other_r, other_c))
        self.gamma.set(other_r, other_c, name)

    cdef transpose(self, first, second):
        self.images[first], self.images[second] = self.images[second], self.images[first]

    cdef step(self, list record):
        cdef Landing landing
        cdef Visit at
        cdef size_t i
        cdef code_t held, theta = self.done + 1 if self.done + 1 in self.cycles else 0
        self.tableau.path.clear()
        self.tableau.insert(unprimed(self.codes[self.done]), &landing)
        self.done += 1
        for i in range(self.tableau.path.size()):
            at = self.tableau.path[i]
            if record is not None and at.row == <int>i:
                record.append((at.column, at.strict_column, number(at.letter), self.cycles.get(theta)))
            if i + 1 == self.tableau.path.size():
                self.gamma.add(at.row, at.column, theta)
            elif at.row != at.strict_row or at.column != at.strict_column:
                if at.row == at.column:
                    self.swap(at.row, at.row, at.row + 1, at.row + 1)
                    self.transpose(self.gamma.get(at.row, at.row), self.gamma.get(at.row + 1, at.row + 1))
                elif at.strict_row != at.strict_column:
                    self.swap(at.row, at.column, at.strict_row, at.strict_column)
            elif at.row != at.column or at.letter + 2 < self.tableau.path[i + 1].letter:
                held = self.gamma.get(at.row, at.column)
                self.gamma.set(at.row, at.column, theta)
                if at.row == at.column:
                    self.transpose(held, theta)
                theta = held
