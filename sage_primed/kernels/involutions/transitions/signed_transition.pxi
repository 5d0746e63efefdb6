# Stanley symmetric functions of types B, C and D, by Billey's transition.
#
# Exchange the last descent r with the last smaller value, to get v. The function is the sum over the covers
# of v that exchange r with an earlier place of the full notation ..., v(-2), v(-1), v(1), v(2), ....
#
# Let w(p) = -q, where w increases from p on and its inverse from q on. Then every term has the first part
# p + q - 1, or one less in type D, and the other parts are those for w without that entry. In type D the
# first entry of what is left changes its sign.


cdef class _SignedGraph(_Graph):
    cdef vector[int] w, v, candidates, branches, inverse
    cdef bint type_d
    cdef int sign_changes  # how often the cover that negates one value counts

    cdef int add_edge(self) except -1:
        """Add an edge to w, or to where it first branches."""
        cdef int r, s
        while self.trim():
            self.watch.tick(self.w.size())
            r = self.last_descent()
            if r < 0:
                self.spell_shape()
                break
            if self.take_off_part(r + 1):
                continue
            s = self.step_down(r)
            if self.candidates.size() > 1:
                self.move(s, r)  # back up
                self.w.pop_back()
                break
            self.move(self.candidates[0], r)
        return self.close_edge_to_w()

    cdef int spell_shape(self) except -1:
        """Label the edge with the shape of an increasing w, which leaves the identity."""
        cdef int value
        for value in self.w:
            if value < -self.type_d:
                self.add_part(-value - self.type_d)
        self.w.clear()
        return 0

    cdef int close_edge_to_w(self) except -1:
        cdef int value
        cdef string* key = self.open_edge()
        for value in self.w:
            _append_number(key, 1 - 2 * value if value < 0 else 2 * value)
        return self.close_edge()

    cdef int load(self, int node) except -1:
        cdef const char* at = self.nodes.begin(node)
        cdef int value
        self.w.clear()
        while at != self.nodes.end(node):
            value = _next_number(&at)
            self.w.push_back(-(value >> 1) if value & 1 else value >> 1)
        return 0

    cdef bint trim(self) noexcept:
        """Leave out the fixed points at the end, and tell whether anything is left."""
        while self.w.size() and self.w.back() == <int>self.w.size():
            self.w.pop_back()
        return self.w.size()

    cdef int last_descent(self) noexcept:
        cdef int r = <int>self.w.size() - 2
        while r >= 0 and self.w[r] < self.w[r + 1]:
            r -= 1
        return r

    cdef bint take_off_part(self, int place) except -1:
        """Take off the entry that starts the increasing end, if it gives the first part."""
        cdef int* w = self.w.data()
        cdef int size = self.w.size(), q = -w[place], i, value
        if q < 0:
            return False
        self.inverse.resize(size + 1)
        for i in range(size):
            self.inverse[abs(w[i])] = i + 1 if w[i] > 0 else -i - 1
        for value in range(q, size):
            if self.inverse[value] > self.inverse[value + 1]:
                return False
        self.add_part(place + q - (1 if self.type_d else 0))
        for i in range(size - 1):
            value = w[i + 1 if i >= place else i]
            w[i] = value - 1 if value > q else value + 1 if value < -q else value
        if self.type_d:
            w[0] = -w[0]
        self.w.pop_back()
        return True

    cdef int step_down(self, int r) except -1:
        """Append a fixed point, exchange r with the last smaller value, and find the covers. Return its place."""
        self.w.push_back(self.w.size() + 1)
        cdef int s = self.w.size() - 1
        while self.w[s] > self.w[r]:
            s -= 1
        self.move(s, r)
        self.find_covers(r)
        return s

    cdef int find_covers(self, int r) except -1:
        """List the places: i for the position i + 1, and ~i for its negative."""
        cdef int* w = self.w.data()
        cdef int top = w[r], i, value, highest = -(1 << 30), second = -(1 << 30), blocker
        self.candidates.clear()
        for i in reversed(range(r)):
            if second < w[i] < top:
                if w[i] > highest:
                    self.candidates.push_back(i)
                highest, second = max(highest, w[i]), min(highest, w[i])
        for i in range(self.w.size()):
            value = -w[i]
            if not second < value < top:
                continue
            if self.type_d:  # the mirror images of the two places are not in the way
                if i == r:
                    continue
                blocker = second if i < r and highest == w[i] else highest
                if value > blocker:
                    self.candidates.push_back(~i)
            elif value > highest:
                for _ in range(self.sign_changes if i == r else not value < 0 < top):
                    self.candidates.push_back(~i)
            highest, second = max(highest, value), min(highest, value)
        return 0

    cdef void move(self, int place, int r) noexcept:
        if place >= 0:
            self.w[place], self.w[r] = self.w[r], self.w[place]
        else:
            self.w[~place], self.w[r] = -self.w[r], -self.w[~place]

    cdef int expand(self, int node) except -1:
        cdef int r, place
        self.load(node)
        r = self.last_descent()
        self.step_down(r)
        self.v = self.w
        self.branches.swap(self.candidates)
        for place in self.branches:
            self.w = self.v
            self.move(place, r)
            self.add_edge()
        return 0


def signed_expansion(values, str cartan_type, bint k_theory=False):
    """Return the function as a dict: in Q or GQ for type C, and in P or GP for B and D. Here beta is 1."""
    cdef _SignedGraph graph = _KGraph() if k_theory else _SignedGraph()
    permutation_from([max(value, -value) for value in values])
    graph.w = values
    graph.type_d, graph.sign_changes = cartan_type == "D", 2 if cartan_type == "B" else 1
    if graph.type_d and sum([value < 0 for value in values]) % 2:
        raise ValueError("a kernel was given an odd number of signs in type D")
    graph.add_edge()
    return graph.terms()
