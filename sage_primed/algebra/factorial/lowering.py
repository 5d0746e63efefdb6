"""
Sums of shapes with polynomial coefficients, and the one step from which all their changes of basis are made.

The step L(k, c) adds to a sum c times each of its shapes that has the part k and not k - 1, with that part lowered.
"""

from collections.abc import Iterable, Sequence
from itertools import zip_longest
from operator import ge

from ..._packing import Packed, Packing, total_degree
from ...kernels import Shape
from ...kernels.products import as_dict, multiply_q_sums
from ...reading.shapes import require_product_size
from ...reading.types import SageRing, Scalar
from ..rings.coefficients import Combination

PackedTerms = dict[Shape, Packed]


def contains(outer: Shape, inner: Shape) -> bool:
    return len(outer) >= len(inner) and all(map(ge, outer, inner))


class Lowering(Packing):
    """One computation with some sums, or their product, in which each box that goes costs one of the parameters."""

    def __init__(self, ring: SageRing, parameters: Sequence[Scalar], *sums: Combination) -> None:
        cost = max(map(total_degree, parameters), default=0)
        degrees = (max((total_degree(c) + cost * sum(la) for la, c in terms.items()), default=0) for terms in sums)
        super().__init__(ring, cost + sum(degrees))
        self.parameters = parameters

    def pack_terms(self, terms: Combination) -> PackedTerms:
        return {shape: self.pack(c) for shape, c in terms.items()}

    def unpack_terms(self, terms: PackedTerms, largest: int | None = None) -> Combination:
        return {
            la: self.unpack(f) for la, f in terms.items() if f and (largest is None or max(la, default=0) <= largest)
        }

    def add(self, terms: PackedTerms, shape: Shape, f: Packed, g: Packed) -> None:
        before = self.hidden_terms(terms[shape]) if shape in terms else -3
        self.work.add_product(terms.setdefault(shape, {}), f, g)
        self.work.hold(self.hidden_terms(terms[shape]) - before)

    def drop(self, terms: PackedTerms, shapes: Iterable[Shape]) -> None:
        self.work.hold(-sum(3 + len(f) + self.hidden_terms(f) for f in map(terms.pop, list(shapes))))

    def lower(self, terms: PackedTerms, k: int, c: Packed, parity: int | None, floor: Shape = ()) -> None:
        """Apply L(k, c), above a floor. A part 1 goes only if the number of parts has the parity, when one is given."""
        for shape in [shape for shape in terms if k in shape and k - 1 not in shape]:
            i = shape.index(k)
            if (i >= len(floor) or k > floor[i]) and (k > 1 or parity in (None, len(shape) % 2)):
                self.add(terms, shape[:i] + (k - 1,) * (k > 1) + shape[i + 1 :], terms[shape], c)

    def change_basis(self, terms: PackedTerms, is_q: bool, to_factorial: bool, floor: Shape = ()) -> PackedTerms:
        """Go in place from the ordinary functions to the factorial ones, or back. Q has a parameter 0 in front."""
        largest = max((shape[0] for shape in terms if shape), default=0)
        passes = list(zip(range(1 + is_q, largest + 1), self.parameters))
        for j, a in passes if to_factorial else reversed(passes):
            if c := self.pack(a if to_factorial else -a):
                for k in range(largest, j - 1, -1) if to_factorial else range(j, largest + 1):
                    self.lower(terms, k, c, 0, floor)
        return terms

    def multiply(self, left: PackedTerms, right: PackedTerms, is_q: bool, floor: Shape) -> PackedTerms:
        """Multiply sums of ordinary functions, and keep the shapes that contain the floor."""
        total: PackedTerms = {}
        for la, f in left.items():
            partial: PackedTerms = {}
            for mu, g in right.items():
                if sum(la + mu) >= sum(floor) and (left is not right or (sum(mu), mu) <= (sum(la), la)):
                    twice = 1 + (left is right and la != mu)
                    for nu, count in as_dict(multiply_q_sums({la: 1}, {mu: 1}, is_q)).items():
                        if contains(nu, floor):
                            self.add(partial, nu, g, {0: twice * count})
            for nu, g in partial.items():
                self.add(total, nu, f, g)
            self.drop(partial, partial)
        return total


def changed_basis(
    terms: Combination, ring: SageRing, a: Sequence[Scalar], is_q: bool, to_factorial: bool
) -> Combination:
    work = Lowering(ring, a, terms)
    return work.unpack_terms(work.change_basis(work.pack_terms(terms), is_q, to_factorial))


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
    Go back to the ordinary functions, multiply, and go forth. Keep the shapes between a floor and a ``largest`` part.

    Every term contains a shape of each factor, and going forth only lowers. So what lacks those boxes goes early.
    """
    if not left or not right:
        return {}
    require_product_size(max(map(sum, left)) + max(map(sum, right)))
    floor = tuple(map(max, zip_longest(floor, *(map(min, zip(*terms)) for terms in (left, right)), fillvalue=0)))
    work = Lowering(ring, a, left, right)
    first = work.change_basis(work.pack_terms(left), is_q, False)
    second = first if left == right else work.change_basis(work.pack_terms(right), is_q, False)
    return work.unpack_terms(work.change_basis(work.multiply(first, second, is_q, floor), is_q, True, floor), largest)
