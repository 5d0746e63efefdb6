"""An element of a queer crystal. It keeps plain codes, and its parent knows how the operators act on them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from sage.rings.integer import Integer
from sage.structure.element import Element, parent
from sage.structure.richcmp import richcmp
from sage.typeset.ascii_art import ascii_art
from sage.typeset.unicode_art import unicode_art

from .._pickling import Reduction, by_method
from ..kernels.crystals import moved
from ..reading.values import HasValue, read_integer
from ..tableaux.base import TableauMethods
from ..tableaux.decomposition.tableau import DecompositionTableau
from .element_methods import Index

if TYPE_CHECKING:
    from sage.typeset.ascii_art import AsciiArt
    from sage.typeset.unicode_art import UnicodeArt


class QueerCrystalElement(HasValue, Element):
    r"""
    An element of any of the ``queer_crystals``. Its attribute ``value`` is its word, tableau or sequence.

    The indices are `1, \ldots, n-1`, then `-1` and `0`. Conjugating by the reflections `s_i` gives the
    derived operators: `e_{-i}` for `1 < i < n`, and `e_0^{[i]}` for `1 \le i \le n`, whose index is ``(0, i)``.

    EXAMPLES::

        sage: x = queer_crystals.Words(3, 3)("223")
        sage: x.f(2), x.f(-2), x.f((0, 2)), x.f(0)
        (233, 323, 2'23, None)
        sage: x.value, x.weight()
        (word: 223, (0, 2, 1))
    """

    # There is no __init__, as a call in Python would cost more than an operator. The parent sets the codes.
    _codes: Any

    @property
    def value(self) -> Any:
        """The word, the tableau or the compatible sequence; in a tensor product, the tuple of the factors."""
        return self.parent()._value(self._codes)

    def _repr_(self) -> str:
        return self.parent()._text(self._codes)

    def _latex_(self) -> str:
        return self.parent()._latex_of(self._codes)

    def _ascii_art_(self) -> AsciiArt:
        return ascii_art(self.value if isinstance(self.value, TableauMethods) else repr(self))

    def _unicode_art_(self) -> UnicodeArt:
        return unicode_art(self.value if isinstance(self.value, TableauMethods) else repr(self))

    def __hash__(self) -> int:
        return hash(self._codes)

    def __bool__(self) -> bool:
        return True

    def _richcmp_(self, other: QueerCrystalElement, op: int) -> bool:
        return richcmp(self._codes, other._codes, op)

    def __reduce__(self) -> Reduction:
        return by_method(self.parent(), "__call__", self.value)

    def _moved(self, i: Index, raising: bool) -> QueerCrystalElement | None:
        crystal = self.parent()
        codes = crystal._derived(self._codes, crystal._read_index(i), raising)
        return None if codes is None else crystal._element(codes)

    def _native(self) -> QueerCrystalElement:
        return self

    def _string_length(self, i: Index, raising: bool) -> Integer:
        crystal, codes, length = self.parent(), self._codes, 0
        i = crystal._read_index(i)
        while (codes := crystal._derived(codes, i, raising)) is not None:
            length += 1
        return Integer(length)

    def e(self, i: Index) -> QueerCrystalElement | None:
        r"""
        Return the image under the raising operator `e_i`, or ``None`` if there is none.

        EXAMPLES::

            sage: x = queer_crystals.Words(2, 3)("2'12")
            sage: x.e(-1), x.e(0)
            (11'2, None)
            sage: x.e(2)
            Traceback (most recent call last):
            ...
            ValueError: the index i for n = 2 must be at most 1, not 2
        """
        return moved(self, i, True, Integer)

    def f(self, i: Index) -> QueerCrystalElement | None:
        r"""
        Return the image under the lowering operator `f_i`, or ``None`` if there is none.

        EXAMPLES::

            sage: queer_crystals.Tableaux(3, [2, 1])("1 1 / 2").f(-1)
            [(1, 2'), (2,)]
        """
        return moved(self, i, False, Integer)

    epsilon, phi = DecompositionTableau.epsilon, DecompositionTableau.phi

    def weight(self) -> Element:
        r"""
        Return the weight, as a vector of the ambient space of type A.

        For a word or a tableau it counts the letters of each value. For a factorization it has the lengths of the
        factors.

        EXAMPLES::

            sage: w = queer_crystals.Words(3, 3)("13'3").weight()
            sage: w, w[2]
            ((1, 0, 2), 2)
        """
        space = self.parent().weight_lattice_realization()
        return space.sum_of_terms(
            (value - 1, space.base_ring()(n)) for value, n in self.parent()._weight(self._codes).items()
        )

    def s(self, i: int) -> QueerCrystalElement:
        r"""
        Return the image under the simple reflection `s_i`, which reverses the `i`-string of this element, for `i > 0`.

        EXAMPLES::

            sage: queer_crystals.Words(2, 3)("11'2").s(1)
            12'2
        """
        crystal = self.parent()
        return crystal._element(
            crystal._reflected(self._codes, read_integer(i, "the index of a reflection", 1, crystal._n - 1))
        )

    def pp(self) -> None:
        r"""
        Print this element. A tableau is printed as a diagram.

        EXAMPLES::

            sage: queer_crystals.Tableaux(2, [2, 1])("1 1 / 2'").pp()
            1  1
               2'
        """
        print(self.parent()._diagram(self._codes))

    def _largest_value(self) -> int:
        return max(self.parent()._weight(self._codes), default=1)

    def tensor(self, *elements: QueerCrystalElement) -> QueerCrystalElement:
        r"""
        Return the tensor product with other elements.

        EXAMPLES::

            sage: B = queer_crystals.Words(2, 1)
            sage: B("1").tensor(B("1'")).f(-1)
            [2', 1]
        """
        return self.parent().tensor(*map(parent, elements))([self, *elements])


class TensorElement(QueerCrystalElement):
    """An element of a tensor product is also the sequence of its factors."""

    def __getitem__(self, k: int) -> QueerCrystalElement:
        return self.value[k]

    def __len__(self) -> int:
        return len(self._codes)
