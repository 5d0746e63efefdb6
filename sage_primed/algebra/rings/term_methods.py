"""
The methods of an element that hand its terms to the user.

An index costs more to make than a term of a product costs to compute, and to hash it costs more again. So each method
here makes and hashes no more than its answer needs, where the generic ones of Sage go through a dict of all indices.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import repeat
from typing import TYPE_CHECKING, Any, Self

from sage.categories.map import Map
from sage.misc.lazy_attribute import lazy_attribute
from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement

from ...kernels.support import resources
from ...kernels.support.collector import collector_paused
from ...reading.types import SageRing, Scalar
from ...reading.values import brief
from ..functions.strict_partitions import TERM_BYTES
from ..scalars.coefficients import Combination
from .keys import Index

try:
    from sage.structure.support_view import SupportView
except ImportError:  # in Sage 9.5 a support is a list
    SupportView = None

if TYPE_CHECKING:
    from .basis import BasedRing

#: Up to so many indices come from the cache of their set, where they may have their hashes already.
_FEW_TERMS = 1000


class _UnhashedTerms(Mapping[Index, Scalar]):
    """Stands for the dict of an element under Sage's view of its support, and makes it only to look an index up."""

    def __init__(self, element: TermMethods) -> None:
        self._element = element

    def __len__(self) -> int:
        return len(self._element._terms)

    def __iter__(self) -> Iterator[Index]:
        return iter(self._element._term_indices)

    def items(self) -> Any:
        """Pair each index with ``True``. The view asks only whether a coefficient is not 0, which none is."""
        return zip(self, repeat(True))

    def __getitem__(self, index: Index) -> Scalar:
        return self._element._monomial_coefficients[index]

    def __repr__(self) -> str:
        return repr(self._element._monomial_coefficients)

    def __reduce__(self) -> tuple[type, tuple[dict[Index, Scalar]]]:
        return dict, (self._element._monomial_coefficients,)


class TermMethods:
    parent: Callable[[], BasedRing]
    base_ring: Callable[[], SageRing]

    @property
    def _terms(self) -> Combination:
        raise NotImplementedError

    @lazy_attribute
    def _term_indices(self) -> list[Index]:
        terms, keys = self._terms, self.parent()._indices
        resources.require(len(terms) * TERM_BYTES + 50 * sum(map(len, terms)))
        if len(terms) <= _FEW_TERMS:
            return list(map(keys._index, terms))
        with collector_paused():
            return keys._many_indices(terms)

    @lazy_attribute
    def _term_coefficients(self) -> list[Scalar]:
        with collector_paused():
            return list(map(self.base_ring(), self._terms.values()))

    @lazy_attribute
    def _monomial_coefficients(self) -> dict[Index, Scalar]:
        with collector_paused():
            terms = dict(zip(self._term_indices, self._term_coefficients))
        IndexedFreeModuleElement._monomial_coefficients.__set__(self, terms)  # where compiled methods look
        return terms

    def __iter__(self) -> Iterator[tuple[Index, Scalar]]:
        return zip(self._term_indices, self._term_coefficients)

    def monomial_coefficients(self, copy: bool = True) -> dict[Index, Scalar]:
        r"""
        Return the dict from the indices of the terms to their coefficients.

        INPUT:

        - ``copy`` -- (default: ``True``) whether to return a new dict, which may be changed

        EXAMPLES::

            sage: (3 * SchurQ(ZZ)[2, 1]).monomial_coefficients()
            {[2, 1]: 3}
        """
        return dict(self._monomial_coefficients) if copy else self._monomial_coefficients

    def support(self) -> Sequence[Index]:
        r"""
        Return the indices of the terms, in no particular order.

        EXAMPLES::

            sage: sorted((SchurQ(ZZ)[3, 1]^2).support())
            [[4, 3, 1], [5, 2, 1], [5, 3], [6, 2]]
        """
        return list(self._term_indices) if SupportView is None else SupportView(_UnhashedTerms(self))

    def _one_by_one(self, terms: Combination) -> list[Self]:
        ring = self.parent()
        resources.require(len(terms) * TERM_BYTES)
        with collector_paused():
            return [ring._unchecked({key: c}) for key, c in terms.items()]

    def terms(self) -> list[Self]:
        r"""
        Return the list of the terms, each as an element of the ring.

        EXAMPLES::

            sage: sorted((SchurQ(ZZ)[2] * SchurQ(ZZ)[1]).terms())
            [Q[2, 1], 2*Q[3]]
        """
        return self._one_by_one(self._terms)

    def monomials(self) -> list[Self]:
        r"""
        Return the list of the basis elements that occur in this element.

        EXAMPLES::

            sage: sorted((SchurQ(ZZ)[2] * SchurQ(ZZ)[1]).monomials())
            [Q[2, 1], Q[3]]
        """
        return self._one_by_one(dict.fromkeys(self._terms, 1))

    def map_coefficients(self, f: Callable[[Scalar], Scalar], new_base_ring: SageRing = None) -> Self:
        r"""
        Return the element in which each nonzero coefficient `c` is replaced by ``f(c)``.

        INPUT:

        - ``f`` -- a function on the base ring
        - ``new_base_ring`` -- the base ring of the result; by default the codomain of ``f`` if that is one of Sage's
          maps, and else the base ring of this element

        EXAMPLES::

            sage: f = SchurQ(ZZ)[2] * SchurQ(ZZ)[1]
            sage: f.map_coefficients(lambda c: c - 1), f.map_coefficients(lambda c: 1/c, QQ)
            (Q[3], Q[2, 1] + 1/2*Q[3])
        """
        if not callable(f):
            raise TypeError(f"f must be a function on the coefficients, not {brief(f)}")
        if new_base_ring is None:
            new_base_ring = f.codomain() if isinstance(f, Map) else self.base_ring()
        target = self.parent() if new_base_ring is self.base_ring() else self.parent().change_ring(new_base_ring)
        resources.require(350 * len(self._terms))
        ring, terms = target.base_ring(), {}
        for key, image in zip(self._terms, map(f, self._term_coefficients)):
            try:
                terms[key] = ring(image)
            except TypeError:
                raise TypeError(f"f gives {brief(image)}, which is not in {ring}; pass new_base_ring") from None
        return target._unchecked(terms)
