# A region, and the shape that is to act in it. Each kind of product has its own ways to carry a task out.


cdef class _Task:
    """One factor, ``parts``, acting on the start of a region."""
    cdef Region region
    cdef tuple parts
    cdef double states

    cdef int grow(self, tuple shape, tuple parts, vector[int] ceiling, bint q_basis) except -1:
        """Mark out a product whose rows stay within ``ceiling``."""
        cdef vector[int] la = _vector(shape), mu = _vector(parts)
        bound_product(ceiling, la, mu)
        self.parts = parts
        self.region = growth_region(la, mu, ceiling)
        if q_basis:
            self.region.shift, self.region.slope = len(shape) + len(parts), -1
        return 0

    cdef int shrink(self, tuple outer, tuple parts) except -1:
        """Mark out a skew function."""
        cdef vector[int] nu = outer, mu = parts
        cdef int rows = nu.size(), i, j, least
        self.parts = parts
        self.region.degree = sum(parts)
        self.region.mirrored = True
        mu.resize(rows, 0)
        for i in reversed(range(rows)):
            least = 0
            for j in range(rows - i):
                least = max(least, nu[i + j] - mu[j])
            self.region.start.push_back(-nu[i])
            self.region.room.push_back(nu[i] - least)
            self.region.cap.push_back(self.region.degree)
        return 0

    cdef double count(self) except -1:
        """Return the number of states in the region, and keep it as ``states``."""
        cdef Watch watch
        if not self.states:
            self.states = count_states(self.region, watch)
        return self.states

    cdef double cost(self) except -1:
        """Estimate the work of the dense method, in additions."""
        return self.count() * self.region.rows() * (4 + step_count(len(self.parts)) / 8)


cdef _Task _growth(tuple shape, tuple parts, const vector[int]& ceiling, bint q_basis):
    cdef _Task task = _Task.__new__(_Task)
    task.grow(shape, parts, ceiling, q_basis)
    return task


cdef _Task _shrinkage(tuple outer, tuple parts):
    cdef _Task task = _Task.__new__(_Task)
    task.shrink(outer, parts)
    return task
