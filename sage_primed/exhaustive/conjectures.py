"""The conjectures of Section 5.3, and how their failures are worded."""

from collections.abc import Generator, Iterable
from concurrent.futures import Executor
from contextlib import closing
from functools import lru_cache, partial
from typing import NamedTuple

from ..kernels import Codes, Rows
from ..kernels.insertion import ConjectureCheck
from ..reading.rows import shape_of
from ..sets.counting import standard_count
from ..words.word import unchecked_word
from .progress import Progress
from .sources import Words
from .streaming import Job, run_in_order
from .verdicts import Failure
from .word_batches import Endings, WordBatch, blocks_of
from .worker import Allowance, Outcome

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
        return f"{name} does not {'fix P and ' if self.orthogonal else ''}act on Q as d({i})"

    def check(self, batch: Iterable[Codes]) -> tuple[int, Codes | None, str | None]:
        """Return how many words were checked; then the one that failed, and how."""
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

    def outcome(self, block: Endings) -> Outcome:
        """Count the words that pass. If one fails after those, the value is the ``Failure``."""
        count, codes, reason = self.check(block)
        if codes is None or reason is None:
            return Outcome(count)
        return Outcome(count - 1, Failure(unchecked_word(codes), reason), is_last=True)


def _check_batch(conjecture: Conjecture, batch: WordBatch, allowance: Allowance) -> Outcome:
    passed = 0
    for count, failure, is_last in map(conjecture.outcome, blocks_of(batch)):
        passed += count
        if is_last or allowance.is_used_up():
            return Outcome(passed, failure, is_last)
    return Outcome(passed)


def _outcomes(conjecture: Conjecture, words: Words, executor: Executor | None) -> Generator[Outcome, None, None]:
    if executor is None:
        yield from map(conjecture.outcome, blocks_of(words.codes()))
        return
    with closing(run_in_order(Job(words.taker(), partial(_check_batch, conjecture)), executor)) as results:
        yield from (outcome for _, outcome in results)


def search_conjecture(
    conjecture: Conjecture, words: Words, executor: Executor | None, report: Progress
) -> Failure | None:
    with closing(_outcomes(conjecture, words, executor)) as outcomes:
        for passed, failure, is_last in outcomes:
            report.advance(passed)
            if is_last:
                return failure
    return None


CONJECTURES = {
    **dict.fromkeys(["okn_is_dual_equivalence", "sw-conj"], Conjecture("okn", True, False)),
    **dict.fromkeys(["okn_classes_are_fibres", "sw-conj2"], Conjecture("okn", True, True)),
    **dict.fromkeys(["spkn_is_dual_equivalence", "sw-conj3"], Conjecture("spkn", False, False)),
}
