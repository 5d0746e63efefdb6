"""Start whichever Sage is installed. Its modules can be imported in any order only after that."""

import operator
from importlib import import_module
from importlib.util import find_spec
from itertools import product

_PASSAGEMATH = ("sage.all__sagemath_combinat", "sage.all__sagemath_modules")


def _start() -> None:
    if find_spec("sage") is not None:
        for modules in (("sage.all",), _PASSAGEMATH):
            if all(find_spec(module) is not None for module in modules):
                for module in modules:
                    import_module(module)
                return
    raise ImportError(
        "sage_primed needs Sage: install it into SageMath with `make install`, "
        "or together with passagemath with `pip install '.[passagemath]'`."
    )


def _let_numbers_meet() -> None:
    """
    Mix each two kinds of numbers once, in the main thread.

    Sage searches for a coercion when two types first meet, and that fails if two threads do it at once.
    """
    from sage.rings.integer import Integer
    from sage.rings.rational import Rational

    operations = operator.add, operator.sub, operator.mul, operator.truediv, operator.floordiv, operator.pow
    for x, y, operation in product([True, 1, Integer(1), Rational(1)], [True, 1, Integer(1), Rational(1)], operations):
        operation(x, y)
    for sequence in [0], (0,), "0":
        _ = sequence * Integer(1), Integer(1) * sequence


_start()
_let_numbers_meet()
