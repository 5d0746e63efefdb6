"""Involutions, fixed-point-free involutions, and the words and tableaux that belong to them."""
