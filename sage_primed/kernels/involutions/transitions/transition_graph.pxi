# A transition writes a function as a sum of others, until each is a single P- or Q-function.
#
# Often every term of a function has the same first part. That part is taken off, which leaves the function
# of a smaller permutation, and becomes a label of the edge. Equal functions are one node of a graph, so
# most of the merging happens between those that differed only in such parts. The coefficient of a shape is
# the number of paths to the identity that spell it. A subclass gives ``expand``.


cdef extern from "involutions/transitions/path_sums.hpp" namespace "primed":
    cdef cppclass LabelledGraph:
        vector[int] steps
        vector[size_t] first

    object path_sums(LabelledGraph& graph, Watch& watch) except +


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
    cdef LabelledGraph graph
    # The targets of the newest edges, still to be numbered, and their places among the steps.
    cdef vector[string] keys
    cdef vector[uint32_t] hashes
    cdef vector[size_t] blanks

    cdef int expand(self, int node) except -1:
        """Add the edges that leave a node other than the identity, whose key is empty."""
        raise NotImplementedError

    cdef int add_step(self, int step) except -1:
        self.watch.charge(8)
        self.graph.steps.push_back(step)
        return 0

    cdef int add_part(self, int part) except -1:
        """Label the next edge."""
        return self.add_step(-part)

    cdef string* open_edge(self) except NULL:
        """Return the empty key of a new edge's target, to be written and then closed."""
        if self.keys.size() == self.hashes.size():
            self.keys.resize(self.keys.size() + 1)
        self.keys[self.hashes.size()].clear()
        return &self.keys[self.hashes.size()]

    cdef int close_edge(self) except -1:
        self.hashes.push_back(self.nodes.prepare(self.keys[self.hashes.size()]))
        self.blanks.push_back(self.graph.steps.size())
        return self.add_step(0)

    cdef int number_targets(self) except -1:
        cdef size_t i
        for i in range(self.hashes.size()):
            self.graph.steps[self.blanks[i]] = self.nodes.number(self.keys[i], self.hashes[i], self.watch)
        self.hashes.clear()
        self.blanks.clear()
        return 0

    cdef dict terms(self):
        """Return the function of the one edge so far."""
        cdef int node = 0
        self.number_targets()
        while node < self.nodes.size():
            self.watch.charge(16)
            self.graph.first.push_back(self.graph.steps.size())
            if self.nodes.begin(node) != self.nodes.end(node):
                self.expand(node)
            node += 1
            batch_is_full = self.hashes.size() >= 16
            if node == self.nodes.size() or batch_is_full:
                self.number_targets()
        self.graph.first.push_back(self.graph.steps.size())
        self.nodes.release(self.watch)
        with collector_paused():
            return path_sums(self.graph, self.watch)
