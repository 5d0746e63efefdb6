"""The Schubert polynomials of types B, C and D, with the theta and eta polynomials among them."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from sage.categories.algebras import Algebras
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.structure.element import parent
from sage.structure.parent import Parent

from .._pickling import Reduction, by_name
from .._polynomials import is_polynomial, polynomial, polynomial_ring
from .._refusal import Unavailable
from .._signatures import called_as, documented_as
from .._unique import unique
from ..algebra.rings.conversion import Conversion
from ..algebra.rings.infinite import FiniteSum, InfiniteRing
from ..algebra.rings.keys import Index, Key
from ..algebra.scalars.coefficients import Combination, by_degree, read_ring
from ..algebra.schur.bases import SchurP
from ..kernels import Terms
from ..kernels.products import add_multiple
from ..kernels.schubert import Monk, grassmannian_permutation
from ..reading.permutations import trimmed
from ..reading.signed_permutations import read_type
from ..reading.types import CartanTypeLike, SageRing, Scalar, ShapeLike
from ..reading.values import brief, read_integer
from ..workarounds.exponents import exponents
from ..workarounds.stored_polynomials import portable_ring
from .indices.signed_permutations import MAX_VALUES, AllSignedKeys
from .indices.typed_shapes import read_typed_shape, shape_of_coset
from .rules import MonkRule


def _lowered(w: Key, i: int, is_d: bool) -> Key | None:
    """Return w s_i if that is shorter."""
    if i >= len(w):
        return None
    if i:
        return trimmed((*w[: i - 1], w[i], w[i - 1], *w[i + 1 :])) if w[i - 1] > w[i] else None
    if is_d:
        return trimmed((-w[1], -w[0], *w[2:])) if w[0] + w[1] < 0 else None
    return trimmed((-w[0], *w[1:])) if w[0] < 0 else None


class SignedSchubertPolynomial(FiniteSum):
    r"""
    A linear combination of Schubert polynomials of type B, C or D.

    EXAMPLES::

        sage: X = SignedSchubertPolynomialRing(ZZ)
        sage: f = X[2, -1] * X[-1]; f, f.degree()
        (X[-2, -1] + 2*X[1, -2], 3)
    """

    parent: Callable[[], SignedSchubertPolynomialRing]

    def _leading_function(self) -> Combination | None:
        """
        Return the leading terms as those of a function, or ``None`` if this is no function.

        The polynomial of a signed permutation that increases is a P- or Q-function.
        """
        if any(list(w) != sorted(w) for w in self._terms):
            return None
        is_d = self.parent()._type == "D"
        levels = by_degree({shape_of_coset(w, 0, is_d): c for w, c in self._terms.items()})
        return levels[max(levels)]

    def expand(self) -> MPolynomial:
        r"""
        Return this as a polynomial in ``z1``, ``z2``, ..., over the `Q`-functions in type C and else the `P`-functions.

        There is a variable for each position up to the last descent of a term, and at least one.

        EXAMPLES::

            sage: SignedSchubertPolynomialRing(ZZ)[2, -1].expand()
            Q[1]*z1 + Q[2]
        """
        ring = self.parent()
        n = max((i for w in self._terms for i in range(1, len(w)) if w[i - 1] > w[i]), default=1)
        monomials: dict[Key, Combination] = {}
        for scalar, part in self._integer_parts():
            for powers, terms in Monk(ring._type, 0).polynomial(part, n).items():
                add_multiple(monomials.setdefault(powers, {}), terms, scalar)
        functions = ring._rule.functions()
        polynomials = polynomial_ring(functions, n, [f"z{i}" for i in range(1, n + 1)], "take another base ring")
        return polynomial(polynomials, {e: functions._unchecked(terms) for e, terms in monomials.items() if terms})

    def divided_difference(self, i: int) -> SignedSchubertPolynomial:
        r"""
        Return the image under the divided difference `\partial_i`, for `i \ge 0`.

        It takes the polynomial of `w` to that of `w s_i` if this is shorter, and else to 0. For `i > 0` it is the usual
        divided difference in `z_i` and `z_{i+1}`.

        EXAMPLES::

            sage: f = SignedSchubertPolynomialRing(ZZ)[2, -1]
            sage: f.divided_difference(1), f.divided_difference(1).divided_difference(0)
            (X[-1], X[1])
        """
        i, ring = read_integer(i, "the index i", 0), self.parent()
        lower = ((_lowered(w, i, ring._type == "D"), c) for w, c in self._terms.items())
        return ring._unchecked({w: c for w, c in lower if w is not None})


class SignedSchubertPolynomialRing(InfiniteRing[SignedSchubertPolynomial]):
    r"""
    The ring with the Schubert polynomials of Billey and Haiman as its basis, which signed permutations index.

    It is the ring of the polynomials in `z_1, z_2, \ldots` over the `Q`-functions in type C, and over the `P`-functions
    in types B and D. Calling it converts such a polynomial. A signed permutation may have any form that
    :func:`stanley_expansion` takes; ``X(w, reading='words')`` passes that option on.

    INPUT:

    - ``R`` -- a commutative ring
    - ``cartan_type`` -- (default: ``'C'``) ``'B'``, ``'C'`` or ``'D'``

    EXAMPLES::

        sage: X = SignedSchubertPolynomialRing(ZZ, 'C')
        sage: X[2, 1]^2
        X[2, -1] + X[3, 1, 2]
        sage: X(X[2, 1].expand()^2) == X[2, 1]^2
        True

    ALGORITHM:

    A product is computed by a recurrence from Monk's rule, which takes one factor apart until only `P`- or
    `Q`-functions are left. If one factor has a length `d` of at most 13, and the recurrence would visit more than `2^d`
    classes for the other, then the short factor is written as a polynomial instead, whose variables act by Monk's rule.

    .. SEEALSO:: :class:`IsotropicFlagVariety`, :func:`theta_polynomial`, :func:`eta_polynomial`

    REFERENCES: Billey and Haiman [BH1995]_; the products use Monk's rule as Billey [Bil1998]_ gives it
    """

    Element = SignedSchubertPolynomial
    _name = "X"

    @staticmethod
    def __classcall__(cls: type, R: SageRing, cartan_type: CartanTypeLike = "C") -> SignedSchubertPolynomialRing:
        return unique(cls, read_ring(R), read_type(cartan_type)[0])

    @called_as(__classcall__)
    def __init__(self, ring: SageRing, cartan_type: str) -> None:
        self._type, self._rule = cartan_type, MonkRule(self, cartan_type, 0)
        super().__init__(ring, Algebras(ring).WithBasis().Graded().Commutative(), AllSignedKeys(cartan_type))

    def _repr_(self) -> str:
        return f"Schubert polynomials of type {self._type} over {self.base_ring()}"

    def __reduce__(self) -> Reduction:
        return by_name("SignedSchubertPolynomialRing", portable_ring(self.base_ring()), self._type)

    def _over(self, ring: SageRing) -> SignedSchubertPolynomialRing:
        return SignedSchubertPolynomialRing(ring, self._type)

    def _multiply(self, left: Terms, right: Terms) -> Terms:
        return self._rule.multiply(left, right)

    def _conversion_from(self, source: Parent) -> Conversion | None:
        return super()._conversion_from(source) or self._rule.conversion_from(source)

    def _kind(self) -> tuple[str, str]:
        return self._name, self._type

    def _degeneracies(self, ring: SageRing) -> list[Scalar]:
        return [ring(2 if self._type == "C" else 1)]

    def _are_nilpotent(self, coefficients: list[Scalar]) -> bool:
        if self._type == "C" and super()._are_nilpotent(coefficients) != SchurP(self.base_ring())._are_nilpotent(
            coefficients
        ):
            raise Unavailable(f"the units and nilpotents of {self} are not known, as 2 is a zero divisor")
        return super()._are_nilpotent(coefficients)

    def _element_constructor_(self, x: Any, reading: str | None = None) -> SignedSchubertPolynomial:
        if is_polynomial(x) and not self.base_ring().has_coerce_map_from(parent(x)):
            return self.from_polynomial(x)
        return super()._element_constructor_(x, reading)

    def from_polynomial(self, poly: MPolynomial) -> SignedSchubertPolynomial:
        r"""
        Return the expansion of a polynomial in ``z1``, ``z2``, ..., whose coefficients are `P`- or `Q`-functions or
        scalars.

        EXAMPLES::

            sage: X = SignedSchubertPolynomialRing(ZZ); Q = SchurQ(ZZ)
            sage: R.<z1, z2> = PolynomialRing(Q)
            sage: X.from_polynomial(z1), X.from_polynomial(Q[1] * z1 + Q[2])
            (-X[-1] + X[2, 1], X[2, -1])
        """
        if not is_polynomial(poly):
            raise TypeError(f"expected a polynomial, not {brief(poly)}")
        names = poly.parent().variable_names()
        if wrong := [name for name in names if not re.fullmatch("z[1-9][0-9]{0,2}", name)]:
            raise ValueError(f"the variables must be named z1, z2, ..., not {wrong[0]}")
        rule = Monk(self._type, 0)
        sums = {exponents(e): self._rule.of_function(c) for e, c in poly.dict().items()}
        for name in reversed(names):  # Horner's rule, in one variable after another
            levels: dict[Key, dict[int, Combination]] = {}
            for powers, terms in sums.items():
                levels.setdefault(powers[:-1], {})[powers[-1]] = terms
            sums = {}
            for rest, by_power in levels.items():
                total: Combination = {}
                for power in range(max(by_power), -1, -1):
                    total = rule.times_variable(total, int(name[1:]))
                    add_multiple(total, by_power.get(power, {}), 1)
                sums[rest] = total
        return self._unchecked(sums.get((), {}))

    def cartan_type(self) -> str:
        r"""
        Return the letter of the type.

        EXAMPLES::

            sage: SignedSchubertPolynomialRing(ZZ, 'D').cartan_type()
            'D'
        """
        return self._type

    @documented_as(InfiniteRing.degree_on_basis)
    def degree_on_basis(self, w: Index) -> Integer:  # released with this name for its argument
        return super().degree_on_basis(w)


def _of_shape(shape: ShapeLike, k: int, cartan_type: str, shape_type: int | None) -> SignedSchubertPolynomial:
    is_d = cartan_type == "D"
    key = read_typed_shape(shape, k, is_d, shape_type)
    read_integer(max(map(abs, key), default=0), "the largest part", 0, MAX_VALUES)
    return SignedSchubertPolynomialRing(ZZ, cartan_type)[grassmannian_permutation(key, k, is_d)]


def theta_polynomial(shape: ShapeLike, k: int) -> SignedSchubertPolynomial:
    r"""
    Return the theta polynomial `\Theta_\lambda`, as a Schubert polynomial of type C over the integers.

    These represent the Schubert classes of the symplectic Grassmannians `IG(n - k, 2n)`.

    INPUT:

    - ``shape`` -- a partition in which no part greater than ``k`` is repeated
    - ``k`` -- a nonnegative integer

    EXAMPLES::

        sage: theta_polynomial([2], 1), theta_polynomial([2], 1).expand()
        (X[2, -1], Q[1]*z1 + Q[2])

    REFERENCES: Buch, Kresch and Tamvakis [BKT2017]_
    """
    return _of_shape(shape, read_integer(k, "k", 0, MAX_VALUES), "C", None)


def eta_polynomial(shape: ShapeLike, k: int, type: int = 1) -> SignedSchubertPolynomial:
    r"""
    Return the eta polynomial `H_\lambda`, as a Schubert polynomial of type D over the integers.

    These represent the Schubert classes of the even orthogonal Grassmannians `OG(n - k, 2n)`.

    INPUT:

    - ``shape`` -- a partition in which no part greater than ``k`` is repeated
    - ``k`` -- a positive integer
    - ``type`` -- (default: ``1``) 1 or 2: which of the two polynomials of a shape with a part ``k``

    EXAMPLES::

        sage: eta_polynomial([2], 2, type=2), eta_polynomial([2], 2, type=2).expand()
        (X[-2, 3, -1], P[1]*z1 + P[1]*z2 + P[2])

    REFERENCES: Buch, Kresch and Tamvakis [BKT2015]_
    """
    shape_type = read_integer(type, "the type", 0, 2)
    return _of_shape(shape, read_integer(k, "k", 1, MAX_VALUES), "D", None if shape_type == 1 else shape_type)
