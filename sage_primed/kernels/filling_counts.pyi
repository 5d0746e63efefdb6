from collections.abc import Sequence

from . import Shape, Terms

def count(one_line: Sequence[int], inner: Shape = (), reduced: bool = False) -> Terms: ...
