"""What a predicate says of one object, and the search that asks it in this process."""

from collections.abc import Callable, Iterable
from numbers import Integral
from typing import Any, NamedTuple

from sage.structure.element import Expression

from ..reading.values import brief, is_flag
from .progress import PREDICATE_NOTE, Progress

FALSE = "the predicate is false"


class Failure(NamedTuple):
    counterexample: Any
    reason: str


def _is_truth_value(verdict: object) -> bool:
    """
    Whether the answer of a predicate can be meant as true or false.

    Nearly any object is true to Python, such as the pair ``(False, "why")`` or a generator that has not run.
    """
    if isinstance(verdict, Expression):
        return bool(verdict.is_relational())
    return is_flag(verdict) or (isinstance(verdict, Integral) and verdict in (0, 1))


def holds(predicate: Callable[[Any], bool], x: object) -> bool:
    try:
        verdict = predicate(x)
    except Exception as error:
        error.add_note(PREDICATE_NOTE + brief(x, 1000))
        raise
    if type(verdict) is not bool and not _is_truth_value(verdict):
        raise TypeError(f"the predicate returned {brief(verdict)} for {brief(x)}; it must return True or False")
    return bool(verdict)


def search_here(test: Callable[[Any], bool], objects: Iterable[object], report: Progress) -> Failure | None:
    """Return the first failure. The report counts the objects before it."""
    for x in objects:
        if not test(x):
            return Failure(x, FALSE)
        report.advance(1)
    return None
