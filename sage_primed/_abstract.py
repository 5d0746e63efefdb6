"""Sage's mark for a method that a subclass must give, in a form that mypy understands too."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from abc import abstractmethod as abstract_method
else:
    from sage.misc.abstract_method import abstract_method

__all__ = ["abstract_method"]
