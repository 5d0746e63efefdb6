# Run the schedule of ``schedule.hpp`` on dicts, listing the border strips of each term.
#
# This is the way for long thin shapes, whose regions are nearly empty.


@cython.final
cdef class _Strips:
    """The border strips that can be added to one state of a region."""
    cdef Region region
    cdef Watch watch
    cdef vector[int] old, grown, most, left
    cdef double budget

    cdef int select(self, tuple shape) except -1:
        """Make this shape the state, and return its degree."""
        cdef int rows = self.region.rows(), i, degree = 0
        self.watch.tick(rows)
        self.old.assign(rows, 0)
        for i in range(len(shape)):
            if self.region.mirrored:
                self.old[rows - 1 - i] = -shape[i]
            else:
                self.old[i] = shape[i]
        self.grown = self.old
        self.most.assign(rows, 0)
        self.left.assign(rows + 1, 0)
        for i in reversed(range(rows)):
            self.most[i] = self.region.start[i] + self.region.room[i]
            if i:
                self.most[i] = min(self.most[i], self.old[i - 1])
            self.left[i] = self.left[i + 1] + self.most[i] - self.old[i]
            degree += self.old[i] - self.region.start[i]
        return degree

    cdef tuple shape(self):
        cdef int value
        parts = [abs(value) for value in self.grown if value]
        if self.region.mirrored:
            parts.reverse()
        return tuple(parts)

    cdef double add(self, int row, int size, int pieces, coefficient, dict terms, double enough) except -1:
        """
        Add to ``terms`` each way to place ``size`` boxes from this row on, and return their number.

        Without ``terms``, only count, and stop once there are ``enough``.
        """
        cdef int gain, top
        cdef double count = 0
        cdef bint joined
        self.watch.tick(1 if terms is None else 16)
        if size == 0:
            if terms is not None:
                key = self.shape()
                before = terms.get(key)
                if before is None:
                    self.watch.charge(term_bytes(self.region.rows()))
                    terms[key] = coefficient << pieces
                else:
                    terms[key] = before + (coefficient << pieces)
            return 1
        if size > self.left[row]:
            return 0
        top = min(self.most[row], highest_after(self.grown[row - 1])) if row else self.most[row]
        for gain in range(max(0, size - self.left[row + 1]), min(size, top - self.old[row]) + 1):
            self.grown[row] = self.old[row] + gain
            joined = row > 0 and self.grown[row] == self.old[row - 1] != 0
            count += self.add(row + 1, size - gain, pieces + 1 if gain > 0 and not joined else pieces, coefficient,
                              terms, enough - count)
            if count > enough:
                break
        self.grown[row] = self.old[row]
        return count

    cdef bint pieri(self, dict terms, int factor, int low, int high, dict result) except -1:
        """
        Add q times ``terms`` to ``result``, in the degrees from ``low`` to ``high``, weighted for
        their distance from ``high``. Return False, having added nothing, if that is over the budget.
        """
        cdef int degree, start
        for shape in terms:
            start = self.select(shape)
            for degree in range(max(low, start), high + 1):
                self.budget -= 1 + self.add(0, degree - start, 0, None, None, self.budget)
                if self.budget < 0:
                    return False
        for shape, coefficient in terms.items():
            start = self.select(shape)
            for degree in range(max(low, start), high + 1):
                self.add(0, degree - start, 0, coefficient * factor * spread_weight(high - degree), result, 1e300)
        return True

    cdef forget(self, dict terms):
        self.watch.refund(len(terms) * term_bytes(self.region.rows()))
        terms.clear()


cdef dict sparse_terms(const Region& region, tuple parts, double budget):
    """Multiply the start of a region by P_parts, or return None rather than list over ``budget`` strips."""
    cdef _Strips strips = _Strips.__new__(_Strips)
    cdef vector[Step] steps = schedule(parts, 0, strips.watch)
    cdef Step* step
    cdef int n, shift
    cdef dict spread, terms
    strips.region = region
    strips.budget = budget
    strips.grown = region.start
    cdef list results = [{strips.shape(): 1}]
    for n in range(1, steps.size()):
        step = &steps[n]
        spread, terms = {}, {}
        for source in step.sources:
            if not strips.pieri(results[source.step], source.factor, 0, step.degree - step.largest, spread):
                return None
            if steps[source.step].last_use == n:
                strips.forget(results[source.step])
        if not strips.pieri(spread, 1, step.degree, step.degree, terms):
            return None
        strips.forget(spread)
        for shape, coefficient in list(terms.items()):
            strips.watch.tick(16)
            if coefficient:
                shift = region.shift + region.slope * len(shape) if n + 1 == <int>steps.size() else 0
                terms[shape] = coefficient >> 2 << shift
            else:
                del terms[shape]
        results.append(terms)
    return results[-1]
