"""Squares of GP- and GQ-functions, beside multiplying polynomials and peeling off terms."""

from sage_primed import DualSchurGP, SchurGP, SchurGQ, dominant_fpf_involution
from sage_primed.kernels.involutions import count_insertion_tableaux

from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.integer_ring import ZZ

from timing import cold, duration, in_child, in_units, name, number, table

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
for G in (GP, GQ):
    for shape in [
        (5, 3, 1),
        (6, 4, 2),
        (7, 5, 3, 1),
        (8, 6, 4, 2),
        (9, 7, 5, 3, 1),
        (60,),
        (20, 10),
        (8, 6, 5, 4, 3, 2, 1),
    ]:
        ((seconds, units, square),) = in_units((pow, G[shape], 2))
        counted = G is GP and in_child(
            count_insertion_tableaux, tuple(dominant_fpf_involution(shape)), shape, patience=30
        )
        assert not counted or counted[1] == len(square)
        by_tableaux = duration(counted[0]) if counted else "out of reach" if G is GP else "-"
        rows.append([G.prefix() + name(shape), len(square), duration(seconds), number(units), by_tableaux])
table("How far the products reach", ["Square of", "Terms", "Time", "In U", "Counting tableaux"], rows)

gp, s = DualSchurGP(ZZ), SymmetricFunctions(ZZ).s()
rows = []
for title, *call in [
    ("gp[5,3,1]^2", pow, gp[5, 3, 1], 2),
    ("gp[6,4,2]^2", pow, gp[6, 4, 2], 2),
    ("s(gp[8,6,4,2])", s, gp[8, 6, 4, 2]),
]:
    ((seconds, units, result),) = in_units(call)
    rows.append([title, len(result), duration(seconds), number(units)])
table("The dual functions", ["Computation", "Terms", "Time", "In U"], rows)
