"""Products of factorial functions. This is the one place that chooses between the two methods."""

from collections.abc import Sequence

from ...kernels import Shape
from ...reading.shapes import require_product_size
from ...reading.types import SageRing, Scalar
from ..rings.coefficients import Combination
from ..rings.properties import is_domain
from .lowering import product_by_lowering
from .pieri import Pieri


def factorial_product(
    left: Combination,
    right: Combination,
    ring: SageRing,
    a: Sequence[Scalar],
    is_q: bool,
    largest: int | None = None,
    floor: Shape = (),
) -> Combination:
    """Shapes with a part over ``largest`` are left out, and those that do not contain the floor may be."""
    if not left or not right:
        return {}
    (low, small), (high, large) = sorted(((max(map(sum, x)), x) for x in (left, right)), key=lambda pair: pair[0])
    require_product_size(low + high)
    can_halve = ring(2).is_unit() or (is_domain(ring) and ring(2))
    # Lowering first expands the large factor, into about 2 to this power monomials.
    expansion = max(sum(la) - len(la) for la in large)
    if any(a) and expansion >= low * min(max(map(len, small)), 2) + 5 and (is_q or can_halve):
        return Pieri(ring, a, is_q, largest).product(large, small)
    terms = product_by_lowering(left, right, ring, a, is_q, floor)
    return {la: c for la, c in terms.items() if largest is None or max(la, default=0) <= largest}
