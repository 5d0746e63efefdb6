"""What users do with a large product, in U. Each row includes the product, and reads all that it asks for."""

import sage_primed as sp

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from timing import HEADLINE, in_units, number, table

t = PolynomialRing(QQ, "t").gen()


def iterate(f):
    for _shape, _c in f:
        pass


WORK = {
    "The product f alone": len,
    "``for shape, c in f``": iterate,
    "``list(f.support())``": lambda f: list(f.support()),
    "``f.monomial_coefficients()``": lambda f: f.monomial_coefficients(),
    "``f.map_coefficients(lambda c: 2*c)``": lambda f: f.map_coefficients(lambda c: 2 * c),
    "``f.terms()``": lambda f: f.terms(),
    "``t * f``": lambda f: t * f,
    "``(t * f).coefficients(sort=False)``": lambda f: (t * f).coefficients(sort=False),
}
FACTORS = {
    "Q over ZZ": sp.SchurQ(ZZ)[HEADLINE],
    "Q over QQ": sp.SchurQ(QQ)[HEADLINE],
    "GQ": sp.SchurGQ(ZZ)[9, 7, 5, 3, 1],
    "LG(22)": sp.LagrangianGrassmannian(22).cohomology()[HEADLINE],
}
rows = [["Terms", *(len(x * x) for x in FACTORS.values())]]
for title, work in WORK.items():
    measured = [in_units((lambda x=x, work=work: work(x * x),))[0] for x in FACTORS.values()]
    rows.append([title, *(number(units) for _, units, _ in measured)])
table("Reading a square", ["In U", *FACTORS], rows)
