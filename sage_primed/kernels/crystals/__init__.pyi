from collections.abc import Iterable, Iterator
from typing import Any

from .. import Codes, Rows

# words.pxi
def word_operator(word: Codes, i: int, raising: bool) -> Codes | None: ...

# factorizations.pxi
def factorization_operator(
    columns: tuple[Codes, Codes], i: int, raising: bool, symplectic: bool
) -> tuple[Codes, Codes] | None: ...

# tableaux.pxi
def tableau_operator(rows: Rows, i: int, raising: bool) -> Rows | None: ...

# elements.pxi
def elements_of(kind: type, crystal: Any, data: Iterable[Any]) -> Iterator[Any]: ...
def moved(x: Any, i: Any, raising: bool, integer_type: type) -> Any: ...
