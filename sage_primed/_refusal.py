"""For a method that Sage gives a class, and that has no answer there."""

from collections.abc import Callable
from typing import NoReturn


class Unavailable(NotImplementedError, ValueError):
    r"""
    The error for a question that the package cannot answer, although the input is valid.

    It is a ``NotImplementedError``, which Sage's algorithms look for before they try another way. It is also a
    ``ValueError``, so that one ``except`` clause catches it together with a bad value.

    EXAMPLES::

        sage: S = LagrangianGrassmannian(3).quantum_k_theory()
        sage: try:
        ....:     S.product_coefficient(S[2], S[2], [3, 1], proof=True)
        ....: except Unavailable:
        ....:     print("no published rule")
        no published rule
    """


class Refusal:
    """Stands for methods that raise ``Unavailable`` with a reason."""

    def __init__(self, reason: str) -> None:
        self.__doc__ = self._reason = reason

    def __get__(self, owner: object, cls: type) -> "Refusal | Callable[..., NoReturn]":
        def refuse(*arguments: object, **options: object) -> NoReturn:
            raise Unavailable(f"this method is not available for {owner}: {self._reason}")

        return self if owner is None else refuse
