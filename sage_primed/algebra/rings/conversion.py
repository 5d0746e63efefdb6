"""
The one way from a ring to another. Calling a ring, coercion and the search for a common ring all follow it.

Of two rings, the one that is built on the other knows how they are related. So ``conversion`` asks the target by
``_conversion_from``, and then the source by ``_conversion_to``.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from sage.structure.parent import Parent

from ..scalars.coefficients import Combination
from .keys import is_based

if TYPE_CHECKING:
    from .basis import BasedRing
    from .element import BasedElement


def same_terms(x: BasedElement) -> Combination:
    return x._terms


class Conversion(NamedTuple):
    #: Gives the terms of the image of an element, or raises. Their coefficients may still be those of the source.
    terms: Callable[[Any], Combination] = same_terms
    #: Whether it is a ring map that Sage may apply unasked, given that the base rings coerce.
    is_coercion: bool = False

    def then(self, change: Callable[[Combination], Combination]) -> Conversion:
        return Conversion(lambda x: change(self.terms(x)), self.is_coercion)

    def on_request(self) -> Conversion:
        return Conversion(self.terms)


@lru_cache(maxsize=256)
def conversion(source: Parent, target: BasedRing) -> Conversion | None:
    """Return the way from a free module into one of our rings, or ``None`` if they are not related."""
    return target._conversion_from(source) or (source._conversion_to(target) if is_based(source) else None)
