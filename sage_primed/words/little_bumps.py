"""Little bumps of involution words and of fpf-involution words, after Hamaker, Marberg and Pawlowski."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

from sage.misc.lazy_import import lazy_import

from ..kernels import Codes, Cycle
from ..kernels.words import commutations, first_fault, first_symplectic_fault, symplectic_cycles
from ..reading.domains import require_involution_word, require_symplectic_word
from ..reading.letters import number, read_letter, show
from ..reading.values import read_flag, read_integer

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics

    from ..pictures.wiring import draw_bump
    from .word import PrimedWord
else:
    lazy_import("sage_primed.pictures.wiring", "draw_bump")


def _cycles(codes: Codes, fpf: bool) -> set[Cycle] | None:
    """Return the cycles that the empty word lacks, or ``None`` if this is no word of its kind."""
    if fpf:
        is_word = first_symplectic_fault(codes, True) is None
        return {(a, b) for a, b in symplectic_cycles(codes) if not (a % 2 and b == a + 1)} if is_word else None
    return set(commutations(codes).values()) if first_fault(codes) is None else None


def _without(codes: Codes, i: int) -> Codes:
    return codes[:i] + codes[i + 1 :]


def _candidates(codes: Codes, i: int, y: set[Cycle], fpf: bool) -> Iterator[int]:
    """Yield the other crossings among the two wires that letter i would cross, and their partners under y."""
    wires: dict[int, int] = {}  # numbered at the right end
    crossed = [(0, 0)] * len(codes)
    for j in reversed(range(len(codes))):
        low = number(codes[j])
        crossed[j] = a, b = wires.get(low, low), wires.get(low + 1, low + 1)
        if j != i:
            wires[low], wires[low + 1] = b, a
    partners = {a: b for cycle in y for a, b in (cycle, cycle[::-1])}
    for a in crossed[i]:  # a point in no cycle of y is fixed, or else matched with its neighbour
        neighbour = a + 1 if a % 2 else a - 1
        partners.setdefault(a, neighbour if fpf else a)
    four = {*crossed[i], *(partners[a] for a in crossed[i])}
    return (j for j, pair in enumerate(crossed) if j != i and four.issuperset(pair))


class LittleBumpMethods:
    _codes: Codes
    _unchecked: Callable[[Codes], PrimedWord]

    def _bumpable(self, fpf: bool) -> Iterator[int]:
        codes = self._codes
        for position, code in enumerate(codes, 1):
            if code & 1:
                raise ValueError(
                    f"{show(code)} at position {position} is primed. No bump of primed words can be a bijection: "
                    "12 and 21 bump to 13 and 31, but 321 has 4 primed words and 2143 has 8"
                )
        if read_flag(fpf, "fpf"):
            require_symplectic_word(codes, True)
        else:
            require_involution_word(codes)
        return (i + 1 for i in range(len(codes)) if _cycles(_without(codes, i), fpf) is not None)

    def _bumped(self, position: int, fpf: bool, down: bool) -> tuple[Codes, list[int]]:
        others, codes, step = self._bumpable(fpf), self._codes, -1 if read_flag(down, "down") else 1
        if not codes:
            raise ValueError("the empty word has no position to bump")
        i = read_integer(position, "the position", 1, len(codes)) - 1
        y = _cycles(_without(codes, i), fpf)
        if y is None:
            found = list(map(str, islice(others, 21)))
            kind = "fpf-involution" if fpf else "involution"
            raise ValueError(
                f"position {position} cannot be bumped, as no {kind} word is left without it; "
                f"the positions that can are {', '.join(found[:20])}{', ...' if found[20:] else ''}"
            )
        trail = []
        while True:
            codes = (*codes[:i], read_letter(number(codes[i]) + step, "as a bumped letter"), *codes[i + 1 :])
            trail.append(i + 1)
            if _cycles(codes, fpf) is not None:
                return codes, trail
            i = next((j for j in _candidates(codes, i, y, fpf) if _cycles(_without(codes, j), fpf) == y), i)

    def little_bump_positions(self, fpf: bool = False) -> list[int]:
        r"""
        Return the positions, from 1, at which :meth:`little_bump` can start.

        These are the letters whose removal leaves an involution word.

        INPUT:

        - ``fpf`` -- (default: ``False``) whether to take this word, and what is left, as fpf-involution words

        EXAMPLES::

            sage: PrimedWord("123254").little_bump_positions()
            [2, 4, 5, 6]
        """
        return list(self._bumpable(fpf))

    def little_bump(self, position: int, fpf: bool = False, down: bool = False) -> PrimedWord:
        r"""
        Return the Little bump of this unprimed involution word, which has the same ``QO()``.

        Without the letter at ``position``, the word must be one of some involution `y`. Add 1 to that letter. While
        the result is no involution word, do the same at the one other position that leaves a word of `y`.

        INPUT:

        - ``position`` -- from 1; see :meth:`little_bump_positions`
        - ``fpf`` -- (default: ``False``) whether to bump an fpf-involution word. If no other position leaves a word of
          `y`, the same letter is raised again. This keeps `Q` of ``symplectic_eg``.
        - ``down`` -- (default: ``False``) whether to subtract 1 instead. From the last position of the trail, that
          undoes the bump.

        EXAMPLES::

            sage: PrimedWord("123254").little_bump(2), PrimedWord("134254").little_bump(3, down=True)
            (word: 134254, word: 123254)
            sage: PrimedWord("214").little_bump(2, fpf=True)
            word: 425

        REFERENCES: Hamaker, Marberg and Pawlowski [HMP2018]_
        """
        return self._unchecked(self._bumped(position, fpf, down)[0])

    def little_bump_trail(self, position: int, fpf: bool = False, down: bool = False) -> list[int]:
        r"""
        Return the list of the positions that :meth:`little_bump` changes, in turn.

        INPUT:

        - ``position``, ``fpf``, ``down`` -- as for :meth:`little_bump`

        EXAMPLES::

            sage: PrimedWord("214").little_bump_trail(2, fpf=True)
            [2, 1, 1, 3]
        """
        return self._bumped(position, fpf, down)[1]

    def plot_little_bump(self, position: int, fpf: bool = False, down: bool = False, **options: object) -> Graphics:
        r"""
        Return a picture of the wiring diagrams before and after :meth:`little_bump`, with its trail.

        INPUT:

        - ``position``, ``fpf``, ``down`` -- as for :meth:`little_bump`
        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: PrimedWord("123254").plot_little_bump(2)
            Graphics object consisting of ... graphics primitives
        """
        result, trail = self._bumped(position, fpf, down)
        return draw_bump(
            [(codes, {} if fpf else commutations(codes)) for codes in (self._codes, result)], trail, down
        ).graphics(**options)
