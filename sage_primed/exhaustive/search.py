"""The search for a counterexample among primed words, or any other objects."""

from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from itertools import tee
from numbers import Integral
from typing import Any

from sage.structure.element import Expression

from .._pickling import Reduction, by_name
from ..kernels import Codes
from ..reading.letters import read_word
from ..reading.types import WordLike
from ..reading.values import MAX_SEARCHED, brief, is_flag, read_choice, read_flag, read_integer
from ..sets.counting import word_count
from ..words.word import PrimedWord, unchecked_word
from .conjectures import CONJECTURES, Conjecture, Outcome
from .sending import portable
from .streaming import Progress, batches, require_executor, run_in_order
from .word_batches import bounded_batches

#: About how many words make one task, for a predicate and for a conjecture.
_BATCH, _KERNEL_BATCH = 4096, 1 << 17
#: Other objects are few and slow to check, as a rule.
_OBJECT_BATCH = 32


@dataclass(frozen=True, repr=False)
class SearchResult:
    r"""
    The result of :func:`find_counterexample`.

    Its attributes are ``checked``, the number of words or objects that were tested; ``counterexample``, the first that
    failed, or ``None``; and ``reason``, which says how it failed. It is true exactly when there is a counterexample.

    EXAMPLES::

        sage: result = find_counterexample(lambda w: len(w) < 2, ["1", "21", "3"])
        sage: result.checked, result.counterexample, result.reason
        (2, word: 21, 'the predicate is false')
    """

    #: The number of words checked, the counterexample included.
    checked: int
    #: The first word for which the statement fails, or ``None``.
    counterexample: Any = None
    #: How it fails.
    reason: str | None = None
    #: What was searched.
    noun: str = "word"

    def __bool__(self) -> bool:
        return self.counterexample is not None or self.reason is not None

    def __repr__(self) -> str:
        if not self:
            return f"No counterexample among {self.checked} {self.noun}s"
        text = (str(self.counterexample) or "the empty word") if self.noun == "word" else repr(self.counterexample)
        return f"Counterexample {text} at {self.noun} {self.checked}: {self.reason}"

    def __reduce__(self) -> Reduction:
        noun = [self.noun] if self.noun != "word" else []
        return by_name("SearchResult", self.checked, self.counterexample, self.reason, *noun)


def _is_truth_value(verdict: object) -> bool:
    """Nearly any object is true to Python, such as the pair ``(False, "why")`` or a generator that has not run."""
    if isinstance(verdict, Expression):
        return bool(verdict.is_relational())
    return is_flag(verdict) or (isinstance(verdict, Integral) and verdict in (0, 1))


_FALSE = "the predicate is false"


def _holds(predicate: Callable[[Any], bool], x: object) -> bool:
    try:
        verdict = predicate(x)
    except Exception as error:
        error.add_note(f"The predicate raised this on {brief(x, 1000)}")
        raise
    if not _is_truth_value(verdict):
        raise TypeError(f"the predicate returned {brief(verdict)} for {brief(x)}; it must return True or False")
    return bool(verdict)


def _check(statement: Conjecture | Callable[[PrimedWord], bool], batch: Iterable[Codes]) -> Outcome:
    if isinstance(statement, Conjecture):
        return statement.check(batch)
    count = 0
    for count, codes in enumerate(batch, 1):
        if not _holds(statement, unchecked_word(codes)):
            return count, codes, _FALSE
    return count, None, None


def _first_failure(predicate: Callable[[Any], bool], batch: Callable[[], list[object]]) -> int | None:
    return next((i for i, x in enumerate(batch()) if not _holds(predicate, x)), None)


def _search_objects(
    predicate: Callable[[Any], bool], objects: Iterable[object], executor: Executor | None, report: Progress
) -> SearchResult:
    """A worker answers with a position, so the counterexample is the object itself and no copy."""
    sent, kept = tee(batches(objects, 1 if executor is None else _OBJECT_BATCH))
    tasks = ((predicate, portable(partial(list, batch), executor)) for batch in sent)
    with closing(run_in_order(_first_failure, tasks, executor)) as results:
        for position, batch in zip(results, kept):
            report.advance(len(batch) if position is None else position + 1)
            if position is not None:
                return SearchResult(report.done, batch[position], _FALSE, "object")
    return SearchResult(report.done, noun="object")


def _known_length(items: object) -> int | None:
    return len(items) if isinstance(items, list | tuple | set | frozenset) else None


def find_counterexample(
    statement: str | Callable[[Any], bool],
    words: Iterable[WordLike] | None = None,
    *,
    objects: Iterable[object] | None = None,
    max_length: int | None = None,
    max_letter: int | None = None,
    packed: bool = False,
    primes: bool = True,
    executor: Executor | None = None,
    progress: bool | Callable[[int, int | None], object] = True,
) -> SearchResult:
    r"""
    Test a statement on many primed words or other objects, and return the first that fails.

    The words are streamed in batches, so memory stays bounded. The result does not depend on the
    executor. If the predicate raises an error, a note on that error names what it was given.

    INPUT:

    - ``statement`` -- a predicate, which returns ``True`` or ``False``; or for words a conjecture of
      [Mar2023]_:

      - ``'okn_is_dual_equivalence'`` or ``'sw-conj'``: under ``orthogonal_sw``, ``okn(i)`` keeps `P` and
        acts on `Q` as ``d(i)`` (Conjecture 5.10)
      - ``'okn_classes_are_fibres'`` or ``'sw-conj2'``: the words with one `P` form one class (Conjecture 5.12)
      - ``'spkn_is_dual_equivalence'`` or ``'sw-conj3'``: under ``symplectic_sw``, ``spkn(i)`` acts on `Q`
        as ``d(i)`` for `i > 0` (Conjecture 5.13)

    - ``words`` -- any iterable of words; or else
    - ``objects`` -- any iterable, whose members the predicate gets as they are; or else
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

    Not every product of two `P`-functions is free of multiplicities::

        sage: shapes = SchurP(ZZ).indices()[:8]
        sage: pairs = ((la, mu) for la in shapes for mu in shapes)
        sage: find_counterexample(lambda pair: max(shifted_lr_product(*pair, 'P').values()) == 1, objects=pairs)
        Counterexample ([2], [2]) at object 19: the predicate is false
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
    if objects is not None:
        if any(x is not None for x in (words, max_length, max_letter)) or not primes:
            raise TypeError("give either the objects or words, not both")
        if not callable(claim):
            raise TypeError(f"{brief(statement)} is a statement about words, so give them as words=")
        if isinstance(objects, str) or not isinstance(objects, Iterable):
            raise TypeError(f"the objects must be a collection, not {brief(objects)}")
        return _search_objects(claim, objects, executor, Progress(progress, "objects", _known_length(objects)))
    source: Iterable[Iterable[Codes]]
    total = None
    if words is None:
        if max_length is None or max_letter is None:
            raise TypeError("give either the words, or both max_length and max_letter, or the objects")
        bounds = (
            read_integer(max_length, "max_length", 0, MAX_SEARCHED),
            read_integer(max_letter, "max_letter", 0, MAX_SEARCHED),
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
        total = _known_length(words)
    report = Progress(progress, "words", total)
    with closing(run_in_order(_check, ((claim, batch) for batch in source), executor)) as results:
        for count, codes, reason in results:
            report.advance(count)
            if codes is not None:
                return SearchResult(report.done, unchecked_word(codes), reason)
    return SearchResult(report.done)
