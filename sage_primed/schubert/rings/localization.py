"""
Restriction to the fixed points of the torus, and the classes of the opposite Schubert varieties.

Both apply the step L(k, root) for each letter of a reduced word. A simple reflection is written as the part k that it
lowers. On OG two of them lower the part 1, and the parity of the number of parts tells them apart.
"""

from collections.abc import Iterable, Iterator, Sequence

from ...algebra.factorial.lowering import Lowering
from ...algebra.rings.coefficients import Combination
from ...kernels import Shape
from ...kernels.products import shape_contains
from ...reading.types import SageRing, Scalar

Reflection = tuple[int, int | None]


def _roots(word: Iterable[Reflection], t: Sequence[Scalar], is_lagrangian: bool) -> Iterator[Scalar]:
    """Yield the simple root of each letter, moved by the letters before it."""
    frame = list(t)
    for k, parity in word:
        if k == 1 and is_lagrangian:
            yield 2 * frame[0]
            frame[0] = -frame[0]
        elif k == 1 and parity:
            yield frame[0] + frame[1]
            frame[0], frame[1] = -frame[1], -frame[0]
        else:
            i = k - is_lagrangian
            yield frame[i] - frame[i - 1]
            frame[i - 1], frame[i] = frame[i], frame[i - 1]


def restriction(terms: Combination, mu: Shape, ring: SageRing, t: Sequence[Scalar], is_lagrangian: bool) -> Scalar:
    """Billey's formula: take the boxes of mu off from the last, and let each term lose a box with it or not."""
    terms = {la: c for la, c in terms.items() if shape_contains(mu, la)}
    boxes = [(r, k) for r in reversed(range(len(mu))) for k in range(mu[r], 0, -1)]
    word = [(k, None if is_lagrangian else (r + 1) % 2) for r, k in boxes]
    work = Lowering(ring, t)
    left = work.copy(terms)
    for (r, k), (_, parity), root in zip(boxes, word, _roots(word, t, is_lagrangian)):
        work.lower(left, k, root, parity)
        work.drop(left, (la for la in left if la[r : r + 1] == (k,)))
    return left.get((), ring.zero())


def opposite_class(shape: Shape, ring: SageRing, t: Sequence[Scalar], is_lagrangian: bool) -> Combination:
    """Move a Schubert class by the longest element of the Weyl group. A reflection acts as L(k, -root)."""
    middle: list[Reflection] = [(1, None)] if is_lagrangian else [(1, 0), (1, 1)]
    word: list[Reflection] = []
    for m in range(1, len(t) + is_lagrangian):
        arm: list[Reflection] = [(k, None) for k in range(2, m + 1)]
        word += arm[::-1] + middle + arm
    work = Lowering(ring, t)
    terms = work.copy({shape: 1})
    steps = [step for step in zip(word, _roots(word, t, is_lagrangian)) if (step[0][0],) <= shape]
    for (k, parity), root in reversed(steps):
        work.lower(terms, k, -root, parity)
    return terms
