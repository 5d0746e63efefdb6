"""
Objects whose scalars are built on polynomials, which each Sage implements in its own way.

Entries are only ever added: tests/stored holds them by name.
"""

import sage_primed as sp

from sage.categories.tensor import tensor
from sage.matrix.constructor import matrix
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.laurent_series_ring import LaurentSeriesRing
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.polynomial.term_order import TermOrder
from sage.rings.power_series_ring import PowerSeriesRing
from sage.rings.rational_field import QQ

R = PolynomialRing(QQ, "u,v")
u, v = R.gens()
b = PolynomialRing(ZZ, "b").gen()
X, z, y = sp.LagrangianGrassmannian(3), sp.Involution([1, 4, 3, 2]), sp.FPFInvolution([3, 5, 1, 6, 2, 4])
T = X.equivariant_cohomology()


def _sum_of_generators(ring):
    return 2 + sum(ring.gens()) * ring.gen()


SCALARS = {
    "polynomial": u**2 - v / 3,
    "integer polynomial": _sum_of_generators(PolynomialRing(ZZ, "u,v,w")),
    "polynomial modulo 6": _sum_of_generators(PolynomialRing(Zmod(6), "u,v")),
    "polynomial in one variable": 1 + b**2,
    "sparse polynomial": _sum_of_generators(PolynomialRing(QQ, "b", sparse=True)),
    "polynomial in a list of one variable": _sum_of_generators(PolynomialRing(QQ, 1, "u")),
    "lexicographic polynomial": _sum_of_generators(PolynomialRing(QQ, "u,v", order="lex")),
    "weighted polynomial": _sum_of_generators(PolynomialRing(QQ, "u,v", order=TermOrder("wdeglex", (2, 3)))),
    "polynomial in blocks": _sum_of_generators(PolynomialRing(QQ, "u,v,w", order="deglex(2),lex(1)")),
    "fraction": (u + 1) / v,
    "fraction in one variable": (1 + b) / b,
    "polynomial over polynomials": u * R["w"].gen() + v,
    "two variables over two": u * R["w,x"].gen() + v,
    "two variables over one": b * b.parent()["u,v"].gen() + 1,
    "polynomial over fractions": R.fraction_field()["w"].gen() / v + u,
    "Laurent polynomial": u + ~LaurentPolynomialRing(QQ, "u,v").gen(1),
    "Laurent polynomial in one variable": 3 + ~LaurentPolynomialRing(ZZ, "q").gen(),
    "Laurent polynomial over polynomials": u + ~LaurentPolynomialRing(R, "q").gen(),
    "series": 1 + PowerSeriesRing(QQ, "u,v").gen(),
    "truncated series": (1 + PowerSeriesRing(QQ, "u,v").gen()).add_bigoh(3),
    "series in one variable": (1 + PowerSeriesRing(QQ, "w", default_prec=7).gen()).add_bigoh(3),
    "series over polynomials": u + PowerSeriesRing(R, "w").gen(),
    "Laurent series": (1 + ~LaurentSeriesRing(QQ, "w").gen()).add_bigoh(3),
}

OVER_POLYNOMIALS = {f"Q times a {name}": c * sp.SchurQ(c.parent())[2] + 1 for name, c in SCALARS.items()}
OVER_POLYNOMIALS |= {
    "ring over two variables": sp.SchurP(R),
    "ring over fractions": sp.SchurP(R.fraction_field()),
    "ring with a polynomial beta": sp.SchurGQ(R, u + v),
    "ring with a fraction for beta": sp.DualSchurGP(R.fraction_field(), u / v),
    "ring with fractions for parameters": sp.FactorialSchurQ(R.fraction_field(), [u / v, v]),
    "quantum class over two variables": u * X.quantum_cohomology(R)[3] ** 2,
    "quantum class with a polynomial q": X.quantum_cohomology(R, u * v)[3] ** 2,
    "quantum class in one variable": X.quantum_cohomology()[3] ** 2,
    "equivariant fraction": T[2] / T.weights()[0],
    "coproduct": (u * sp.SchurQ(R)[3, 1]).coproduct(),
    "coproduct over fractions": (u / v * sp.SchurQ(R.fraction_field())[2]).coproduct(),
    "tensor of classes": tensor([T[1] ** 2, T[2]]),
    "tensor square": sp.SchurQ(R).tensor_square(),
    "ideal": sp.SchurQ(R).ideal(u * sp.SchurQ(R)[1]),
    "matrix of functions": matrix([[u * sp.SchurQ(R)[1]]]),
    "plactic algebra": sp.ShiftedPlacticMonoid(2).algebra(R),
    "plactic sum": u * sp.ShiftedPlacticMonoid(2).algebra(R)(sp.ShiftedPlacticMonoid(2)("121")),
}

#: These are Sage's own objects, which only a Sage with the same libraries is sure to open.
RETURNED_POLYNOMIALS = {
    "expansion": sp.SchurQ(ZZ)[2, 1].expand(3),
    "expansion over polynomials": (u * sp.SchurGP(R, v)[1]).expand(2),
    "Schubert polynomial": z.involution_schubert_polynomial(),
    "fpf Schubert polynomial": y.fpf_schubert_polynomial(),
    "Grothendieck polynomial": z.involution_grothendieck_polynomial(),
    "Grothendieck polynomial with beta": y.fpf_grothendieck_polynomial(b),
    "weight of a pipe dream": sp.PipeDream([(1, 0), (2, 1)]).weight(),
    "Giambelli polynomial": X.quantum_cohomology()[3, 1].giambelli(),
    "restriction": T[2].restriction([3, 1]),
    "equivariant coefficient": (T[2] ** 2)[2],
}
