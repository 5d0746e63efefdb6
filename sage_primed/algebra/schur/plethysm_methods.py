"""
The operations of symmetric functions that are simplest in the power sums.

The kernels go there and back, and Sage's power sums do the rest. The odd power sums generate the
subring, so it is closed under plethysm of its own elements and under the Kronecker product with anything.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from sage.categories.commutative_rings import CommutativeRings
from sage.categories.pushout import pushout
from sage.combinat.free_module import CombinatorialFreeModule
from sage.rings.infinity import Infinity, PlusInfinity
from sage.rings.integer import Integer
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element, RingElement, get_coercion_model, parent

from ...kernels.products import add_multiple
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar
from ...reading.values import MAX_LETTER, brief, read_collection, read_integer
from ...sets.counting import partition_counts
from ..functions.sage_functions import (
    is_sage_basis,
    is_symmetric_functions,
    sage_basis,
    sage_element,
    sage_terms,
    same_basis_over,
)
from ..functions.strict_partitions import TERM_BYTES, parts
from ..scalars.coefficients import Combination, integer_parts, may_kill_integers, read_scalar

if TYPE_CHECKING:
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic, SymmetricFunctionAlgebra_generic_Element

    from .bases import SchurBasis
    from .element import SchurElement


def _with_fractions(ring: SageRing, purpose: str) -> SageRing:
    if may_kill_integers(ring):
        raise ValueError(f"{purpose} is not defined over {ring}: it needs a base ring of characteristic 0")
    return pushout(ring, QQ)


def _in_power_sums(f: Element, ring: SageRing) -> SymmetricFunctionAlgebra_generic_Element:
    source = parent(f)
    if is_sage_basis(source) and source.base_ring() is not ring:
        f = sage_element(same_basis_over(source, ring), sage_terms(same_basis_over(source, source.base_ring())(f)))
    return sage_basis("p", ring)(f)


def _narrowed(
    f: SymmetricFunctionAlgebra_generic_Element, ours: SchurBasis, otherwise: SymmetricFunctionAlgebra_generic
) -> Element:
    """Return a sum of power sums in our ring, or in its P basis; outside the subring, in a basis of Sage's."""
    if all(part % 2 for rho in f.monomial_coefficients(False) for part in rho):
        in_p = ours._relative(False, f.base_ring(), [])(f)
        for basis in ours._with_halves():
            with suppress(ValueError):
                return basis(in_p)
        return ours.change_ring(f.base_ring())(in_p)
    ring = ours.base_ring()
    result = same_basis_over(otherwise, f.base_ring())(f)
    with suppress(TypeError, ValueError):
        result = sage_element(same_basis_over(otherwise, ring), sage_terms(result))
    return otherwise(result) if result.base_ring() is otherwise.base_ring() else result


