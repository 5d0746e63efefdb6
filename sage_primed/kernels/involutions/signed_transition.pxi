# Stanley symmetric functions of types B, C and D, by Billey's transition.
#
# Exchange the last descent r with the last smaller value, to get v. The function is the sum over the covers
# of v that exchange r with an earlier place of the full notation ..., v(-2), v(-1), v(1), v(2), ....


@cython.final
cdef class _SignedGraph(_Graph):
    cdef vector[int] w, v, candidates
    cdef bint type_d
    cdef int sign_changes  # how often the cover that negates one value counts

    cdef int add_edge(self) except -1:
        cdef int size = self.w.size(), i
        cdef string* key = self.open_edge()
        while size and self.w[size - 1] == size:
            size -= 1
        for i in range(size):
            _append_number(key, 2 * abs(self.w[i]) + (self.w[i] < 0))
        return self.close_edge()

    cdef int load(self, int node) except -1:
        cdef const char* at = self.nodes.begin(node)
        cdef int value
        self.w.clear()
        while at != self.nodes.end(node):
            value = _next_number(&at)
            self.w.push_back(-(value >> 1) if value & 1 else value >> 1)
        return 0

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

    cdef expand(self, int node):
        cdef int r, s, place
        self.load(node)
        while True:
            self.watch.tick(self.w.size())
            r = <int>self.w.size() - 2
            while r >= 0 and self.w[r] < self.w[r + 1]:
                r -= 1
            if r < 0:
                return tuple([-value - self.type_d for value in self.w if value < -self.type_d])
            if self.w.back() != <int>self.w.size():
                self.w.push_back(self.w.size() + 1)
            s = self.w.size() - 1
            while self.w[s] > self.w[r]:
                s -= 1
            self.move(s, r)
            self.find_covers(r)
            if self.candidates.size() != 1:
                break
            self.move(self.candidates[0], r)  # no branching, so nothing to store
        self.v = self.w
        for place in self.candidates:
            self.w = self.v
            self.move(place, r)
            self.add_edge()
        return None


def signed_expansion(values, str cartan_type):
    """Return the function as a dict: in the Q-functions for type C, and in the P-functions for B and D."""
    cdef _SignedGraph graph = _SignedGraph()
    permutation_from([max(value, -value) for value in values])
    graph.w = values
    graph.type_d, graph.sign_changes = cartan_type == "D", 1 + (cartan_type == "B")
    graph.add_edge()
    return graph.leaves()
