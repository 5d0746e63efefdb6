"""
Expand the polynomial of an involution in shifted keys, which is conjectured to be possible.

The least monomial of a key tells much of its index. So take the least monomial of what is left, try each index that has
it, and go back when a coefficient turns negative. An expansion is returned only when nothing at all is left.
"""

from collections import Counter
from collections.abc import Iterator

from ...kernels import Shape, Terms
from ...kernels.involutions import pipe_dream_polynomial
from ...kernels.polynomials import PackedPolynomial
from ...kernels.support import resources
from ...reading.permutations import OneLine
from ...reading.shapes import strict_partitions
from ...reading.values import MAX_VARIABLES, brief, read_integer
from .keys import double, packed_key


def _indices(least: Shape, la: Shape, is_q: bool) -> Iterator[Shape]:
    """Yield the rearrangements of a double whose keys have this least monomial. They are filled from the end."""
    if len(la) > len(least):
        return
    waiting: list[tuple[Shape, Shape]] = [(la + (0,) * (len(least) - len(la)), ())]
    while waiting:
        left, end = waiting.pop()
        if not left:
            yield end[: max((i for i, part in enumerate(end, 1) if part), default=0)]
        for value in set(left):
            place = left.index(value)
            rest = left[:place] + left[place + 1 :]
            # The exponent counts the boxes of this column in the rows before it, and for Q in its own.
            rows = left if is_q else rest
            exponent = sum(1 for part in rows if part > la.index(value)) if value else 0
            if least[len(rest)] == exponent:
                waiting.append((rest, (value, *end)))


def key_counts(z: OneLine, is_q: bool, shapes: Terms | None) -> Counter[Shape]:
    """
    Count the keys in the Schubert polynomial, given how many have each shape; with no shapes, Lascoux polynomials.

    A Q-key is taken without its factors 2.
    """
    n, lascoux = read_integer(len(z), "the number of variables", 0, MAX_VARIABLES), shapes is None
    one, unused = PackedPolynomial(n, n + 3), dict(shapes or {})

    def steps(f: PackedPolynomial) -> Iterator[tuple[Shape, Shape, PackedPolynomial]]:
        least = f.least()
        for mu in strict_partitions(sum(least), n + 1) if lascoux else [mu for mu, count in unused.items() if count]:
            for alpha in _indices(least, double(mu, is_q), is_q):
                if (left := f.without(packed_key(alpha, is_q, lascoux, one))) is not None:
                    yield mu, alpha, left

    whole = one.with_terms(*pipe_dream_polynomial(z, not is_q, n, lascoux))
    path: list[tuple[Shape, Shape]] = []
    choices = [steps(whole)]
    while choices:
        resources.require(len(choices) * len(whole) * 60)
        for mu, alpha, left in choices[-1]:
            path.append((mu, alpha))
            if not left:
                return Counter(alpha for _, alpha in path)
            unused[mu] = unused.get(mu, 0) - 1
            choices.append(steps(left))
            break
        else:
            choices.pop()
            if path:
                unused[path.pop()[0]] += 1
    raise ValueError(
        f"the search found no expansion for {brief(list(z))}, which may be a counterexample to the conjecture of "
        "Marberg and Scrimshaw"
    )
