"""
Hashes on which equal elements of different rings agree, as Q[1] and 2*P[1] must.

Every change of basis among our rings of functions is triangular. In the degree that leads, it keeps the shapes and
multiplies their coefficients by powers of 2. So a function hashes by those shapes and the odd parts of their
coefficients.
"""

from __future__ import annotations

from collections.abc import Hashable
from contextlib import suppress
from typing import TYPE_CHECKING

from sage.rings.rational_field import QQ

from ...reading.types import SageRing, Scalar
from ..scalars.coefficients import may_kill_integers

if TYPE_CHECKING:
    from .element import BasedElement
    from .tensors import Tensor

#: Past this degree only the last shape counts, as it takes too long to find the other shapes of a peak function.
LAST_DEGREE_HASHED_WHOLE = 20


def _odd_part(c: Scalar, ring: SageRing) -> Scalar:
    """Return a rational number without its factors 2. Any other scalar gives 1."""
    with suppress(TypeError, ValueError, ArithmeticError, NotImplementedError):
        number = QQ(ring(c))
        return number / QQ(2) ** number.valuation(2)
    return 1


def hash_of_element(x: BasedElement) -> int:
    ring = x.base_ring()
    if x._is_constant():
        return hash(x.coefficient(()))
    leading = x._leading_function()
    if leading is None:
        return hash(frozenset((key, ring(c)) for key, c in x._terms.items()))
    last = max(leading)
    shapes = leading if sum(last) <= LAST_DEGREE_HASHED_WHOLE else [last]
    if may_kill_integers(ring):  # where a number has no odd part
        return hash(frozenset((shape, 1) for shape in shapes))
    return hash(frozenset((shape, _odd_part(leading[shape], ring)) for shape in shapes))


def hash_of_tensor(x: Tensor) -> int:
    """
    Return a hash on which equal tensors agree.

    Only the first factor counts, as the others may be any modules, with changes of basis that we do not know.
    """
    tensors = x.parent()
    if not x:
        return hash(0)
    if hasattr(tensors, "one_basis") and list(x.support()) == [tensors.one_basis()]:
        return hash(x[tensors.one_basis()])
    first = tensors._sets[0].sum_of_monomials({indices[0] for indices in x.support()})
    leading = None if first._is_constant() else first._leading_function()
    outline: Hashable = frozenset(first._terms) if leading is None else max(leading)
    return hash(outline)
