"""
What all our rings share: a commutative ring that is free over its base ring, on a basis with any keys.

There are two kinds on top of it: ``FunctionRing`` for symmetric functions, and ``SchubertRing``.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import product
from typing import TYPE_CHECKING, Any, Self, TypeVar, cast

from sage.categories.category import Category
from sage.categories.integral_domains import IntegralDomains
from sage.categories.modules import Modules
from sage.categories.morphism import Morphism
from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.cachefunc import cached_method
from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.rings.fraction_field import FractionField_generic
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.sets.family import AbstractFamily, Family
from sage.structure.parent import Parent

from ..._abstract import abstract_method
from ..._free_modules import ReadsIndices
from ..._names import name_in_latex
from ..._pickling import Reduction
from ..._polynomials import is_polynomial
from ..._refusal import Refusal, Unavailable
from ..._unique import unique
from ...kernels import Terms
from ...kernels.products import PackedSum, add_multiple, as_dict
from ...kernels.support import resources
from ...reading.shapes import require_product_size, shape_of_subscript
from ...reading.types import SageRing, Scalar
from ...reading.values import MAX_LENGTH, brief, read_flag, read_integer, read_iterable, read_pairs
from ...sets.listing import randrange
from ..scalars.coefficients import Combination, is_domain, is_scalar_of, may_kill_integers, read_ring, read_scalar
from .coercion import BasisFunctor, common_ring
from .conversion import Conversion, conversion
from .ideals import Ideal
from .keys import Index, Key, Keys, is_based
from .tensors import TensorProductOfRings

if TYPE_CHECKING:
    from .element import BasedElement

#: A random element has its terms among so many first ones: the strict partitions of size up to 6.
_FIRST_KEYS = 14
#: A power takes so many last factors one at a time, however short it has stayed.
_FEW_FACTORS = 8

#: The class of the elements.
E = TypeVar("E", bound="BasedElement")


class BasedRing(ReadsIndices[E], CombinatorialFreeModule):
    """
    A ring with a basis.

    A subclass sets ``_name``, hands its keys to ``__init__``, and gives the abstract methods. The methods after
    those have defaults that suit a ring without parameters that is related to no other.
    """

    #: The letter of the basis.
    _name: str
    _indices: Keys
    #: Whether the error for a polynomial may point to a method ``from_polynomial``.
    _has_from_polynomial = False
    Tensor = TensorProductOfRings
    __classcall__: Any = staticmethod(unique)
    # Sage gives these.
    __call__: Callable[..., E]
    monomial: Callable[[Index], E]
    one: Callable[[], E]
    zero: Callable[[], E]

    def __init__(self, ring: SageRing, category: Category, keys: Keys) -> None:
        # Where no integer is zero, an integer may stand for its image until someone asks for it.
        self._keeps_integers = ring.is_exact() and not may_kill_integers(ring)
        if is_domain(ring) and any(self._degeneracies(ring)):
            category &= IntegralDomains()
        CombinatorialFreeModule.__init__(
            self, ring, keys, category=category, prefix=self._name, bracket=False, sorting_key=keys._order
        )
        self._usual_print_options = dict(self._print_options)

    @abstract_method
    def _repr_(self) -> str:
        """Name the ring, its base ring and its parameters."""

    @abstract_method
    def __reduce__(self) -> Reduction:
        """Store the ring as a call of public names, with ``portable_ring`` of its base ring."""

    @abstract_method
    def _over(self, ring: SageRing) -> BasedRing:
        """Return the same construction over another base ring, to which the parameters are converted."""

    @abstract_method
    def _multiply(self, left: Terms, right: Terms) -> Combination | PackedSum:
        """
        Return the product of two of the sums of ``_parts``, and change neither.

        By default each is a dict from keys of one degree to integers, and is not empty. The result has its
        coefficients in the base ring, or as integers. A ring that returns packed sums is also given them.
        """

    @abstract_method
    def _degeneracies(self, ring: SageRing) -> list[Scalar]:
        """
        Return scalars of ``ring`` whose common zeros are the fields over which this ring has zero divisors.

        That is 1 alone if it never has any, and none if every basis element but 1 is nilpotent.
        """

    @abstract_method
    def _basis_order(self) -> list[Index]:
        """Return the indices of the entries of a vector, or raise ``ValueError`` if there are infinitely many."""

    # For a ring with parameters.

    def _kind(self) -> Hashable:
        """Tell this ring from all others, apart from its base ring and its parameters."""
        return self._name

    def _parameters(self) -> tuple[Scalar, ...]:
        """Return the elements of the base ring on which the product depends."""
        return ()

    def _specialized(self, ring: SageRing, substitute: Callable[[Scalar], Scalar]) -> BasedRing:
        """Return the ring that this one becomes under a map of its base ring."""
        return self._over(ring)

    # For speed.

    def _parts(self, x: E) -> list[tuple[Scalar, Terms]]:
        """Write an element as a few multiples of the sums that ``_multiply`` takes."""
        return x._integer_parts()

    def _structure_constant(self, la: Key, mu: Key, nu: Key) -> Scalar:
        return self._multiply({la: 1}, {mu: 1}).get(nu, 0)

    def _most_pairs(self, degree: int) -> float:
        """Return for how many pairs of terms ``_structure_constant`` is quicker than a whole product of this degree."""
        return 1

    # For a ring that may use a rule which is only checked. docs/unproved.rst lists those.

    def _has_proved_product(self) -> bool:
        """Whether ``_multiply`` uses published rules only."""
        return True

    def _proved_constant(self, la: Key, mu: Key, nu: Key) -> Scalar:
        """Return a structure constant by published rules only, or raise ``Unavailable`` with the reason."""
        return self._structure_constant(la, mu, nu)

    # For a ring that is related to others. See conversion.py.

    def _conversion_from(self, source: Parent) -> Conversion | None:
        return Conversion(is_coercion=True) if self._extends(source) else None

    def _conversion_to(self, target: BasedRing) -> Conversion | None:
        return None

    def _extends(self, source: Parent) -> bool:
        """Whether this ring is the source over a larger base ring."""
        ring = self.base_ring()
        return is_based(source) and ring.has_coerce_map_from(source.base_ring()) and source._over(ring) is self

    def _read_key(self, index: Index) -> Key:
        return self._indices._read(index)

    def _read_index(self, index: Index) -> Index:
        return self._indices(shape_of_subscript(index))

    def _read_scalar(self, c: Scalar) -> Scalar:
        return read_scalar(c, self.base_ring())

    def _unchecked(self, terms: Combination | PackedSum) -> E:
        """Return the element that keeps this dict, whose keys are trusted."""
        ring = self.base_ring()
        resources.require(len(terms) * 250)
        if not self._keeps_integers:
            terms = {key: ring(c) for key, c in as_dict(terms).items()}
        if isinstance(terms, dict) and not all(terms.values()):
            terms = {key: c for key, c in terms.items() if c}
        element = self.element_class.__new__(self.element_class)
        element._start(self, terms)
        return element

    def _latex_(self) -> str:
        return name_in_latex(self)

    def _repr_term(self, index: Index) -> str:
        arguments = self._indices._as_call(index)
        return self.prefix() + arguments if arguments else super()._repr_term(index)

    def _latex_term(self, index: Index) -> str:
        key = self._read_key(index)
        return rf"{self._latex_name()}_{{{self._indices._subscript(key)}}}" if key else "1"

    def _latex_name(self) -> str:
        """
        Return the letter of the basis in LaTeX.

        As for Sage's bases, the print option ``latex_prefix`` decides, and else ``prefix``.
        """
        prefix = self._print_options["latex_prefix"]
        return self.prefix() if prefix is None else prefix

    def _printed(self, terms: Combination, latex: bool) -> str | None:
        return self._indices._printed(terms, self._name, latex)

    def _element_constructor_(self, x: Any, *arguments: Any, **options: Any) -> E:
        if any(value is not None for value in (*arguments, *options.values())):  # they say how to read an index
            return self._unchecked({self._indices._read(x, *arguments, **options): 1})
        if isinstance(x, Mapping):
            return self.sum_of_terms(x.items())
        if isinstance(x, str) and not self._indices._has_digits and re.fullmatch(r"\s*-?\d+\s*", x):
            raise TypeError(f"{x!r} may be a scalar or an index: give a number, or a list")
        if self._indices._is_index(x):
            return self.monomial(x)
        ring = self.base_ring()
        if isinstance(x, IndexedFreeModuleElement) and (way := conversion(x.parent(), self)):
            terms, source = way.terms(x), x.base_ring()
            if source is not ring and not (source is ZZ and ring is QQ):
                terms = {key: c if type(c) is int else read_scalar(c, ring) for key, c in terms.items()}
            return self._unchecked(terms)
        if not is_scalar_of(x, ring):
            advice = "; use from_polynomial" if is_polynomial(x) and self._has_from_polynomial else ""
            raise TypeError(f"cannot convert {brief(x)} to {self}{advice}")
        return self.term((), x)

    def _coerce_map_from_(self, other: Parent) -> Morphism | bool | None:
        if isinstance(other, BasedRing):
            way = conversion(other, self) if self.base_ring().has_coerce_map_from(other.base_ring()) else None
            return way is not None and way.is_coercion
        return self._coerce_map_via([self.base_ring()], other) if other is not self.base_ring() else True

    def _pushout_(self, other: Parent) -> Parent | None:
        return common_ring(self, other)

    def __getitem__(self, shape: Index | int) -> E:
        return self._monomial(shape)

    def construction(self) -> tuple[BasisFunctor, SageRing]:
        r"""
        Return the pair of a functor and a base ring from which Sage can rebuild this ring.

        EXAMPLES::

            sage: F, R = SchurQ(ZZ).construction()
            sage: F(QQ)
            Schur Q-functions over Rational Field
        """
        return BasisFunctor(self), self.base_ring()

    def change_ring(self, R: SageRing) -> Self:
        r"""
        Return the same ring with coefficients in ``R``.

        EXAMPLES::

            sage: SchurGP(ZZ, -1).change_ring(GF(3))
            Schur GP-functions over Finite Field of size 3 with beta = 2
        """
        return cast(Self, self._over(read_ring(R)))

    def base_extend(self, R: SageRing) -> Self:
        r"""
        Return the same ring over ``R``, into which the base ring must coerce.

        EXAMPLES::

            sage: SchurP(ZZ).base_extend(QQ)
            Schur P-functions over Rational Field
        """
        if not read_ring(R).has_coerce_map_from(self.base_ring()):
            raise TypeError(f"{self.base_ring()} does not coerce into {R}; use change_ring")
        return self.change_ring(R)

    def sum(self, iter_of_elements: Iterable[object]) -> E:
        r"""
        Return the sum of some elements.

        EXAMPLES::

            sage: P = SchurP(ZZ)
            sage: P.sum([P[1], SchurQ(ZZ)[1], 1])
            P[] + 3*P[1]
        """
        return self.linear_combination((x, 1) for x in read_iterable(iter_of_elements, "the summands"))

    def linear_combination(
        self, iter_of_elements_coeff: Iterable[tuple[object, Scalar]], factor_on_left: bool = True
    ) -> E:
        r"""
        Return the sum of `c x` over some pairs `(x, c)`.

        INPUT:

        - ``iter_of_elements_coeff`` -- pairs of an element and a scalar
        - ``factor_on_left`` -- (default: ``True``) has no effect, as the ring is commutative

        EXAMPLES::

            sage: Q = SchurQ(ZZ)
            sage: Q.linear_combination([(Q[1], 2), (Q[2] + Q[1], -1)])
            Q[1] - Q[2]
        """
        total: Combination = {}
        for x, c in read_pairs(iter_of_elements_coeff, "the summands"):
            add_multiple(total, self(x)._terms, c if type(c) is int else read_scalar(c, self.base_ring()))
        return self._unchecked(total)

    def basis(self, d: int | None = None) -> AbstractFamily:
        r"""
        Return the family of the basis elements.

        INPUT:

        - ``d`` -- in a graded ring, the degree of those that are wanted

        EXAMPLES::

            sage: list(SchurQ(ZZ).basis(3)), SchurGQ(ZZ).basis()[2, 1]
            ([Q[3], Q[2, 1]], GQ[2, 1])
        """
        if d is not None and self not in Modules(self.base_ring()).Graded():
            raise Unavailable(
                f"{self} is not graded, so its basis has no part of one degree; "
                f"for the indices of one size, use indices().subset({brief(d)})"
            )
        return self._whole_basis() if d is None else Family(self._indices.subset(d), self.monomial)

    @cached_method
    def _whole_basis(self) -> AbstractFamily:
        return Family(self._indices, self.monomial)

    def one_basis(self) -> Index:
        r"""
        Return the index of the basis element 1.

        EXAMPLES::

            sage: SchurQ(ZZ).one()
            Q[]
        """
        return self._indices._index(())

    def degree_on_basis(self, shape: Index) -> Integer:
        r"""
        Return the degree of a basis element: the size of its shape, or the length of its signed permutation.

        EXAMPLES::

            sage: SchurQ(ZZ).degree_on_basis([4, 1]), SignedSchubertPolynomialRing(ZZ).degree_on_basis([-2, 1])
            (5, 2)
        """
        return Integer(self._indices._degree(self._read_key(shape)))

    def product_on_basis(self, la: Index, mu: Index) -> E:
        r"""
        Return the product of two basis elements.

        INPUT:

        - ``la``, ``mu`` -- the indices of the two basis elements

        EXAMPLES::

            sage: SchurP(ZZ).product_on_basis([2], [1])
            P[2, 1] + P[3]
        """
        return self.product(self.monomial(la), self.monomial(mu))

    def product(self, left: E, right: E) -> E:
        r"""
        Return the product of two elements, as ``left * right`` does.

        INPUT:

        - ``left``, ``right`` -- elements that this ring can convert

        EXAMPLES::

            sage: P = SchurP(QQ)
            sage: (P[1] + 1/2) * P[2]
            1/2*P[2] + P[2, 1] + P[3]

        ALGORITHM:

        Each factor is split into a few multiples of sums with integer coefficients, and those are multiplied by the
        rule of the ring. Two sums of `P`- or `Q`-functions are multiplied in the one of three ways with the least
        estimated time: term by term, as in :func:`shifted_lr_product`; by letting each term of the shorter sum act on
        the whole longer one; or as polynomials in the power sums. For `GP` and `GQ` the choice is between the first
        two.

        For the other rings, see :class:`FactorialSchurQ`, :class:`SignedSchubertPolynomialRing`, and the methods of a
        space that return its rings.
        """
        lefts = self._parts(self(left))
        rights = lefts if right is left else self._parts(self(right))
        if len(lefts) == len(rights) == 1:
            # The kernel's result is kept as it is, since to copy or unpack it may cost more than the product did.
            (a, first), (b, second) = lefts[0], rights[0]
            whole = self._unchecked(self._product_of_parts(first, second))
            return whole if a * b == 1 else cast(E, whole._acted_upon_(a * b, True))
        total: Combination = {}
        for scalar, first, second in _pairs_of_parts(lefts, rights):
            add_multiple(total, as_dict(self._product_of_parts(first, second)), scalar)
        return self._unchecked(total)

    def _product_of_parts(self, first: Terms, second: Terms) -> Combination | PackedSum:
        """Return the product of two of the sums of ``_parts``, or refuse it if its degree is over the limit."""
        require_product_size(sum(self._indices._degree(next(iter(terms))) for terms in (first, second)))
        return self._multiply(first, second)

    def product_coefficient(self, left: E, right: E, shape: Index, proof: bool = False) -> Scalar:
        r"""
        Return one coefficient of a product, without computing the other terms.

        For `P`, `Q`, `GP` and `GQ`, and in the cohomology and `K`-theory of `LG` and `OG`, this is quick even where the
        whole product would not fit in memory. Long sums are multiplied out, where that is quicker.

        INPUT:

        - ``left``, ``right`` -- the two factors
        - ``shape`` -- the index of the term
        - ``proof`` -- (default: ``False``) whether to use published rules only, which may be far slower. Where the
          package has none, the call is refused. :doc:`/unproved` lists the rings in which this matters.

        OUTPUT: the coefficient of ``shape`` in ``left * right``, an element of the base ring

        EXAMPLES::

            sage: P = SchurP(ZZ); f = P[range(17, 0, -2)]
            sage: P.product_coefficient(f, f + 1, [26, 23, 21, 19, 17, 15, 13, 11, 9, 6, 2])
            44207071165566144
            sage: S = LagrangianGrassmannian(3).k_theory()
            sage: S.product_coefficient(S[2], S[2], [3, 2], proof=True)
            -1

        ALGORITHM:

        If the factors have few terms for their degree, each pair of terms gives one structure constant, by the methods
        of :func:`shifted_lr_coefficient` or ``gromov_witten`` where those apply. Otherwise the whole product is
        computed; and if that would pass the memory limit, the pairs are taken after all.
        """
        proof = read_flag(proof, "proof")
        nu, ring = self._read_key(shape_of_subscript(shape)), self.base_ring()
        left, right = self(left), self(right)
        degree = sum(max(map(self._indices._degree, x._terms), default=0) for x in (left, right))
        may_multiply = not proof or self._has_proved_product()
        if may_multiply and len(left) * len(right) > self._most_pairs(degree):
            with suppress(MemoryError):
                return self.product(left, right).coefficient(self._indices._index(nu))
        constant = self._proved_constant if proof else self._structure_constant
        pairs = product(left._terms.items(), right._terms.items())
        return sum((a * b * constant(la, mu, nu) for (la, a), (mu, b) in pairs), ring.zero())

    def random_element(self, n: int = 2) -> E:
        r"""
        Return a random element. In a ring of infinite rank, its terms have small degrees.

        INPUT:

        - ``n`` -- (default: ``2``) the number of terms to draw

        EXAMPLES::

            sage: Q = SchurQ(QQ)
            sage: max(Q.random_element(3).degree() for _ in range(100))
            6
        """
        ring, n = self.base_ring(), read_integer(n, "the number of terms", 0, MAX_LENGTH)
        return self.sum_of_terms((self._random_index(), _random_scalar(ring) or 1) for _ in range(n))

    def _random_index(self) -> Index:
        return self._indices.unrank(randrange(_FIRST_KEYS))

    def some_elements(self) -> list[E]:
        r"""
        Return a few small elements, for ``TestSuite``.

        EXAMPLES::

            sage: SchurQ(ZZ).some_elements()
            [Q[], Q[1], Q[2], 2*Q[] + Q[1] + 3*Q[2, 1]]
        """
        return [*map(self.monomial, self._indices[:3]), self.an_element()]

    def _power(self, x: E, exponent: int) -> E:
        """
        Return a power, by one factor at a time. Squaring multiplies two long sums, so only a short power is squared.
        """
        if exponent < 2:
            return x if exponent else self.one()
        result = self._power(x, exponent // 2)
        left = exponent - exponent // 2
        has_stayed_short = 8 * len(result) < left * len(x)
        if has_stayed_short and left > _FEW_FACTORS:
            result, left = self.product(result, result), exponent % 2
        for _ in range(left):
            if not result:
                break
            result = self.product(result, x)
        return result

    def _an_element_(self) -> E:
        return 2 * self.one() + self.monomial(self._indices[1]) + 3 * self.monomial(self._indices.an_element())

    # What is true of our rings, declared so that Sage need neither search nor guess.

    def _are_nilpotent(self, coefficients: list[Scalar]) -> bool:
        """Whether a sum with these coefficients and no constant term is nilpotent."""
        ring = self.base_ring()
        products = (c * factor for factor in self._degeneracies(ring) for c in coefficients)
        return not any(products) if is_domain(ring) else all(c.is_nilpotent() for c in products)

    def _ideal_class_(self, n: int = 0) -> type[Ideal]:
        return Ideal

    def is_commutative(self) -> bool:
        r"""
        Return ``True``, as the ring is commutative.

        EXAMPLES::

            sage: LagrangianGrassmannian(30).cohomology().is_commutative()
            True
        """
        return True

    def is_integral_domain(self, proof: bool = True) -> bool:
        r"""
        Return whether the ring has no zero divisors.

        INPUT:

        - ``proof`` -- (default: ``True``) if ``False``, return ``False`` rather than raise an error where the answer is
          not known

        EXAMPLES::

            sage: SchurQ(ZZ).is_integral_domain(), SchurP(GF(2)).is_integral_domain()
            (True, True)
            sage: SchurQ(GF(2)).is_integral_domain(), SchurQ(GF(2))[1]^2
            (False, 0)
        """
        return any(self._degeneracies(self.base_ring())) and bool(self.base_ring().is_integral_domain())

    def is_field(self, proof: bool = True) -> bool:
        r"""
        Return whether every element but 0 is a unit.

        INPUT:

        - ``proof`` -- (default: ``True``) if ``False``, return ``False`` rather than raise an error where the answer is
          not known

        EXAMPLES::

            sage: SchurQ(QQ).is_field()
            False
        """
        return False

    def is_prime_field(self) -> bool:
        r"""
        Return ``False``, as the ring has more than scalars. Sage asks this before it makes polynomials over a ring.

        EXAMPLES::

            sage: SchurQ(QQ).is_prime_field()
            False
        """
        return False

    def _coerce_(self, x: object) -> BasedElement:
        """Do as ``coerce`` does. The polynomials of Sage 9.5 call this on their base ring."""
        return self.coerce(x)

    @cached_method
    def _fractions(self) -> FractionField_generic:
        return FractionField_generic(self)

    def fraction_field(self) -> FractionField_generic:
        r"""
        Return the field of fractions of this ring. Its fractions are not reduced to lowest terms.

        EXAMPLES::

            sage: Q = SchurQ(QQ); K = Q.fraction_field()
            sage: K(Q[2], Q[1]) == Q[1] / 2
            True
        """
        if not self.is_integral_domain():
            raise TypeError(f"{self} has zero divisors, and so no field of fractions")
        return self._fractions()

    def gens_dict(self, *arguments: object, **options: object) -> dict[str, BasedElement]:
        r"""
        Return the dict from names to generators. It is empty for a ring of infinite rank.

        EXAMPLES::

            sage: SchurQ(ZZ['t']).gens_dict(), SchurQ(ZZ['t']).gens_dict_recursive()
            ({}, {'t': t})
        """
        return {}

    objgen = objgens = over = magma_generators = semigroup_generators = Refusal("it has a basis, but no generators")
    free_module = Refusal("use to_vector and from_vector")
    has_standard_involution = Refusal("it is no quaternion algebra")
    is_integrally_closed = nilradical = Refusal("that is not known; elements have is_nilpotent")
    zeta_order = Refusal("its roots of unity are not known")


def _pairs_of_parts(
    lefts: list[tuple[Scalar, Terms]], rights: list[tuple[Scalar, Terms]]
) -> Iterator[tuple[Scalar, Terms, Terms]]:
    """Yield each scalar and pair of sums in the expansion of a product. A square needs each mixed pair only once."""
    if rights is lefts:
        for i, (a, first) in enumerate(lefts):
            yield a * a, first, first
            for b, second in lefts[i + 1 :]:
                yield 2 * a * b, first, second
    else:
        for (a, first), (b, second) in product(lefts, rights):
            yield a * b, first, second


def _random_scalar(ring: SageRing) -> Scalar:
    try:
        return ring.random_element()
    except NotImplementedError:
        return ring(ZZ.random_element())
