"""Small operations far out in every ring, drawn with a seed. It prints those whose time is out of proportion."""

import pickle
import random
from contextlib import suppress
from functools import partial
from math import isqrt
from operator import eq, mul

import sage_primed as sp
from sage_primed.tableaux.decomposition.strict_sets import _last_rows

from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc.latex import latex
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from timing import in_child, in_units, number, table, unit

#: An operation stalls if it takes more U than this, and one more for so many characters of its answer.
MOST_UNITS, CHARACTERS_PER_UNIT = 5, 20000
#: After so many U it is stopped.
PATIENCE = 20
THEORIES = [
    f"{torus}{quantum}{theory}"
    for torus in ("", "equivariant_")
    for quantum in ("", "quantum_")
    for theory in ("cohomology", "k_theory")
]


def long_shapes(source):
    top = source.randint(200, 400)
    return [[top], [top, source.randint(1, 3)], [top, top // 2, 5], list(range(isqrt(top), 0, -1))]


def compositions(source):
    return [[source.randint(40, 80)], [source.randint(20, 40), source.randint(20, 40)], [2] * source.randint(10, 20)]


def permutations(source):
    return [list(range(12, 0, -1)), source.sample(range(1, 13), 12), [-k for k in range(1, 13)]]


def classes(ring, source):
    drawn = ring.indices().unrank(source.randrange(ring.indices().cardinality()))
    return [ring.point_class().leading_support(), ring.indices()[-5], drawn]


def rings():
    """Yield each ring with the function that draws its far indices."""
    for make in [sp.SchurP, sp.SchurQ, sp.SchurGP, sp.SchurGQ, sp.DualSchurGP, sp.DualSchurGQ]:
        yield make(QQ), long_shapes
    for make in [sp.FactorialSchurP, sp.FactorialSchurQ]:
        yield make(QQ, [1, 2, 3]), long_shapes
    yield sp.PeakFunctions(QQ), compositions
    for cartan_type in "BCD":
        yield sp.SignedSchubertPolynomialRing(ZZ, cartan_type), permutations
    finite = [sp.IsotropicFlagVariety(cartan_type, 12).cohomology() for cartan_type in "BCD"]
    for X in [sp.SymplecticGrassmannian(6, 30), sp.OrthogonalGrassmannian(6, 30), sp.OrthogonalGrassmannian(6, 31)]:
        finite += [X.cohomology(), X.quantum_cohomology()]
    for X in [sp.LagrangianGrassmannian(20), sp.OrthogonalGrassmannian(20)]:
        finite += [getattr(X, theory)() for theory in THEORIES]
    for ring in finite:
        yield ring, partial(classes, ring)


def dual(x):
    return x.parent().dual_basis()(x.leading_support())


#: Each takes a far basis element x and a small one y. One that a ring lacks or refuses counts as an answer.
OPERATIONS = {
    "x * y": lambda x, y: x * y,
    "product_coefficient": lambda x, y: x.parent().product_coefficient(x, y, x.leading_support()),
    "(x * y) // y": lambda x, y: (x * y) // y,
    "print, pickle": lambda x, y: (latex(x + y), pickle.loads(pickle.dumps(x + y)) == x),
    "is_nilpotent": lambda x, y: (x + y).is_nilpotent(),
    "is_unit": lambda x, y: (1 + x).is_unit(),
    "expand(1)": lambda x, y: x.expand(1),
    "skew_by(y)": lambda x, y: x.skew_by(dual(y)),
    "skew_by(x)": lambda x, y: x.skew_by(dual(x)),
    "antipode": lambda x, y: x.antipode(),
    "integral": lambda x, y: (x + y).integral(),
    "basis(d).cardinality": lambda x, y: x.parent().basis(x.degree()).cardinality(),
}


def answer(operation, x, y):
    with suppress(AttributeError, NotImplementedError, TypeError, ValueError):
        return repr(operation(x, y))
    return ""


def first_strict_tableau(w):
    _last_rows.cache_clear()
    return sp.strict_decomposition_tableaux(w).first()


def named():
    """Yield some short answers by name. Their rings are made beforehand."""
    LG, K, GQ, Q = sp.LagrangianGrassmannian, sp.PeakFunctions(QQ), sp.SchurGQ(ZZ), sp.SchurQ(QQ)
    H, F = (sp.IsotropicFlagVariety("C", n).cohomology() for n in (12, 5))
    S, f = LG(300).equivariant_quantum_cohomology(), sum(F.basis(5))
    yield "A divisor times a class of length 66 in Fl(C12)", mul, H(list(range(12, 0, -1))), H([2, 1])
    yield "(1 + S[1])^100000 on LG(2)", pow, 1 + LG(2).cohomology()[1], 10**5
    yield "S[1]^(7^8 - 1) on LG(3), over GF(7) at q = 1", pow, LG(3).quantum_cohomology(GF(7), q=1)[1], 7**8 - 1
    yield "Whether S[1] is nilpotent in QK of LG(30)", LG(30).quantum_k_theory()[1].is_nilpotent
    yield "The square of the point in QK of LG(16)", pow, LG(16).quantum_k_theory().point_class(), 2
    yield "The same in QH of IG(8,32)", pow, sp.SymplecticGrassmannian(8, 32).quantum_cohomology().point_class(), 2
    yield "S[1] S[2] in equivariant QH of LG(300)", mul, S[1], S[2]
    yield "A coefficient of a long square in Fl(C5)", F.product_coefficient, f, f, (f * f).leading_support()
    yield "K[30].expand(1)", K[30].expand, 1
    yield "K[25] == s[1]", eq, K[25], SymmetricFunctions(QQ).s()[1]
    yield "K.basis(60).cardinality()", lambda: K.basis(60).cardinality()
    yield "GQ[12,9,6,3] skewed by gp[12,9,6,2]", GQ[12, 9, 6, 3].skew_by, GQ.dual_basis()[12, 9, 6, 2]
    yield "The coproduct of GQ[300]", GQ[300].coproduct
    yield "Q[4000].expand(1)", Q[4000].expand, 1
    P, IG = sp.SchurP(ZZ), sp.SymplecticGrassmannian(8, 32).quantum_cohomology()
    box = sp.SetValuedShiftedTableau([[range(1, 40001)]])
    yield "P[100].principal_specialization(2)", P[100].principal_specialization, 2
    yield "P[100].exponential_specialization(t=1)", P[100].exponential_specialization, 1
    yield "GQ of the staircase 12 without the staircase 11", GQ.__getitem__, (range(12, 0, -1), range(11, 0, -1))
    yield (
        "The first set-valued decomposition tableau of (3,2), n = 30",
        sp.SetValuedDecompositionTableaux([3, 2], 30).first,
    )
    yield "The first strict one of -1, ..., -9", first_strict_tableau, range(-1, -10, -1)
    yield "The square of S[16, ..., 9] in QH of IG(8,32)", pow, IG[range(16, 8, -1)], 2
    yield "That of S[8, ..., 8]", pow, IG[[8] * 8], 2
    yield "To standardize a box of 40,000 letters", box.standardization
    yield "A random packed word of length up to 200", sp.PrimedWords().up_to(200, packed=True).random_element
    yield "The derivative of Q[3,1] of order 10^6", Q[3, 1].derivative_with_respect_to_p1, 10**6


table("Short answers", ["Computation", "In U"], [[title, number(in_units(call)[0][1])] for title, *call in named()])
u, rows, count = unit(), [], 0
for ring, draw in rings():
    source = random.Random(str(ring))
    for index in draw(source):
        x, y = ring(index), ring(source.choice(ring.indices()[1:4]))
        x.parent().one() * y + 1  # Sage finds its coercions once
        for title, operation in OPERATIONS.items():
            seconds, length, _ = in_child(answer, operation, x, y, patience=PATIENCE * u) or (None, 0, 0)
            count += 1
            if seconds is None or seconds / u > MOST_UNITS + length / CHARACTERS_PER_UNIT:
                time = "stopped" if seconds is None else number(seconds / u)
                rows.append([str(ring).split(" over ")[0], repr(x)[:30], repr(y), title, time, length or "-"])
table(f"Stalls among {count:,} operations", ["Ring", "x", "y", "Operation", "In U", "Characters"], rows)
