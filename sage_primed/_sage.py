"""Start whichever Sage is installed. Its modules can be imported in any order only after that."""

from importlib import import_module
from importlib.util import find_spec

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


_start()
