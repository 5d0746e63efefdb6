"""The rings of the factorial Schur P- and Q-functions."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from math import inf
from typing import TYPE_CHECKING

from sage.categories.algebras import Algebras
from sage.combinat.partition import Partition
from sage.structure.parent import Parent

from ..._pickling import Reduction, by_name
from ..._signatures import called_as
from ..._unique import unique
from ...kernels import Shape
from ...reading.types import SageRing, Scalar
from ...workarounds.generic_polynomials import are_equal
from ...workarounds.stored_polynomials import portable, portable_ring
from ..functions.element import FunctionElement
from ..functions.ring import FunctionRing
from ..rings.basis import BasedRing
from ..rings.coercion import embed
from ..rings.conversion import Conversion, conversion
from ..rings.infinite import FiniteSum
from ..scalars.coefficients import Combination, Parameters, read_parameters, read_ring, read_scalar
from ..schur.bases import SchurBasis, schur_ring
from .lowering import changed_basis, product_by_lowering
from .product import factorial_product

if TYPE_CHECKING:
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic_Element


class FactorialElement(FunctionElement, FiniteSum):
    r"""
    A linear combination of factorial functions. For coproducts, plethysm and the like, convert it to `P` or `Q`.

    EXAMPLES::

        sage: R.<a1, a2> = ZZ[]
        sage: FactorialSchurP(R, [a1, a2])[2].expand(1)
        x^2 + (-a1 - a2)*x
    """

    parent: Callable[[], FactorialBasis]


class FactorialBasis(FunctionRing[FactorialElement]):
    """The methods of :class:`~sage_primed.FactorialSchurP` and :class:`~sage_primed.FactorialSchurQ`."""

    Element = FactorialElement

    @staticmethod
    def __classcall__(cls: type[FactorialBasis], R: SageRing, a: Iterable[Scalar] | None = None) -> FactorialBasis:
        if a is None:
            raise TypeError(f"give the parameters too, as in R.<a1, a2> = ZZ[]; {cls.__name__}(R, [a1, a2])")
        R = read_ring(R)
        values = list(read_parameters(a, R, "a"))
        while values and not values[-1]:
            values.pop()
        return unique(cls, R, Parameters(values))

    @called_as(__classcall__)
    def __init__(self, ring: SageRing, a: tuple[Scalar, ...]) -> None:
        self._a = tuple(a)
        super().__init__(ring, Algebras(ring).WithBasis().Commutative())
        embed(self)

    def _repr_(self) -> str:
        return f"Factorial Schur {self._name[1]}-functions over {self.base_ring()} with a = {list(self._a)}"

    def _latex_term(self, index: Partition) -> str:
        return super()._latex_term(index) + "(x|a)" if index else "1"

    def _latex_name(self) -> str:
        name = super()._latex_name()
        return name.removeprefix("F") if name == self._name else name

    def _printed(self, terms: Combination, latex: bool) -> str | None:
        return None if latex else super()._printed(terms, latex)

    def __reduce__(self) -> Reduction:
        return by_name(f"FactorialSchur{self._name[1]}", portable_ring(self.base_ring()), list(map(portable, self._a)))

    def _relative(self, is_q: bool, ring: SageRing, parameters: list[Scalar]) -> FactorialBasis:
        return (FactorialSchurQ if is_q else FactorialSchurP)(ring, tuple(parameters))

    def _with_halves(self) -> list[FunctionRing]:
        return [self, FactorialSchurP(self.base_ring(), (0, *self._a))] if self._is_q else [self]

    def _classical(self) -> SchurBasis:
        return schur_ring(self._is_q, self.base_ring())

    def _parameters(self) -> tuple[Scalar, ...]:
        return self._a

    def _classical_terms(self, terms: Combination) -> Combination:
        return changed_basis(terms, self.base_ring(), self._a, self._is_q, False)

    def _parts(self, x: FactorialElement) -> list[tuple[Scalar, Combination]]:
        return [(1, x._terms)] if x else []

    def _multiply(self, left: Combination, right: Combination) -> Combination:
        return factorial_product(left, right, self.base_ring(), self._a, self._is_q)

    def _structure_constant(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        return factorial_product({la: 1}, {mu: 1}, self.base_ring(), self._a, self._is_q, floor=nu).get(nu, 0)

    def _has_proved_product(self) -> bool:
        return False

    def _proved_constant(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        return product_by_lowering({la: 1}, {mu: 1}, self.base_ring(), self._a, self._is_q, nu).get(nu, 0)

    def _most_pairs(self, degree: int) -> float:
        return inf  # the coefficients of the smaller terms are by far the longest

    def _monomial_terms(self, terms: Combination, variables: int) -> Combination:
        return self._classical()._monomial_terms(self._classical_terms(terms), variables)

    def _in_sage_basis(self, terms: Combination, basis: Parent) -> SymmetricFunctionAlgebra_generic_Element:
        return self._classical()._in_sage_basis(self._classical_terms(terms), basis)

    def _of_classical_terms(self, terms: Combination) -> Combination:
        ring = self.base_ring()
        return changed_basis({la: read_scalar(c, ring) for la, c in terms.items()}, ring, self._a, self._is_q, True)

    def _conversion_from(self, source: Parent) -> Conversion | None:
        if isinstance(source, FactorialBasis) and source._is_q == self._is_q and are_equal(source._a, self._a):
            return Conversion(is_coercion=True)
        way = conversion(source, self._classical())
        return way and way.then(self._of_classical_terms)

    def _conversion_to(self, target: BasedRing) -> Conversion | None:
        classical = self._classical()
        if not isinstance(target, SchurBasis) or not (way := conversion(classical, target)):
            return None
        return Conversion(lambda x: way.terms(classical._unchecked(self._classical_terms(x._terms))), way.is_coercion)

    def parameters(self) -> tuple[Scalar, ...]:
        r"""
        Return the tuple of the parameters `a_1, a_2, \ldots`, up to the last that is not 0.

        EXAMPLES::

            sage: FactorialSchurP(QQ, [0, 1/2, 0]).parameters()
            (0, 1/2)
        """
        return self._a


class FactorialSchurP(FactorialBasis):
    r"""
    The ring of the `P`-functions, with the factorial functions `P_\lambda(x|a)` as its basis.

    In an even number of variables, that is Schur's symmetrization with `(x - a_1) \cdots (x - a_k)` for each power
    `x^k`. An odd number of variables gets one more, which is 0. The basis coerces to and from :class:`SchurP`.

    INPUT:

    - ``R`` -- a commutative ring
    - ``a`` -- a list of elements of ``R``, which is continued by zeros

    EXAMPLES::

        sage: R.<a1, a2, a3> = ZZ[]; FP = FactorialSchurP(R, R.gens())
        sage: FP[1]^2
        (a1+a2)*FP[1] + FP[2]
        sage: FP(SchurP(R)[2])
        (a1+a2)*FP[1] + FP[2]

    ALGORITHM:

    Products are computed in one of the two ways of :class:`FactorialSchurQ`.

    REFERENCES: Ivanov [Iva]_; Ikeda and Naruse [IN2009]_
    """

    _name = "FP"
    _is_q = False


class FactorialSchurQ(FactorialBasis):
    r"""
    The ring of the `Q`-functions, with the factorial functions `Q_\lambda(x|a)` as its basis.

    They are `Q_\lambda(x|a) = 2^{\ell(\lambda)} P_\lambda(x|0, a_1, a_2, \ldots)`. The basis coerces to and from
    :class:`SchurQ`.

    INPUT:

    - ``R`` -- a commutative ring
    - ``a`` -- a list of elements of ``R``, which is continued by zeros

    EXAMPLES:

    With the parameters `1, 2, 3, \ldots` these are Ivanov's interpolation polynomials, which vanish at smaller shapes::

        sage: f = FactorialSchurQ(ZZ, [1, 2, 3])[3, 1].expand(2)
        sage: f(2, 1), f(4, 0), f(3, 1)
        (0, 0, 48)

    ALGORITHM:

    There are two ways to multiply. The factors may be expanded in the ordinary functions, multiplied there, and
    converted back. Or the smaller one acts by :doc:`a Pieri rule </pieri_rule>`, which is checked and not proved. The
    Pieri rule is taken if the smaller factor has one row, or up to four rows with integer parameters, or if the other
    factor is much larger. It needs an exact base ring in which 2 is no zero divisor. ``product_coefficient`` with
    ``proof=True`` never uses it.
    """

    _name = "FQ"
    _is_q = True
