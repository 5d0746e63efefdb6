# Read a word letter by letter and follow the involution that it builds.


NOT_REDUCED = "not reduced"
PRIME_OFF_COMMUTATION = "prime off a commutation"
PRIMED = "primed"
FORBIDDEN = "forbidden"


cdef class _Line:
    """
    The integers that a word can move, numbered from 0 so that cost follows the word's length.

    They come in pairs (2k - 1, 2k), which get the numbers (2j, 2j + 1).
    """
    cdef vector[code_t] letters
    cdef vector[code_t] points
    cdef vector[int] partner
    cdef bint gapless

    def __init__(self, tuple codes, bint paired):
        cdef code_t a, low = 0, high = 0
        for a in codes:
            self.letters.push_back(a)
        if codes:
            low = high = number(self.letters[0])
        for a in self.letters:
            low = min(low, number(a))
            high = max(high, number(a))
        self.gapless = high - low <= 4 * len(codes)
        if self.gapless:
            for a in range((low - 1) | 1, ((high | 1) + 2)):
                self.points.push_back(a)
        else:
            for a in self.letters:
                for low in range((number(a) - 1) | 1, (number(a) | 1) + 2):
                    self.points.push_back(low)
            sort(self.points.begin(), self.points.end())
            self.points.erase(unique(self.points.begin(), self.points.end()), self.points.end())
        for i in range(self.points.size()):
            self.partner.push_back(i ^ 1 if paired else i)

    cdef inline int locate(self, code_t letter) noexcept:
        if self.gapless:
            return number(letter) - self.points[0]
        return lower_bound(self.points.begin(), self.points.end(), number(letter)) - self.points.begin()


def first_fault(tuple codes):
    """Return the position and the reason at which this is no primed involution word, or ``None``."""
    return _walk(_Line(codes, False), NULL)


def commutations(tuple codes):
    """Map each commutation of a primed involution word to the 2-cycle that it ends as."""
    cdef _Line line = _Line(codes, False)
    cdef vector[int] origin = vector[int](line.points.size(), 0)
    cdef int i
    _walk(line, origin.data())
    return dict(sorted([
        (origin[i], (line.points[i], line.points[line.partner[i]]))
        for i in range(line.partner.size()) if line.partner[i] > i
    ]))


cdef _walk(_Line line, int* origin):
    cdef int i, position = 0
    cdef int* z = line.partner.data()
    cdef code_t a
    for a in line.letters:
        position += 1
        i = line.locate(a)
        if z[i] > z[i + 1]:
            return position, NOT_REDUCED
        if z[i] == i and z[i + 1] == i + 1:
            z[i], z[i + 1] = i + 1, i
            if origin:
                origin[i] = origin[i + 1] = position
        elif is_primed(a):
            return position, PRIME_OFF_COMMUTATION
        else:
            conjugate(z, i, i + 1)
            if origin:
                origin[i], origin[i + 1] = origin[i + 1], origin[i]
    return None


def first_symplectic_fault(tuple codes, bint reduced):
    """As ``first_fault``, for symplectic Hecke words or, if ``reduced``, fpf-involution words."""
    return _symplectic_walk(_Line(codes, True), reduced)


def symplectic_cycles(tuple codes):
    """Return the cycles of the involution of a symplectic Hecke word, near its letters."""
    cdef _Line line = _Line(codes, True)
    cdef int i
    _symplectic_walk(line, False)
    return [(line.points[i], line.points[line.partner[i]])
            for i in range(line.partner.size()) if line.partner[i] > i and codes]


cdef _symplectic_walk(_Line line, bint reduced):
    cdef int i, position = 0
    cdef int* z = line.partner.data()
    cdef code_t a
    for a in line.letters:
        position += 1
        i = line.locate(a)
        if is_primed(a):
            return position, PRIMED
        if z[i] == i + 1:
            return position, FORBIDDEN
        if z[i] < z[i + 1]:
            conjugate(z, i, i + 1)
        elif reduced:
            return position, NOT_REDUCED
    return None
