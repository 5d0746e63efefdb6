"""Shifted tableaux, set-valued shifted tableaux, and sets of them."""
