"""The search for a counterexample among primed words, or any other objects."""

from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any

from sage.misc.lazy_import import lazy_import

from .._names import name_in_latex
from .._pickling import Reduction, by_name
from ..reading.types import WordLike
from ..reading.values import MAX_SEARCHED, brief, read_choice, read_flag, read_integer
from ..words.word import PrimedWord
from .conjectures import CONJECTURES, Conjecture, search_conjecture
from .progress import Progress, ProgressLike, require_progress
from .sources import ListedWords, Objects, Source, Words, WordsWithinBounds
from .streaming import read_executor
from .verdicts import Failure, holds, search_here

if TYPE_CHECKING:
    from .predicates import search_on_executor
else:
    lazy_import("sage_primed.exhaustive.predicates", "search_on_executor")


@dataclass(frozen=True, repr=False)
class SearchResult:
    r"""
    The result of :func:`find_counterexample`.

    Its attributes are ``checked``, the number of words or objects that were tested; ``counterexample``, the first that
    failed, or ``None``; and ``reason``, which says how it failed. It is true exactly when there is a counterexample.

    ``checked`` also counts those that ``start`` passed over, so it is the position of the counterexample, from 1.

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
    #: How many of those checked were left to an earlier search.
    start: int = field(default=0, compare=False)

    def __bool__(self) -> bool:
        return self.counterexample is not None or self.reason is not None

    def _latex_(self) -> str:
        return name_in_latex(self)

    def __repr__(self) -> str:
        if not self:
            skipped = f", of which the first {self.start} were passed over" if self.start else ""
            return f"No counterexample among {self.checked} {self.noun}s{skipped}"
        text = (str(self.counterexample) or "the empty word") if self.noun == "word" else repr(self.counterexample)
        return f"Counterexample {text} at {self.noun} {self.checked}: {self.reason}"

    def __reduce__(self) -> Reduction:
        return by_name("SearchResult", self.checked, self.counterexample, self.reason, self.noun, self.start)


def _read_words(
    words: Iterable[WordLike] | None,
    max_length: int | None,
    max_letter: int | None,
    packed: bool,
    primes: bool,
    start: int,
) -> Words:
    if words is None:
        if max_length is None or max_letter is None:
            raise TypeError("give either the words, or both max_length and max_letter, or the objects")
        max_length = read_integer(max_length, "max_length", 0, MAX_SEARCHED)
        max_letter = read_integer(max_letter, "max_letter", 0, MAX_SEARCHED)
        return WordsWithinBounds((max_length, max_letter, packed, primes), start)
    if max_length is not None or max_letter is not None:
        raise TypeError("give either the words or the bounds max_length and max_letter, not both")
    if isinstance(words, str | PrimedWord) or not isinstance(words, Iterable):
        raise TypeError(f"the words must be a collection of words, not {brief(words)}")
    return ListedWords(words, start)


def _search(
    claim: Conjecture | Callable[[Any], bool], source: Any, executor: Executor | None, report: Progress
) -> Failure | None:
    if isinstance(claim, Conjecture):
        return search_conjecture(claim, source, executor, report)
    if executor is None:
        return search_here(partial(holds, claim), source.rest(source.start), report)
    return search_on_executor(claim, source, executor, report)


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
    progress: ProgressLike = True,
    start: int = 0,
) -> SearchResult:
    r"""
    Test a statement on many primed words or other objects, and return the first that fails.

    The words are streamed in batches, so memory stays bounded. If the predicate raises an error, a note on that error
    names what it was given. If anything else cuts the search short, such as Ctrl-C or the death of a worker, the note
    gives the ``start`` with which it goes on.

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
      ``get_executor()``. Its workers get the predicate with the variables that it uses, and your settings. The result
      is that of a search without an executor; :doc:`/tutorial/exhaustive` says what that asks of the predicate.
    - ``progress`` -- (default: ``True``) ``True`` for a line on standard error every five seconds, ``False`` for none,
      or a function that takes the number of words done and their total, if that is known
    - ``start`` -- (default: ``0``) the number of words or objects to pass over, without testing them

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

    A search goes on after a counterexample, as it does after an interrupt::

        sage: first = find_counterexample(lambda n: n % 7 != 6, objects=range(100))
        sage: find_counterexample(lambda n: n % 7 != 6, objects=range(100), start=first.checked)
        Counterexample 13 at object 14: the predicate is false
    """
    claim = (
        statement
        if callable(statement)
        else CONJECTURES[read_choice(statement, "a statement that is no function", CONJECTURES)]
    )
    if read_flag(packed, "packed"):
        if words is not None or max_length is None:
            raise TypeError("packed=True needs max_length, and takes no words")
        max_letter = max_length if max_letter is None else max_letter
    if not read_flag(primes, "primes") and words is not None:
        raise TypeError("primes=False goes with max_length, and takes no words")
    start, executor = read_integer(start, "start", 0), read_executor(executor)
    require_progress(progress)
    source: Source
    if objects is not None:
        if any(x is not None for x in (words, max_length, max_letter)) or not primes:
            raise TypeError("give either the objects or words, not both")
        if not callable(claim):
            raise TypeError(f"{brief(statement)} is a statement about words, so give them as words=")
        if isinstance(objects, str) or not isinstance(objects, Iterable):
            raise TypeError(f"the objects must be a collection, not {brief(objects)}")
        source = Objects(objects, start)
    else:
        source = _read_words(words, max_length, max_letter, packed, primes, start)
    with Progress(progress, f"{source.noun}s", source.start, source.total, source.step) as report:
        failure = _search(claim, source, executor, report)
        if failure is None:
            return SearchResult(report.done, noun=source.noun, start=source.start)
        report.done += 1
        return SearchResult(report.done, *failure, source.noun, source.start)
