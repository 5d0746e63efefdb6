"""Orthogonal Grothendieck polynomials at beta = 1 from their definition, and ordinary ones. Needs Singular."""

from functools import cache
from math import prod

from sage.matrix.constructor import matrix
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.polynomial.term_order import TermOrder
from sage.rings.rational_field import QQ


def rank_ideal(z, k):
    """Return the ideal of z on the symmetric matrices that are the identity past row and column k, with their cells."""
    n = len(z)
    cells = sorted(((a, b) for a in range(n) for b in range(min(a + 1, k))), reverse=True)
    ring = PolynomialRing(QQ, len(cells), "u", order=TermOrder("wdegrevlex", [2 if a < k else 1 for a, _ in cells]))
    generic = matrix.identity(ring, n)
    for (a, b), u in zip(cells, ring.gens()):
        generic[a, b] = generic[b, a] = u
    diagram = {(i, j) for i in range(n) for j in range(n) if z[i] > j + 1 and z[j] > i + 1}
    minors = set()
    for i, j in diagram:
        if i >= j and diagram.isdisjoint([(i + 1, j), (i, j + 1)]):
            rank = len([value for value in z[: i + 1] if value <= j + 1])
            minors.update(generic[: i + 1, : j + 1].minors(rank + 1))
    return ring.ideal(list(minors)), cells, generic


def _minimal(monomials):
    kept = []
    for m in sorted(set(monomials), key=sum):
        if not any(all(map(int.__le__, smaller, m)) for smaller in kept):
            kept.append(m)
    return frozenset(kept)


def _numerator(monomials, weights):
    """Use the exact sequence of R/(I : u), R/I and R/(I + u), for the variable u that occurs most often."""

    @cache
    def of(ideal):
        counts = [len([m for m in ideal if m[v]]) for v in range(len(weights))]
        if max(counts) < 2:  # a complete intersection
            return prod(1 - prod(w**e for w, e in zip(weights, m) if e) for m in ideal)
        v = counts.index(max(counts))
        colon = _minimal(m[:v] + (max(m[v] - 1, 0),) + m[v + 1 :] for m in ideal)
        return weights[v] * of(colon) + (1 - weights[v]) * of(frozenset(m for m in ideal if not m[v]))

    return of(_minimal(monomials))


def polynomial(z, k=None):
    """Return the polynomial of z, with all variables but the first k set to 0."""
    k = len(z) if k is None else k
    ideal, cells, _ = rank_ideal(z, k)
    ring = PolynomialRing(ZZ, k, [f"x{a}" for a in range(k)])
    t = [1 - x for x in ring.gens()] + [ring.one()] * (len(z) - k)
    leading = [tuple(map(int, f.lm().exponents()[0])) for f in ideal.groebner_basis("libsingular:std") if f]
    terms = ring(_numerator(leading, [t[a] * t[b] for a, b in cells])).dict()
    least = min(map(sum, terms), default=0)
    return ring({e: (-1) ** (sum(e) - least) * c for e, c in terms.items()})  # from beta = -1


def limit(z, k):
    """Return the limit in k variables. The polynomial is symmetric up to the first descent."""
    first_descent = next((i for i in range(1, len(z)) if z[i - 1] > z[i]), len(z))
    m = max(k - first_descent, 0)
    return polynomial([*range(1, m + 1), *(value + m for value in z)], k)


def has_no_torsion(z):
    """Whether no minor on the pivots of a corner of z is a zero divisor, which a drop of the Hilbert series shows."""
    n = len(z)
    ideal, _, generic = rank_ideal(z, n)
    ring = PolynomialRing(QQ, ideal.ring().ngens(), "u")
    basis = list(ideal.change_ring(ring).groebner_basis("libsingular:std"))
    whole = ring.ideal(basis).hilbert_numerator()
    pivot_rows = {tuple(a for a in range(i) if z[a] <= j) for i in range(1, n + 1) for j in range(1, i + 1)}
    for rows in filter(None, pivot_rows):
        minor = ring(generic[list(rows), sorted(z[a] - 1 for a in rows)].determinant())
        if ring.ideal([*basis, minor]).hilbert_numerator() != whole * (1 - whole.parent().gen() ** len(rows)):
            return False
    return True


@cache
def grothendieck(w, ring):
    """Come down from a monomial by isobaric divided differences."""
    x = ring.gens()
    code = [len([b for b in w[i:] if b < a]) for i, a in enumerate(w)]
    i = next((i for i in range(len(w) - 1) if code[i] < code[i + 1]), None)
    if i is None:
        return ring.prod(x[j] ** e for j, e in enumerate(code) if e)
    f = (1 + x[i + 1]) * grothendieck((*w[:i], w[i + 1], w[i], *w[i + 2 :]), ring)
    return (f - f.subs({x[i]: x[i + 1], x[i + 1]: x[i]})) // (x[i] - x[i + 1])
