"""Squares of GP- and GQ-functions, beside multiplying polynomials and peeling off terms."""

from sage_primed import SchurGP, SchurGQ

from sage.rings.integer_ring import ZZ

from timing import cold, duration, name, number, table

GP, GQ = SchurGP(ZZ), SchurGQ(ZZ)


def by_polynomials(G, shape):
    """Square in four variables, then take off the function of the leading monomial of least degree."""
    left, result = G[shape].expand(4) ** 2, {}
    while left:
        exponents = min(left.dict(), key=lambda e: (sum(e), [-k for k in e]))
        term = G[tuple(exponents)].expand(4)
        result[tuple(exponents)] = count = left[exponents] // term[exponents]
        left -= count * term
    return G(result)


rows = []
for G in (GP, GQ):
    ours, square = cold(pow, G[3, 1], 2)
    theirs, expected = cold(by_polynomials, G, (3, 1))
    assert square == expected
    rows.append([f"{G.prefix()}(3,1)", len(square), duration(ours), duration(theirs), number(theirs / ours)])
table("Beside polynomials in four variables", ["Square of", "Terms", "Ours", "Polynomials", "Times faster"], rows)

rows = []
for G, shapes in [
    (GP, [(5, 3, 1), (6, 4, 2), (7, 5, 3, 1), (8, 6, 4, 2), (60,), (20, 10)]),
    (GQ, [(4, 2), (5, 3, 1), (6, 4, 2), (7, 5, 3)]),
]:
    for shape in shapes:
        seconds, square = cold(pow, G[shape], 2)
        rows.append([G.prefix() + name(shape), len(square), duration(seconds)])
table("How far the products reach", ["Square of", "Terms", "Time"], rows)
