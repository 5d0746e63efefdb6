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


cdef list _dual_pieri(dict terms, int most, bint q_basis, tuple outer, Watch& watch):
    """
    List the products with gq_0, ..., gq_most, without the shapes that leave ``outer`` if that is given.

    The primed copies come from right to left, and then the others from left to right. ``_take_letter`` is the adjoint.
    """
    cdef int c, used, rows, top = max(max(terms, default=0).bit_length(), 1)
    cdef int end = top + most if outer is None else min(top + most, outer[0] + 1)
    cdef list levels = [dict(terms)] + [{} for _ in range(most)]
    cdef dict after
    for c in [*range(top, 1 if q_basis else 0, -1), *range(1, end)]:
        bit = <object>1 << c
        both, shorter = bit | bit >> 1, bit >> 1 if c > 1 else 0
        rows = end if outer is None else sum([part >= c for part in outer])
        for used in reversed(range(most)):
            after = levels[used + 1]
            watch.tick(1 + 4 * len(levels[used]))
            for mask, count in (<dict>levels[used]).items():
                present = mask & both
                if present == bit:  # a corner takes the letter
                    after[mask] = after.get(mask, 0) + count
                elif present == shorter and (outer is None or (mask >> c).bit_count() < rows):
                    mask ^= bit | shorter
                    after[mask] = after.get(mask, 0) + count
        watch.foresee((120.0 + top // 8) * sum(map(len, levels)))
    watch.charge((120.0 + top // 8) * sum(map(len, levels)))
    return levels


cdef list _dual_actions(dict terms, list shapes, bint q_basis, tuple outer, bint adjoint):
    """Let gq or gp of each shape act on a sum, by multiplication or its adjoint. All stays inside ``outer``, if given."""
    cdef Watch watch
    cdef dict products = {0: {_mask(shape): c for shape, c in terms.items()}}, rules = {}, images = {}, total
    cdef list waiting = [_mask(mu) for mu in shapes]
    cdef int degree = max(map(sum, shapes), default=0)
    while waiting:
        mask = waiting[len(waiting) - 1]
        if mask in products:
            waiting.pop()
            continue
        first = mask.bit_length() - 1
        rest = mask ^ (<object>1 << first)
        if rest not in rules:  # one pass serves every first row
            most = degree - sum(_parts(rest))
            rules[rest] = _dual_pieri({rest: 1}, most if outer is None else min(most, outer[0]), q_basis, outer, watch)
        rule, most = rules[rest][first], len(rules[rest]) - 1
        missing = [other for other in (*rule, rest) if other != mask and other not in products]
        if missing:
            waiting += missing
            continue
        if rest not in images and adjoint:
            by_size = _take_letter(products[rest], not q_basis, True, most, watch)
            images[rest] = [by_size.get(size, {}) for size in range(most + 1)]
        elif rest not in images:
            images[rest] = _dual_pieri(products[rest], most, q_basis, outer, watch)
        total, images[rest][first] = images[rest][first], None
        for other, c in rule.items():
            if other != mask:
                add_multiple(total, products[other], -c)
        products[mask] = {shape: c // rule[mask] for shape, c in total.items() if c}
    return [{_parts(mask): c for mask, c in products[_mask(mu)].items()} for mu in shapes]


def dual_product(dict terms, tuple mu, bint q_basis):
    """Return a sum of gq or gp times that of one shape, at beta = 1."""
    return _dual_actions(terms, [mu], q_basis, None, False)[0]


def dual_skews(tuple outer, list shapes, bint q_basis):
    """List GP of a shape skewed by gq of each of some shapes inside it, or without ``q_basis`` GQ by gp, at beta = 1."""
    for mu in shapes:
        if not shape_contains(outer, mu):
            raise ValueError(f"a kernel was given {mu}, which is not inside {outer}")
    return _dual_actions({outer: 1}, shapes, q_basis, outer, True)


def thin_dual_skew(tuple outer, tuple inner, list shapes, bint q_basis):
    """Return the terms of one such function at some shapes inside ``outer``, by letting those act on ``inner``."""
    for mu in [inner, *shapes]:
        if not shape_contains(outer, mu):
            raise ValueError(f"a kernel was given {mu}, which is not inside {outer}")
    products = _dual_actions({inner: 1}, shapes, q_basis, outer, False)
    return {nu: terms[outer] for nu, terms in zip(shapes, products) if outer in terms}
