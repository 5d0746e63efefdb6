"""The search for a counterexample among primed words."""

from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass
from numbers import Integral

from sage.structure.element import Expression

from .._pickling import Reduction, by_name
from ..kernels import Codes
from ..reading.letters import read_word
from ..reading.types import WordLike
from ..reading.values import brief, is_flag, read_choice, read_flag, read_integer
from ..words.word import PrimedWord, unchecked_word
from .conjectures import CONJECTURES, Conjecture, Outcome
from .sending import portable
from .streaming import Progress, batches, require_executor, run_in_order
from .word_batches import bounded_batches, word_count

#: About how many words make one task, for a predicate and for a conjecture.
_BATCH, _KERNEL_BATCH = 4096, 1 << 17


@dataclass(frozen=True, repr=False)
class SearchResult:
    r"""
    The result of :func:`find_counterexample`.

    Its attributes are ``checked``, the number of words that were tested; ``counterexample``, the first word that
    failed, or ``None``; and ``reason``, which says how it failed. It is true exactly when there is a counterexample.

    EXAMPLES::

        sage: result = find_counterexample(lambda w: len(w) < 2, ["1", "21", "3"])
        sage: result.checked, result.counterexample, result.reason
        (2, word: 21, 'the predicate is false')
    """

    #: The number of words checked, the counterexample included.
    checked: int
    #: The first word for which the statement fails, or ``None``.
    counterexample: PrimedWord | None = None
    #: How it fails.
    reason: str | None = None

    def __bool__(self) -> bool:
        return self.counterexample is not None

    def __repr__(self) -> str:
        if self.counterexample is None:
            return f"No counterexample among {self.checked} words"
        return f"Counterexample {str(self.counterexample) or 'the empty word'} at word {self.checked}: {self.reason}"

    def __reduce__(self) -> Reduction:
        return by_name("SearchResult", self.checked, self.counterexample, self.reason)


def _is_truth_value(verdict: object) -> bool:
    """Nearly any object is true to Python, such as the pair ``(False, "why")`` or a generator that has not run."""
    if isinstance(verdict, Expression):
        return bool(verdict.is_relational())
    return is_flag(verdict) or (isinstance(verdict, Integral) and verdict in (0, 1))


def _check(statement: Conjecture | Callable[[PrimedWord], bool], batch: Iterable[Codes]) -> Outcome:
    if isinstance(statement, Conjecture):
        return statement.check(batch)
    count = 0
    for count, codes in enumerate(batch, 1):
        verdict = statement(unchecked_word(codes))
        if not _is_truth_value(verdict):
            word = brief(unchecked_word(codes))
            raise TypeError(f"the predicate returned {brief(verdict)} for {word}; it must return True or False")
        if not verdict:
            return count, codes, "the predicate is false"
    return count, None, None


def find_counterexample(
    statement: str | Callable[[PrimedWord], bool],
    words: Iterable[WordLike] | None = None,
    *,
    max_length: int | None = None,
    max_letter: int | None = None,
    packed: bool = False,
    primes: bool = True,
    executor: Executor | None = None,
    progress: bool | Callable[[int, int | None], object] = True,
) -> SearchResult:
    r"""
    Test a statement on many primed words, and return the first that fails.

    The words are streamed in batches, so memory stays bounded. The result does not depend on the
    executor.

    INPUT:

    - ``statement`` -- a predicate on primed words, which returns ``True`` or ``False``; or a conjecture
      of [Mar2023]_:

      - ``'okn_is_dual_equivalence'`` or ``'sw-conj'``: under ``orthogonal_sw``, ``okn(i)`` keeps `P` and
        acts on `Q` as ``d(i)`` (Conjecture 5.10)
      - ``'okn_classes_are_fibres'`` or ``'sw-conj2'``: the words with one `P` form one class (Conjecture 5.12)
      - ``'spkn_is_dual_equivalence'`` or ``'sw-conj3'``: under ``symplectic_sw``, ``spkn(i)`` acts on `Q`
        as ``d(i)`` for `i > 0` (Conjecture 5.13)

    - ``words`` -- any iterable of words; or else
    - ``max_length``, ``max_letter`` -- all words up to this length in the letters from `1'` to
      ``max_letter``, the shorter ones first
    - ``packed`` -- (default: ``False``) whether to take only the words whose numbers are `1, \ldots, k` for some `k`;
      ``max_letter`` is then optional. These decide a statement that sees only the order of the letters, as the
      conjectures do.
    - ``primes`` -- (default: ``True``) whether the words within the bounds may have primed letters
    - ``executor`` -- a ``concurrent.futures`` executor, such as a process pool or a Dask client's
      ``get_executor()``. Its workers get the predicate with the variables that it uses, and your settings.
    - ``progress`` -- (default: ``True``) ``True`` for a line on standard error every five seconds, ``False`` for none,
      or a function that takes the number of words done and their total, if that is known

    OUTPUT: a :class:`SearchResult`, with the number of words that were checked, and the counterexample or ``None``

    EXAMPLES::

        sage: find_counterexample('okn_is_dual_equivalence', max_length=4, max_letter=3)
        No counterexample among 1555 words
        sage: find_counterexample('okn_classes_are_fibres', max_length=5, packed=True)
        No counterexample among 18631 words

    The reverse of an involution word need not be one::

        sage: words = Involution([4, 3, 2, 1]).involution_words()
        sage: find_counterexample(lambda w: w.reversal().is_involution_word(), words)
        Counterexample ... at word ...: the predicate is false
    """
    claim = (
        portable(statement, executor)
        if callable(statement)
        else CONJECTURES[read_choice(statement, "a statement that is no function", CONJECTURES)]
    )
    if read_flag(packed, "packed"):
        if words is not None or max_length is None:
            raise TypeError("packed=True needs max_length, and takes no words")
        max_letter = max_length if max_letter is None else max_letter
    if not read_flag(primes, "primes") and words is not None:
        raise TypeError("primes=False goes with max_length, and takes no words")
    require_executor(executor)
    source: Iterable[Iterable[Codes]]
    total = None
    if words is None:
        if max_length is None or max_letter is None:
            raise TypeError("give either the words, or both max_length and max_letter")
        bounds = (
            read_integer(max_length, "max_length", 0, 1000),
            read_integer(max_letter, "max_letter", 0, 1000),
            bool(packed),
            bool(primes),
        )
        source, total = bounded_batches(*bounds, _BATCH if callable(claim) else _KERNEL_BATCH), word_count(*bounds)
    elif max_length is not None or max_letter is not None:
        raise TypeError("give either the words or the bounds max_length and max_letter, not both")
    elif isinstance(words, str | PrimedWord) or not isinstance(words, Iterable):
        raise TypeError(f"the words must be a collection of words, not {brief(words)}")
    else:
        # Alone, take one word at a time, so that none is read past a counterexample.
        source = batches(map(read_word, words), 1 if executor is None else _BATCH // 8)
        total = len(words) if isinstance(words, list | tuple | set | frozenset) else None
    report = Progress(progress, "words", total)
    with closing(run_in_order(_check, ((claim, batch) for batch in source), executor)) as results:
        for count, codes, reason in results:
            report.advance(count)
            if codes is not None:
                return SearchResult(report.done, unchecked_word(codes), reason)
    return SearchResult(report.done)
