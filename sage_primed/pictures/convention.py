"""English or French notation, as Sage's ``Tableaux.options`` has it."""

from sage.combinat.tableau import Tableaux

Labels = list[list[str]]
#: The label of an inner box of a skew tableau.
INNER = "."


def is_french() -> bool:
    return Tableaux.options("convention") == "French"


def from_the_top(labels: Labels) -> list[tuple[int, list[str]]]:
    """Return the numbered rows in the order in which they stand on the page."""
    rows = list(enumerate(labels))
    return rows[::-1] if is_french() else rows


def widest(labels: Labels) -> int:
    return max((len(label) for row in labels for label in row), default=0)
