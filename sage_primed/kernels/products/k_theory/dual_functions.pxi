# The functions gp and gq that are dual to GQ and GP, after Nakagawa and Naruse, and Lewis and Marberg.
#
# They count shifted plane partitions. Their products are the coproducts of GQ and GP, so multiplying by
# gq_n puts n copies of a new largest letter on a set-valued tableau. That gives g_mu from g_(mu without
# its first part), together with shapes that are smaller or have a longer first row; solve for it.


@cython.final
cdef class _PlanePartitions(_Branching):
    """The largest letter counts its columns, and its prime its rows. Here ``primed_diagonal`` allows both there."""

    cdef int fewest_letters(self, mask) except -1:
        return mask != 0

    cdef list fillings(self, mask):
        return [(size, ways) for size, found in self.strips(mask).items() for inner, ways in found if size and not inner]

    cdef list inside(self, tuple shape, bint rows, bint keep_diagonal):
        """List the shapes inside this one, each with the number of rows or columns that lose a box."""
        cdef int r, part, above
        cdef list found = [((), 0)], longer
        for r in range(len(shape)):
            longer = []
            for inner, count in found:
                above = inner[r - 1] if r else shape[0] + 1
                self.watch.tick(16 * shape[r])
                for part in range(keep_diagonal, min(shape[r], max(above - 1, 0)) + 1):
                    # The columns that the row above loses are counted already.
                    lost = (part < shape[r]) if rows else max(min(shape[r], above - 1) - part, 0)
                    longer.append((inner + (part,), count + lost))
                self.watch.foresee(len(longer) * term_bytes(r))
            found = longer
        return [(tuple([part for part in inner if part]), count) for inner, count in found]

    cdef dict strips(self, mask):
        cdef dict by_size = self.known.get(mask), ways = {}
        if by_size is None:
            for middle, columns in self.inside(_parts(mask), False, not self.primed_diagonal):
                for inner, rows in self.inside(middle, True, False):
                    ways[inner, columns + rows] = ways.get((inner, columns + rows), 0) + 1
            self.watch.charge(150.0 * len(ways))
            by_size = self.known[mask] = {}
            for (inner, size), count in ways.items():
                by_size.setdefault(size, []).append((_mask(inner), count))
        return by_size


def dual_schur_terms(tuple shape, bint q_basis):
    """Return gq or gp at beta = -1 in the Schur functions."""
    return _schur_expansion(_PlanePartitions(q_basis, False), shape, sum(shape))


def dual_monomials(tuple shape, bint q_basis, int variables):
    """Return gq or gp at beta = -1 by dominant weights with at most ``variables`` parts."""
    return _monomials(_PlanePartitions(q_basis, False), shape, variables)


cdef dict _dual_pieri(dict terms, int size, bint q_basis, Watch& watch):
    """Multiply by gq_size. The primed copies come from right to left, and then the others from left to right."""
    cdef int c, used, top = max(max(terms).bit_length(), 1)
    cdef list levels = [dict(terms)] + [{} for _ in range(size)]
    cdef dict after
    for c in [*range(top, 1 if q_basis else 0, -1), *range(1, top + size)]:
        bit = <object>1 << c
        both, shorter = bit | bit >> 1, bit >> 1 if c > 1 else 0
        for used in reversed(range(size)):
            after = levels[used + 1]
            watch.tick(1 + 4 * len(levels[used]))
            for mask, count in (<dict>levels[used]).items():
                present = mask & both
                if present == bit:  # a corner takes the letter
                    after[mask] = after.get(mask, 0) + count
                elif present == shorter:
                    mask ^= bit | shorter
                    after[mask] = after.get(mask, 0) + count
        watch.foresee((120.0 + top // 8) * sum(map(len, levels)))
    return levels[size]


cdef dict _dual_pieri_adjoint(dict terms, int size, bint q_basis, Watch& watch):
    """Skew a sum of GP or GQ by gq_size: the steps of ``_dual_pieri``, each undone, from the last."""
    cdef int c, used, top = max(terms).bit_length()
    cdef list levels = [dict(terms)] + [{} for _ in range(size)]
    cdef dict after
    for c in [*range(top - 1, 0, -1), *range(2 if q_basis else 1, top)]:
        bit = <object>1 << c
        both, shorter = bit | bit >> 1, bit >> 1 if c > 1 else 0
        for used in reversed(range(size)):
            after = levels[used + 1]
            watch.tick(1 + 4 * len(levels[used]))
            for mask, count in (<dict>levels[used]).items():
                if mask & both == bit:
                    for source in (mask, mask ^ bit ^ shorter):
                        after[source] = after.get(source, 0) + count
        watch.foresee((120.0 + top // 8) * sum(map(len, levels)))
    return levels[size]


cdef list _dual_actions(dict terms, list shapes, bint q_basis, tuple outer):
    """Let gq or gp of each shape act on a sum: by multiplication, or by its adjoint if ``outer`` holds all terms."""
    cdef Watch watch
    cdef dict products = {0: {_mask(shape): c for shape, c in terms.items()}}, rules = {}, total
    cdef list waiting = [_mask(mu) for mu in shapes]
    while waiting:
        mask = waiting[len(waiting) - 1]
        if outer is not None and not shape_contains(outer, _parts(mask)):
            products[mask] = {}
        if mask in products:
            waiting.pop()
            continue
        first = mask.bit_length() - 1
        rest = mask ^ (<object>1 << first)
        if mask not in rules:
            rules[mask] = _dual_pieri({rest: 1}, first, q_basis, watch)
            watch.charge(120.0 * len(rules[mask]))
            waiting += [other for other in (*rules[mask], rest) if other != mask]
            continue
        if outer is None:
            total = _dual_pieri(products[rest], first, q_basis, watch)
        else:
            total = _dual_pieri_adjoint(products[rest], first, q_basis, watch) if products[rest] else {}
        for other, c in rules[mask].items():
            if other != mask:
                add_multiple(total, products[other], -c)
        watch.charge(120.0 * len(total))
        products[mask] = {shape: c // rules[mask][mask] for shape, c in total.items()}
    return [{_parts(mask): c for mask, c in products[_mask(mu)].items() if c} for mu in shapes]


def dual_product(dict terms, tuple mu, bint q_basis):
    """Return a sum of gq or gp times that of one shape, at beta = 1."""
    return _dual_actions(terms, [mu], q_basis, None)[0]


def dual_skews(tuple outer, list shapes, bint q_basis):
    """List GP of a shape skewed by gq of each of some shapes, or without ``q_basis`` GQ by gp, at beta = 1."""
    return _dual_actions({outer: 1}, shapes, q_basis, outer)
