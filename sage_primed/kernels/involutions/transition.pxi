# The expansion of an involution Stanley symmetric function in Schur P-functions, by transition.
#
# After Hamaker, Marberg and Pawlowski, *Schur P-positivity and involution Stanley symmetric
# functions*. Involutions that differ by a shift are one node of the transition graph, and the
# number of paths to each leaf is its coefficient.


@cython.final
cdef class _Graph:
    cdef Watch watch
    cdef Interner nodes
    cdef vector[int] targets, sources
    cdef vector[size_t] first_target
    cdef vector[int] z, y, candidates
    # The targets of the newest edges, still to be numbered.
    cdef vector[string] keys
    cdef vector[uint32_t] hashes

    cdef int add_edge(self) except -1:
        """Add an edge to the involution z, written so that its shifts look the same."""
        cdef int low = 0, high = self.z.size(), i
        cdef int* z = self.z.data()
        cdef unsigned step
        while low < high and z[low] == low:
            low += 1
        while low < high and z[high - 1] == high - 1:
            high -= 1
        if self.keys.size() == self.hashes.size():
            self.keys.resize(self.keys.size() + 1)
        cdef string* key = &self.keys[self.hashes.size()]
        key.clear()
        for i in range(low, high):
            if z[i] >= i:  # the other end of a cycle says nothing new
                step = z[i] - i
                while step >= 128:
                    key.push_back(<char>(128 | (step & 127)))
                    step >>= 7
                key.push_back(<char>step)
        self.hashes.push_back(self.nodes.prepare(key[0]))
        return 0

    cdef int number_targets(self) except -1:
        cdef size_t i
        self.watch.charge(12 * self.hashes.size())
        for i in range(self.hashes.size()):
            self.targets.push_back(self.nodes.number(self.keys[i], self.hashes[i], self.watch))
        self.hashes.clear()
        return 0

    cdef int load(self, int node) except -1:
        """Decode a node into z, after one fixed point."""
        cdef const char* at = self.nodes.begin(node)
        cdef size_t i = 1, step
        cdef int shift
        self.z.assign(1, 0)
        while at != self.nodes.end(node):
            step = shift = 0
            while at[0] & 128:
                step |= (at[0] & 127) << shift
                shift += 7
                at += 1
            step |= at[0] << shift
            at += 1
            while i < self.z.size() and self.z[i] >= 0:
                i += 1
            if i + step >= self.z.size():
                self.z.resize(i + step + 1, -1)
            self.z[i], self.z[i + step] = i + step, i
        return 0

    cdef int visible_descent(self, int below) noexcept:
        """The last r < below at which z has a visible descent, or -1."""
        cdef int r = below - 1
        while r >= 0 and self.z[r + 1] > min(r, self.z[r]):
            r -= 1
        return r

    cdef void move_to_candidate(self, int i, int p) noexcept:
        cdef int* z = self.z.data()
        cdef int r = z[p], j = z[i]
        if i < j < p < r:
            z[j], z[p] = j, p
            z[i], z[r] = r, i
        else:
            act(z, i, p)

    cdef expand(self, int node):
        """Add the edges that leave a node, or return its shape if it is a leaf."""
        cdef int r, s, p, i, highest
        self.load(node)
        while True:
            self.watch.tick(self.z.size())
            r = self.visible_descent(self.z.size() - 1)
            if r < 0 or self.visible_descent(r) < 0:
                return tuple([r + 1 - self.z[i] for i in range(r + 1, self.z.size()) if self.z[i] != i])
            s = self.z.size() - 1
            while self.z[s] > min(r, self.z[r]):
                s -= 1
            act(self.z.data(), r, s)
            p = self.z[r]
            # A candidate has the right length exactly when y(i p) covers y in the Bruhat order.
            # If p is fixed, the lower end of a cycle gives none.
            self.candidates.clear()
            highest = -1
            for i in reversed(range(p)):
                if highest < self.z[i] < r:
                    highest = self.z[i]
                    if p < r or highest <= i:
                        self.candidates.push_back(i)
            if self.candidates.size() != 1 or self.candidates[0] == 0:
                break
            self.move_to_candidate(self.candidates[0], p)  # no branching, so nothing to store
        self.y = self.z
        for i in self.candidates:
            self.z = self.y
            self.move_to_candidate(i, p)
            self.add_edge()
        return None


def transition_expansion(one_line):
    """Return F_z as a dict from shapes to coefficients; z is in one-line notation from 1."""
    cdef _Graph graph = _Graph()
    cdef int node = 0, target
    cdef size_t edge
    cdef dict shapes = {}, result = {}
    cdef vector[int] ready = [0]
    graph.z = involution_from(one_line, True)
    graph.add_edge()
    graph.number_targets()
    while node < graph.nodes.size():
        graph.first_target.push_back(graph.targets.size() + graph.hashes.size())
        shape = graph.expand(node)
        if shape is not None:
            graph.watch.charge(300 + 8 * len(shape))
            shapes[node] = shape
        node += 1
        if node == graph.nodes.size() or graph.hashes.size() >= 16:
            graph.number_targets()
    graph.first_target.push_back(graph.targets.size())
    graph.sources.resize(node)
    for target in graph.targets:
        graph.watch.tick(1)
        graph.sources[target] += 1

    cdef list paths = [0] * node
    paths[0] = 1
    while not ready.empty():
        graph.watch.tick(16)
        node = ready.back()
        ready.pop_back()
        count, paths[node] = paths[node], None
        if graph.first_target[node] == graph.first_target[node + 1]:
            result[shapes[node]] = result.get(shapes[node], 0) + count
        for edge in range(graph.first_target[node], graph.first_target[node + 1]):
            target = graph.targets[edge]
            paths[target] += count
            graph.sources[target] -= 1
            if graph.sources[target] == 0:
                ready.push_back(target)
    return result
