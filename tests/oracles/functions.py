"""Schur Q-functions by other routes than the package's."""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations, combinations_with_replacement, pairwise, product
from math import factorial, prod


@cache
def q_product(la, mu):
    """Multiply with the vertex operators: peel the first part of mu off."""
    if not mu:
        return {la: 1}
    total = Counter()
    lower = la[1:] + (0,)
    for kappa in product(*(range(b, a + 1) for a, b in zip(la, lower))):
        if any(a == b > 0 for a, b in pairwise(kappa)):
            continue
        pieces = sum(k < a and not k == b > 0 for k, a, b in zip(kappa, la, lower))
        n = mu[0] + sum(la) - sum(kappa)
        for nu, count in q_product(tuple(filter(None, kappa)), mu[1:]).items():
            if n not in nu:
                total[tuple(sorted((*nu, n), reverse=True))] += (-1) ** sum(part > n for part in nu) * count << pieces
    return {nu: count for nu, count in total.items() if count}


def p_product(la, mu):
    return {nu: count >> (len(la) + len(mu) - len(nu)) for nu, count in q_product(la, mu).items()}


def exponential(shape):
    """The image of Q under the ring map that sends q_n to 2^n / n!."""
    above = 2 ** sum(shape) * prod(a - b for a, b in combinations(shape, 2))
    return Fraction(above, prod(map(factorial, shape)) * prod(a + b for a, b in combinations(shape, 2)))


PRIME = 2**61 - 1


def evaluation(source, degree):
    """Return the ring map that evaluates Q at a random point modulo a prime, by Schur's Pfaffian."""
    q = [1] + [0] * degree
    for x in [source.randrange(PRIME) for _ in range(30)]:
        before, q = q, [1]
        for n in range(1, degree + 1):
            q.append((before[n] + x * (before[n - 1] + q[n - 1])) % PRIME)

    @cache
    def pair(a, b):
        return (q[a] * q[b] + 2 * sum((-1) ** i * q[a + i] * q[b - i] for i in range(1, b + 1))) % PRIME

    @cache
    def pfaffian(parts):
        if not parts:
            return 1
        rests = ((j, parts[1:j] + parts[j + 1 :]) for j in range(1, len(parts)))
        return sum((-1) ** (j + 1) * pair(parts[0], parts[j]) * pfaffian(rest) for j, rest in rests) % PRIME

    return lambda shape: pfaffian(shape + (0,) * (len(shape) % 2))


def set_valued_tableaux(shape, max_entry, primed_diagonal, weak, most_letters):
    """List the tableaux with at most so many letters, as dicts from boxes to sorted tuples."""
    alphabet = [k / 2 for k in range(1, 2 * max_entry + 1)]
    choose = combinations_with_replacement if weak else combinations
    order = [(r, r + i) for r, part in enumerate(shape) for i in range(part)]
    tableaux = [{}] if most_letters >= len(order) else []
    for n, (r, c) in enumerate(order, 1):
        longer = []
        for T in tableaux:
            left, above = T.get((r, c - 1), (0,))[-1], T.get((r - 1, c), (0,))[-1]
            allowed = [
                x
                for x in alphabet
                if (x > left or (x == left and x % 1 == 0))
                and (x > above or (x == above and x % 1))
                and (primed_diagonal or r < c or x % 1 == 0)
            ]
            room = most_letters - sum(map(len, T.values())) - (len(order) - n)
            longer += [{**T, (r, c): box} for size in range(1, room + 1) for box in choose(allowed, size)]
        tableaux = longer
    return tableaux


def series(polynomials, tableaux, beta=1):
    """Sum beta^(letters - boxes) x^T."""
    total = Counter()
    for T in tableaux:
        letters = Counter(int(x + 0.5) for box in T.values() for x in box)
        total[tuple(letters[i + 1] for i in range(polynomials.ngens()))] += beta ** (letters.total() - len(T))
    return polynomials(dict(total))


def dual_function(shape, variables, any_diagonal):
    """Sum over shifted plane partitions at beta = 1, as a dict from exponents to coefficients."""
    order = [(r, r + i) for r, part in enumerate(shape) for i in range(part)]
    fillings = [{}]
    for r, c in order:
        letters = [k for k in range(1, 2 * variables + 1) if any_diagonal or r < c or k % 2]
        fillings = [
            {**T, (r, c): k} for T in fillings for k in letters if k >= max(T.get((r, c - 1), 0), T.get((r - 1, c), 0))
        ]
    total = Counter()
    for T in fillings:
        lines = Counter((k + 1) // 2 for k, _ in {(k, r if k % 2 else c) for (r, c), k in T.items()})
        total[tuple(lines[i + 1] for i in range(variables))] += (-1) ** (len(T) - lines.total())
    return dict(total)
