"""Straight, skew and set-valued shifted tableaux, and sets of them."""
