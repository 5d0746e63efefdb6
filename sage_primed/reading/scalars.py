"""Read a scalar that comes without its ring."""

from sage.categories.commutative_rings import CommutativeRings
from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element, parent

from .types import Scalar
from .values import brief


def read_beta(beta: Scalar) -> Scalar:
    value = py_scalar_to_element(beta)
    if (
        isinstance(beta, bool | float | complex | IndexedFreeModuleElement)
        or not isinstance(value, Element)
        or parent(value) not in CommutativeRings()
    ):
        raise TypeError(
            f"beta must be an exact number, or a scalar of one of Sage's commutative rings, not {brief(beta)}"
        )
    return value
