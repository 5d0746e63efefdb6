"""Tensor products whose first factor is one of our rings."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Mapping
from contextlib import suppress
from typing import Any, TypeGuard

from sage.categories.morphism import Morphism
from sage.categories.pushout import pushout
from sage.categories.tensor import tensor
from sage.combinat.free_module import CombinatorialFreeModule, CombinatorialFreeModule_Tensor
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.coerce import py_scalar_to_element
from sage.structure.coerce_exceptions import CoercionException
from sage.structure.element import get_coercion_model, parent
from sage.structure.parent import Parent

from ..._free_modules import ReadsIndices, SumOfTensors, read_tensor_key
from ..._pickling import Reduction, by_method
from ..._refusal import Unavailable
from ..._signatures import documented_as
from ..._unique import Unique
from ...kernels.products import add_multiple
from ...reading.types import SageParent, SageRing, Scalar
from ...workarounds.stored_polynomials import mended
from ..functions.sage_functions import is_sage_basis, same_basis_over
from ..scalars.coefficients import exact_quotient, read_ring, read_scalar
from ..scalars.substitution import ring_of_images, substitution
from .coercion import common_ring
from .element import BasedElement
from .hashing import hash_of_tensor
from .keys import Index, is_based


def _over(module: SageParent, ring: SageRing) -> CombinatorialFreeModule:
    if module.base_ring() is ring:
        return module
    twin = same_basis_over(module, ring) if is_sage_basis(module) else module.change_ring(ring)
    if is_sage_basis(module) and twin.basis_name() != module.basis_name():
        raise TypeError(f"{module} does not move to {ring}; convert to Schur functions first")
    return twin


class Tensor(SumOfTensors):
    r"""
    A sum of tensors. An index lists one for each factor, in any form that the factor reads.

    EXAMPLES::

        sage: X = SchurQ(ZZ)[2, 1].coproduct()
        sage: X[(2,), (1,)], X["2,1", []], X * (1/2) == X / 2
        (1, 1, True)
    """

    parent: Callable[[], TensorProductOfRings]

    def __hash__(self) -> int:
        return hash_of_tensor(self)

    def _latex_(self) -> str:
        # A first factor 1 would be set as the last digit of its coefficient.
        return re.sub(r"(?<=[^-+ ])(?<!\\otimes) (?=1 \\otimes)", r" \\cdot ", super()._latex_())

    def __truediv__(self, divisor: Scalar) -> Tensor:
        try:  # as a factor does, stay over the base ring if every quotient does
            return self.map_coefficients(lambda c: exact_quotient(c, divisor, self.base_ring()))
        except (TypeError, ValueError, ArithmeticError):
            return self * ~py_scalar_to_element(divisor)

    @documented_as(BasedElement.change_ring)
    def change_ring(self, R: SageRing) -> Tensor:
        return self.parent().change_ring(R).sum_of_terms(self)

    @documented_as(BasedElement.subs)
    def subs(self, in_dict: Mapping[Scalar, Scalar] | None = None, **values: Scalar) -> Tensor:
        substitute, factors = substitution(self.base_ring(), in_dict, values), list(self.parent()._sets)
        terms = {indices: substitute(c) for indices, c in self}
        for k, factor in enumerate(factors):
            if is_based(factor):
                factors[k] = factor._specialized(ring_of_images(factor, substitute, terms.values()), substitute)
            elif is_sage_basis(factor) and same_basis_over(factor, factor.base_ring()) is not factor:
                raise Unavailable(f"{factor} may depend on the variables; convert to Schur functions first")
        ring = get_coercion_model().common_parent(*(A.base_ring() for A in factors if is_based(A)))
        return tensor([_over(factor, ring) for factor in factors])._from_dict(terms)

    substitute = subs
    is_positive = BasedElement.is_positive


class TensorProductOfRings(ReadsIndices[Tensor], CombinatorialFreeModule_Tensor, Unique):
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

    def _matches(self, other: object) -> TypeGuard[CombinatorialFreeModule_Tensor]:
        return isinstance(other, CombinatorialFreeModule_Tensor) and len(other._sets) == len(self._sets)

    def _pushout_(self, other: Parent) -> Parent | None:
        if is_sage_basis(other):  # which would take the tensors for scalars
            raise CoercionException(f"{self} and {other} lie in no common ring")
        if not self._matches(other):
            return None if isinstance(other, CombinatorialFreeModule) else common_ring(self, other)
        ring = pushout(self.base_ring(), other.base_ring())
        return tensor([pushout(_over(A, ring), _over(B, ring)) for A, B in zip(self._sets, other._sets)])

    def _coerce_map_from_(self, other: Parent) -> Morphism | bool | None:
        ring = self.base_ring()
        if self._matches(other) and other.base_ring() is not ring and ring.has_coerce_map_from(other.base_ring()):
            with suppress(TypeError):
                return all(A.has_coerce_map_from(_over(B, ring)) for A, B in zip(self._sets, other._sets))
        return super()._coerce_map_from_(other)

    def _read_key(self, indices: Iterable[Index]) -> tuple[Index, ...]:
        return read_tensor_key(self._sets, indices)

    def _read_scalar(self, c: Scalar) -> Scalar:
        return read_scalar(c, self.base_ring())

    def _from_dict(self, d: dict[Hashable, Scalar], coerce: bool = False, remove_zeros: bool = True) -> Tensor:
        # Older files bring their coefficients this way, and those may lie in a twin of the base ring.
        return super()._from_dict(d if self.base_ring() in (ZZ, QQ) else mended(d), True, remove_zeros)

    _unchecked = _from_dict

    def _element_constructor_(self, x: Any) -> Tensor:
        if isinstance(x, Mapping | list | tuple):
            return self.sum_of_terms(x.items()) if isinstance(x, Mapping) else self.term(x)
        source = parent(x)
        if not self._matches(source):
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

    def change_ring(self, R: SageRing) -> TensorProductOfRings:
        r"""
        Return the tensor product of the same factors with coefficients in ``R``.

        EXAMPLES::

            sage: SchurQ(ZZ).tensor_square().change_ring(QQ) is SchurQ(QQ).tensor_square()
            True
        """
        return tensor([_over(factor, read_ring(R)) for factor in self._sets])


TensorProductOfRings.Tensor = TensorProductOfRings
