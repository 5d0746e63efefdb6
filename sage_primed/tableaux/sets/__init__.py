"""The sets of tableaux. A family does the work of one on plain codes."""
