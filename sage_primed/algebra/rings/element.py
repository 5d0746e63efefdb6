"""
Elements of a ring with a basis.

A Sage partition costs more to make than a term of a product costs to compute. So an element keeps
plain tuples, and makes the dict that Sage expects only when something asks for it. The tuples of a
large product are put off in the same way.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Self, cast

from sage.misc.lazy_attribute import lazy_attribute
from sage.modules.free_module_element import vector
from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element, ModuleElement, get_coercion_model, parent
from sage.structure.richcmp import op_EQ, op_NE, richcmp

from ..._free_modules import HasArithmetic
from ..._pickling import Reduction, by_method
from ..._refusal import Refusal, Unavailable
from ...kernels import Terms
from ...kernels.products import PackedSum, add_multiple, as_dict
from ...kernels.support import resources
from ...reading.shapes import shape_of_subscript
from ...reading.types import SageRing, Scalar
from ...reading.values import MAX_SIZE, brief, read_integer, read_items
from ...workarounds.stored_polynomials import portable
from ..scalars.coefficients import (
    Combination,
    exact_quotient,
    integer_parts,
    inverse_of_unit,
    is_domain,
    read_ring,
    read_scalar,
)
from ..scalars.signs import is_negative, numbers_in
from ..scalars.substitution import ring_of_images, substitution
from .hashing import hash_of_element
from .keys import Index
from .term_methods import TermMethods

if TYPE_CHECKING:
    from sage.modules.free_module_element import FreeModuleElement

    from .basis import BasedRing


#: The characters of LaTeX from which a formula may be longer than a line.
_LONG_FORMULA = 100
#: A sum of more terms is multiplied by a scalar only when they are read. A product of two sums never reads them.
_SCALED_AT_ONCE = 100
#: A sum of up to so many terms is printed by Sage.
_PRINTED_BY_SAGE = 20


def _multiple(terms: Combination, scalar: Scalar) -> Combination:
    total: Combination = {}
    add_multiple(total, terms, scalar)
    return total


class BasedElement(TermMethods, HasArithmetic, IndexedFreeModuleElement):
    """An element of any of our rings."""

    _stored: Combination | PackedSum
    #: A factor that a long sum is still to be multiplied by.
    _scale: Scalar = 1

    def __init__(self, parent: BasedRing, terms: Mapping[Index, Scalar]) -> None:
        # All that Sage builds passes through here, so here the keys are read.
        self._start(parent, parent._read_terms(terms.items()))

    def _start(self, parent: BasedRing, terms: Combination | PackedSum) -> None:
        ModuleElement.__init__(self, parent)
        self._stored = terms

    @property
    def _terms(self) -> Combination:
        if self._scale != 1:
            return self._scaled_terms
        self._stored = terms = as_dict(self._stored)
        return terms

    @lazy_attribute
    def _scaled_terms(self) -> Combination:
        return _multiple(as_dict(self._stored), self._scale)

    def _integer_parts(self) -> list[tuple[Scalar, Terms]]:
        parts = integer_parts(self._stored, self.base_ring(), self.parent()._indices._degree)
        return [(self._scale * c, part) for c, part in parts]

    def _sorted_items_for_printing(self) -> list[tuple[Index, Scalar]]:
        self.monomial_coefficients(copy=False)  # puts the dict where the compiled method reads it
        return super()._sorted_items_for_printing()

    def _quick_text(self, latex: bool) -> str | None:
        """Return the text of a long rational sum as a kernel prints it, or ``None`` to leave it to Sage."""
        ring = self.parent()
        has_usual_options = ring._print_options == ring._usual_print_options
        if len(self) > _PRINTED_BY_SAGE and self.base_ring() in (ZZ, QQ) and has_usual_options:
            with suppress(ValueError):  # Python refuses to print very long integers
                return ring._printed(self._terms, latex)
        return None

    def _repr_(self) -> str:
        return self._quick_text(False) or super()._repr_()

    def _latex_(self) -> str:
        text = self._quick_text(True) or super()._latex_()
        if len(text) > _LONG_FORMULA:  # TeX breaks no line between \left and \right
            return text.replace(r"\left(", r"\bigl(").replace(r"\right)", r"\bigr)")
        return text

    def _vector_(
        self, new_base_ring: SageRing = None, order: Iterable[Index] | None = None, sparse: bool = False
    ) -> FreeModuleElement:
        r"""
        Return the vector of the coefficients.

        INPUT:

        - ``new_base_ring`` -- the ring of the entries; the base ring if it is left out
        - ``order`` -- the indices of the entries; needed if the ring has infinite dimension
        - ``sparse`` -- (default: ``False``) whether to return a sparse vector

        EXAMPLES::

            sage: SchurQ(ZZ)[2, 1].to_vector(order=[[3], [2, 1]])
            (0, 1)
            sage: SchurQ(ZZ)[2, 1].to_vector()
            Traceback (most recent call last):
            ...
            ValueError: Schur Q-functions over Integer Ring has infinite dimension
        """
        shapes = self.parent()._basis_order() if order is None else read_items(order, "the order")
        ring = self.base_ring() if new_base_ring is None else read_ring(new_base_ring)
        return vector(ring, [read_scalar(self.coefficient(shape), ring) for shape in shapes], sparse=bool(sparse))

    to_vector = _vector_

    def __reduce__(self) -> Reduction:
        ring, terms = self.base_ring(), self._terms
        if not set(map(type, terms.values())) <= {int}:
            terms = {key: c if type(c) is int else portable(ring(c)) for key, c in terms.items()}
        return by_method(self.parent(), "__call__", terms)

    def __len__(self) -> int:
        return len(self._stored)

    def __bool__(self) -> bool:
        return bool(self._stored)

    def __contains__(self, shape: Index) -> bool:
        shape = shape_of_subscript(shape)
        return shape in self.parent().indices() and self.parent()._read_key(shape) in self._terms

    def __getitem__(self, shape: Index | int) -> Scalar:
        return self.coefficient(shape)

    def __hash__(self) -> int:
        return hash_of_element(self)

    def _leading_function(self) -> Combination | None:
        """
        For an element that is not constant, return the terms of the degree that leads, by their shapes.

        Return ``None`` if it can equal no element of a ring of functions. See hashing.py.
        """
        return None

    def _richcmp_(self, other: Self, op: int) -> bool:
        if op in (op_EQ, op_NE):
            return (self._terms == other._terms) == (op == op_EQ)
        place = self.parent()._indices._place
        ours, theirs = (sorted((place(key), c) for key, c in x._terms.items()) for x in (self, other))
        return richcmp(ours, theirs, op)

    def _plus(self, other: Self, sign: int) -> Self:
        total = dict(self._terms)
        add_multiple(total, other._terms, sign)
        return self.parent()._unchecked(total)

    def _add_(self, other: Self) -> Self:
        return self._plus(other, 1)

    def _sub_(self, other: Self) -> Self:
        return self._plus(other, -1)

    def _neg_(self) -> Self:
        return cast(Self, self._acted_upon_(-1, True))

    def _acted_upon_(self, scalar: Scalar, self_on_left: bool) -> Self | None:
        ring = self.base_ring()
        if not ring.has_coerce_map_from(parent(py_scalar_to_element(scalar))):
            return None  # Sage then looks for a larger base ring
        scalar = ring(scalar)
        if ring is ZZ or (ring is QQ and scalar.denominator() == 1):
            scalar = int(scalar)
        is_long = isinstance(self._stored, PackedSum) or len(self._stored) > _SCALED_AT_ONCE
        if is_long and scalar and self.parent()._keeps_integers and is_domain(ring):  # so that no term becomes 0
            result = self.parent()._unchecked(self._stored)
            result._scale = self._scale * scalar
            return result
        return self.parent()._unchecked(_multiple(self._terms, scalar))

    def length(self) -> int:
        r"""
        Return the number of terms, as ``len`` does.

        EXAMPLES::

            sage: (SchurQ(ZZ)[3, 1]^2).length()
            4
        """
        return len(self._stored)

    def is_zero(self) -> bool:
        r"""
        Return whether this element is 0.

        EXAMPLES::

            sage: (2 * SchurP(GF(2))[1]).is_zero()
            True
        """
        return not self._stored

    def coefficient(self, shape: Index) -> Scalar:
        r"""
        Return the coefficient of the basis element with the index ``shape``.

        EXAMPLES::

            sage: Q = SchurQ(ZZ)
            sage: (Q[3, 1] * Q[3, 1]).coefficient([5, 3])
            8
        """
        key = self.parent()._read_key(shape_of_subscript(shape))
        return self.base_ring()(self._stored.get(key, 0) * self._scale)

    def change_ring(self, R: SageRing) -> Self:
        r"""
        Return this element with its coefficients converted to the ring ``R``.

        EXAMPLES::

            sage: (SchurQ(ZZ)[2] * SchurQ(ZZ)[1]).change_ring(GF(2))
            Q[2, 1]
        """
        ring = self.base_ring()
        return self.parent().change_ring(R).sum_of_terms((shape, ring(c)) for shape, c in self._terms.items())

    def subs(self, in_dict: Mapping[Scalar, Scalar] | None = None, **values: Scalar) -> Self:
        r"""
        Return this element with values substituted for variables of the base ring.

        This is a ring map. So if `\beta`, `q` or a weight changes, the result lies in the ring with the new value.

        INPUT:

        - ``in_dict`` -- a dict from variables to values
        - ``values`` -- values by the names of the variables, as in ``subs(q=1)``

        EXAMPLES::

            sage: R.<b> = ZZ[]; GP = SchurGP(R, b)
            sage: f = (GP[2] * GP[1]).subs(b=-1); f
            GP[2, 1] + GP[3] - GP[3, 1]
            sage: f.parent()
            Schur GP-functions over Integer Ring with beta = -1
        """
        source = self.parent()
        substitute = substitution(self.base_ring(), in_dict, values)
        terms = {shape: substitute(c) for shape, c in self._terms.items()}
        target = source._specialized(ring_of_images(source, substitute, terms.values()), substitute)
        return target._unchecked({shape: target.base_ring()(c) for shape, c in terms.items()})

    substitute = subs

    additive_order = order = Refusal("ask its coefficients")

    def base_extend(self, R: SageRing) -> Self:
        r"""
        Return this element over a ring ``R`` into which its base ring coerces.

        EXAMPLES::

            sage: SchurQ(ZZ)[1].base_extend(QQ) / 2
            1/2*Q[1]
        """
        return self.parent().base_extend(R)(self)

    def coefficients(self, sort: bool = True) -> list[Scalar]:
        r"""
        Return the list of the nonzero coefficients.

        INPUT:

        - ``sort`` -- (default: ``True``) whether to list them in the order of their indices

        EXAMPLES::

            sage: (SchurQ(ZZ)[3, 1]^2).coefficients()
            [4, 4, 8, 4]
        """
        ring, terms = self.base_ring(), self._terms
        resources.require(350 * len(terms))
        return [ring(terms[key]) for key in (sorted(terms, key=self.parent()._indices._place) if sort else terms)]

    def is_positive(self) -> bool:
        r"""
        Return whether no coefficient in the basis of this ring is negative. So 0 counts as positive.

        A coefficient that is a polynomial must have no negative coefficient of its own. One that has no sign, as in a
        finite field, is refused. This is not ``f >= 0``, which compares in Sage's order of terms.

        EXAMPLES::

            sage: GQ = SchurGQ(ZZ)
            sage: (GQ[2] * GQ[1]).is_positive(), GQ(Involution("351624").kq_expansion()).is_positive()
            (True, False)
            sage: R.<b> = ZZ[]; (SchurGP(R, b)[2]^2).is_positive(), ((b - 1) * SchurP(R)[1]).is_positive()
            (True, False)
        """
        negatives = [number for c in self.coefficients(sort=False) for number in numbers_in(c) if is_negative(number)]
        return not negatives

    def _extreme(self, choose: Callable[..., Index], *arguments: object, **options: object) -> Index:
        if not self._terms and "default" not in options:
            raise ValueError("zero has no terms")
        keys = self.parent()._indices
        if arguments or options:
            return choose(map(keys._index, self._terms), *arguments, **options)
        return keys._index(choose(self._terms, key=keys._place))

    def leading_support(self, *arguments: object, **options: object) -> Index:
        r"""
        Return the largest index of a term, which is ``max(self.support())``.

        INPUT:

        - ``options`` -- those of Python's ``max``, such as ``key``

        EXAMPLES::

            sage: f = SchurQ(ZZ)[3, 1]^2
            sage: f.leading_support(), f.leading_term(key=len).degree()
            ([6, 2], 8)
        """
        return self._extreme(max, *arguments, **options)

    def trailing_support(self, *arguments: object, **options: object) -> Index:
        r"""
        Return the least index of a term, which is ``min(self.support())``.

        INPUT:

        - ``options`` -- those of Python's ``min``, such as ``key``

        EXAMPLES::

            sage: (SchurQ(ZZ)[3, 1]^2).trailing_support()
            [4, 3, 1]
        """
        return self._extreme(min, *arguments, **options)

    # As an element of a ring: powers, units, inverses and exact division.

    def _is_constant(self) -> bool:
        return not any(self._stored)

    def _inverse(self) -> BasedElement | None:
        """
        Return the inverse, or ``None`` if this is no unit.

        A unit is a constant unit times 1 less something nilpotent, which a geometric series inverts.
        """
        if not self.is_unit():
            return None
        ring, inverse = self.parent(), inverse_of_unit(self.coefficient(()))
        rest = 1 - self * inverse
        total, power = ring.one(), rest
        while power:
            total, power = total + power, power * rest
        return total * inverse

    def _over_unit(self, divisor: Self) -> BasedElement | None:
        """Return the quotient if the divisor is a unit."""
        inverse = divisor._inverse()
        return None if inverse is None else self * inverse

    def _quotient(self, divisor: Self) -> BasedElement | None:
        """Return the exact quotient, or ``None`` if none is found."""
        if (quotient := self._over_unit(divisor)) is not None:
            return quotient
        raise Unavailable(f"{self.parent()} divides only by its units")

    def _division_is_decisive(self) -> bool:
        """Whether a division that fails shows that there is no quotient."""
        return True

    def _divides(self, other: Self) -> bool:
        """Whether this element divides another of its ring. Neither may be 0."""
        if other._quotient(self) is not None:
            return True
        if not self._division_is_decisive():
            raise Unavailable(f"leading terms do not decide divisibility in {self.parent()}")
        return False

    def _floordiv_(self, other: Self) -> BasedElement:
        r"""
        Return the exact quotient by ``other``, or raise ``ValueError`` if there is none.

        EXAMPLES::

            sage: Q = SchurQ(ZZ)
            sage: (2*Q[3, 2] + 2*Q[4, 1]) // Q[2]
            Q[2, 1]
            sage: Q[3] // Q[2]
            Traceback (most recent call last):
            ...
            ValueError: Q[2] does not divide Q[3] in Schur Q-functions over Integer Ring
        """
        if not other:
            raise ZeroDivisionError("division by zero")
        quotient = self._quotient(other)
        if quotient is None:
            proviso = "" if self._division_is_decisive() else ", as far as leading terms tell"
            raise ValueError(f"{brief(other)} does not divide {brief(self)} in {self.parent()}{proviso}")
        return quotient

    def __truediv__(self, divisor: Scalar) -> Self:
        ring, divisor = self.base_ring(), py_scalar_to_element(divisor)
        if isinstance(divisor, BasedElement):
            ours, theirs = get_coercion_model().canonical_coercion(self, divisor)
            if divisor._is_constant():
                return ours / divisor.coefficient(())
            if isinstance(theirs, BasedElement) and (quotient := ours._over_unit(theirs)) is not None:
                return quotient
        if isinstance(divisor, IndexedFreeModuleElement) or not isinstance(divisor, Element):
            raise TypeError(f"only a scalar or a unit can divide with /, not {brief(divisor)}; exact division is //")
        if not divisor:
            raise ZeroDivisionError("division by zero")
        if ring.has_coerce_map_from(parent(divisor)):
            inner = ring(divisor)
            if inner.is_unit():
                return self * inverse_of_unit(inner)
            with suppress(TypeError, ValueError, ArithmeticError):  # stay in the ring if every quotient does
                return self.parent()._unchecked(
                    {shape: exact_quotient(c, inner, ring) for shape, c in self._terms.items()}
                )
            if not inner:
                raise ZeroDivisionError(f"{divisor} is zero in {ring}")
        return self * ~divisor

    def __invert__(self) -> Self:
        return self**-1

    def __pow__(self, exponent: int) -> Self:
        exponent = read_integer(exponent, "the exponent", -MAX_SIZE, MAX_SIZE)
        if self._is_constant():
            c = self.coefficient(())
            return self.parent().one() * (
                inverse_of_unit(c) ** -exponent if exponent < 0 and c.is_unit() else c**exponent
            )
        if exponent >= 0:
            return self.parent()._power(self, exponent)
        inverse = self._inverse()
        if inverse is None:
            raise ValueError(f"{brief(self)} has no inverse in {self.parent()}, so the exponent cannot be {exponent}")
        return cast(Self, inverse**-exponent)

    def is_unit(self) -> bool:
        r"""
        Return whether this element has an inverse in its ring.

        EXAMPLES::

            sage: (1 + SchurQ(QQ)[1]).is_unit(), (1 + SchurQ(GF(2))[1]).is_unit()
            (False, True)
            sage: (1 + LagrangianGrassmannian(3).cohomology()[1]).is_unit()
            True
        """
        constant = self.coefficient(())
        return bool(constant.is_unit()) and (self - constant).is_nilpotent()

    def is_nilpotent(self) -> bool:
        r"""
        Return whether a power of this element is 0.

        EXAMPLES::

            sage: SchurP(Zmod(4))[1].is_nilpotent(), SchurQ(Zmod(4))[1].is_nilpotent()
            (False, True)
        """
        constant = self.coefficient(())
        if constant and (is_domain(self.base_ring()) or not constant.is_nilpotent()):
            return False
        return self.parent()._are_nilpotent([c for shape, c in self._terms.items() if shape])

    def divides(self, other: Self) -> bool:
        r"""
        Return whether ``other`` is a multiple of this element.

        EXAMPLES::

            sage: GP = SchurGP(ZZ)
            sage: GP[1].divides(GP[2] * GP[1]), GP[2].divides(GP[3])
            (True, False)
        """
        try:
            ours, theirs = get_coercion_model().canonical_coercion(self, other)
        except TypeError:
            ours = None
        if not isinstance(ours, BasedElement):
            raise TypeError(f"{brief(other)} lies in no ring of ours with {brief(self)}; convert it first")
        return ours._divides(theirs) if ours and theirs else not theirs
