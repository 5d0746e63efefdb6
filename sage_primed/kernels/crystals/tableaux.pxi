# The crystal operators on semistandard shifted tableaux with primes allowed on the diagonal.
#
# Brackets are matched along the shifted reading word. The letter that changes may have to pass its mark
# along its ribbon: south-west, down from a primed entry and left from an unprimed one; or north-east.


@cython.final
cdef class _Tableau:
    cdef vector[code_t] entries
    cdef vector[int] starts
    cdef int r, c   # the box that a walk has reached

    cdef int load(self, tuple rows) except -1:
        cdef code_t letter
        cdef int r, c
        self.starts.reserve(len(rows) + 1)
        self.entries.reserve(32)
        self.starts.push_back(0)
        for r in range(len(rows)):
            c = r
            for letter in <tuple?>rows[r]:
                if (letter < 1 or (c > r and letter < unprimed(self.entries.back()))
                        or (r and not 0 < self.get(r - 1, c) <= most_above(letter))):
                    raise ValueError(f"the tableau is not semistandard with positive entries, at box ({r}, {c})")
                self.entries.push_back(letter)
                c += 1
            self.starts.push_back(self.entries.size())
        return 0

    cdef tuple rows(self, tuple before):
        """Return the rows, sharing those that have not changed."""
        cdef int r, i
        cdef list rows = list(before)
        for r in range(len(rows)):
            for i in range(self.starts[r], self.starts[r + 1]):
                if self.entries[i] != <code_t>(<tuple>before[r])[i - self.starts[r]]:
                    rows[r] = tuple([self.entries[i] for i in range(self.starts[r], self.starts[r + 1])])
                    break
        return tuple(rows)

    cdef code_t get(self, int r, int c) noexcept:
        """The entry of a box, or 0 outside the shape."""
        if 0 <= r < <int>self.starts.size() - 1 and 0 <= c - r < self.starts[r + 1] - self.starts[r]:
            return self.entries[self.starts[r] + c - r]
        return 0

    cdef code_t* at(self, int r, int c) except NULL:
        if not self.get(r, c):
            raise ValueError("a crystal operator left the tableau")
        return &self.entries[self.starts[r] + c - r]

    cdef bint find(self, code_t i, bint raising) except -1:
        """Go to the box of the letter that changes, if there is one."""
        cdef vector[code_t] letters
        cdef vector[int] boxes
        cdef int k, r, c
        letters.reserve(32)
        boxes.reserve(64)
        for k in reversed(range(self.starts[1])):
            r = 0
            while 0 < self.get(r, k) <= 2 * i + 1:
                if is_primed(self.get(r, k)) and self.get(r, k) >= 2 * i - 1:
                    letters.push_back(self.get(r, k))
                    boxes.push_back(r)
                    boxes.push_back(k)
                r += 1
            c = k
            while 0 < self.get(k, c) <= 2 * i + 2:
                if not is_primed(self.get(k, c)) and self.get(k, c) >= 2 * i:
                    letters.push_back(self.get(k, c))
                    boxes.push_back(k)
                    boxes.push_back(c)
                c += 1
        k = _unmatched(letters, i, raising)
        if k >= 0:
            self.r, self.c = boxes[2 * k], boxes[2 * k + 1]
        return k >= 0

    cdef void south_west(self, int r, int c) noexcept:
        cdef code_t value = number(self.get(r, c))
        while number(self.get(r, c)) == value:
            self.r, self.c = r, c
            if is_primed(self.get(r, c)):
                r += 1
            else:
                c -= 1

    cdef int north_east(self) except -1:
        if number(self.get(self.r - 1, self.c)) == number(self.at(self.r, self.c)[0]):
            self.r -= 1
        else:
            self.c += 1
        return 0

    cdef bint blocks(self, int r, int c, code_t i) noexcept:
        """Whether a box holds i or (i + 1)'."""
        return 0 <= self.get(r, c) - 2 * i <= 1

    cdef int lower(self, code_t i) except -1:
        cdef int r = self.r, c = self.c
        cdef code_t* b = self.at(r, c)
        cdef code_t plain = 2 * i, next_primed = 2 * i + 1, next_plain = 2 * i + 2
        if b[0] == plain:
            if self.get(r, c + 1) == next_primed:
                b[0], self.at(r, c + 1)[0] = next_primed, next_plain
            elif number(self.get(r + 1, c)) != i + 1:
                b[0] = next_plain
            else:
                self.south_west(r + 1, c)
                b[0] = next_primed
                if self.r != self.c:
                    self.at(self.r, self.c)[0] = next_plain
                else:
                    _trade_primes(self.at(self.r, self.r), self.at(self.r - 1, self.r - 1))
        elif self.get(r + 1, c) == plain:
            b[0], self.at(r + 1, c)[0] = plain, next_primed
        elif not self.blocks(r, c + 1, i):
            b[0] = next_primed
        else:
            while self.get(self.r, self.c) != plain or self.blocks(self.r, self.c + 1, i):
                self.north_east()
            b[0], self.at(self.r, self.c)[0] = plain, next_primed
        return 0

    cdef int lift(self, code_t i) except -1:
        cdef int r = self.r, c = self.c
        cdef code_t* b = self.at(r, c)
        cdef code_t plain = 2 * i, next_primed = 2 * i + 1
        if b[0] != next_primed:
            if self.get(r, c - 1) == next_primed:
                self.at(r, c - 1)[0], b[0] = plain, next_primed
            elif not self.blocks(r - 1, c, i):
                b[0] = plain
            else:
                b[0] = next_primed
                while self.get(self.r, self.c) != next_primed or self.blocks(self.r - 1, self.c, i):
                    self.north_east()
                self.at(self.r, self.c)[0] = plain
        elif self.get(r - 1, c) == plain:
            self.at(r - 1, c)[0], b[0] = plain - 1, plain
        elif number(self.get(r, c - 1)) != i:
            b[0] = plain - 1
        else:
            self.south_west(r, c - 1)
            b[0] = plain
            if self.r != self.c:
                self.at(self.r, self.c)[0] = plain - 1
            elif number(self.get(self.r + 1, self.r + 1)) == i + 1:
                _trade_primes(self.at(self.r, self.r), self.at(self.r + 1, self.r + 1))
        return 0

    cdef bint odd(self, bint raising) except -1:
        """The index -1, which changes the first row where its values 1 end."""
        cdef int ones = 0
        while number(self.get(0, ones)) == 1:
            ones += 1
        if raising:
            if self.get(0, ones) != 3 and self.entries[0] != 4:
                return False
            self.entries[ones] = 2 if ones else self.entries[0] - 2
        else:
            if not ones or self.get(0, ones) == 3:
                return False
            self.entries[ones - 1] = 3 if ones > 1 else self.entries[0] + 2
        return True


def tableau_operator(tuple rows, code_t i, bint raising):
    cdef _Tableau tableau = _Tableau.__new__(_Tableau)
    tableau.load(rows)
    if tableau.entries.empty():
        return None
    if i == 0:
        if tableau.entries[0] != letter_of(1, raising):
            return None
        tableau.entries[0] = letter_of(1, not raising)
    elif not (tableau.find(i, raising) if i > 0 else tableau.odd(raising)):
        return None
    elif i > 0 and raising:
        tableau.lift(i)
    elif i > 0:
        tableau.lower(i)
    return tableau.rows(rows)
