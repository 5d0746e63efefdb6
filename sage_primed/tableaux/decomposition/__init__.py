"""Decomposition tableaux, whose rows are hook words, and their sets."""
