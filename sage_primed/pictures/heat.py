"""The picture of a tableau with a colour for each value, which is one image however many boxes there are."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy
from matplotlib.cm import viridis

from sage.plot.matrix_plot import matrix_plot

from .convention import is_french
from .figure import Figure, shrinkage

#: The most columns of the image. Of a wider tableau, evenly spaced ones are shown.
_MOST_COLUMNS = 4000
#: The width of the tableau in inches, and that of the scale of colours beside it.
_WIDTH, _SCALE_WIDTH = 6, 1.5
#: The least height of the tableau in inches. The boxes of a flatter one are stretched.
_LEAST_HEIGHT = 1.5


def heat_map(rows: Sequence[Sequence[int | None]], figsize: Any = None, **shown: Any) -> Figure:
    """
    Return a picture with a colour for each value.

    A row has a value for each box, and ``None`` for an inner one, which is left white.
    """
    width, height = len(rows[0]), len(rows)
    stride = -(-width // _MOST_COLUMNS)
    image = numpy.full((height, -(-width // stride)), numpy.nan)
    for r, row in enumerate(rows):
        first = -(-r // stride)  # the first column of the image that is not left of the diagonal
        values = numpy.array(row[first * stride - r :: stride], dtype=float)
        image[r, first : first + len(values)] = values
    inches = max(_WIDTH * height / width, _LEAST_HEIGHT)
    shrink = shrinkage(_WIDTH + _SCALE_WIDTH, inches, figsize)
    picture = Figure(shrink * (_WIDTH + _SCALE_WIDTH), shrink * inches, shown)
    from_below = image if is_french() else image[::-1]
    plotted = matrix_plot(from_below, (0, _WIDTH), (0, inches), cmap=viridis, colorbar=True, flip_y=False)
    picture.add_primitive(plotted[0])
    picture.set_axes_range(0, _WIDTH, 0, inches)
    return picture
