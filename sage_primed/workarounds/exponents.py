"""
Sage gives the exponents of a monomial as a tuple only if its ring is one of several variables, however many it has.

Needed by Sage 9.5, 10.8 and 10.9.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ..reading.types import SageRing


def exponents(e: Any) -> tuple[int, ...]:
    return tuple(e) if hasattr(e, "__len__") else (int(e),)


def has_tuples(ring: SageRing) -> bool:
    return hasattr(next(iter(ring.one().dict()), 0), "__len__")
