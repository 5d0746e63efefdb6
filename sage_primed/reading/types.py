"""What may stand for each kind of input. The manual's page on input has the forms in full."""

from collections.abc import Iterable, Mapping
from typing import Any, SupportsFloat, SupportsIndex, TypeAlias

from sage.combinat.rsk import Rule
from sage.combinat.shifted_primed_tableau import PrimedEntry

#: An integer of Python, Sage or NumPy.
IntegerLike: TypeAlias = SupportsIndex
#: An integer i, the half-integer i - 1/2 for i', text such as "4'", or a ``PrimedEntry``.
LetterLike: TypeAlias = SupportsFloat | str | PrimedEntry
#: Text, a Sage word, or any ordered collection of letters.
WordLike: TypeAlias = str | Iterable[LetterLike]
#: A ``Partition``, text, or any ordered collection of distinct falling parts.
ShapeLike: TypeAlias = str | Iterable[IntegerLike]
#: A shape, or a skew shape: a pair of shapes, a ``SkewPartition``, a ``ShiftedShape``, or text such as "5,3,1/2".
SkewShapeLike: TypeAlias = ShapeLike | Iterable[ShapeLike]
#: What a box holds: a letter, a collection of them in a set-valued tableau, or ``None`` if it is an inner box.
EntryLike: TypeAlias = LetterLike | Iterable[LetterLike] | None
#: A tableau, the text of one, its rows, or a dict from its boxes.
TableauLike: TypeAlias = str | Iterable[str | Iterable[EntryLike]] | Mapping[tuple[int, int], EntryLike]
#: One-line notation or cycles, as text or as sequences, or a Sage permutation.
PermutationLike: TypeAlias = str | Iterable[IntegerLike] | Iterable[Iterable[IntegerLike]]
#: The same, of order at most two.
InvolutionLike: TypeAlias = PermutationLike
#: A letter, with or without a rank, as in "B", "B3" and ["B", 3]; or Sage's ``CartanType``.
CartanTypeLike: TypeAlias = str | Iterable[str | IntegerLike]
#: A rule's name, its class, or an instance of that.
RuleLike: TypeAlias = str | type[Rule] | Rule
#: A commutative ring of Sage's, and one of its elements. Sage has no types that mypy could check these by.
SageRing: TypeAlias = Any
Scalar: TypeAlias = Any
#: A parent that Sage may have made, whose methods come with its category: one of its bases, or a sum of crystals.
SageParent: TypeAlias = Any
