from collections.abc import Sequence

from . import Terms

def expansion(one_line: Sequence[int]) -> Terms: ...
