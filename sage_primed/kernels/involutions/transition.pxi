# The expansion of an involution Stanley symmetric function in Schur P-functions, by transition.
#
# After Hamaker, Marberg and Pawlowski, *Schur P-positivity and involution Stanley symmetric functions*.
# Involutions that differ by a shift are one node. One that avoids the pattern 2143 is a leaf.


cdef enum:
    # The fixed points before a decoded involution, into which its transitions grow.
    PADDING = 12


@cython.final
cdef class _InvolutionGraph(_Graph):
    cdef vector[int] z, y, candidates, places, larger, smaller, bounds
    # No visible descent lies after r, and no point before first_moved is moved.
    cdef int r, s, p, count, first_moved

    cdef int add_edge(self) except -1:
        """Add an edge to the involution z, written so that its shifts look the same."""
        cdef int low = 0, high = self.z.size(), i
        cdef int* z = self.z.data()
        cdef string* key = self.open_edge()
        while low < high and z[low] == low:
            low += 1
        while low < high and z[high - 1] == high - 1:
            high -= 1
        for i in range(low, high):
            if z[i] >= i:  # the other end of a cycle says nothing new
                _append_number(key, z[i] - i)
        return self.close_edge()

    cdef int load(self, int node) except -1:
        """Decode a node into z, after some fixed points."""
        cdef const char* at = self.nodes.begin(node)
        cdef size_t i, step
        self.z.resize(PADDING)
        for i in range(PADDING):
            self.z[i] = i
        i = PADDING
        while at != self.nodes.end(node):
            step = _next_number(&at)
            while i < self.z.size() and self.z[i] >= 0:
                i += 1
            if i + step >= self.z.size():
                self.z.resize(i + step + 1, -1)
            self.z[i], self.z[i + step] = i + step, i
        return 0

    cdef bint avoids_2143(self) except -1:
        # Keep the least 2 of a 21 so far, and look for a later 43 above it. The values still in play form a list.
        cdef int n = self.z.size(), i, value, best = n + 1
        self.bounds.resize(n)
        self.link_values(n)
        for i in reversed(range(n)):
            self.bounds[i] = self.larger[self.z[i] + 1]
            self.unlink(self.z[i] + 1)
        self.link_values(n)
        for i in range(n):
            if self.smaller[self.z[i] + 1] > best:
                return False
            self.unlink(self.z[i] + 1)
            best = min(best, self.bounds[i])
        return True

    cdef int link_values(self, int n) except -1:
        cdef int value
        self.larger.resize(n + 2)
        self.smaller.resize(n + 2)
        for value in range(n + 2):
            self.larger[value], self.smaller[value] = value + 1, value - 1
        return 0

    cdef inline void unlink(self, int value) noexcept:
        self.larger[self.smaller[value]] = self.larger[value]
        self.smaller[self.larger[value]] = self.smaller[value]

    cdef tuple shape(self):
        """The transpose of the sorted row sizes of the involution Rothe diagram."""
        cdef int i, j
        cdef size_t size
        self.candidates.clear()
        self.bounds.clear()
        for i in range(self.z.size()):
            self.watch.tick(self.candidates.size())
            if self.z[i] > i:
                self.candidates.push_back(i)
            size = 0
            for j in self.candidates:
                if j < self.z[i] and self.z[j] > i:
                    if size == self.bounds.size():
                        self.bounds.push_back(0)
                    self.bounds[size] += 1
                    size += 1
        return tuple(self.bounds)

    cdef bint step_down(self) noexcept:
        """Undo the last visible inversion (r, s), and find the places that p can meet instead. Tell if there is one."""
        cdef int* z = self.z.data()
        cdef int* found = self.places.data()
        cdef int r = self.r, s = self.z.size() - 1, p, i, highest = -1, count = 0
        while r >= 0 and z[r + 1] > min(r, z[r]):
            r -= 1
        if r < 0:
            return False
        i = min(r, z[r])
        while z[s] > i:
            s -= 1
        act(z, r, s)
        p = z[r]
        # A candidate has the right length exactly when y(i p) covers y in the Bruhat order.
        # If p is fixed, the lower end of a cycle gives none.
        for i in range(p - 1, -1, -1):
            if highest < z[i] < r:
                highest = z[i]
                if p < r or highest <= i:
                    found[count] = i
                    count += 1
                if highest == r - 1 or (z[i] == i and i < self.first_moved):
                    break
        self.r, self.s, self.p, self.count = r, s, p, count
        return True

    cdef void move_to_candidate(self, int i, int p) noexcept:
        cdef int* z = self.z.data()
        cdef int r = z[p], j = z[i]
        self.first_moved = min(self.first_moved, i)
        if i < j < p < r:
            z[j], z[p] = j, p
            z[i], z[r] = r, i
        else:
            act(z, i, p)

    cdef expand(self, int node):
        cdef int i, r, p, first_moved
        self.load(node)
        if self.avoids_2143():
            return self.shape()
        self.r, self.first_moved = self.z.size() - 2, PADDING
        self.places.resize(self.z.size())
        self.step_down()
        self.y, r, p, first_moved = self.z, self.r, self.p, self.first_moved
        self.candidates.assign(self.places.begin(), self.places.begin() + self.count)
        for i in self.candidates:
            self.z, self.r, self.first_moved = self.y, r, first_moved
            self.move_to_candidate(i, p)
            # Where nothing branches there is nothing to store. A shift to the left alone would go on for ever.
            while self.first_moved > 0 and self.step_down():
                self.watch.tick(self.z.size())
                if self.count > 1 or self.is_only_descent():
                    act(self.z.data(), self.r, self.s)  # back up
                    break
                self.move_to_candidate(self.places[0], self.p)
            self.add_edge()
        return None

    cdef bint is_only_descent(self) noexcept:
        cdef int* z = self.z.data()
        cdef int r = self.r - 1
        while r >= self.first_moved and z[r + 1] > min(r, z[r]):
            r -= 1
        return r < self.first_moved


def transition_expansion(one_line):
    """Return F_z as a dict from shapes to coefficients; z is in one-line notation from 1."""
    cdef _InvolutionGraph graph = _InvolutionGraph()
    graph.z = involution_from(one_line, True)
    graph.add_edge()
    return graph.leaves()
