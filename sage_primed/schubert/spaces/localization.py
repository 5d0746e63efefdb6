"""
Restriction to the fixed points of the torus, and the classes of the opposite Schubert varieties.

Both apply the step L(k, root) for each letter of a reduced word. A simple reflection is written as the part k that it
lowers. On OG two of them lower the part 1, and the parity of the number of parts tells them apart.

In K-theory a root is a character e. The step is then L(k, 1 - e), and it multiplies by e each shape that it can lower.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from ...algebra.factorial.lowering import Lowering
from ...algebra.scalars.coefficients import Combination, inverse_of_unit
from ...kernels import Shape
from ...kernels.products import shape_contains
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar

Reflection = tuple[int, int | None]


@dataclass(frozen=True)
class Torus:
    ring: SageRing
    weights: Sequence[Scalar]
    is_lagrangian: bool
    is_k_theory: bool

    def _sum(self, a: Scalar, b: Scalar) -> Scalar:
        return a * b if self.is_k_theory else a + b

    def _negative(self, a: Scalar) -> Scalar:
        return inverse_of_unit(a) if self.is_k_theory else -a

    def _step(self, work: Lowering, terms: Combination, letter: Reflection, root: Scalar) -> None:
        k, parity = letter
        work.lower(terms, k, 1 - root if self.is_k_theory else root, parity, kept=root if self.is_k_theory else None)

    def _roots(self, word: Iterable[Reflection]) -> Iterator[Scalar]:
        """Yield the simple root of each letter, moved by the letters before it."""
        frame = list(self.weights)
        for k, parity in word:
            if k == 1 and self.is_lagrangian:
                yield self._sum(frame[0], frame[0])
                frame[0] = self._negative(frame[0])
            elif k == 1 and parity:
                yield self._sum(frame[0], frame[1])
                frame[0], frame[1] = self._negative(frame[1]), self._negative(frame[0])
            else:
                i = k - 1 if self.is_lagrangian else k
                yield self._sum(frame[i], self._negative(frame[i - 1]))
                frame[i - 1], frame[i] = frame[i], frame[i - 1]

    def tangent_weights(self, mu: Shape) -> list[Scalar]:
        """
        Return the weights of the tangent space at a fixed point. They are the sums of two signed weights, which on OG
        must differ. A weight has the sign + if it belongs to a part of mu.
        """
        resources.require(len(self.weights) ** 2 * (200 + len(self.weights)))
        sites = set(mu) if self.is_lagrangian else {part + 1 for part in mu} | {len(mu) % 2}
        signed = [a if j in sites else self._negative(a) for j, a in enumerate(self.weights, 1)]
        return [self._sum(a, b) for j, b in enumerate(signed) for a in signed[: j + 1 if self.is_lagrangian else j]]

    def restriction(self, terms: Combination, mu: Shape) -> Scalar:
        """
        Return the restriction of a sum to the fixed point mu.

        Billey's formula: take the boxes of mu off from the last, and let each term lose a box with it or not.
        """
        boxes = [(r, k) for r in reversed(range(len(mu))) for k in range(mu[r], 0, -1)]
        word = [(k, None if self.is_lagrangian else (r + 1) % 2) for r, k in boxes]
        work = Lowering(self.ring, self.weights)
        left = work.copy({la: c for la, c in terms.items() if shape_contains(mu, la)})
        for (r, k), letter, root in zip(boxes, word, self._roots(word)):
            self._step(work, left, letter, root)
            work.drop(left, (la for la in left if la[r : r + 1] == (k,)))
        return left.get((), self.ring.zero())

    def opposite(self, terms: Combination) -> Combination:
        """Move an integer sum of classes by the longest element of the Weyl group. A reflection acts as L(k, -root)."""
        middle: list[Reflection] = [(1, None)] if self.is_lagrangian else [(1, 0), (1, 1)]
        word: list[Reflection] = []
        n = len(self.weights) if self.is_lagrangian else len(self.weights) - 1
        for m in range(1, n + 1):
            arm: list[Reflection] = [(k, None) for k in range(2, m + 1)]
            word += arm[::-1] + middle + arm
        work, widest = Lowering(self.ring, self.weights), max(terms)
        terms = work.copy(terms)
        for letter, root in reversed([step for step in zip(word, self._roots(word)) if (step[0][0],) <= widest]):
            self._step(work, terms, letter, self._negative(root))
        return terms
