"""
The two sums of Pfaffians, line by line as docs/unproved.rst states them.

The numbers are residues modulo one prime, which has the roots of unity of all orders up to 10.
"""

from itertools import combinations, combinations_with_replacement, product
from math import prod

from sage.rings.finite_rings.integer_mod_ring import Zmod

PRIME = 2520 * 851_995 + 1
RESIDUES = Zmod(PRIME)
ONE = RESIDUES.one()


def pfaffian(entry, indices):
    """Expand along the first row. ``entry(i, j)`` is asked only for i before j."""
    if not indices:
        return ONE
    first, *others = indices
    return sum(
        (-1) ** k * entry(first, j) * pfaffian(entry, others[:k] + others[k + 1 :]) for k, j in enumerate(others)
    )


def block_pfaffian(A, B, rows, columns):
    """Return Pf(A, B), in which the columns of B are taken from the last to the first."""

    def entry(left, right):
        if left[0] == "column":
            return 0
        return (A if right[0] == "row" else B)(left[1], right[1])

    return pfaffian(entry, [("row", i) for i in rows] + [("column", j) for j in reversed(columns)])


def series(factors, length, start=(ONE,)):
    """List the first coefficients of a polynomial times the (1 + c y)^e, for the pairs (c, e)."""
    f = [*start, *[0 * ONE] * length][:length]
    for c, e in factors:
        for _ in range(abs(e)):
            for k in range(length - 1, 0, -1) if e > 0 else range(1, length):
                f[k] += c * f[k - 1] if e > 0 else -c * f[k - 1]
    return f


def D(shape, a, g):
    b = sum(part < a for part in shape)
    return [(1, b), (-1, a - 1 - b + g)]


def S(outer, inner, over, q, g):
    """Return the skew value, with the series D of the shape ``over`` for the outer parts."""
    length = 2 * max(outer, default=0) + 1
    u = {a: series(q, length, series(D(over, a, g), a)) for a in outer}

    def A(a, b):
        return u[a][a] * u[b][b] + 2 * sum((-1) ** k * u[a][a + k] * u[b][b - k] for k in range(1, b + 1))

    def B(a, b):
        divisor = [(c, -e) for c, e in D(inner, b + 1, g)] if b else []
        return series(divisor, length, u[a])[a - b] if a >= b else 0

    return block_pfaffian(A, B, outer, inner + (0,) * ((len(outer) + len(inner)) % 2))


def root_of_unity(N):
    powers = (RESIDUES(pow(base, (PRIME - 1) // N, PRIME)) for base in range(2, 100))
    return next(zeta for zeta in powers if len({zeta**j for j in range(N)}) == N)


def sum_over_signs(la, mu, nu, g, t):
    s, r, N = len(nu) - len(la), len(mu), mu[0] + g
    rho, zeta = tuple(k for k in range(mu[0], 0, -1) if k not in mu), root_of_unity(N)
    total = 0
    for signs in product([1, -1], repeat=N):
        if g == 0 or signs.count(1) % 2 == 0:
            x = [sign * (1 + t * zeta**j) for j, sign in enumerate(signs)]
            E = prod(a + b for a, b in (combinations if g else combinations_with_replacement)(x, 2))
            q = [(1, 1 - s), (-1, s - 1 - N), *((a, 1) for a in x)]
            opposite = [(1, -r), (-1, r - N), *((-a, 1) for a in x)]
            total += S(nu, la, nu, q, g) * S(rho, (), mu, opposite, g) / E
    return total * (-1) ** sum(rho) / (2 * ONE) ** (sum(nu) - sum(la + mu) + g * (s + len(rho)))


def shapes_inside(mu):
    shapes = (kappa for k in range(len(mu) + 1) for kappa in combinations(range(mu[0], 0, -1), k))
    return [kappa for kappa in shapes if all(a <= b for a, b in zip(kappa, mu))]


def sum_over_shapes(la, mu, nu, g, t):
    s, r, sites = len(nu) - len(la), len(mu), range(1 - g, mu[0] + 1)
    z = {0: 0 * ONE} | {a: ONE * t * (2 * a + 1) + (-1 if a in mu else 1) for a in sites}

    def R(a, b):
        return (z[a] - z[b]) / (z[a] + z[b])

    def C(part, a):
        if a not in sites:
            return -sum(C(part, b) for b in sites)
        if a > part:
            return 0
        return 1 / (z[a] ** (1 - g) * prod(z[a] - z[b] for b in sites if a != b <= part))

    def K(first, second):
        return -sum(C(first, a) * C(second, b) * R(a, b) for a in sites for b in sites)

    total = 0
    for kappa in shapes_inside(mu):
        kappa += (0,) * ((r - len(kappa)) % 2)
        q = [(1, r - s + 1), (-1, s - r - 1), *((z[a], 1) for a in kappa), *((-z[a], -1) for a in kappa)]
        weight = prod(R(a, b) for a, b in combinations(kappa, 2)) * block_pfaffian(K, C, mu, kappa)
        total += weight * S(nu, la, nu, q, g)
    return total / (2 * ONE) ** (sum(nu) - sum(la + mu) + (s if g else r))


def interpolated(values, t):
    """Return the value at t of the polynomial of least degree that has the values of a dict."""
    return sum(value * prod(ONE * (t - b) / (a - b) for b in values if b != a) for a, value in values.items())
