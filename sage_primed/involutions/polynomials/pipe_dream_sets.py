"""The pipe dreams of an involution as a set, and the Schubert polynomial that they sum to."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage.rings.integer_ring import ZZ

from ..._pickling import by_method
from ..._polynomials import polynomial, polynomial_ring
from ...kernels import Pair, PipeDreamState
from ...kernels.involutions import first_pipe_dream_state, pipe_dream_choices, pipe_dream_polynomial
from ...reading.permutations import OneLine
from ...reading.values import MAX_VARIABLES, read_integer
from ...sets.trees import ChoiceSet
from .pipe_dream import PIPE_DREAMS, Cells, PipeDream

if TYPE_CHECKING:
    from sage.rings.polynomial.multi_polynomial import MPolynomial

    from ..involution import Involution


class InvolutionPipeDreams(ChoiceSet[PipeDream, Cells, PipeDreamState, Pair | None]):
    r"""
    The pipe dreams whose words are involution words of one involution, or fpf-involution words.

    EXAMPLES::

        sage: S = Involution("(2,3)").involution_pipe_dreams(); S
        Involution pipe dreams of [1, 3, 2]
        sage: [(1, 0)] in S
        True
    """

    def __init__(self, z: Involution, symplectic: bool) -> None:
        self._words = z.fpf_involution_words() if symplectic else z.involution_words()
        self._z, self._symplectic = z._one_line, symplectic
        self._state_bytes = 250 + 8 * len(z)
        recipe = by_method(z, "fpf_pipe_dreams" if symplectic else "involution_pipe_dreams")
        super().__init__(PIPE_DREAMS, f"{'Fpf' if symplectic else 'Involution'} pipe dreams of {z}", recipe)

    def _root(self) -> PipeDreamState | None:
        return first_pipe_dream_state(self._z, self._symplectic)

    def _choices(self, state: PipeDreamState) -> list[tuple[Pair | None, PipeDreamState | None]]:
        return pipe_dream_choices(state, self._symplectic)

    def _codes_of(self, labels: list[Pair | None]) -> Cells:
        return tuple(sorted(filter(None, labels)))

    def _chooses(self, member: PipeDream, state: PipeDreamState, label: Pair | None) -> bool:
        return (label is not None) == (state[:2] in member._codes)

    def _has(self, element: PipeDream) -> bool:
        is_below_diagonal = all(i > j if self._symplectic else i >= j for i, j in element)
        return is_below_diagonal and self._words._has(element.word())


def schubert_polynomial(z: OneLine, symplectic: bool) -> MPolynomial:
    n = read_integer(len(z), "the number of variables", 0, MAX_VARIABLES)
    return polynomial(polynomial_ring(ZZ, n), dict(zip(*pipe_dream_polynomial(z, symplectic, n))))
