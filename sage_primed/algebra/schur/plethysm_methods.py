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
from sage.rings.rational_field import QQ
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element, get_coercion_model, parent

from ...kernels.products import add_multiple
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar
from ...reading.values import brief, read_collection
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


def in_power_sums(f: Element, ring: SageRing) -> SymmetricFunctionAlgebra_generic_Element:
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
        result = p(in_power_sums(self, ring).plethysm(in_power_sums(x, ring), include, exclude))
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
