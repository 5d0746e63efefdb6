from collections.abc import Iterator, Sequence

from . import Rows, Shape

def tableaux(
    one_line: Sequence[int], symplectic: bool, start: Rows = (), shift: int = 0, outer: Shape | None = None
) -> Iterator[Rows]: ...
