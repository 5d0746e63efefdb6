"""
Worker processes of a script that the command ``sage`` runs.

Needed by SageMath 10.9. The launcher of Sage 9.5 hands a script to Python, and passagemath has none that we use.
"""

import sys
from importlib.machinery import ModuleSpec


def _is_launched() -> bool:
    return "sage.cli.__main__" in sys.modules


def keep_launcher_out_of_workers() -> None:
    """
    Keep a spawned worker from starting Sage's prompt.

    A spawned process imports the main module of its parent, and to import the launcher is to open a prompt. Python
    leaves that step out for a main module whose specification names it ``__main__``.
    """
    main = sys.modules["__main__"]
    if _is_launched() and main.__spec__ is None and hasattr(main, "__file__"):
        main.__spec__ = ModuleSpec("__main__", None)


def holds_the_script(module: object) -> bool:
    """
    Whether a module holds the user's script.

    A script runs inside the module ``sage.all``, so its functions would be taken for Sage's own.
    """
    return _is_launched() and module is sys.modules["sage.all"]