class Operations:
    """The methods of a sum of `P`- or `Q`-functions that go through the power sums."""

    _terms: Combination
    parent: Callable[[], SchurBasis]
    base_ring: Callable[[], SageRing]

    def _common_base(self, other: object) -> SageRing:
        source = parent(other)
        if not is_symmetric_functions(source):
            raise TypeError(f"expected a symmetric function, not {brief(other)}")
        return get_coercion_model().common_parent(self.base_ring(), source.base_ring())

    def plethysm(
        self, x: Element, include: Sequence[Scalar] | None = None, exclude: Sequence[Scalar] | None = None
    ) -> Element:
        r"""
        Return the plethysm of this function with ``x``. Calling the function does the same.

        A result in the subring is in the `P` or `Q` basis, and any other in the basis of ``x``.
        With a function of Sage's on the outside, as in ``s[2](Q[1])``, a result outside the subring is in the
        Schur basis. Sage 9.5 refuses that, and needs ``s[2](s(Q[1]))``.

        INPUT:

        - ``x`` -- one of our symmetric functions or of Sage's, a tensor of Sage's, or a scalar
        - ``include``, ``exclude`` -- the variables of the base ring that have degree one, or that do not

        EXAMPLES::

            sage: P, s = SchurP(ZZ), SymmetricFunctions(ZZ).s()
            sage: P[2, 1](P[2])
            2*P[3, 2, 1] + P[4, 2] + 2*P[5, 1]
            sage: P[2].plethysm(s[2])
            s[2, 2] + s[3, 1] + s[4]
            sage: P[2, 1](3)
            8
        """
        x = py_scalar_to_element(x)
        source = parent(x)
        if isinstance(source, CombinatorialFreeModule.Tensor):
            if not all(map(is_symmetric_functions, source._sets)):
                raise TypeError(f"expected a tensor of symmetric functions, not {brief(x)}")
            return sage_basis("p", _with_fractions(source.base_ring(), "plethysm"))(self).plethysm(x, include, exclude)
        if isinstance(x, Element) and not isinstance(source, CombinatorialFreeModule) and source in CommutativeRings():
            if hasattr(x, "plethysm") and include is None and exclude is None:  # a lazy symmetric function
                return self.parent().formal_series_ring()(self).plethysm(x)
            if isinstance(constant := self.parent().one() * x, Operations):
                return self.plethysm(constant, include, exclude).coefficient(())
        base = self._common_base(x)
        ring = _with_fractions(base, "plethysm")
        degree = max(map(sum, self._terms), default=0) * int(x.degree())
        if len(self._terms) > 1 or degree > 1:
            resources.require(TERM_BYTES * partition_counts(min(degree, 300), strict=True)[-1])
        include, exclude = (
            None if given is None else [read_scalar(c, ring) for c in read_collection(given, "the variables")]
            for given in (include, exclude)
        )
        p = sage_basis("p", ring)
        result = p(_in_power_sums(self, ring).plethysm(_in_power_sums(x, ring), include, exclude))
        ours = (source if isinstance(x, Operations) else self.parent()).change_ring(base)
        return _narrowed(result, ours, source if is_sage_basis(source) else sage_basis("s", base))

    __call__ = plethysm

    def kronecker_product(self, x: Element) -> SchurElement:
        r"""
        Return the Kronecker product with any symmetric function ``x``.

        As in Sage, ``itensor`` and ``internal_product`` are other names for it.

        EXAMPLES::

            sage: Q, s = SchurQ(ZZ), SymmetricFunctions(ZZ).s()
            sage: Q[4].kronecker_product(s[2, 2])
            Q[3, 1]
            sage: Q[2, 1].itensor(Q[3])
            4*Q[2, 1] + 4*Q[3]
        """
        ring, p = self._common_base(x), sage_basis("p", QQ)
        ours, theirs = self.parent().change_ring(QQ), parent(x)
        if isinstance(x, Operations):
            terms, theirs = x._terms, theirs.change_ring(QQ)
        else:
            name = "p" if is_sage_basis(theirs) and theirs.basis_name() == "powersum" else "s"
            terms, theirs = sage_terms(sage_basis(name, theirs.base_ring())(x)), sage_basis(name, QQ)
        total: Combination = {}
        # The structure constants are integers, so they can be found over QQ for any base ring.
        for b, second in integer_parts(terms, parent(x).base_ring()):
            right = sage_terms(p(sage_element(theirs, second)))
            for a, first in integer_parts(self._terms, self.base_ring()):
                if sum(next(iter(first))) == sum(next(iter(second))):
                    left = p(ours._unchecked(first))
                    both = {parts(rho): c * right.get(parts(rho), 0) * rho.centralizer_size() for rho, c in left}
                    product = ours(sage_element(p, both))._terms
                    add_multiple(total, {shape: int(c) for shape, c in product.items()}, ring(a) * ring(b))
        return self.parent().change_ring(ring)._unchecked(total)

    itensor = internal_product = kronecker_product

    def _ring_with(self, *values: Scalar) -> SageRing:
        """Return the ring of the coefficients and of the values that are given."""
        given = [parent(value) for value in values if value is not None]
        return get_coercion_model().common_parent(self.base_ring(), *given)

    def _specialized(self, method: str, ring: SageRing, **arguments: Scalar) -> Scalar:
        """Call a method of Sage's, in a basis that serves over the ring. The power sums need the rationals."""
        if may_kill_integers(ring):
            f = sage_basis("s", ring)(self.parent().change_ring(ring)(self))
            arguments |= {name: ring(value) for name, value in arguments.items() if name != "n" and value is not None}
        else:
            f = _in_power_sums(self, pushout(self.base_ring(), QQ))
        try:
            return getattr(f, method)(**arguments)
        except ZeroDivisionError:
            raise ValueError(f"this specialization of {brief(self)} has a denominator that is 0 in {ring}") from None

    def principal_specialization(self, n: int | PlusInfinity = Infinity, q: Scalar = None) -> Scalar:
        r"""
        Return the value at `x_1 = 1, x_2 = q, \ldots, x_n = q^{n-1}`, with all other variables 0.

        INPUT:

        - ``n`` -- (default: ``Infinity``) the number of variables
        - ``q`` -- an element of a ring; a new variable if it is left out

        EXAMPLES::

            sage: P = SchurP(ZZ)
            sage: P[2, 1].principal_specialization(3)
            q^5 + 2*q^4 + 2*q^3 + 2*q^2 + q
            sage: P[2, 1].principal_specialization(10, q=1)
            330
        """
        if n is not Infinity:
            n = Integer(read_integer(n, "n", 0, MAX_LETTER if q == 1 else 10**4))
        elif q == 1:
            raise ValueError("with q = 1 the number n of variables must be finite")
        q = _read_parameter(q, "q")
        ring = self._ring_with(q)
        value = self._specialized("principal_specialization", ring, n=n, q=q)
        if n is Infinity:
            return value
        return PolynomialRing(ring, "q")(value) if q is None else ring(value)  # it has no denominator

    def exponential_specialization(self, t: Scalar = None, q: Scalar = 1) -> Scalar:
        r"""
        Return the image under the ring map that sends `h_n` to `t^n / [n]_q!`.

        INPUT:

        - ``t`` -- an element of a ring; a new variable if it is left out
        - ``q`` -- (default: ``1``) an element of a ring, or ``None`` for a new variable

        EXAMPLES::

            sage: SchurQ(ZZ)[3, 1].exponential_specialization()
            4/3*t^4
        """
        t, q = _read_parameter(t, "t"), _read_parameter(q, "q")
        return self._specialized("exponential_specialization", self._ring_with(t, q), t=t, q=q)


def _read_parameter(value: Scalar, name: str) -> Scalar:
    value = py_scalar_to_element(value)
    is_ring_element = isinstance(value, RingElement) or hasattr(value, "is_unit")
    if value is not None and (not is_ring_element or isinstance(parent(value), CombinatorialFreeModule.Tensor)):
        raise TypeError(f"{name} must be an element of a ring, not {brief(value)}")
    return value
