"""Tableaux as plain text, ASCII art and Unicode art."""

from itertools import product

from sage.typeset.ascii_art import AsciiArt
from sage.typeset.unicode_art import UnicodeArt

from .convention import Labels, from_the_top, widest

#: The joint, by whether it has an arm up, down, left and right.
_JOINTS = dict(zip(product([False, True], repeat=4), " ╶╴─╷┌┐┬╵└┘┴│├┤┼"))


def diagram(labels: Labels) -> str:
    width = widest(labels)
    lines = (" ".join(label.ljust(width) for label in [""] * r + row) for r, row in from_the_top(labels))
    return "\n".join(line.rstrip() for line in lines)


def art(labels: Labels, unicode: bool) -> AsciiArt | UnicodeArt:
    kind, bar, dash = (UnicodeArt, "│", "─") if unicode else (AsciiArt, "|", "-")
    if not labels:
        return kind(["┌┐", "└┘"] if unicode else ["++", "++"])
    width = widest(labels) + 2

    def rule(above: range, below: range) -> str:
        """Draw the line between two rows, given their columns."""
        line = ""
        for c in range(max(above.stop, below.stop) + 1):
            up, down = (c in row or c - 1 in row for row in (above, below))
            left, right = (x in above or x in below for x in (c - 1, c))
            joint = _JOINTS[up, down, left, right]
            line += (joint if unicode or joint == " " else "+") + (dash if right else " ") * width
        return line.rstrip()

    lines, above = [], range(0)
    for r, row in from_the_top(labels):
        columns = range(r, r + len(row))
        lines.append(rule(above, columns))
        lines.append(" " * (width + 1) * r + bar + "".join(f" {label}".ljust(width) + bar for label in row))
        above = columns
    return kind([*lines, rule(above, range(0))])
