# K-theoretic Stanley symmetric functions of types B, C and D, by Marberg's transition.
#
# Step down to v as for the ordinary functions. Then sum over all the chains of covers from v, and not only over
# single covers, whose places come in a fixed order.


@cython.final
cdef class _KGraph(_SignedGraph):

    cdef int add_edge(self) except -1:
        self.watch.tick(self.w.size())
        if self.trim() and self.last_descent() < 0:
            self.spell_shape()
        return self.close_edge_to_w()

    cdef int add_chains(self, int r, int after) except -1:
        """Add an edge for each chain from w whose places have turns after this one."""
        cdef vector[int] start = self.w, places
        cdef int n = start.size(), k, turn
        self.watch.charge(8.0 * n)
        self.find_covers(r)
        places = self.candidates
        for k in range(<int>places.size()):
            if places[k] != ~r:
                turn = places[k] + n + (2 if places[k] >= 0 else 1)
            else:  # after the other negative places; in type B it is listed twice, and comes before them too
                turn = 0 if k and places[k - 1] == ~r else n + 1
            if turn > after:
                self.w = start
                self.move(places[k], r)
                self.add_chains(r, turn)
        self.w = start
        if after >= 0:
            self.add_edge()
        self.watch.refund(8.0 * n)
        return 0

    cdef int expand(self, int node) except -1:
        self.load(node)
        cdef int r = self.last_descent()
        self.step_down(r)
        return self.add_chains(r, -1)
