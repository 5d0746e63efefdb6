"""The conjectures of Section 5.3, and how their failures are worded."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ..kernels import Codes, Rows
from ..kernels.insertion import ConjectureCheck
from ..reading.rows import shape_of
from ..sets.counting import standard_count
from .word_batches import Endings

#: How many words of a batch were checked; then the one that failed, and how.
Outcome = tuple[int, Codes | None, str | None]
_standard_count = lru_cache(maxsize=1024)(standard_count)


def _fibre_size(P: Rows) -> int:
    return _standard_count(shape_of(P), True)


class Conjecture(NamedTuple):
    operator: str
    orthogonal: bool
    #: Whether it says that classes are fibres, and not how the operator acts on Q.
    fibres: bool

    def _reason(self, failure: int, i: int) -> str:
        name = f"{self.operator}({i})"
        if self.fibres:
            return f"{name} changes P" if failure == 1 else "its class is not all the words with its P"
        return f"{name} does not {'fix P and ' * self.orthogonal}act on Q as d({i})"

    def check(self, batch: Iterable[Codes]) -> Outcome:
        kernel = ConjectureCheck(self.operator, self.orthogonal, _fibre_size if self.fibres else None)
        total = 0
        for endings in [batch] if isinstance(batch, Endings) else map(Endings, batch):
            count, last, failure, i = kernel.run(
                endings.prefix, endings.free, endings.top, endings.packed, endings.step
            )
            total += count
            if failure:
                return total, last, self._reason(failure, i)
        return total, None, None


CONJECTURES = {
    **dict.fromkeys(["okn_is_dual_equivalence", "sw-conj"], Conjecture("okn", True, False)),
    **dict.fromkeys(["okn_classes_are_fibres", "sw-conj2"], Conjecture("okn", True, True)),
    **dict.fromkeys(["spkn_is_dual_equivalence", "sw-conj3"], Conjecture("spkn", False, False)),
}
