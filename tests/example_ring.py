"""The least that makes a ring: polynomials in x_1, x_2, ..., with x_k of degree k, whose keys are exponents."""

from itertools import count, zip_longest

from sage_primed.algebra.rings.element import BasedElement
from sage_primed.algebra.rings.infinite import InfiniteRing
from sage_primed.algebra.rings.keys import Keys
from sage_primed.kernels.products import multiply_sums

from sage.categories.algebras import Algebras
from sage.combinat.partition import Partitions


class Exponents(Keys):
    def __init__(self):
        super().__init__(True)

    def _read(self, data):
        key = tuple(map(int, data))
        if min(key, default=0) < 0 or key[-1:] == (0,):
            raise ValueError(f"{data} are no exponents")
        return key

    def _index(self, key):
        return key

    def _degree(self, key):
        return sum(k * e for k, e in enumerate(key, 1))

    def _data(self):
        return (self._read(la.to_exp()) for size in count() for la in Partitions(size))

    def __reduce__(self):
        return Exponents, ()


class Monomials(InfiniteRing):
    Element = BasedElement
    _name = "x"

    def __init__(self, ring):
        super().__init__(ring, Algebras(ring).WithBasis().Commutative(), Exponents())

    def _repr_(self):
        return f"Monomials over {self.base_ring()}"

    def __reduce__(self):
        return Monomials, (self.base_ring(),)

    def _over(self, ring):
        return Monomials(ring)

    def _multiply(self, left, right):
        return multiply_sums(left, right, lambda a, b: {tuple(map(sum, zip_longest(a, b, fillvalue=0))): 1})

    def _degeneracies(self, ring):
        return [ring.one()]
