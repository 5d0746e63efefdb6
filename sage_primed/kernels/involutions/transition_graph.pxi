# A transition writes a function as a sum of others, until each is a single P- or Q-function.
#
# Equal functions are one node of a graph, and the number of paths to a leaf is its coefficient. A
# subclass gives ``expand``, which adds the edges that leave a node.


cdef inline int _append_number(string* key, unsigned value) except -1:
    while value >= 128:
        key.push_back(<char>(128 | (value & 127)))
        value >>= 7
    key.push_back(<char>value)
    return 0


cdef inline unsigned _next_number(const char** at) noexcept:
    cdef unsigned value = 0, shift = 0
    while at[0][0] & 128:
        value |= (at[0][0] & 127) << shift
        shift += 7
        at[0] += 1
    value |= at[0][0] << shift
    at[0] += 1
    return value


cdef class _Graph:
    cdef Watch watch
    cdef Interner nodes
    cdef vector[int] targets
    cdef vector[size_t] first_target
    # The targets of the newest edges, still to be numbered.
    cdef vector[string] keys
    cdef vector[uint32_t] hashes

    cdef expand(self, int node):
        """Add the edges that leave a node, or return its shape if it is a leaf."""
        raise NotImplementedError

    cdef string* open_edge(self) except NULL:
        """Return the empty key of a new edge's target, to be written and then closed."""
        if self.keys.size() == self.hashes.size():
            self.keys.resize(self.keys.size() + 1)
        self.keys[self.hashes.size()].clear()
        return &self.keys[self.hashes.size()]

    cdef int close_edge(self) except -1:
        self.hashes.push_back(self.nodes.prepare(self.keys[self.hashes.size()]))
        return 0

    cdef int number_targets(self) except -1:
        cdef size_t i
        self.watch.charge(8 * self.hashes.size())
        for i in range(self.hashes.size()):
            self.targets.push_back(self.nodes.number(self.keys[i], self.hashes[i], self.watch))
        self.hashes.clear()
        return 0

    cdef dict leaves(self):
        """Return the number of paths to each shape from the target of the one edge so far."""
        cdef int node = 0
        cdef dict shapes = {}
        cdef vector[int] leaf_of
        self.number_targets()
        while node < self.nodes.size():
            self.first_target.push_back(self.targets.size() + self.hashes.size())
            shape = self.expand(node)
            leaf_of.push_back(-1)
            if shape is not None:
                if shape not in shapes:
                    self.watch.charge(2 * term_bytes(len(shape)))
                leaf_of[node] = shapes.setdefault(shape, len(shapes))
            node += 1
            if node == self.nodes.size() or self.hashes.size() >= 16:
                self.number_targets()
        self.first_target.push_back(self.targets.size())
        return dict(zip(shapes, self.count_paths(leaf_of, len(shapes))))

    cdef list count_paths(self, vector[int]& leaf_of, int leaves):
        # A count is held in a machine word, and whatever overflows that in a dict.
        cdef vector[uint64_t] paths = vector[uint64_t](leaf_of.size(), 0)
        cdef vector[int] sources = vector[int](leaf_of.size(), 0), ready = [0]
        cdef dict overflow = {}
        cdef list totals = [0] * leaves
        cdef int node, target
        cdef size_t edge
        cdef uint64_t count
        cdef object large
        for target in self.targets:
            self.watch.tick(1)
            sources[target] += 1
        paths[0] = 1
        while not ready.empty():
            self.watch.tick(16)
            node = ready.back()
            ready.pop_back()
            count, large = paths[node], overflow.pop(node, 0) if overflow else 0
            if leaf_of[node] >= 0:
                totals[leaf_of[node]] += large + count
            for edge in range(self.first_target[node], self.first_target[node + 1]):
                target = self.targets[edge]
                paths[target] += count
                if paths[target] < count:
                    overflow[target] = overflow.get(target, 0) + large + 0x10000000000000000
                elif large:
                    overflow[target] = overflow.get(target, 0) + large
                sources[target] -= 1
                if sources[target] == 0:
                    ready.push_back(target)
        return totals
