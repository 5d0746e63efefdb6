"""
The one choice between walking to a member of a set and computing its place.

To count a set can cost far more than to walk a few steps. So a member near the start is walked to, and then one near
the end. Any other is computed, or if the set has no way to do that, walked to from the nearer end.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Generic, TypeVar

M = TypeVar("M")
#: A longer walk would take weeks.
_FARTHEST = 10**12


def long_slice(members: Iterator[M], *bounds: int | None) -> Iterator[M]:
    """As ``islice``, for bounds of any size."""
    if len(bounds) > 1 and bounds[1] is not None and (bounds[0] or 0) >= bounds[1]:
        return iter(())
    return islice(members, *(bound and min(bound, 2**62) for bound in bounds))


def require_reach(steps: int) -> None:
    if steps > _FARTHEST:
        raise ValueError("this set is walked through, so a member more than 10^12 steps away is out of reach")


def _item(members: Iterator[M], rank: int) -> M | None:
    require_reach(rank)
    return next(long_slice(members, rank, None), None)


@dataclass
class Walks(Generic[M]):
    forwards: Callable[[], Iterator[M]]
    #: ``None`` unless it starts without listing the set.
    backwards: Callable[[], Iterator[M]] | None
    #: ``None`` unless it is quicker than listing.
    count: Callable[[], int] | None
    #: How many steps cost about as much as a count.
    near: int

    def rank(self, member: M, compute: Callable[[M], int] | None = None) -> int:
        """Return the position of something that is known to be a member."""
        forwards = enumerate(self.forwards())
        for i, other in islice(forwards, self.near):
            if other == member:
                return i
        from_the_end = self.backwards() if self.backwards else iter(())
        for after in range(self.near if compute else 2**62):
            if self.count and member == next(from_the_end, None):
                return int(self.count()) - 1 - after
            if not compute and (step := next(forwards))[1] == member:
                return step[0]
        assert compute
        return compute(member)

    def unrank(self, rank: int, compute: Callable[[int], M] | None = None) -> M | None:
        """Return the member at a position, or ``None`` if there are too few."""
        if rank < self.near:
            return _item(self.forwards(), rank)
        if self.count:
            after = int(self.count()) - 1 - rank
            if after < 0:
                return None
            if self.backwards and after < (self.near if compute else rank):
                return _item(self.backwards(), after)
        return compute(rank) if compute else _item(self.forwards(), rank)
