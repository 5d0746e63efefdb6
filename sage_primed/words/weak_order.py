"""One step in the weak order of involutions, which are tuples of the values 0, 1, ...."""

Line = tuple[int, ...]


def weak_step(z: Line, i: int) -> Line:
    """Go up at an ascent i, or down at a descent: to z s_i if z keeps i and i + 1 together, and else to s_i z s_i."""
    line, (a, b) = list(z), z[i : i + 2]
    line[i], line[i + 1] = b, a
    if {a, b} != {i, i + 1}:
        first, second = line.index(i), line.index(i + 1)
        line[first], line[second] = i + 1, i
    return tuple(line)
