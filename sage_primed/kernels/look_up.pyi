from collections.abc import Callable
from typing import Any

from . import Codes

def look_up(small: tuple[Any, ...], other: Callable[[int], Any], codes: Codes) -> tuple[Any, ...]: ...
