"""
Sums of shapes with polynomial coefficients, and the one step from which all their changes of basis are made.

The step L(k, c) adds to a sum c times each of its shapes that has the part k and not k - 1, with that part lowered.
"""

from collections.abc import Iterable, Sequence
from itertools import zip_longest

from sage.rings.polynomial.multi_polynomial import MPolynomial

from ..._polynomials import variables_of
from ...kernels import Shape
from ...kernels.products import as_dict, multiply_q_sums, shape_contains
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar
from ..scalars.coefficients import Combination
from ..scalars.word_polynomials import monomial_count


class Lowering:
    """One computation with sums over a ring. It counts the terms of their coefficients against the memory limit."""

    def __init__(self, ring: SageRing, parameters: Sequence[Scalar]) -> None:
        self.ring, self.parameters = ring, parameters
        self._term_bytes, self._held = 200 + 2 * len(variables_of(ring)), 0

    def copy(self, terms: Combination) -> Combination:
        copied = {shape: self.ring(c) for shape, c in terms.items()}
        self._held += sum(2 + monomial_count(c) for c in copied.values())
        return copied

    def add(self, terms: Combination, shape: Shape, c: Scalar) -> None:
        if (before := terms.get(shape)) is None:
            self._held += 2
        else:
            c += before
            self._held -= monomial_count(before)
        terms[shape] = c
        self._held += (size := monomial_count(c))
        resources.require((self._held + 2 * size) * self._term_bytes)

    def add_product(self, terms: Combination, shape: Shape, f: Scalar, g: Scalar) -> None:
        """Add f g to the coefficient of a shape; one term of f at a time, if f g might pass the memory limit."""
        most = self._held + monomial_count(f) * monomial_count(g)
        in_pieces = most * self._term_bytes > resources.memory_limit and isinstance(f, MPolynomial)
        for piece in (c * monomial for c, monomial in f) if in_pieces else (f,):
            self.add(terms, shape, piece * g)

    def drop(self, terms: Combination, shapes: Iterable[Shape]) -> None:
        self._held -= sum(2 + monomial_count(c) for c in map(terms.pop, list(shapes)))

    def lower(
        self, terms: Combination, k: int, c: Scalar, parity: int | None, floor: Shape = (), kept: Scalar = None
    ) -> None:
        """
        Apply L(k, c), above a floor. A part 1 goes only if the number of parts has the parity, when one is given.

        Each shape that is lowered also stays, times the unit ``kept``.
        """
        for shape in [shape for shape in terms if k in shape and k - 1 not in shape]:
            i = shape.index(k)
            if (i >= len(floor) or k > floor[i]) and (k > 1 or parity in (None, len(shape) % 2)):
                lowered = (k - 1,) if k > 1 else ()
                self.add(terms, shape[:i] + lowered + shape[i + 1 :], terms[shape] * c)
                if kept is not None:
                    terms[shape] *= kept

    def change_basis(self, terms: Combination, is_q: bool, to_factorial: bool, floor: Shape = ()) -> Combination:
        """Go in place from the ordinary functions to the factorial ones, or back. Q has a parameter 0 in front."""
        largest = max((shape[0] for shape in terms if shape), default=0)
        passes = list(zip(range(2 if is_q else 1, largest + 1), self.parameters))
        for j, a in passes if to_factorial else reversed(passes):
            if c := a if to_factorial else -a:
                for k in range(largest, j - 1, -1) if to_factorial else range(j, largest + 1):
                    self.lower(terms, k, c, 0, floor)
        return terms

    def multiply(self, left: Combination, right: Combination, is_q: bool, floor: Shape) -> Combination:
        """Multiply sums of ordinary functions, and keep the shapes that contain the floor."""
        total: Combination = {}
        for la, f in left.items():
            partial: Combination = {}
            for mu, g in right.items():
                if sum(la + mu) >= sum(floor) and (left is not right or (sum(mu), mu) <= (sum(la), la)):
                    twice = 2 if left is right and la != mu else 1
                    for nu, count in as_dict(multiply_q_sums({la: 1}, {mu: 1}, is_q)).items():
                        if shape_contains(nu, floor):
                            self.add(partial, nu, g * (twice * count))
            for nu, g in partial.items():
                self.add_product(total, nu, f, g)
            self.drop(partial, partial)
        return total


def product_by_lowering(
    left: Combination, right: Combination, ring: SageRing, a: Sequence[Scalar], is_q: bool, floor: Shape
) -> Combination:
    """
    Go back to the ordinary functions, multiply, and go forth. Keep the shapes that contain a floor.

    Every term contains a shape of each factor, and going forth only lowers. So what lacks those boxes goes early.
    """
    floor = tuple(map(max, zip_longest(floor, *(map(min, zip(*terms)) for terms in (left, right)), fillvalue=0)))
    work = Lowering(ring, a)
    first = work.change_basis(work.copy(left), is_q, False)
    second = first if left == right else work.change_basis(work.copy(right), is_q, False)
    return work.change_basis(work.multiply(first, second, is_q, floor), is_q, True, floor)


def changed_basis(
    terms: Combination, ring: SageRing, a: Sequence[Scalar], is_q: bool, to_factorial: bool
) -> Combination:
    work = Lowering(ring, a)
    return {shape: c for shape, c in work.change_basis(work.copy(terms), is_q, to_factorial).items() if c}
