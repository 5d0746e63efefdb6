"""Primed words, compatible sequences, and sets of them."""
