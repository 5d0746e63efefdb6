"""Products of factorial functions. This is the one place that chooses between the two methods."""

from collections.abc import Sequence

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._polynomials import variables_of
from ...kernels import Shape
from ...reading.shapes import require_product_size
from ...reading.types import SageRing, Scalar
from ..pieri_rule import MAX_PART, PieriRule, can_halve
from ..scalars.coefficients import Combination
from .lowering import product_by_lowering


def _pieri_wins(
    small: Combination, large: Combination, ring: SageRing, a: Sequence[Scalar], largest: int | None
) -> bool:
    """Whether the Pieri rule is expected to be quicker than a product of the ordinary functions."""
    width = sum(max(terms)[0] for terms in (small, large) if any(terms))
    if not any(a) or width > MAX_PART or not ring.is_exact() or not can_halve(ring):
        return False
    # Each row of the small factor makes the Pieri rule several times slower. It is far quicker with integers than with
    # any other parameters. benchmarks/choices.py checks these bounds.
    rows, are_integers = max(map(len, small)), ring in (ZZ, QQ) and all(x in ZZ for x in a)
    has_few_rows = rows <= (4 if are_integers else 1)
    if has_few_rows:
        return True
    # Lowering first expands the large factor, into about 2 to this power monomials. They are cheap if they are numbers.
    expansion = max(sum(la) - len(la) for la in large)
    expansion_is_dearer = expansion >= max(map(sum, small)) * rows * (1 if variables_of(ring) else 2) + 5
    if expansion_is_dearer:
        return True
    # It also cannot leave out the shapes that are too wide for a space, and gains nothing from numbers but zeros.
    are_numbers = not variables_of(ring) and 2 * sum(1 for x in a if x) > len(a)
    return largest is not None and (are_numbers or 2 * largest <= width)


def factorial_product(
    left: Combination,
    right: Combination,
    ring: SageRing,
    a: Sequence[Scalar],
    is_q: bool,
    largest: int | None = None,
    floor: Shape = (),
) -> Combination:
    """
    Return the product of two sums of factorial functions.

    Shapes with a part over ``largest`` are left out, and those that do not contain the floor may be.
    """
    if not left or not right:
        return {}
    (low, small), (high, large) = sorted(((max(map(sum, x)), x) for x in (left, right)), key=lambda pair: pair[0])
    require_product_size(low + high)
    if _pieri_wins(small, large, ring, a, largest):
        return PieriRule(ring, largest or MAX_PART, is_q, k_theory=False, weights=a).product(large, small)
    terms = product_by_lowering(left, right, ring, a, is_q, floor)
    return {la: c for la, c in terms.items() if largest is None or max(la, default=0) <= largest}
