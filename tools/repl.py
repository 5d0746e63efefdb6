"""A Sage prompt with sage_primed loaded. Plain passagemath has no global names until they are imported."""

import sage_primed  # noqa: F401

from sage.repl.interpreter import SageTerminalApp

app = SageTerminalApp.instance()
app.initialize([])
app.shell.run_cell("from sage_globals import *")
app.start()
