# The Schur expansion of a function that is given by a branching rule.
#
# Expand the Jacobi-Trudi determinant along its last column: s_kappa is a signed sum of h_k s_rest, over
# the rim hooks that start in the last row of kappa. Pairing with h_k takes k copies of a letter off.
# No kappa is wider than a single letter can be frequent, which leaves few of them.


cdef dict _schur_expansion(_Branching rule, tuple shape, int degree):
    cdef int i, rows, hook, part
    cdef dict pairings = {(): {0: 1}}, column, lower, result = {}
    cdef tuple kappa
    if not shape:
        return {(): 1}
    top = _mask(shape)
    masks, seen = [top], {top}
    for mask in masks:
        for moves in rule.strips(mask).values():
            fresh = {smaller for smaller, _ in moves} - seen
            masks += fresh
            seen |= fresh
    cdef int widest = max(rule.strips(top)), longest = max([max(rule.strips(mask)) for mask in masks])
    by_size = [[()]] + [[] for _ in range(degree)]
    for n in range(1, degree + 1):
        for part in range(1, min(n, widest) + 1):
            by_size[n] += [(part,) + rest for rest in by_size[n - part] if not rest or rest[0] <= part]
        rule.watch.charge(len(by_size[n]) * (300.0 + 8 * n))
        for kappa in by_size[n]:
            column, rows = {}, len(kappa)
            for i in reversed(range(rows)):
                hook = kappa[i] + rows - 1 - i
                if hook > longest:
                    break
                lower = pairings[kappa[:i] + tuple([part - 1 for part in kappa[i + 1:] if part > 1])]
                for mask in masks if lower else ():
                    total = 0
                    for smaller, ways in rule.strips(mask).get(hook, ()):
                        total += ways * lower.get(smaller, 0)
                    rule.watch.tick(32)
                    if total:
                        column[mask] = column.get(mask, 0) + (-total if (rows - 1 - i) & 1 else total)
            pairings[kappa] = column = {mask: c for mask, c in column.items() if c}
            rule.watch.charge(100.0 * len(column))
            if top in column:
                result[kappa] = column[top]
    return result


def k_schur_terms(tuple shape, bint primed_diagonal, int degree):
    """Return GQ or GP at beta = 1 in the Schur functions, up to a degree."""
    return _schur_expansion(_Branching(primed_diagonal, True), shape, degree) if sum(shape) <= degree else {}
