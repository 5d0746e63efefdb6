# The expansion of an involution Stanley symmetric function in Schur P-functions, by transition.
#
# After Hamaker, Marberg and Pawlowski, *Schur P-positivity and involution Stanley symmetric functions*.
# Involutions that differ by a shift are one node.
#
# Say that an involution starts with k points whose images lie above them and increase, and ends with the
# points from m on, whose images lie below them and increase. A cycle from the start to the end gives the
# Rothe diagram a hook that meets every row and column in use. The size of that hook is then the first part of
# every term, and the other parts are those for the involution without the cycle. An involution that avoids
# the pattern 2143 goes down to the identity in this way.


cdef enum:
    # The fixed points before a decoded involution, into which its transitions grow.
    PADDING = 12


@cython.final
cdef class _InvolutionGraph(_Graph):
    cdef vector[int] z, y, candidates, places
    # The moved points lie in range(low, high). What z holds from high on means nothing.
    cdef int low, high
    cdef int r, s, p, count

    cdef int add_edge(self) except -1:
        """Add an edge to the involution z, or to where it first branches."""
        cdef int i
        while self.trim():
            self.watch.tick(self.high - self.low)
            if self.take_off_hooks():
                continue
            if self.low == 0:
                self.pad()
            self.step_down()
            if self.count > 1:
                act(self.z.data(), self.r, self.s)  # back up
                break
            self.move_to_candidate(self.places[0], self.p)
        cdef int* z = self.z.data()
        cdef string* key = self.open_edge()
        for i in range(self.low, self.high):
            if z[i] >= i:  # the other end of a cycle says nothing new
                _append_number(key, z[i] - i)
        return self.close_edge()

    cdef int load(self, int node) except -1:
        """Decode a node into z, after some fixed points."""
        cdef const char* at = self.nodes.begin(node)
        cdef const char* end = self.nodes.end(node)
        cdef int i, step
        self.z.assign(PADDING + 2 * (end - at), -1)  # each number stands for one or two points
        cdef int* z = self.z.data()
        for i in range(PADDING):
            z[i] = i
        i = self.low = self.high = PADDING
        while at != end:
            step = _next_number(&at)
            while z[i] >= 0:
                i += 1
            z[i], z[i + step] = i + step, i
            self.high += 2 if step > 0 else 1
        return 0

    cdef bint trim(self) noexcept:
        """Leave out the fixed points at both ends, and tell whether anything is left."""
        cdef int* z = self.z.data()
        while self.low < self.high and z[self.low] == self.low:
            self.low += 1
        while self.low < self.high and z[self.high - 1] == self.high - 1:
            self.high -= 1
        return self.low < self.high

    cdef int pad(self) except -1:
        cdef int i
        self.z.resize(self.high + PADDING)
        for i in reversed(range(self.high + PADDING)):
            self.z[i] = self.z[i - PADDING] + PADDING if i >= PADDING else i
        self.low, self.high = self.low + PADDING, self.high + PADDING
        return 0

    cdef int take_off_hooks(self) except -1:
        """Take off the cycles from the start to the end, and return their number."""
        cdef int* z = self.z.data()
        cdef int k = self.low + 1, m = self.high - 1, hooks = 0, i
        while z[k] > z[k - 1] and z[k] > k:
            k += 1
        while z[m - 1] < z[m] and z[m - 1] < m - 1:
            m -= 1
        while k - hooks > self.low and z[k - hooks - 1] >= m:
            hooks += 1
        if not hooks:
            return 0
        for i in range(hooks):
            self.add_part(m - k + hooks - i)
        # They join the points just before k with those from m on. Close both gaps towards the middle.
        for i in range(self.low, self.high):
            z[i] += (hooks if z[i] < k else 0) - (hooks if z[i] >= m else 0)
        for i in reversed(range(self.low, k)):
            z[i] = z[i - hooks] if i >= self.low + hooks else i
        self.high -= hooks
        for i in range(m, self.high):
            z[i] = z[i + hooks]
        return hooks

    cdef int step_down(self) except -1:
        """Undo the last visible inversion (r, s), and find the places that p can meet instead."""
        self.places.resize(self.high)
        cdef int* z = self.z.data()
        cdef int* found = self.places.data()
        cdef int r = self.high - 2, s = self.high - 1, p, i, highest = -1, count = 0
        while z[r + 1] > min(r, z[r]):
            r -= 1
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
                if highest == r - 1 or (z[i] == i and i < self.low):
                    break
        self.r, self.s, self.p, self.count = r, s, p, count
        return 0

    cdef void move_to_candidate(self, int i, int p) noexcept:
        cdef int* z = self.z.data()
        cdef int r = z[p], j = z[i]
        self.low = min(self.low, i)
        if i < j < p < r:
            z[j], z[p] = j, p
            z[i], z[r] = r, i
        else:
            act(z, i, p)

    cdef int expand(self, int node) except -1:
        cdef int i
        self.load(node)
        self.step_down()
        cdef int p = self.p, low = self.low, high = self.high
        self.y = self.z
        self.candidates.assign(self.places.begin(), self.places.begin() + self.count)
        for i in self.candidates:
            self.z, self.low, self.high = self.y, low, high
            self.move_to_candidate(i, p)
            self.add_edge()
        return 0


def transition_expansion(one_line):
    """Return F_z as a dict from shapes to coefficients; z is in one-line notation from 1."""
    cdef _InvolutionGraph graph = _InvolutionGraph()
    graph.z = involution_from(one_line, True)
    graph.high = graph.z.size()
    graph.add_edge()
    return graph.terms()
