# The conjectures of Section 5.3, on all the endings of a prefix. Each letter of the tree of words is inserted once.
# An operator changes three letters, so only those are inserted again: if they lead to the same P, so does the rest.


cdef enum Failure:
    HOLDS, WRONG_P, WRONG_Q, SMALL_CLASS


# What an operator does to the insertion of the prefix that ends with its letters.
cdef struct Detour:
    bint rejoins
    Box boxes[3]


@cython.final
cdef class ConjectureCheck:
    """
    Compares an operator with Sagan-Worley insertion. Orthogonally it must keep P; symplectically its index is positive.

    It must act on Q as d_i, unless ``fibre_size`` is given: that takes a P to the size that its class must have.
    """
    cdef SaganWorley rule
    cdef Move move
    cdef object fibre_size
    cdef int n, first, index, step
    cdef long long checked
    cdef vector[code_t] word
    cdef vector[int] uses  # by number
    cdef Grid empty
    cdef vector[Grid] grids  # P of the latest prefixes, by length modulo the size
    cdef vector[Box] boxes, found, wanted  # tableaux Q, from index 1
    cdef vector[Detour] detours  # by the length of the prefix

    def __init__(self, str operator, bint orthogonal, fibre_size=None):
        self.move = okn_move if operator == "okn" else spkn_move if operator == "spkn" else ock_move
        self.rule, self.first, self.fibre_size = SaganWorley(orthogonal), -1 if orthogonal else 1, fibre_size

    cdef inline Grid* grid(self, int length) noexcept:
        return &self.grids[length % self.grids.size()]

    cdef inline int insert(self, code_t* letters, int count, Box* boxes) except -1:
        cdef Landing landing
        cdef int k
        for k in range(count):
            self.rule.insert(letters[k], &landing)
            boxes[k] = Box(landing.row, landing.column, landing.primed)
        return 0

    cdef int extend(self, int length, code_t letter) except -1:
        """Make this the last letter of the prefix of some length, and try the operator that ends with it."""
        cdef int start = max(length - 3, 0), k
        cdef code_t image[3]
        cdef Detour* detour = &self.detours[length]
        self.word[length - 1] = letter
        self.rule.grid.assign(self.grid(length - 1)[0])
        self.insert(&letter, 1, &self.boxes[length])
        self.grid(length).swap(self.rule.grid)
        for k in range(start, length):
            image[k - start], detour.boxes[k - start] = self.word[k], self.boxes[k + 1]
        self.move(image, length - 2)
        detour.rejoins = True
        if not equal(self.word.begin() + start, self.word.begin() + length, &image[0]):
            self.rule.grid.assign(self.grid(start)[0])
            self.insert(image, length - start, detour.boxes)
            detour.rejoins = self.rule.grid == self.grid(length)[0]
        return 0

    cdef bint insert_image(self, int i) except -1:
        """Put the Q of the image of the word in ``found``, and return whether it has the same P."""
        cdef int start = max(i - 1, 0), k
        cdef vector[code_t] image
        if self.detours[i + 2].rejoins:
            for k in range(start, i + 2):
                self.found[k + 1] = self.detours[i + 2].boxes[k - start]
            return True
        image = self.word
        self.move(&image[start], i)
        self.rule.grid.assign(self.empty)
        self.insert(image.data(), self.n, &self.found[1])
        return self.rule.grid == self.grid(self.n)[0]

    cdef bint is_row_word(self) noexcept:
        cdef Grid* P = self.grid(self.n)
        cdef int r, end = self.n
        for r in range(P.rows()):
            if not equal(self.word.begin() + (end - P.row_end(r) + r), self.word.begin() + end, P.row(r)):
                return False
            end -= P.row_end(r) - r
        return True

    cdef int class_size(self) except -1:
        cdef Interner seen
        cdef string key = string(<char*>self.word.data(), self.n * sizeof(code_t))
        cdef vector[code_t] image = self.word
        cdef int done = 0, i
        seen.number(key, seen.prepare(key), self.rule.watch)
        while done < seen.size():
            self.rule.watch.tick(key.size() * self.n)
            for i in range(-1, self.n - 1):
                memcpy(image.data(), seen.begin(done), key.size())
                self.move(&image[max(i - 1, 0)], i)
                if memcmp(image.data(), seen.begin(done), key.size()):
                    memcpy(&key[0], image.data(), key.size())
                    seen.number(key, seen.prepare(key), self.rule.watch)
            done += 1
        seen.release(self.rule.watch)
        return done

    cdef int verdict(self) except -1:
        cdef int i, n = self.n
        self.checked += 1
        self.rule.watch.tick(<size_t>n * n)
        for i in range(self.first, n - 1):
            self.index = i
            memcpy(self.found.data(), self.boxes.data(), (n + 1) * sizeof(Box))
            if not self.insert_image(i) and self.rule.orthogonal:
                return WRONG_P
            if self.fibre_size is None:
                memcpy(self.wanted.data(), self.boxes.data(), (n + 1) * sizeof(Box))
                d_move(self.wanted.data(), n, i)
                if memcmp(self.found.data(), self.wanted.data(), (n + 1) * sizeof(Box)):
                    return WRONG_Q
        # No move changes P, so a class lies within a fibre. It is enough to measure the class of the row word.
        if self.fibre_size is not None and n and self.is_row_word():
            self.rule.grid.assign(self.grid(n)[0])
            if self.class_size() != self.fibre_size(self.rule.rows()):
                return SMALL_CLASS
        return HOLDS

    cdef int search(self, int length, int top, int greatest, int distinct) except -1:
        """Go through the endings in order. The prefix has ``distinct`` numbers, or -1 if words need not be packed."""
        cdef int code, k, failure, new
        if length == self.n:
            return self.verdict()
        for code in range(1, top + 1):
            if code % self.step:
                continue
            k = number(code)
            new = not self.uses[k]
            if distinct >= 0 and max(greatest, k) - distinct - new >= self.n - length:
                continue
            self.extend(length + 1, code)
            self.uses[k] += 1
            failure = self.search(length + 1, top, max(greatest, k), distinct + new if distinct >= 0 else -1)
            self.uses[k] -= 1
            if failure:
                return failure
        return HOLDS

    def run(self, tuple prefix, int free=0, int top=0, bint packed=False, int step=1):
        """
        Check the words with ``free`` more letters, or the packed ones among them. Their codes are the multiples
        of ``step`` up to ``top``.

        Return how many were checked, the last of them, its ``Failure``, and the index of the operator that failed.
        """
        cdef int length, failure
        self.n, self.checked, self.step = len(prefix) + free, 0, step
        self.word.assign(self.n, 0)
        self.grids.assign(free + 4, self.empty)
        self.detours.resize(self.n + 1)
        self.boxes.resize(self.n + 1)
        self.found = self.wanted = self.boxes
        self.uses.assign(number(top) + 1, 0)
        for length in range(len(prefix)):
            self.rule.watch.tick(length)
            self.extend(length + 1, prefix[length])
        numbers = {number(code) for code in prefix} if packed else ()
        for k in numbers:
            self.uses[k] = 1
        failure = self.search(len(prefix), top, max(numbers, default=0), len(numbers) if packed else -1)
        return self.checked, tuple(self.word), failure, self.index
