from collections.abc import Callable
from typing import Any

from . import Shape

def multiply_sums(
    left: dict[Shape, Any], right: dict[Shape, Any], multiply: Callable[[Shape, Shape], dict[Shape, Any]]
) -> dict[Shape, Any]: ...
