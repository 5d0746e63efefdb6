"""
Sage can hold two equal base rings that are not the same object. A Laurent polynomial ring has such a twin once it is
loaded from a file, and a quotient ring once it is built again. Sage's categories keep whichever they met first, and an
algebra over the other one then fails an assertion. So we build every ring on the one that the categories keep.

Needed by Sage 9.5, 10.8 and 10.9.
"""

from sage.categories.modules import Modules
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial

from .._unique import making_parents
from ..reading.types import SageRing


def twin_in_use(ring: SageRing) -> SageRing:
    """Return the ring, or an equal one, over which Sage can build algebras."""
    if isinstance(ring.one(), LaurentPolynomial):
        # Prefer the one that users get by typing its name, so that they do not meet the twin later.
        functor, below = ring.construction()
        typed = functor(below)
        if typed == ring:
            ring = typed
    with making_parents():
        return Modules(ring).base_ring()
