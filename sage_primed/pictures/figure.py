"""Sage's graphics, with the size and the options of a picture."""

from __future__ import annotations

from numbers import Real
from typing import Any

from sage.plot.graphics import Graphics

from ..reading.values import brief

#: The longest side of a figure. A larger drawing is shrunk, lettering and all.
_MOST_INCHES = 24
#: What Sage's layout adds to the width and to the height.
_MARGINS = 0.3
_LARGEST_FIGSIZE = 300


def shrinkage(width: float, height: float, figsize: Any) -> float:
    """Return the factor by which a drawing fits ``figsize``: a width in inches, a width and a height, or ``None``."""
    if figsize is None:
        return min(1, _MOST_INCHES / max(width, height))
    sizes = list(figsize) if isinstance(figsize, list | tuple) else [figsize, 4 * _MOST_INCHES]
    if len(sizes) != 2 or not all(isinstance(x, Real) and 0 < float(x) <= _LARGEST_FIGSIZE for x in sizes):
        raise ValueError(
            f"figsize must be one or two lengths in inches, up to {_LARGEST_FIGSIZE}, not {brief(figsize)}"
        )
    return min(float(sizes[0]) / width, float(sizes[1]) / height)


class Figure(Graphics):
    """Graphics without axes, of a size in inches. The options are those of ``show``."""

    def __init__(self, width: float, height: float, options: dict[str, Any]) -> None:
        if unknown := set(options) - set(Graphics.SHOW_OPTIONS):
            raise TypeError(f"{min(unknown)!r} is no option of a picture")
        super().__init__()
        self.set_aspect_ratio(1)
        self.axes(False)
        self._set_extra_kwds({"figsize": [width + _MARGINS, height + _MARGINS], "aspect_ratio": 1, **options})

    def _set_extra_kwds(self, options: dict[str, Any]) -> None:
        """
        Take further options for ``show``, and keep the size.

        Sage's function ``plot`` sets its own options afterwards, and would lose the size.
        """
        super()._set_extra_kwds(self._extra_kwds | options)

    def __reduce__(self) -> tuple[type, tuple[()], object]:
        return Graphics, (), vars(self)
