"""The primed alphabet, which Sage's words need as a parent."""

from collections.abc import Iterator
from itertools import count

from sage.categories.infinite_enumerated_sets import InfiniteEnumeratedSets
from sage.combinat.shifted_primed_tableau import PrimedEntry
from sage.rings.integer_ring import ZZ
from sage.structure.parent import Parent

from .._pickling import Deferred, Reduction, by_method, by_name
from .._unique import Unique
from ..reading.letters import letter, read_letter
from ..reading.types import LetterLike
from ..sets.lazy import MembersByConversion


class PrimedLetters(MembersByConversion, Unique, Parent):
    r"""
    The set of the letters `\cdots < 0' < 0 < 1' < 1 < \cdots`, listed outwards from `1'`.

    EXAMPLES::

        sage: A = PrimedWords().alphabet(); A
        Primed integers
        sage: A("-1'"), 5/2 in A, 'x' in A
        (-1', True, False)
    """

    def __init__(self) -> None:
        Parent.__init__(self, facade=True, category=InfiniteEnumeratedSets())
        self._facade_for = True  # a PrimedEntry has no parent of its own

    def _repr_(self) -> str:
        return "Primed integers"

    def __call__(self, value: LetterLike) -> PrimedEntry:
        return letter(read_letter(value))

    def __iter__(self) -> Iterator[PrimedEntry]:
        for code in count(1):
            yield letter(code)
            yield letter(1 - code)

    def __reduce__(self) -> Reduction:
        return by_method(Deferred(by_name("PrimedWords")), "alphabet")

    def random_element(self, *args: object, **options: object) -> PrimedEntry:
        r"""
        Return a random integer, drawn as by ``ZZ.random_element``, with or without a prime.

        EXAMPLES::

            sage: PrimedWords().alphabet().random_element(1, 4).integer() in [1, 2, 3]
            True
        """
        return self(ZZ.random_element(*args, **options) - ZZ.random_element(2) / 2)
