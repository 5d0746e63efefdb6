"""Tensor products whose first factor is one of our rings."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

from sage.combinat.free_module import CombinatorialFreeModule, CombinatorialFreeModule_Tensor
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.coerce_exceptions import CoercionException
from sage.structure.element import parent

from ..._pickling import Reduction, by_method
from ..._unique import Unique
from ...kernels.products import add_multiple
from ...reading.types import SageRing, Scalar
from ...workarounds.stored_polynomials import mended, portable
from .sage_functions import is_sage_basis, same_basis_over


def _over(module: CombinatorialFreeModule, ring: SageRing) -> CombinatorialFreeModule:
    twin = same_basis_over(module, ring) if is_sage_basis(module) else module.change_ring(ring)
    if is_sage_basis(module) and twin.basis_name() != module.basis_name():
        raise TypeError(f"{module} does not move to {ring}; convert to Schur functions first")
    return twin


class Tensor(CombinatorialFreeModule.Element):
    def __reduce__(self) -> Reduction:
        return by_method(self.parent(), "sum_of_terms", [(keys, portable(c)) for keys, c in self])


class TensorProductOfRings(CombinatorialFreeModule_Tensor, Unique):
    r"""
    Sage's tensor product, which also converts whatever its factors convert.

    EXAMPLES::

        sage: Q, s = SchurQ(QQ), SymmetricFunctions(QQ).s()
        sage: tensor([Q, Q])(tensor([s[1], s[1]]))
        1/4*Q[1] # Q[1]
    """

    Element = Tensor
    # It flattens nested products, and a subclass does not inherit it.
    __classcall_private__ = staticmethod(CombinatorialFreeModule_Tensor.__classcall_private__)

    def __reduce__(self) -> Reduction:
        return by_method(self._sets[0], "tensor", *self._sets[1:])

    def _pushout_(self, other: object) -> None:
        if is_sage_basis(other):  # which would take the tensors for scalars
            raise CoercionException(f"{self} and {other} lie in no common ring")

    def _from_dict(self, d: dict[Hashable, Scalar], coerce: bool = False, remove_zeros: bool = True) -> Tensor:
        # Older files bring their coefficients this way, and those may lie in a twin of the base ring.
        return super()._from_dict(d if self.base_ring() in (ZZ, QQ) else mended(d), True, remove_zeros)

    def _element_constructor_(self, x: Any) -> CombinatorialFreeModule.Element:
        source = parent(x)
        if not isinstance(source, CombinatorialFreeModule_Tensor) or len(source._sets) != len(self._sets):
            return super()._element_constructor_(x)
        # A single term of a factor may not convert although their sum does, so go a whole factor at a time.
        terms = x.monomial_coefficients()
        for k, (old, new) in enumerate(zip(source._sets, self._sets)):
            if k and old.base_ring() is not self.base_ring():  # the first factor has brought the coefficients over
                old = _over(old, self.base_ring())
            slices: dict[tuple[Hashable, ...], dict[Hashable, Scalar]] = {}
            for keys, c in terms.items():
                slices.setdefault(keys[:k] + keys[k + 1 :], {})[keys[k]] = c
            terms = {}
            for rest, factor in slices.items():
                image = new(old._from_dict(factor, coerce=True))
                add_multiple(terms, {(*rest[:k], key, *rest[k:]): c for key, c in image}, 1)
        return self._from_dict(terms)


TensorProductOfRings.Tensor = TensorProductOfRings
