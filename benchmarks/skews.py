"""Skew functions, Gromov-Witten invariants, and small answers to large questions; all in U."""

import json
import random
import statistics
import timeit
from pathlib import Path

import sage_primed as sp

from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc.latex import latex
from sage.misc.persist import dumps
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from timing import HEADLINE, duration, in_child, in_units, name, number, table, unit
from triples import skew_shapes


def known(title):
    path = Path(__file__).parent.parent / "tests" / "values" / f"{title}.jsonl"
    return [json.loads(line) for line in path.read_text().splitlines()]


def skews():
    rows = []
    for case in known("skews"):
        ((seconds, units, terms),) = in_units((sp.shifted_lr_skew, case["outer"], case["inner"]))
        rows.append([name(case["outer"]), len(case["inner"]), len(terms), duration(seconds), number(units)])
    table("Skew functions", ["Outer shape", "Inner rows", "Terms", "Time", "In U"], rows)


def survey(count=400):
    u, costs = unit(), []
    for shape in skew_shapes(count):
        terms = sp.shifted_lr_skew(*shape)
        seconds = min(timeit.repeat(lambda shape=shape: sp.shifted_lr_skew(*shape), number=1, repeat=2))
        costs += [seconds / len(terms)] * (seconds > u / 10)
    row = [count, len(costs), duration(statistics.median(costs)), duration(max(costs)), duration(u)]
    table("Random skew shapes", ["Shapes", "Over 0.1 U", "Their median for a term", "Their most", "U"], [row])


def middling(X, n):
    """Return seeded shapes of about half the dimension, and the degree that they fit."""
    source, step = random.Random(n), X._degree_of_q()
    while True:
        shapes = [sorted(source.sample(range(1, n + 1), n // 2), reverse=True) for _ in range(3)]
        d, rest = divmod(sum(map(sum, shapes)) - X.dimension(), step)
        if not rest:
            return shapes, d


def invariants():
    spaces = {"LG": sp.LagrangianGrassmannian, "OG": sp.OrthogonalGrassmannian}
    cases = [(spaces[c["space"]](18), c["shapes"], c["d"]) for c in known("gromov_witten") if c["n"] == 18]
    cases += [(X, *middling(X, 24)) for X in (space(24) for space in spaces.values())]
    rows = []
    for X, shapes, d in cases:
        _, _, size = in_child(lambda X=X, shapes=shapes, d=d: [X.gromov_witten(*shapes, d)])
        ((seconds, units, count),) = in_units((X.gromov_witten, *shapes, d))
        rows.append([X._symbol(), int(d), len(str(count)), duration(seconds), number(units), f"{size / 2**20:.0f} MiB"])
    table("Gromov-Witten invariants", ["Space", "Degree", "Digits", "Time", "In U", "Peak growth"], rows)


def small_answers():
    R, Q = PolynomialRing(ZZ, "a", 30), sp.SchurQ(QQ)
    names = vars(sp) | {"Q": Q, "P": sp.SchurP(QQ), "dumps": dumps, "latex": latex, "f": Q[HEADLINE] ** 2}
    names |= {
        "FQ": sp.FactorialSchurQ(R, R.gens()),
        "T": sp.LagrangianGrassmannian(20).equivariant_cohomology(),
        "S": sp.LagrangianGrassmannian(10).quantum_cohomology(LaurentPolynomialRing(ZZ, "q")),
        "M": sp.ShiftedPlacticMonoid(3),
        "h": SymmetricFunctions(QQ).h(),
        "e": SymmetricFunctions(QQ).e(),
    }
    lines = [
        "FQ[16,11,6] * FQ[1]",
        "(T[1] * (1 + T[1])) // (1 + T[1])",
        "S.point_class() ** -1",
        "FPFInvolution('(1,2)(3,4)(5,6)(7,8)(9,11)(10,12)').fpf_grothendieck_polynomial()",
        "Involution((13,14)).involution_grothendieck_polynomial()",
        "h(Q[12,9,6,3])",
        "Q(h(Q[12,9,6,3]))",
        "e(Q[10,7,4])",
        "IncreasingShiftedTableaux([1], 10**6).cardinality()",
        "M.rank(M('1') ** 150)",
        "f.skew_by(P[1])",
        "dumps(f)",
        "latex(f)",
    ]
    rows = []
    for line in lines:
        ((seconds, units, _),) = in_units((eval, line, names))
        rows.append([f"``{line}``", duration(seconds), number(units)])
    table("Everyday calls", ["Computation", "Time", "In U"], rows)


skews()
survey()
invariants()
small_answers()
