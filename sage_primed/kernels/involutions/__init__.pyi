from collections.abc import Callable, Iterator, Sequence
from typing import Any

from .. import Codes, Pair, Rows, Shape, Terms

# demazure.pxi
def demazure(left: Sequence[int], right: Sequence[int]) -> list[int]: ...

# rothe_diagram.pxi
def rothe_row_sizes(one_line: Sequence[int]) -> list[int]: ...
def rothe_boxes(one_line: Sequence[int]) -> list[Pair]: ...

# all_involutions.pxi
def all_involutions(n: int, fixed_points: bool) -> Iterator[tuple[int, ...]]: ...

# involution_words.pxi
def involution_words(one_line: Sequence[int], primed: bool) -> Iterator[Codes]: ...
def without_descent(one_line: Sequence[int], letter: int) -> list[int]: ...

# symplectic_words.pxi
def symplectic_words(one_line: Sequence[int], shortest: int, length: int) -> Iterator[Codes]: ...

# transition.pxi
def transition_expansion(one_line: Sequence[int]) -> Terms: ...

# tableau_listing.pxi
def insertion_tableaux(
    one_line: Sequence[int],
    symplectic: bool,
    start: Rows = (),
    shift: int = 0,
    outer: Shape | None = None,
    reduced: bool = False,
) -> Iterator[Rows]: ...

# tableau_counting.pxi
def count_insertion_tableaux(one_line: Sequence[int], inner: Shape = (), reduced: bool = False) -> Terms: ...

# signed_transition.pxi
def signed_expansion(values: Sequence[int], cartan_type: str) -> Terms: ...

# tableau_sampling.pxi
class TableauSampler:
    def __init__(
        self, one_line: Sequence[int], symplectic: bool, start: Rows, shift: int, outer: Shape, reduced: bool = False
    ) -> None: ...
    def sample(self, randrange: Callable[[int], int]) -> Rows: ...

# pipe_dreams.pxi
class PipeDreamSearch:
    root: Any
    def __init__(self, one_line: Sequence[int], symplectic: bool) -> None: ...
    def choices(self, state: Any) -> list[tuple[Pair | None, Any]]: ...
    def polynomial(self, variables: int) -> dict[tuple[int, ...], int]: ...
