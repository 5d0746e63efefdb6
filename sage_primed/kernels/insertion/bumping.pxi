# What all insertion rules share: the tableau P, the recording in Q, and the order of undoing.


cdef extern from "insertion/grid.hpp" namespace "primed":
    cdef cppclass Grid:
        void assign(const Grid& other) except +
        void swap(Grid& other)
        bint operator==(const Grid& other)
        int rows()
        int row_end(int r)
        int column_end(int c)
        bint has(int r, int c)
        bint can_add(int r, int c)
        code_t* row(int r)
        code_t* find(int r, int c)
        code_t get(int r, int c) except +
        void set(int r, int c, code_t value) except +
        void add(int r, int c, code_t value) except +
        code_t remove(int r, int c) except +
        int search_row(int r, code_t bound, int near)
        int search_column(int c, code_t bound, int near)


# What the recording tableau keeps of one insertion.
cdef struct Landing:
    int row
    int column
    bint primed
    bint grew


# One term of the weak bumping path and of the strict one, with the letter that arrived there.
cdef struct Visit:
    int row
    int column
    int strict_row
    int strict_column
    code_t letter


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
        result[box.row][box.column - box.row] = letter_of(i + 1, box.primed)
    return tuple(map(tuple, result))


cdef class Bumping:
    """A tableau P under insertion. A rule supplies ``insert`` and ``eject`` for one letter."""
    cdef Grid grid
    cdef Watch watch
    cdef readonly bint set_valued
    cdef bint tracing
    cdef vector[Visit] path

    cdef inline int visit(self, int r, int c, int strict_r, int strict_c, code_t letter) except -1:
        self.watch.tick(1)
        if self.tracing:
            self.path.push_back(Visit(r, c, strict_r, strict_c, letter))
        return 0

    cdef inline int land(self, int r, int c, code_t letter, bint primed, Landing* landing) except -1:
        self.visit(r, c, r, c, letter)
        self.grid.add(r, c, letter)
        landing[0] = Landing(r, c, primed, True)
        return 0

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
            entry = letter_of(label, landing.primed)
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

    def bump(self, code_t letter):
        """Insert one letter. Return the row whose last box records it, and whether with a prime."""
        cdef Landing landing
        self.insert(letter, &landing)
        return landing.row, landing.primed

    def unbump(self, int r, bint primed, bint grew):
        """Undo the insertion that ended in this row, whose last box must be a corner."""
        if not 0 <= r < self.grid.rows() or self.grid.has(r + 1, self.grid.row_end(r) - 1):
            raise ValueError(f"row {r} does not end in a corner")
        return self.eject(Landing(r, self.grid.row_end(r) - 1, primed, grew))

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
