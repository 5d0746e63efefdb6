"""The names that the doctests and `make repl` see: Sage's, and those of sage_primed."""

from importlib import import_module
from importlib.util import find_spec

import sage_primed

_PASSAGEMATH = [f"sage.all__sagemath_{part}" for part in ("repl", "combinat", "modules", "graphs", "plot")]

for _module in ["sage.repl.ipython_kernel.all_jupyter"] if find_spec("sage.all") else _PASSAGEMATH:
    globals().update({name: value for name, value in vars(import_module(_module)).items() if name[0] != "_"})
SAGE_NAMES = frozenset(globals())
globals().update({name: getattr(sage_primed, name) for name in sage_primed.__all__})
