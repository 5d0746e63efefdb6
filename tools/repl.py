"""A Sage prompt with sage_primed loaded. Plain passagemath has no global names until they are imported."""

import sys
from pathlib import Path

import sage_primed  # noqa: F401

from sage.repl.interpreter import SageTerminalApp

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
app = SageTerminalApp.instance()
app.initialize([])
app.shell.run_cell("from doctest_environment import *")
app.start()
