"""Sage's free modules take any object for an index. Our rings, their tensors and the plactic algebra read it."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from sage.combinat.composition import Composition, Compositions
from sage.combinat.free_module import CombinatorialFreeModule
from sage.combinat.partition import Partition, Partitions
from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.structure.parent import Parent

from ._pickling import Deferred, Reduction, by_method
from ._signatures import documented_as
from .reading.kinds import refuse_permutation
from .reading.shapes import read_composition, shape_of_subscript
from .reading.types import Scalar
from .reading.values import brief, read_items, read_iterable, read_pairs
from .workarounds.stored_polynomials import portable

#: The class of the elements.
E = TypeVar("E")


class ReadsIndices(Generic[E]):
    #: These read an index in any form and a coefficient, and make an element of what they have read.
    _read_key: Callable[[Any], Hashable]
    _read_scalar: Callable[[Scalar], Scalar]
    _unchecked: Callable[[Any], E]

    def _read_terms(self, pairs: Iterable[tuple[object, Scalar]]) -> dict[Any, Scalar]:
        total: dict[Hashable, Scalar] = {}
        for index, c in pairs:
            key, c = self._read_key(index), self._read_scalar(c)
            total[key] = total[key] + c if key in total else c
        return {key: c for key, c in total.items() if c}

    def _read_index(self, index: object) -> Hashable:
        """Return the object that Sage knows a basis element by, which may differ from its key."""
        return self._read_key(index)

    def _monomial(self, index: Any) -> E:
        return self._unchecked({self._read_key(shape_of_subscript(index)): 1})

    def sum_of_monomials(self, indices: Iterable[object]) -> E:
        r"""
        Return the sum of the basis elements with the given indices.

        EXAMPLES::

            sage: SchurQ(ZZ).sum_of_monomials([(2, 1), [3], [2, 1]])
            2*Q[2, 1] + Q[3]
        """
        return self.sum_of_terms((shape, 1) for shape in read_iterable(indices, "the indices"))

    def term(self, index: Any, coeff: Scalar = None) -> E:
        r"""
        Return a multiple of one basis element.

        INPUT:

        - ``index`` -- the index of the basis element, such as a strict partition
        - ``coeff`` -- an element of the base ring; 1 if it is left out

        EXAMPLES::

            sage: SchurQ(ZZ).term((2, 1), 3)
            3*Q[2, 1]
        """
        return self.sum_of_terms([(shape_of_subscript(index), 1 if coeff is None else coeff)])

    def sum_of_terms(self, terms: Iterable[tuple[object, Scalar]], distinct: bool = False) -> E:
        r"""
        Return the linear combination with the given terms.

        Calling the ring on a dict from indices to coefficients does the same.

        INPUT:

        - ``terms`` -- pairs of an index and a coefficient
        - ``distinct`` -- (default: ``False``) has no effect; equal indices are always added up

        EXAMPLES::

            sage: Q = SchurQ(ZZ)
            sage: Q.sum_of_terms([([2, 1], 3), ([3], 1)])
            3*Q[2, 1] + Q[3]
            sage: Q(shifted_lr_product([2], [1]))
            Q[2, 1] + 2*Q[3]
        """
        return self._unchecked(self._read_terms(read_pairs(terms, "the terms")))


class HasArithmetic:
    """Tells a type checker of Sage's operators. It would otherwise take ``f + 1`` for an integer."""

    if TYPE_CHECKING:

        def __add__(self, other: object) -> Any: ...
        def __sub__(self, other: object) -> Any: ...
        def __mul__(self, other: object) -> Any: ...


class SumOfIndices(HasArithmetic, IndexedFreeModuleElement):
    """An element of such a module."""

    def _read_key(self, key: object) -> Hashable:
        return self.parent()._read_key(key)

    def __getitem__(self, key: object) -> Scalar:
        return super().__getitem__(self._read_key(key))

    def __contains__(self, key: object) -> bool:
        try:
            return bool(self[key])
        except (TypeError, ValueError):
            return False

    def coefficient(self, key: object) -> Scalar:
        r"""
        Return the coefficient of the basis element with this index.

        EXAMPLES::

            sage: SchurP(ZZ)[3].coproduct().coefficient([[2], [1]])
            2
        """
        return self[key]


def _read_index(module: CombinatorialFreeModule, index: Any) -> Hashable:
    """Return the index of a basis element of one factor, which may be a ring of ours or any module of Sage's."""
    if isinstance(module, ReadsIndices):
        return module._read_index(index)
    indices = module.indices()
    if isinstance(indices, Partitions | Compositions):  # a composition from another process brings a wrong hash
        refuse_permutation(index, "the index")
        return indices(list(read_composition(shape_of_subscript(index), "the index")))
    if index not in indices:
        raise ValueError(f"{brief(index)} is no index of {module}")
    return indices(index) if isinstance(indices, Parent) else index


def read_tensor_key(factors: Sequence[CombinatorialFreeModule], indices: object) -> tuple[Hashable, ...]:
    items = read_items(indices, "the index of a tensor")
    if len(items) != len(factors):
        raise ValueError(f"give an index for each of the {len(factors)} factors, not {brief(indices)}")
    return tuple(map(_read_index, factors, items))


def _plain(index: object) -> object:
    return tuple(map(int, index)) if isinstance(index, Partition | Composition) else index


class SumOfTensors(SumOfIndices):
    """An element of a tensor product whose first factor is such a module."""

    def _read_key(self, key: object) -> Hashable:
        return read_tensor_key(self.parent()._sets, key)

    @documented_as(SumOfIndices.coefficient)
    def coefficient(self, m: object) -> Scalar:  # released with Sage's name for its argument
        return self[m]

    def __reduce__(self) -> Reduction:
        first, *others = self.parent()._sets
        terms = [(tuple(map(_plain, key)), portable(c)) for key, c in self]
        return by_method(Deferred(by_method(first, "tensor", *others)), "sum_of_terms", terms)
