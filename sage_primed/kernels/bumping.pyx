"""What all insertion rules share: the tableau P, the recording in Q, and the order of undoing."""
from libcpp.algorithm cimport sort
from libcpp.pair cimport pair

from .common cimport is_primed, number

# A letter of Q and its rank along its strip, then its position in a list of landings.
ctypedef pair[pair[code_t, int], int] Rank


cdef int _order(rows, bint set_valued, vector[Landing]& landings, vector[Rank]& ranks) except -1:
    """Sort the letters of a recording tableau: primed ones by row, unprimed ones by column."""
    cdef int r, c
    cdef code_t letter
    cdef bint first
    for r, row in enumerate(rows):
        c = r
        for box in row:
            first = True
            for letter in (box if set_valued else (box,)):
                ranks.push_back(Rank(pair[code_t, int](letter, r if is_primed(letter) else c), landings.size()))
                landings.push_back(Landing(r, c, is_primed(letter), first))
                first = False
            c += 1
    sort(ranks.begin(), ranks.end())
    return 0


def standardize(rows):
    """Renumber a semistandard tableau from 1 in the order of its strips, keeping the primes."""
    cdef vector[Landing] landings
    cdef vector[Rank] ranks
    cdef Landing box
    _order(rows, False, landings, ranks)
    result = [list(row) for row in rows]
    for i in range(ranks.size()):
        box = landings[ranks[i].second]
        result[box.row][box.column - box.row] = 2 * (i + 1) - box.primed
    return tuple(map(tuple, result))


cdef class Bumping:
    """A tableau P under insertion. A rule supplies ``insert`` and ``eject`` for one letter."""

    cdef int insert(self, code_t letter, Landing* landing) except -1:
        raise NotImplementedError

    cdef code_t eject(self, Landing landing) except? -1:
        raise NotImplementedError

    cdef code_t shown(self, int r, int c) except? -1:
        """The entry of P in a box, for rules that store more there."""
        return self.grid.get(r, c)

    def load(self, rows):
        """Start from these rows instead of the empty tableau."""
        cdef int r, i
        for r, row in enumerate(rows):
            for i, letter in enumerate(row):
                self.grid.add(r, r + i, letter)

    def rows(self):
        """Return P."""
        cdef int r, c
        return tuple([
            tuple([self.shown(r, c) for c in range(r, self.grid.row_end(r))]) for r in range(self.grid.rows())
        ])

    def insert_all(self, tuple codes, tuple labels=None):
        """Insert the letters into the empty tableau and return Q. The labels default to 1, 2, ..."""
        cdef Landing landing
        cdef Py_ssize_t i
        cdef code_t label
        cdef list rows = [], row
        for i in range(len(codes)):
            self.insert(codes[i], &landing)
            label = i + 1 if labels is None else <code_t>labels[i]
            entry = 2 * label - landing.primed
            if landing.row == len(rows):
                rows.append([])
            row = rows[landing.row]
            if landing.grew:
                row.append([entry] if self.set_valued else entry)
            else:
                row[landing.column - landing.row].append(entry)
        if self.set_valued:
            rows = [[tuple(box) for box in row] for row in rows]
        return tuple([tuple(row) for row in rows])

    def insert_traced(self, code_t letter):
        """Insert one letter and return the weak and the strict bumping path."""
        cdef Landing landing
        self.tracing = True
        self.path.clear()
        self.insert(letter, &landing)
        self.tracing = False
        return ([(step.row, step.column) for step in self.path],
                [(step.strict_row, step.strict_column) for step in self.path])

    def invert(self, p_rows, q_rows):
        """Return the labels and the letters that insert to P and Q."""
        cdef vector[Landing] landings
        cdef vector[Rank] ranks
        cdef Py_ssize_t i
        self.load(p_rows)
        _order(q_rows, self.set_valued, landings, ranks)
        letters = [self.eject(landings[ranks[i].second]) for i in reversed(range(<Py_ssize_t>ranks.size()))]
        letters.reverse()
        return tuple([number(rank.first.first) for rank in ranks]), tuple(letters)
