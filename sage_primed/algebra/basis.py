"""What the four rings share: a basis indexed by strict partitions, with integer structure constants."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from sage.arith.functions import lcm
from sage.categories.commutative_rings import CommutativeRings
from sage.combinat.free_module import CombinatorialFreeModule
from sage.combinat.partition import Partition
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from .._pickling import Reduction, by_method
from ..kernels import Shape
from ..kernels.products import multiply_sums
from ..kernels.support import resources
from ..reading.shapes import read_shape, require_product_size
from ..reading.values import MAX_SIZE, brief, read_integer
from .monomials import polynomial
from .shapes import StrictPartitions, parts, unchecked_partition

Terms = dict[Shape, Any]


def read_ring(ring: Any) -> Any:
    if ring not in CommutativeRings():
        raise TypeError(f"the base ring must be a commutative ring, not {brief(ring)}")
    return ring


def is_misread(value: Any, ring: Any) -> bool:
    """Whether the ring would take this for a number although it is none, or is not exact."""
    return isinstance(value, str | bool) or (isinstance(value, float | complex) and ring.is_exact())


class ShiftedBasisElement(CombinatorialFreeModule.Element):
    def _terms(self) -> Terms:
        return {parts(index): c for index, c in self._monomial_coefficients.items()}

    def __reduce__(self) -> Reduction:
        return by_method(self.parent(), "__call__", self._terms())

    def __getitem__(self, shape: Any) -> Any:
        return self.coefficient(shape)

    def __pow__(self, exponent: Any) -> Any:
        # One factor at a time: squaring would multiply two long sums.
        exponent = read_integer(exponent, "the exponent", -MAX_SIZE, MAX_SIZE)
        if not any(self._terms()):
            return self.parent()(self.coefficient(()) ** exponent)
        if exponent < 0:
            raise ValueError(f"{brief(self)} has no inverse, so the exponent cannot be {exponent}")
        require_product_size(exponent * max(map(sum, self._terms())))
        return self.parent()._product_of([self] * exponent)

    def coefficient(self, shape: Any) -> Any:
        r"""
        Return the coefficient of a shape.

        EXAMPLES::

            sage: Q = SchurQ(ZZ)
            sage: (Q[3, 1] * Q[3, 1]).coefficient([5, 3])
            8
        """
        return self._monomial_coefficients.get(unchecked_partition(read_shape(shape)), self.base_ring().zero())

    def expand(self, n: int, alphabet: Any = "x") -> Any:
        r"""
        Return this function as a polynomial in ``n`` variables, named as Sage's ``expand`` names them.

        EXAMPLES::

            sage: SchurP(ZZ)[2, 1].expand(3)
            x0^2*x1 + x0*x1^2 + x0^2*x2 + 2*x0*x1*x2 + x1^2*x2 + x0*x2^2 + x1*x2^2
            sage: SchurGP(ZZ)[1].expand(2, 'y')
            y0*y1 + y0 + y1
        """
        n = read_integer(n, "the number of variables", 0, 10**4)
        return polynomial(self.parent()._monomial_terms(self._terms(), None, n), self.base_ring(), n, alphabet)


class ShiftedBasis(CombinatorialFreeModule):
    """
    A ring with a basis indexed by strict partitions.

    A subclass gives ``_name``, ``_multiply(la, mu)``, ``_monomial_terms`` and ``_convert``.
    """

    _name: str

    def __init__(self, ring: Any, category: Any) -> None:
        CombinatorialFreeModule.__init__(
            self, ring, StrictPartitions(), category=category, prefix=self._name, bracket=False, sorting_key=_order
        )

    def _multiply(self, la: Shape, mu: Shape) -> Terms:
        raise NotImplementedError

    def _monomial_terms(self, terms: Terms, degree: int | None, variables: int) -> Terms:
        """Expand in the monomial symmetric functions, up to a degree and a number of parts."""
        raise NotImplementedError

    def _convert(self, x: Any) -> Terms | None:
        """Return the terms of an element of a related ring, or ``None`` if its ring is not related."""
        raise NotImplementedError

    def _latex_term(self, index: Partition) -> str:
        return rf"{self._name}_{{{','.join(map(str, index))}}}" if index else "1"

    def _unchecked(self, terms: Terms) -> Any:
        """Return the element with these terms, whose shapes are trusted."""
        resources.require(len(terms) * 900)
        ring = self.base_ring()
        coefficients = ((shape, ring(c)) for shape, c in terms.items())
        return self.element_class(self, {unchecked_partition(shape): c for shape, c in coefficients if c})

    def _scalar(self, value: Any) -> Any:
        if not is_misread(value, self.base_ring()):
            with suppress(TypeError, ValueError, ArithmeticError, NotImplementedError):
                return self.base_ring()(value)
        raise ValueError(f"the coefficient {brief(value)} is not in {self.base_ring()}")

    def _halve(self, value: Any, times: int) -> Any:
        """Divide by a power of 2 within the base ring."""
        try:
            return self.base_ring()(self._scalar(value) / ZZ(2) ** times if times else value)
        except (TypeError, ValueError, ArithmeticError):
            raise ValueError(f"the coefficient ({brief(value)})/{2**times} is not in {self.base_ring()}") from None

    def _element_constructor_(self, x: Any) -> Any:
        if isinstance(x, Mapping):
            return self.sum_of_terms(x.items())
        if isinstance(x, list | tuple | Partition):
            return self.monomial(x)
        terms = self._convert(x)
        if terms is not None:
            return self._unchecked({shape: self._scalar(c) for shape, c in terms.items()})
        if is_misread(x, self.base_ring()) or x not in self.base_ring():
            raise TypeError(f"cannot convert {brief(x)} to {self}")
        return self.term((), x)

    def __getitem__(self, shape: Any) -> Any:
        return self._monomial(shape if hasattr(shape, "__len__") else [shape])

    def _monomial(self, shape: Any) -> Any:
        return self.element_class(self, {unchecked_partition(read_shape(shape)): self.base_ring().one()})

    def term(self, index: Any, coeff: Any = None) -> Any:
        r"""
        Return ``coeff`` times the basis element of the shape ``index``.

        EXAMPLES::

            sage: SchurQ(ZZ).term((2, 1), 3)
            3*Q[2, 1]
        """
        return self.sum_of_terms([(index, 1 if coeff is None else coeff)])

    def sum_of_terms(self, terms: Any, distinct: bool = False) -> Any:
        r"""
        Return the sum over pairs of a shape and a coefficient. Calling the ring on a dict does the same.

        EXAMPLES::

            sage: Q = SchurQ(ZZ)
            sage: Q.sum_of_terms([([2, 1], 3), ([3], 1)])
            3*Q[2, 1] + Q[3]
            sage: Q(shifted_lr_product([2], [1]))
            Q[2, 1] + 2*Q[3]
        """
        total: Terms = {}
        for index, c in terms:
            shape = read_shape(index)
            total[shape] = total.get(shape, 0) + self._scalar(c)
        return self._unchecked(total)

    def one_basis(self) -> Partition:
        r"""
        Return the empty shape, which indexes 1.

        EXAMPLES::

            sage: SchurQ(ZZ).one()
            Q[]
        """
        return unchecked_partition(())

    def product_on_basis(self, la: Any, mu: Any) -> Any:
        r"""
        Return the product of two basis elements.

        EXAMPLES::

            sage: SchurP(ZZ).product_on_basis([2], [1])
            P[2, 1] + P[3]
        """
        return self.product(self.monomial(la), self.monomial(mu))

    def product(self, left: Any, right: Any) -> Any:
        r"""
        Return the product of two elements.

        EXAMPLES::

            sage: P = SchurP(QQ)
            sage: (P[1] + 1/2) * P[2]
            1/2*P[2] + P[2, 1] + P[3]
        """
        return self._product_of([self(left), self(right)])

    def _product_of(self, factors: list[Any]) -> Any:
        """Multiply in plain tuples and, over the rationals, in plain integers; build Sage's objects once."""
        total: Terms = {(): 1}
        denominator, previous, degree = 1, None, 0
        for i, factor in enumerate(factors):
            if factor is not previous:
                terms, scale, previous = factor._terms(), 1, factor
                if self.base_ring() is ZZ or self.base_ring() is QQ:
                    scale = lcm([c.denominator() for c in terms.values()])
                    terms = {shape: int(c * scale) for shape, c in terms.items()}
            degree += max(map(sum, terms), default=0)
            require_product_size(degree)
            total = multiply_sums(total, terms, self._multiply) if i else terms
            denominator *= scale
        return self._unchecked(total if denominator == 1 else {shape: c / denominator for shape, c in total.items()})

    def _an_element_(self) -> Any:
        return 2 * self.one() + self[1] + 3 * self[2, 1]

    def some_elements(self) -> list[Any]:
        r"""
        Return a few small elements, for ``TestSuite``.

        EXAMPLES::

            sage: SchurQ(ZZ).some_elements()
            [Q[], Q[1], Q[2], 2*Q[] + Q[1] + 3*Q[2, 1]]
        """
        return [self.one(), self[1], self[2], self.an_element()]


def _order(index: Partition) -> tuple[int, list[int]]:
    return sum(index), index._list
